// What a grammar has to pass before it may parse. Each tells `report` why it fails.
#pragma once

#include "table.h"

// False if a symbol derives just itself, so that parsing might never end.
bool vet_cycles(Report *report, const Bnf *bnf);
// NULL if the grammar has such a cycle, or is too large.
Table *vet_build_table(Arena *arena, Report *report, const Bnf *bnf);
// False if there is a conflict. `options` make lw-parse --report find the grammar.
bool vet_conflicts(Report *report, const Table *table, const char *options);
