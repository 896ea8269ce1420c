#include "symbolic.h"

#include "operators.h"

enum { DEPTH_LIMIT = 200, WORK_LIMIT = 100000 };

Affine symbolic_give_up(Solver *solver) {
  solver->gave_up = true;
  return affine_constant(small_value(0));
}

// On natural numbers the operators cannot fail, and what was proved of an unknown holds.
bool symbolic_is_natural(const Affine *value) {
  if (!affine_is_constant(value)) return !value->is_opaque;
  return is_integer(value->constant) &&
         number_compare(value->constant, small_value(0)) != ORDER_LESS;
}

static size_t cell_for(Solver *solver, const void *key, Value *address) {
  MapEntry *entry = map_entry(&solver->cell_numbers, (uintptr_t)key);
  if (!entry->number) {
    vec_push(&solver->cells,
             (Cell){address, address != NULL, affine_constant(address ? *address : VALUE_UNSET)});
    entry->number = solver->cells.count;
  }
  return (size_t)entry->number - 1;
}

static size_t cell_of(Solver *solver, const Variable *variable) {
  const MapEntry *local = map_find(&solver->cell_numbers, (uintptr_t)variable);
  if (local && solver->cells.items[local->number - 1].is_live) return (size_t)local->number - 1;
  Value *values = solver->vm->frame->registers;
  if (variable->in_environment) {
    Environment *environment = solver->environment;
    while (environment->scope != variable->scope) environment = environment->parent;
    values = environment->slots;
  }
  return cell_for(solver, &values[variable->index], &values[variable->index]);
}

void symbolic_assign(Solver *solver, size_t cell, const Affine *value) {
  vec_push(&solver->changes, (Change){cell, solver->cells.items[cell].value});
  solver->cells.items[cell].value = *value;
}

static Affine run_get(Solver *solver, const Expr *expr) {
  size_t cell = cell_of(solver, expr->variable);
  Affine value = solver->cells.items[cell].value;
  return value.is_opaque || value.constant == VALUE_UNSET ? symbolic_give_up(solver) : value;
}

static Affine run_natural(Solver *solver, const Expr *expr) {
  Affine value = symbolic_run(solver, expr);
  return symbolic_is_natural(&value) ? value : symbolic_give_up(solver);
}

static bool run_condition(Solver *solver, const Expr *expr) {
  Affine truth = symbolic_run(solver, expr);
  if (!affine_is_constant(&truth) || !is_boolean(truth.constant)) symbolic_give_up(solver);
  return !solver->gave_up && truth.constant == VALUE_TRUE;
}

static Affine run_operator(Solver *solver, const Expr *expr) {
  Runtime *runtime = solver->vm->machine.runtime;
  Operator operation = expr->operation;
  Affine a = run_natural(solver, expr->children[0]), b = run_natural(solver, expr->children[1]);
  bool divides = operation == OPERATOR_DIV || operation == OPERATOR_MOD;
  if (affine_is_constant(&a) && affine_is_constant(&b) &&
      !(divides && b.constant == small_value(0)))
    return affine_constant(operator_apply(runtime, operation, a.constant, b.constant));
  if (operation == OPERATOR_ADD) return affine_add(runtime, &a, &b);
  if (operation == OPERATOR_MUL && affine_is_constant(&a))
    return affine_scale(runtime, &b, a.constant);
  if (operation == OPERATOR_MUL && affine_is_constant(&b))
    return affine_scale(runtime, &a, b.constant);
  if (operation == OPERATOR_MONUS && affine_is_constant(&b))
    return affine_monus(runtime, &a, b.constant);
  return symbolic_give_up(solver);
}

// Its parameters' values are on top of the stack. A scope that is already live would need a second
// set of cells, so recursion is given up.
static Affine run_scope(Solver *solver, const Scope *scope) {
  size_t argument = solver->stack.count - scope->parameter_count;
  for (const Variable *variable = scope->first; variable; variable = variable->next) {
    size_t cell = cell_for(solver, variable, NULL);
    if (solver->cells.items[cell].is_live || ++solver->work > WORK_LIMIT)
      return symbolic_give_up(solver);
    bool is_parameter = argument < solver->stack.count;
    solver->cells.items[cell] = (Cell){
        NULL, true, is_parameter ? solver->stack.items[argument++] : affine_constant(VALUE_UNSET)};
  }
  solver->stack.count -= scope->parameter_count;
  symbolic_run(solver, scope->expr->children[0]);
  Affine result = symbolic_run(solver, scope->expr->children[1]);
  for (const Variable *variable = scope->first; variable; variable = variable->next)
    solver->cells.items[cell_for(solver, variable, NULL)].is_live = false;
  return result;
}

static Affine run_call(Solver *solver, const Expr *call) {
  Affine callee = symbolic_run(solver, call->children[0]);
  if (!affine_is_constant(&callee) || !has_type(callee.constant, &closure_type))
    return symbolic_give_up(solver);
  const Closure *closure = as_object(callee.constant);
  if (closure->routine->arity != (int32_t)call->count - 1) return symbolic_give_up(solver);
  for (uint32_t i = 1; i < call->count; i++)
    vec_push(&solver->stack, run_natural(solver, call->children[i]));
  Environment *callers = solver->environment;
  solver->environment = closure->environment;
  Affine result = run_scope(solver, closure->routine->function->scope);
  solver->environment = callers;
  return result;
}

static Affine run_form(Solver *solver, const Expr *expr) {
  Expr *const *parts = expr->children;
  Affine value = affine_constant(VALUE_NIL);
  switch (expr->form) {
  case FORM_CONSTANT: return affine_constant(expr->constant);
  case FORM_GET: return run_get(solver, expr);
  case FORM_OPERATOR: return run_operator(solver, expr);
  case FORM_SCOPE: return run_scope(solver, expr->scope);
  case FORM_CALL: return run_call(solver, expr);
  case FORM_IF: return symbolic_run(solver, parts[run_condition(solver, parts[0]) ? 1 : 2]);
  case FORM_NOT: return affine_constant(boolean_value(!run_condition(solver, parts[0])));
  case FORM_STEP:
  case FORM_BLOCK:
  case FORM_SEQUENCE:
    for (uint32_t i = 0; i < expr->count && !solver->gave_up; i++)
      value = symbolic_run(solver, parts[i]);
    return value;
  case FORM_SET:
    value = run_natural(solver, parts[0]);
    symbolic_assign(solver, cell_of(solver, expr->variable), &value);
    return affine_constant(VALUE_NIL);
  case FORM_REPEAT:
    value = run_natural(solver, parts[0]);
    closed_form_repeat(solver, parts[1], &value);
    return affine_constant(VALUE_NIL);
  default: return symbolic_give_up(solver);
  }
}

Affine symbolic_run(Solver *solver, const Expr *expr) {
  if (solver->gave_up || solver->depth == DEPTH_LIMIT || ++solver->work > WORK_LIMIT)
    return symbolic_give_up(solver);
  solver->depth++;
  Affine value = run_form(solver, expr);
  solver->depth--;
  return value;
}
