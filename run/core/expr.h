// Core programs with their names resolved: what the compiler, the optimiser and lw-pl0 work on.
//
// A core tree becomes an Expr in three passes. read.c checks its forms and gathers the declarations
// of each scope, bind.c finds the variable that each name means, and flow.c finds out which
// variables surely have a value where they are read.
#pragma once

#include "blueprint.h"
#include "lib/plugin.h"

typedef enum {
  FORM_CONSTANT,
  FORM_GET,
  FORM_SET,      // value
  FORM_SEQUENCE, // any number
  FORM_SCOPE,    // the definitions of its functions, body
  FORM_LAMBDA,   // a FORM_SCOPE that starts with the parameters, around a FORM_BLOCK for `return`
  FORM_CALL,     // function, arguments
  FORM_TAIL_CALL,
  FORM_IF, // condition, then, else
  FORM_AND,
  FORM_OR,
  FORM_NOT,
  FORM_WHILE,   // condition, body
  FORM_REPEAT,  // count, body
  FORM_BLOCK,   // body
  FORM_EXIT,    // value
  FORM_TRY,     // body, a FORM_SCOPE whose one parameter is what was caught
  FORM_FINALLY, // body, cleanup
  FORM_STEP,    // body
  FORM_OPERATOR,
  FORM_PRIMITIVE,
  FORM_OBJECT,     // see blueprint.h
  FORM_SEND,       // receiver, arguments
  FORM_OVERLOADED, // a FORM_OPERATOR
} Form;

// The operations on two values that have instructions of their own.
typedef enum {
  OPERATOR_ADD,
  OPERATOR_SUB,
  OPERATOR_MUL,
  OPERATOR_DIV,
  OPERATOR_MOD,
  OPERATOR_MONUS,
  OPERATOR_LT,
  OPERATOR_LE,
  OPERATOR_GT,
  OPERATOR_GE,
  OPERATOR_EQ,
  OPERATOR_NE,
} Operator;

static inline bool operator_compares(Operator operation) { return operation >= OPERATOR_LT; }

typedef struct Expr Expr;
typedef struct Scope Scope;

typedef enum { VARIABLE_PLAIN, VARIABLE_CONSTANT, VARIABLE_ROUTINE, VARIABLE_LABEL } VariableKind;

typedef struct Variable {
  const Node *name;
  const char *role;
  VariableKind kind;
  Scope *scope;
  struct Variable *next; // In its scope.
  Expr *routine;         // The FORM_LAMBDA of a VARIABLE_ROUTINE.
  uint32_t assignments;  // How many FORM_SETs there are for it.
  // A variable lives in a register, unless a closure or a debugger may reach it. Then it lives in
  // its scope's environment, in the heap.
  bool in_environment;
  bool is_set;          // While flow.c walks: it surely has a value here.
  bool may_be_unset;    // Somewhere that it is read.
  bool is_exited;       // A label that has an exit.
  bool is_far;          // A label with an exit that leaves a function or runs a cleanup.
  uint32_t cleanups;    // A label: how many FORM_FINALLYs are around its block.
  int32_t index;        // Its register or slot.
  struct Block *target; // A label, while its block is compiled.
} Variable;

typedef struct Function {
  const char *name; // NULL for the program or an entry.
  Span span;        // Nowhere for a library's own functions, which are not shown.
  Scope *scope;
} Function;

struct Scope {
  Scope *parent;
  Function *function;
  Expr *expr;
  Variable *first, *last;
  uint32_t parameter_count; // The first so many variables get their values from outside.
  uint32_t slot_count;      // It has an environment at run time only if this is not 0.
  Variable **slots;
  uint32_t depth; // How many environments there are while its body runs.
};

struct Expr {
  Form form;
  Span span;
  bool assigns;      // It has a FORM_SET in it.
  bool may_be_unset; // A FORM_GET that must check.
  bool declares;     // A FORM_SET that gives a declaration its value.
  union {
    Value constant;
    const Node *name;   // FORM_GET, FORM_SET and FORM_EXIT, until it is bound to their
    Variable *variable; // variable, which FORM_BLOCK has too.
    Scope *scope;
    Function *function;
    const char *step_kind;
    Operator operation;
    const Primitive *primitive;
    Blueprint *blueprint;
    Site *site;
  };
  uint32_t count;
  Expr *children[];
};

typedef Vec(Value) Values;

// Exprs and what they point to live in the runtime's arena.
typedef struct {
  Runtime *runtime;
  Values *constants; // Receives the objects that the program's literals stand for.
  Scope *outer;      // The variables that an entry sees.
  bool redefines;    // A REPL's entry: declaring a name of `outer` again means the same variable.
} ExprContext;

// Gives a FORM_LAMBDA with no parameters, or NULL after telling the unit what is wrong.
Expr *expr_from_tree(ExprContext context, const Node *tree);

Expr *expr_read(ExprContext context, const Node *tree);
void expr_bind(ExprContext context, Expr *program);
void expr_analyse_flow(Expr *program);

// `index` is that of `expr` among the children of `parent`, which is NULL for the root.
typedef struct {
  Expr *expr, *parent;
  uint32_t index;
} ExprPlace;

// Called before an expression's children, and says whether to visit them.
typedef bool ExprEnter(void *context, ExprPlace place);
// Called after them, and may put another expression in its place in the parent.
typedef void ExprLeave(void *context, ExprPlace place);

// `leave` may be NULL.
void expr_walk(Expr *root, ExprEnter *enter, ExprLeave *leave, void *context);

static inline bool expr_is_string(const Expr *expr) {
  return expr->form == FORM_CONSTANT && is_string(expr->constant);
}
static inline bool variable_is_shown(const Variable *variable) {
  return variable->kind != VARIABLE_LABEL && !node_is_fresh(variable->name);
}
static inline const char *variable_name(const Variable *variable) {
  return symbol_name(variable->name->text);
}
