// The blocks of the translation, and the names in them.
//
// PL/0's procedures have no parameters and no results, so both travel through globals named after
// the function. A procedure's first act is to copy its arguments into variables of its own, which
// is what keeps recursion right. Names stay as the student chose them, unless PL/0 cannot spell
// them, they are its keywords, or they would hide another.
#pragma once

#include "phrase.h"
#include "run/core/expr.h"

typedef struct {
  Node *text;
  size_t count;
} NameList;

typedef struct Procedure {
  Node *name; // NULL for the program.
  const Expr *lambda;
  Node **arguments, *result; // Globals. `result` is NULL if the function has no value.
  NameList constants, variables, temporaries;
  Statements body;
  struct Procedure *parent, *first_child, *last_child, *next_sibling;
  Node *text; // All of it, once its children have theirs.
} Procedure;

typedef struct {
  Arena *arena;
  Vec(Procedure *) procedures; // The program first, and every procedure after its parent.
  Map owners;                  // The procedure that last took each name, in lower case.
  Map last_suffixes;           // For each name that was wanted twice.
  Map names, routines;         // The Node and the Procedure of each Variable.
} Layout;

Procedure *layout_add_program(Layout *layout, const Expr *lambda);
// Gives a variable of the core a name in `procedure`, and a routine a Procedure too. Other
// variables must still be listed, as one thing or the other.
void layout_declare(Layout *layout, Procedure *procedure, const Variable *variable,
                    bool has_result);
void layout_list_variable(Layout *layout, Procedure *procedure, Node *name);
void layout_list_constant(Layout *layout, Procedure *procedure, Node *name, Node *value);
Node *layout_temporary(Layout *layout, Procedure *procedure, const char *purpose);

static inline Node *layout_name(const Layout *layout, const Variable *variable) {
  return map_get(&layout->names, (uintptr_t)variable);
}
static inline Procedure *layout_routine(const Layout *layout, const Variable *variable) {
  return map_get(&layout->routines, (uintptr_t)variable);
}

void layout_write(Layout *layout, Buffer *out);
void layout_free(Layout *layout);
