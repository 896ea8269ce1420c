// Says what is wrong with a token that does not fit.
#pragma once

#include "driver.h"
#include "probe.h"

// A keyword that a token may have been meant to be.
typedef struct {
  uint32_t index;
  int terminal; // END_OF_INPUT for none.
} Misspelling;

// Reports the token at `index`, with what could have come on `stack` in its place.
Misspelling explain_unexpected(const Input *input, Arena *arena, const Stack *stack,
                               uint32_t index);
// Reports an error production's message at the token at `index`.
void explain_known_mistake(const Input *input, const BnfRule *rule, uint32_t index);
// Adds the token as a message quotes it.
void explain_token(const Input *input, uint32_t index, Buffer *message);
