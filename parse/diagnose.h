// Goes over tokens that the driver refused, this time keeping what it takes to explain why.
#pragma once

#include "driver.h"

// Reports every syntax error; `is_unfinished` is as in ParseOptions. True if all could be repaired:
// `repaired` then has tokens that parse. The caller frees it either way.
bool diagnose(const Input *input, bool *is_unfinished, Tokens *repaired);
