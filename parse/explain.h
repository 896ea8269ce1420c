// Says what is wrong with a token that does not fit.
#pragma once

#include "driver.h"
#include "probe.h"

// Reports the token at `index`, with what could have come on `stack` in its place.
void explain_unexpected(const Input *input, Arena *arena, const Stack *stack, uint32_t index);
// Reports an error production's message at the token at `index`.
void explain_known_mistake(const Input *input, const BnfRule *rule, uint32_t index);
