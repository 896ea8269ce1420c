// The shortest series of terminals that each symbol derives.
#pragma once

#include "parse/bnf.h"

enum { YIELDS_NOTHING = 1 << 29 };

typedef struct Yield {
  int cost; // Its length, with a surcharge for what stands for a mistake; or YIELDS_NOTHING.
  int rule; // That a nonterminal's starts with.
} Yield;

// By symbol.
const Yield *yields_find(Arena *arena, const Bnf *bnf);
// Adds the names of its terminals, each after a blank; the symbol's own if they would be many.
void yield_write(const Bnf *bnf, const Yield *yields, int symbol, Buffer *out);
