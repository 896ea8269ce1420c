// What the parts of the compiler share. Read plan.h first.
#pragma once

#include "plan.h"

// Code that puts the value of `expr` in `target`, using the registers from `top` on.
void plan_value(Compiler *compiler, Expr *expr, int32_t target, int32_t top);
// Code that jumps to `label` if the condition is `sense`, and else goes on.
void plan_branch(Compiler *compiler, Expr *condition, bool sense, Label label, int32_t top);
// Gives the register in which the value will be: a variable's own, or else `top`.
int32_t plan_operand(Compiler *compiler, Expr *expr, int32_t top);

// The register in which a job can make its result, and the way from there to its target.
static inline int32_t result_register(const Job *job) {
  return job->target >= 0 ? job->target : job->top;
}
void plan_delivery(Compiler *compiler, Span span, int32_t from, int32_t target);
void plan_constant(Compiler *compiler, const Job *job, Value constant);
// The beginning of a FORM_STEP, without its body.
void plan_step(Compiler *compiler, const Expr *step);

void plan_load(Compiler *compiler, Span span, const Variable *variable, int32_t to);
void plan_store(Compiler *compiler, Span span, const Variable *variable, int32_t from);

// Plans both operands of an operator, and gives its instruction with them in `b`, and in `c` or
// `constant`.
Instruction plan_operands(Compiler *compiler, const Expr *operation, int32_t top);
// The jump of a comparison whose operands were planned.
void plan_comparison(Compiler *compiler, const Expr *comparison, Instruction operands, bool sense,
                     Label label);
// The function's code is made after that of the present routine.
Routine *compile_later(Compiler *compiler, const Function *function);

// compile_names.c
void compile_get(Compiler *compiler, const Job *job);
void compile_set(Compiler *compiler, const Job *job);
void compile_scope(Compiler *compiler, const Job *job);

// compile_operations.c
void compile_operator(Compiler *compiler, const Job *job);
void compile_truth(Compiler *compiler, const Job *job);
void compile_call(Compiler *compiler, const Job *job);
void compile_primitive(Compiler *compiler, const Job *job);

// compile_objects.c
void compile_object(Compiler *compiler, const Job *job);
void compile_send(Compiler *compiler, const Job *job);
void compile_overloaded(Compiler *compiler, const Job *job);
void branch_on_overloaded(Compiler *compiler, const Job *job);

// compile_exits.c
void compile_block(Compiler *compiler, const Job *job);
void compile_exit(Compiler *compiler, const Job *job);
void compile_try(Compiler *compiler, const Job *job);
void compile_finally(Compiler *compiler, const Job *job);
