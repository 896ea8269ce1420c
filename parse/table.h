// The action table, with conflicts settled as Yacc and Bison settle them.
#pragma once

#include "automaton.h"

// Above 0 the state to shift to, or for a nonterminal to go to; below 0 the rule to reduce by.
typedef int16_t Action;
enum { ACTION_ERROR = 0, RULE_LIMIT = INT16_MAX };

// One that precedence did not settle. The table then has the shift, or the earlier rule.
typedef struct {
  int state, terminal;
  int rule;       // That lost.
  int other_rule; // That it lost to; 0 for a shift.
} Conflict;

typedef struct {
  const Conflict *items;
  size_t count;
} Conflicts;

typedef struct {
  const Bnf *bnf;
  const Automaton *automaton;
  Action *actions; // A row for each state, with a column for each symbol.
  size_t width;
  const Conflict *conflicts; // Sorted by state.
  size_t conflict_count;
} Table;

// In the arena. NULL after telling `report` that the grammar is too large.
Table *table_build(Arena *arena, Report *report, const Bnf *bnf);

Conflicts table_conflicts_in(const Table *table, int state);

static inline Action table_action(const Table *table, int state, int symbol) {
  return table->actions[(size_t)state * table->width + (size_t)symbol];
}
