// Prints any tree in the term notation of the rule files.
#pragma once

#include "lib/tree.h"

void terms_write(const Node *tree, Buffer *out);
