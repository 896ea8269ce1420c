// Puts a repair into words.
#pragma once

#include "repair.h"

// Adds a hint to the last error, which stands at the token `failure`.
void advice_give(const Input *input, const Edits *edits, uint32_t failure);
