// Interned text. Equal texts are one small number, so kinds and names compare in one instruction.
// Symbols are numbered densely from 1 and last as long as the process.
#pragma once

#include "text.h"

typedef uint32_t Symbol;
typedef Vec(Symbol) Symbols;

// The kinds that every stage knows: lists, and the four leaves of the core.
enum { NO_SYMBOL, KIND_LIST, KIND_NAME, KIND_INTEGER, KIND_FLOAT, KIND_STRING };

Symbol symbol_intern(Text text);
static inline Symbol symbol_of(const char *string) { return symbol_intern(text_of(string)); }
Text symbol_text(Symbol symbol);
// The same bytes; a NUL follows them.
const char *symbol_name(Symbol symbol);
// One more than the highest symbol so far: the size of an array indexed by symbols.
size_t symbol_count(void);

bool symbols_contain(const Symbols *symbols, Symbol symbol);
