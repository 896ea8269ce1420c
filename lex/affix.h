// Reads off a pattern the literal text at its two ends: the quotes of a string, the delimiters of a
// comment. They serve messages and the printer; what matches is PCRE2's business alone.
#pragma once

#include "lib/text.h"

// Either is empty where the pattern starts or ends with anything but plain characters.
void affixes_find(Arena *arena, Text pattern, Text *prefix, Text *suffix);
