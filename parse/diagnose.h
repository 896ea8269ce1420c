// Goes over tokens that the driver refused, this time keeping what it takes to explain why.
#pragma once

#include "driver.h"

// With `is_unfinished`, as in ParseOptions.
void diagnose(const Input *input, bool *is_unfinished);
