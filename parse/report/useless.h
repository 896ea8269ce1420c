// Rules that no sentence uses: unproductive ones, which never come down to terminals alone, and
// unused ones, which the start does not lead to.
#pragma once

#include "parse/bnf.h"

// Warns of them and takes them out. False, after an error, if the grammar has no sentence at all.
bool useless_remove(Arena *arena, Report *report, Bnf *bnf);
// A language's BNF has only what its start leads to, so its unused rules are found in the grammar.
void useless_warn_of_unused(const Grammar *grammar, Report *report);
