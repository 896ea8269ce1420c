// Tries tokens on a parser's stack without changing it, for explaining and repairing mistakes.
//
// An LALR parser may reduce on a token that it will never shift, and by then it has forgotten what
// else could have come. So here a stack is a list that shares its tail with its earlier selves.
#pragma once

#include "table.h"

typedef struct Stack {
  int state;
  uint32_t first_token; // Of the symbol that led to the state.
  const struct Stack *below;
  uint64_t hash; // Of all its states.
} Stack;

typedef struct {
  const Stack *stack;        // With the token shifted on top; NULL if it does not fit.
  const BnfRule *error_rule; // The error production that it does not fit because of, if any.
  size_t reductions;         // The work that it took.
} Probe;

static inline uint64_t probe_mix(uint64_t hash, uint64_t more) {
  hash = (hash ^ more) * 0x9E3779B97F4A7C15 + 1;
  return hash ^ hash >> 29;
}

Probe probe_token(Arena *arena, const Table *table, const Stack *stack, int terminal,
                  uint32_t index);
// An error production, if the state can lead to nothing else.
const BnfRule *probe_doom(const Table *table, int state);
// The same, after the reductions that are made whatever comes next. The input must not have ended.
const BnfRule *probe_doom_after_reductions(const Table *table, const Stack *stack);
