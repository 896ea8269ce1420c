// What the readers of the core's forms share. See read.c.
#pragma once

#include "expr.h"

// Where a node stands. Declarations pass through the small scopes that hold only a label or what a
// `try` caught, and belong to `declaring`.
typedef struct {
  Scope *scope, *declaring;
} Surroundings;

typedef struct {
  const Node *node;
  Expr **result;
  Surroundings around;
} Unread;

typedef struct {
  ExprContext context;
  Arena *arena;
  Surroundings around; // Of the node being read.
  Vec(Unread) unread;
  Map operations; // What each kind of node means, by its symbol.
  const Node *return_label;
} Reader;

typedef struct Syntax {
  const char *name;
  int least, most; // Children; `most` may be ANY_COUNT.
  Expr *(*read)(Reader *reader, const Node *node, const struct Syntax *syntax);
  Form form;
  uint64_t detail; // A constant, an Operator, a VariableKind, or that a request is from inside.
  const Primitive *primitive;
} Syntax;

extern const Syntax core_syntax[]; // Ended by a zeroed one.

// In syntax_objects.c.
Expr *read_object(Reader *reader, const Node *node, const Syntax *syntax);
Expr *read_send(Reader *reader, const Node *node, const Syntax *syntax);
Expr *read_overloaded(Reader *reader, const Node *node, const Syntax *syntax);

Expr *reader_expr(Reader *reader, Form form, Span span, uint32_t count);
Expr *reader_constant(Reader *reader, Span span, Value value);
// Has `node` read into `*result` later, in the present surroundings. Without a node, it is nil.
void reader_defer(Reader *reader, const Node *node, Expr **result);
// Reports a mistake in the tree, which is the language's and not the student's.
Expr *reader_refuse(Reader *reader, const Node *node, const char *expectation);
// An expression of `syntax->form` whose children are the node's.
Expr *reader_plain(Reader *reader, const Node *node, const Syntax *syntax);
// The FORM_LAMBDA of a function, or of the program if it has no name.
Expr *reader_function(Reader *reader, const char *name, Span span, const Node *parameters,
                      const Node *body);
