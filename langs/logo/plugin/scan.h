// The second round of reading: cuts the words of a list into tokens, as it is about to run.
#pragma once

#include "logo.h"

typedef enum {
  TOKEN_END, // Of the line.
  TOKEN_CONSTANT,
  TOKEN_VARIABLE,
  TOKEN_NAME,
  TOKEN_OPERATOR,
  TOKEN_SIGN, // A minus with a blank before it and none after.
  TOKEN_OPEN,
  TOKEN_CLOSE,
} LexemeKind;

typedef struct {
  LexemeKind kind;
  Value constant;
  Name *name;
  Span span;
  bool ends_word;
  Cursor after;
} Lexeme;

Lexeme scan(Logo *logo, Cursor cursor);
