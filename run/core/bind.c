// Finds the variable that each name means, and decides where each variable lives.
//
// One table maps every name to its innermost variable. Entering a scope notes what its variables
// hide, and leaving it puts that back, so a look-up costs the same however deep the scopes nest.
#include "expr.h"
#include "operators.h"

typedef struct {
  uint64_t identity;
  Variable *variable;
} Hidden;

typedef struct {
  ExprContext context;
  Map visible;
  Vec(Hidden) hidden;
  Scope *scope, *program;
  uint32_t cleanups; // FORM_FINALLYs whose bodies we are in.
} Binder;

static void reveal(Binder *binder, Variable *variable) {
  MapEntry *entry = map_entry(&binder->visible, node_identity(variable->name));
  vec_push(&binder->hidden, (Hidden){entry->key, entry->pointer});
  entry->pointer = variable;
}

// Of the code around an entry, only environments can be reached, and its labels not at all.
static void reveal_outer_scopes(Binder *binder) {
  for (const Scope *scope = binder->context.outer; scope; scope = scope->parent)
    for (uint32_t i = 0; i < scope->slot_count; i++) {
      Variable *variable = scope->slots[i];
      bool is_hidden = map_get(&binder->visible, node_identity(variable->name)) != NULL;
      if (!is_hidden && variable->kind != VARIABLE_LABEL) reveal(binder, variable);
    }
}

static bool is_declared_again(const Binder *binder, const Variable *variable,
                              const Variable *earlier) {
  if (!earlier || variable->kind == VARIABLE_LABEL) return false;
  bool is_redefinition = binder->context.redefines && variable->scope == binder->program;
  return earlier->scope == variable->scope || is_redefinition;
}

static void enter_scope(Binder *binder, Scope *scope) {
  binder->scope = scope;
  uint32_t position = 0;
  for (Variable **link = &scope->first, *variable; (variable = *link); position++) {
    Variable *earlier = map_get(&binder->visible, node_identity(variable->name));
    if (position >= scope->parameter_count && is_declared_again(binder, variable, earlier)) {
      if (earlier->scope != scope) earlier->kind = variable->kind, earlier->role = variable->role;
      *link = variable->next;
    } else {
      reveal(binder, variable);
      link = &variable->next;
    }
  }
}

static bool is_inspected(const Binder *binder, const Variable *variable) {
  const RunOptions *options = &binder->context.runtime->options;
  bool is_stored = options->keeps_store || binder->context.redefines;
  return variable_is_shown(variable) &&
         (options->observed || (is_stored && variable->scope == binder->program));
}

// All uses have been seen by now, so it is known which variables are captured.
static void leave_scope(Binder *binder, Scope *scope) {
  for (Variable *variable = scope->first; variable; variable = variable->next) {
    Hidden hidden = vec_pop(&binder->hidden);
    map_put(&binder->visible, hidden.identity, hidden.variable);
    variable->in_environment |= is_inspected(binder, variable);
    if (variable->in_environment) variable->index = (int32_t)scope->slot_count++;
  }
  scope->slots = ARENA_ARRAY(&binder->context.runtime->arena, Variable *, scope->slot_count);
  for (Variable *variable = scope->first; variable; variable = variable->next)
    if (variable->in_environment) scope->slots[variable->index] = variable;
  binder->scope = scope->parent;
}

static void refuse_name(Binder *binder, const Expr *expr) {
  Report *report = &binder->context.runtime->unit->report;
  const char *name = symbol_name(expr->name->text);
  Span span = span_exists(expr->name->span) ? expr->name->span : expr->span;
  if (expr->form == FORM_EXIT)
    report_error(report, span, "there is nothing here for '%s' to leave", name);
  else
    report_error(report, span, "'%s' is not declared", name);
}

static void bind_name(Binder *binder, Expr *expr) {
  Variable *variable = map_get(&binder->visible, node_identity(expr->name));
  if (!variable || (variable->kind == VARIABLE_LABEL) != (expr->form == FORM_EXIT)) {
    refuse_name(binder, expr);
    return;
  }
  expr->variable = variable;
  bool is_captured = variable->scope->function != binder->scope->function;
  variable->in_environment |= is_captured;
  variable->assignments += expr->form == FORM_SET;
  if (expr->form != FORM_EXIT) return;
  variable->is_exited = true;
  variable->is_far |= is_captured || binder->cleanups > variable->cleanups;
}

static bool is_protected_body(ExprPlace place) {
  return place.parent && place.parent->form == FORM_FINALLY && place.index == 0;
}

static bool enter(void *context, ExprPlace place) {
  Binder *binder = context;
  Expr *expr = place.expr;
  binder->cleanups += is_protected_body(place);
  if (expr->form == FORM_SCOPE) enter_scope(binder, expr->scope);
  if (expr->form == FORM_BLOCK) expr->variable->cleanups = binder->cleanups;
  if (expr->form == FORM_GET || expr->form == FORM_SET || expr->form == FORM_EXIT)
    bind_name(binder, expr);
  return true;
}

static bool is_small_constant(const Expr *expr) {
  return expr->form == FORM_CONSTANT && is_small(expr->constant);
}

// Rules guard operations without looking at the operands, as in if(eq(b, 0), 0, div(a, b)). With a
// literal for `b`, that is decided here.
static void fold(Binder *binder, ExprPlace place) {
  Expr *expr = place.expr, **operands = expr->children;
  if (expr->form == FORM_OPERATOR && operator_compares(expr->operation) &&
      is_small_constant(operands[0]) && is_small_constant(operands[1])) {
    Value truth = operator_apply(binder->context.runtime, expr->operation, operands[0]->constant,
                                 operands[1]->constant);
    *expr = (Expr){.form = FORM_CONSTANT, .span = expr->span, .constant = truth};
  }
  if (expr->form == FORM_IF && operands[0]->form == FORM_CONSTANT &&
      is_boolean(operands[0]->constant))
    place.parent->children[place.index] = operands[operands[0]->constant == VALUE_TRUE ? 1 : 2];
}

static void leave(void *context, ExprPlace place) {
  Binder *binder = context;
  binder->cleanups -= is_protected_body(place);
  if (place.expr->form == FORM_SCOPE) leave_scope(binder, place.expr->scope);
  fold(binder, place);
}

void expr_bind(ExprContext context, Expr *program) {
  Binder binder = {.context = context, .program = program->function->scope};
  reveal_outer_scopes(&binder);
  expr_walk(program, enter, leave, &binder);
  map_free(&binder.visible);
  vec_free(&binder.hidden);
}
