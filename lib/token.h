// Tokens, as lw-lex gives them to lw-parse.
#pragma once

#include "source.h"
#include "symbol.h"

typedef struct {
  // A class by its name, as in `integer`; a keyword or symbol in single quotes, as in `'while'`.
  Symbol kind;
  // What the token stands for where that is not its spelling, such as a string without its quotes.
  Symbol value;
  Span span; // Empty for a token that only layout implies.
} Token;

typedef Vec(Token) Tokens;
typedef Vec(Span) Spans;

// The kind of the keyword or symbol with this spelling.
Symbol token_literal_kind(Text spelling);
bool token_kind_is_literal(Symbol kind);
// The token's value if it has one, else its spelling.
Text token_text(const Sources *sources, Token token);
