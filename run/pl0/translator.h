// What the parts of the translation share.
//
// The core has expressions with effects, and PL/0 has not. So each expression becomes a
// Translation: statements to run first, and then a formula or a condition that has none.
#pragma once

#include "procedure.h"

typedef enum { FOR_EFFECT, FOR_VALUE, FOR_CONDITION } Purpose;

typedef struct {
  Statements before;
  Formula value;
  Node *condition;
  Node *opposite; // A condition that holds exactly when that does not; NULL if PL/0 has none.
  bool always_holds;
} Translation;

// An expression whose children have been translated.
typedef struct {
  const Expr *expr;
  Purpose purpose;
  Node *into;   // A variable that the value is for, and that may be written before it is complete.
  bool is_last; // Nothing follows it in its function.
  bool is_certain; // It runs exactly once whenever its function does.
  size_t first_part;
  const Translation *parts;
} Task;

typedef struct {
  Runtime *runtime;
  Arena *arena;
  Layout layout;
  Procedure *procedure;
  bool has_floats;                // So a comparison and its opposite may both be false, for NaN.
  bool assumes_input;             // And has warned of that.
  bool has_called;                // The procedure has, so far.
  Map used;                       // Variables that have been read so far,
  Map constants;                  // and those that became PL/0's constants.
  Vec(const Variable *) declared; // In the procedure.
  Vec(Task) tasks;
  Vec(Translation) parts;
} Translator;

// Reports that PL/0 has no `what`, and gives something to go on with.
Translation translator_refuse(Translator *translator, const Expr *expr, const char *what);
// The variable to build the task's value in.
Node *translator_place(Translator *translator, const Task *task);
static inline Node *translator_temporary(Translator *translator, const char *purpose) {
  return layout_temporary(&translator->layout, translator->procedure, purpose);
}
static inline Formula formula_of(Node *name, bool is_stable) {
  return (Formula){name, BINDS_FACTOR, is_stable};
}

#define JOIN(first, second) statements_join(translator->arena, first, second)
#define ASSIGN(name, value) statement_assign(translator->arena, name, value)
#define PHRASE(...) phrase(translator->arena, __VA_ARGS__)

// operations.c
Translation translate_constant(Translator *translator, const Task *task);
Translation translate_operator(Translator *translator, const Task *task);
Translation translate_primitive(Translator *translator, const Task *task);
Translation translate_call(Translator *translator, const Task *task);
bool primitive_has_value(const Primitive *primitive);

// control.c
Translation translate_sequence(Translator *translator, const Task *task);
Translation translate_if(Translator *translator, const Task *task);
Translation translate_logic(Translator *translator, const Task *task);
Translation translate_while(Translator *translator, const Task *task);
Translation translate_repeat(Translator *translator, const Task *task);
