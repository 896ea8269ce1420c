// Finds the fewest insertions and deletions of tokens that let the parser go on after an error.
#pragma once

#include "budget.h"
#include "habits.h"
#include "probe.h"

// Deletes the token at `index`, or inserts a terminal before it.
typedef struct {
  uint32_t index;
  enum { EDIT_INSERT, EDIT_DELETE } kind;
  int terminal;
} Edit;

typedef Vec(Edit) Edits;

typedef struct {
  const Input *input;
  const Habits *habits;
  Budget *budget;
  const Stack *stack; // Before the token at `first`.
  uint32_t first;     // No earlier token is touched.
  uint32_t failure;   // The token that the parser has to get past.
} Damage;

// Adds the edits in the order of the text. False if none were found within the budget.
bool repair_find(const Damage *damage, Edits *edits);
// Whether the parser gets past the failure with this terminal in the place of the first token.
bool repair_by_replacing(const Damage *damage, int terminal, Edits *edits);
