// Turns a file as an editor saved it into the one form that the stages see.
#pragma once

#include "text.h"

// Adds `bytes` to `out` as UTF-8 with "\n" line ends and no byte-order mark. UTF-16 and UTF-32 are
// known by their mark or their zero bytes; a byte that is no part of UTF-8 is read as Windows-1252.
void encoding_normalise(Buffer *out, Text bytes);
// Whether some byte would be read as Windows-1252.
bool encoding_is_guessed(Text bytes);
// Whether `encoding_normalise` would change nothing.
bool encoding_is_normal(Text bytes);
