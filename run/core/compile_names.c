// Compiles variables and scopes.
#include "compile.h"

static Instruction slot_access(const Compiler *compiler, const Variable *variable, Opcode far,
                               Opcode near, int32_t in_register) {
  int32_t levels = (int32_t)(compiler->depth - variable->scope->depth);
  return (Instruction){levels ? far : near, .a = in_register, .b = variable->index, .c = levels};
}

void plan_load(Compiler *compiler, Span span, const Variable *variable, int32_t to) {
  if (variable->in_environment)
    plan_emit(compiler, span, slot_access(compiler, variable, OP_GET, OP_GET_NEAR, to));
  else
    plan_delivery(compiler, span, variable->index, to);
}

void plan_store(Compiler *compiler, Span span, const Variable *variable, int32_t from) {
  if (variable->in_environment)
    plan_emit(compiler, span, slot_access(compiler, variable, OP_SET, OP_SET_NEAR, from));
  else
    plan_delivery(compiler, span, from, variable->index);
}

int32_t plan_operand(Compiler *compiler, Expr *expr, int32_t top) {
  bool is_in_register = expr->form == FORM_GET && !expr->variable->in_environment;
  plan_value(compiler, expr, is_in_register ? TO_NOWHERE : top, top);
  return is_in_register ? expr->variable->index : top;
}

void compile_get(Compiler *compiler, const Job *job) {
  const Variable *variable = job->expr->variable;
  Span span = job->expr->span;
  int32_t result = variable->in_environment ? result_register(job) : variable->index;
  if (variable->in_environment)
    plan_load(compiler, span, variable, result);
  else if (job->expr->may_be_unset)
    plan_emit(compiler, span, INSTRUCTION(CHECK, .a = result, .variable = variable));
  plan_delivery(compiler, span, result, job->target);
}

void compile_set(Compiler *compiler, const Job *job) {
  const Variable *variable = job->expr->variable;
  Expr *value = job->expr->children[0];
  if (variable->in_environment)
    plan_store(compiler, job->expr->span, variable, plan_operand(compiler, value, job->top));
  else
    plan_value(compiler, value, variable->index, job->top);
  plan_constant(compiler, job, VALUE_NIL);
}

// The parameters' values are in the registers from `top` on. Gives the first register left free.
static int32_t plan_variables(Compiler *compiler, const Scope *scope, int32_t top) {
  Span span = scope->expr->span;
  uint32_t position = 0;
  for (Variable *variable = scope->first; variable; variable = variable->next) {
    if (position++ < scope->parameter_count) {
      if (!variable->in_environment) variable->index = top;
      plan_store(compiler, span, variable, top++);
    } else if (!variable->in_environment &&
               (variable->kind != VARIABLE_LABEL || variable->is_far)) {
      variable->index = top++;
      if (variable->may_be_unset)
        plan_emit(compiler, span,
                  INSTRUCTION(CONSTANT, .a = variable->index, .constant = VALUE_UNSET));
    }
  }
  return top;
}

static void close_environment(Compiler *compiler, const Job *job) {
  compiler->depth--;
  if (job->target != TO_CALLER) plan_emit(compiler, job->span, INSTRUCTION(LEAVE, .a = 1));
}

void compile_scope(Compiler *compiler, const Job *job) {
  Expr *expr = job->expr;
  Scope *scope = expr->scope;
  bool is_the_programs = scope == scope->function->scope && !scope->function->name;
  scope->depth = compiler->depth += scope->slot_count > 0;
  if (scope->slot_count && !is_the_programs)
    plan_emit(compiler, expr->span, INSTRUCTION(ENTER, .scope = scope));
  int32_t top = plan_variables(compiler, scope, job->top);
  plan_value(compiler, expr->children[0], TO_NOWHERE, top);
  plan_value(compiler, expr->children[1], job->target, top);
  if (scope->slot_count)
    plan(compiler, (Job){close_environment, .target = job->target, .span = expr->span});
}
