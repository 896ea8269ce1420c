// The LR(0) automaton of a grammar, and the LALR(1) look-aheads of its reductions.
#pragma once

#include "bitset.h"
#include "bnf.h"

enum { STATE_LIMIT = 30000, NO_STATE = 0 }; // No transition leads back to state 0.

// A rule with a dot in it.
typedef struct {
  int rule, dot;
} LrItem;

typedef struct {
  const LrItem *kernel; // Sorted.
  int kernel_count;
  int16_t *next;         // By symbol.
  const int *reductions; // Rules, in the order in which they were written.
  int reduction_count;
  Bitsets lookaheads; // For each reduction.
} State;

typedef struct {
  const Bnf *bnf;
  State *states;
  int state_count;
  Bitsets first; // For each symbol, the terminals that it can start with.
} Automaton;

// In the arena. NULL if it would have more than STATE_LIMIT states.
Automaton *automaton_build(Arena *arena, const Bnf *bnf);
// lookahead.c
void automaton_find_lookaheads(Arena *arena, Automaton *automaton);

// The symbol after the dot, or -1.
static inline int item_next(const Bnf *bnf, LrItem item) {
  const BnfRule *rule = &bnf->rules.items[item.rule];
  return item.dot < rule->length ? rule->right[item.dot] : -1;
}
