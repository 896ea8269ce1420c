// Reading a variable that has no value is an error, but most reads need no check: this finds them.
//
// The walk goes through the program in the order of execution, and remembers which variables have
// been assigned. What was learnt inside code that may be skipped or cut short is forgotten after
// it.
#include "expr.h"

typedef struct {
  Vec(Variable *) learnt;
  Vec(size_t) regions; // How much had been learnt when each began.
} Flow;

static bool may_not_complete(ExprPlace place) {
  if (!place.parent) return true;
  switch (place.parent->form) {
  case FORM_IF:
  case FORM_AND:
  case FORM_OR:
  case FORM_WHILE:
  case FORM_REPEAT: return place.index > 0;
  case FORM_BLOCK: return place.parent->variable->is_exited;
  case FORM_LAMBDA:
  case FORM_TRY:
  case FORM_FINALLY: return true;
  default: return false;
  }
}

static void learn(Flow *flow, Variable *variable) {
  if (variable->is_set) return;
  variable->is_set = true;
  vec_push(&flow->learnt, variable);
}

static bool enter(void *context, ExprPlace place) {
  Flow *flow = context;
  if (may_not_complete(place)) vec_push(&flow->regions, flow->learnt.count);
  if (place.expr->form != FORM_SCOPE) return true;
  Variable *parameter = place.expr->scope->first;
  for (uint32_t i = 0; i < place.expr->scope->parameter_count; i++, parameter = parameter->next)
    learn(flow, parameter);
  return true;
}

static void leave(void *context, ExprPlace place) {
  Flow *flow = context;
  Expr *expr = place.expr;
  // Either a variable has a value, or reading it ends the run: afterwards it has one.
  if (expr->form == FORM_GET && !expr->variable->is_set)
    expr->may_be_unset = expr->variable->may_be_unset = true;
  if (expr->form == FORM_GET || expr->form == FORM_SET) learn(flow, expr->variable);
  expr->assigns |= expr->form == FORM_SET;
  if (place.parent) place.parent->assigns |= expr->assigns;

  if (!may_not_complete(place)) return;
  for (size_t before = vec_pop(&flow->regions); flow->learnt.count > before;)
    vec_pop(&flow->learnt)->is_set = false;
}

void expr_analyse_flow(Expr *program) {
  Flow flow = {0};
  expr_walk(program, enter, leave, &flow);
  vec_free(&flow.learnt);
  vec_free(&flow.regions);
}
