// Backslash escapes, read and written.
#pragma once

#include "lib/symbol.h"

typedef struct {
  Symbol letter, meaning;
} Escape;

// A lexicon's own, which come before the usual ones; later ones override.
typedef Vec(Escape) Escapes;

// Adds `text` with its escapes replaced. Gives the first that it does not know, or an empty text.
Text escapes_read(const Escapes *own, Text text, Buffer *out);
// Adds `text` with escapes for backslashes, control characters and the bytes in `special`.
void escapes_write(const Escapes *own, Text text, const char *special, Buffer *out);
