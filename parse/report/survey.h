// A grammar with its table, as Bison would have them: without the rules that no sentence uses, and
// without the states that precedence has cut off.
#pragma once

#include "parse/table.h"

enum { UNREACHED = -1 };

typedef struct {
  Arena *arena;
  const Bnf *bnf;
  const Table *table;
  const struct Yield *yields; // By symbol.
  int *numbers;               // By which states are shown, or UNREACHED.
  int state_count;            // Of those that are reached.
} Survey;

// Warns of the useless rules, and takes them out. NULL after telling `report` why.
const Survey *survey_new(Arena *arena, Report *report, Bnf *bnf);

static inline const char *survey_name(const Survey *survey, int symbol) {
  return symbol_name(survey->bnf->symbols.items[symbol].name);
}
static inline const State *survey_state(const Survey *survey, int state) {
  return &survey->table->automaton->states[state];
}
