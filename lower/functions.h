// The @functions that templates can call. share/doc/rules.md lists them.
#pragma once

#include "pattern.h"

enum { ANY_ARITY = -1 };

// The first fresh mark is never given out: @hidden names share it, from rule to rule.
enum { MARK_HIDDEN = FIRST_FRESH_MARK };

typedef struct Function {
  const char *name;
  int arity;
  bool takes_pattern; // As its last argument, which is then not among `arguments`.
  Node *(*call)(Match *match, const Term *call, Node *arguments);
} Function;

const Function *function_named(const char *wanted);
// The function of a TERM_CALL; NULL after reporting what is wrong with the call.
const Function *function_find(Notation *in, const Node *call);
