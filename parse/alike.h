// Whether two groups of a grammar are written alike: the same items, layout and results.
#pragma once

#include "grammar.h"

bool alike_groups(const GrammarRule *a, const GrammarRule *b);
