// From a tree back to source text, by the grammar that would parse it.
#pragma once

#include "lib/unit.h"

// A lowered tree that is not of its language's grammar is written in term notation. Gives false
// after telling the unit why.
bool print_tree(Unit *unit, const Node *tree, Buffer *out);
