// PL/0 text under construction.
//
// The translation is put together from the leaves up, and copying text at each level would be
// quadratic. So a phrase is a tree of pieces, which is written out once at the end.
#pragma once

#include "lib/tree.h"

// How tightly an expression holds together. Only a SIGNED one may start with a minus.
typedef enum { BINDS_SIGNED, BINDS_SUM, BINDS_TERM, BINDS_FACTOR } Tightness;

typedef struct {
  Node *text; // NULL for no value.
  Tightness tightness;
  bool is_stable; // A literal or a temporary: no later statement changes it.
} Formula;

// A series of statements; zeroed if there are none.
typedef struct {
  Node *text;
  size_t count;
} Statements;

Node *phrase_word(Arena *arena, const char *word);
// Joins pieces by a pattern: in it `%` stands for the next piece, a line break for a new line, and
// `\t` and `\b` for more and less indentation from there on.
Node *phrase(Arena *arena, const char *pattern, ...);
void phrase_write(const Node *phrase, Buffer *out);

Formula formula_infix(Arena *arena, Formula left, char symbol, Formula right);
Formula formula_negate(Arena *arena, Formula operand);

static inline Statements statement(Node *text) { return (Statements){text, 1}; }
Statements statements_join(Arena *arena, Statements first, Statements second);
Statements statement_assign(Arena *arena, Node *name, Node *value);
Statements statement_if(Arena *arena, Node *condition, Statements body);
Statements statement_while(Arena *arena, Node *condition, Statements body);
// From BEGIN to END.
Node *statements_compound(Arena *arena, Statements statements);
