// Compiles operators, conditions and calls.
#include "compile.h"

Instruction plan_operands(Compiler *compiler, const Expr *operation, int32_t top) {
  Expr *left = operation->children[0], *right = operation->children[1];
  Operator done = operation->operation == OPERATOR_NE ? OPERATOR_EQ : operation->operation;
  Instruction instruction = {.opcode = (uint16_t)(OP_ADD + 2 * done), .b = top};
  // In x + [set(x, 1), x], the left x must be copied before it changes.
  if (right->assigns)
    plan_value(compiler, left, top, top);
  else
    instruction.b = plan_operand(compiler, left, top);
  if (right->form == FORM_CONSTANT) {
    instruction.opcode++;
    instruction.constant = right->constant;
  } else {
    instruction.c = plan_operand(compiler, right, instruction.b == top ? top + 1 : top);
  }
  return instruction;
}

_Static_assert(OP_EQ == OP_ADD + 2 * OPERATOR_EQ, "opcodes follow the operators in pairs");

// Division is by far the slowest thing that a processor does with integers.
static Instruction avoid_division(Instruction instruction) {
  bool divides = instruction.opcode == OP_DIV_K || instruction.opcode == OP_MOD_K;
  int64_t divisor = divides && is_small(instruction.constant) ? as_small(instruction.constant) : 0;
  if (divisor <= 0 || (divisor & (divisor - 1))) return instruction;
  instruction.opcode = instruction.opcode == OP_DIV_K ? OP_SHIFT : OP_MASK;
  instruction.c = __builtin_ctzll((uint64_t)divisor);
  return instruction;
}

void compile_operator(Compiler *compiler, const Job *job) {
  const Expr *expr = job->expr;
  if (operator_compares(expr->operation)) {
    compile_truth(compiler, job);
    return;
  }
  Instruction instruction = plan_operands(compiler, expr, job->top);
  instruction.a = result_register(job);
  plan_emit(compiler, expr->span, avoid_division(instruction));
  plan_delivery(compiler, expr->span, instruction.a, job->target);
}

void plan_comparison(Compiler *compiler, const Expr *comparison, Instruction operands, bool sense,
                     Label label) {
  bool negates = comparison->operation == OPERATOR_NE;
  plan_jump(compiler, comparison->span,
            (Instruction){operands.opcode, sense != negates, operands.b, operands.c, label,
                          .constant = operands.constant});
}

static bool is_comparison(const Expr *expr) {
  return expr->form == FORM_OPERATOR && operator_compares(expr->operation);
}

// One operand that is false decides an `and`, and one that is true an `or`.
static void branch_on_junction(Compiler *compiler, const Job *job) {
  bool decisive = job->expr->form == FORM_OR;
  Label after = plan_new_label(compiler);
  plan_branch(compiler, job->expr->children[0], decisive,
              job->sense == decisive ? job->label : after, job->top);
  plan_branch(compiler, job->expr->children[1], job->sense, job->label, job->top);
  plan_label(compiler, after);
}

static void compile_branch(Compiler *compiler, const Job *job) {
  Expr *expr = job->expr;
  if (is_comparison(expr)) {
    plan_comparison(compiler, expr, plan_operands(compiler, expr, job->top), job->sense,
                    job->label);
  } else if (expr->form == FORM_OVERLOADED && is_comparison(expr->children[0])) {
    branch_on_overloaded(compiler, job);
  } else if (expr->form == FORM_AND || expr->form == FORM_OR) {
    branch_on_junction(compiler, job);
  } else if (expr->form == FORM_NOT) {
    plan_branch(compiler, expr->children[0], !job->sense, job->label, job->top);
  } else if (expr->form == FORM_STEP) {
    plan_step(compiler, expr);
    plan_branch(compiler, expr->children[0], job->sense, job->label, job->top);
  } else if (expr->form == FORM_CONSTANT && is_boolean(expr->constant)) {
    if (expr->constant == boolean_value(job->sense))
      plan_jump(compiler, expr->span, INSTRUCTION(JUMP, .c = job->label));
  } else {
    int32_t truth = plan_operand(compiler, expr, job->top);
    plan_jump(compiler, expr->span,
              INSTRUCTION(TEST, .sense = job->sense, .a = truth, .c = job->label));
  }
}

void plan_branch(Compiler *compiler, Expr *condition, bool sense, Label label, int32_t top) {
  plan(compiler, (Job){compile_branch, condition, .top = top, .label = label, .sense = sense});
}

// A condition as a value.
void compile_truth(Compiler *compiler, const Job *job) {
  Label otherwise = plan_new_label(compiler), end = plan_new_label(compiler);
  plan_branch(compiler, job->expr, false, otherwise, job->top);
  plan_constant(compiler, job, VALUE_TRUE);
  plan_jump(compiler, job->expr->span, INSTRUCTION(JUMP, .c = end));
  plan_label(compiler, otherwise);
  plan_constant(compiler, job, VALUE_FALSE);
  plan_label(compiler, end);
}

// Puts the children in a row of registers for the instruction.
static void plan_row(Compiler *compiler, const Job *job, Instruction instruction) {
  const Expr *expr = job->expr;
  for (int32_t i = 0; i < (int32_t)expr->count; i++)
    plan_value(compiler, expr->children[i], job->top + i, job->top + i);
  instruction.a = result_register(job);
  instruction.b = job->top;
  plan_emit(compiler, expr->span, instruction);
  plan_delivery(compiler, expr->span, instruction.a, job->target);
}

void compile_call(Compiler *compiler, const Job *job) {
  bool is_last = job->expr->form == FORM_TAIL_CALL && job->target == TO_CALLER &&
                 compiler->routine->function->name;
  plan_row(compiler, job,
           (Instruction){is_last ? OP_TAIL_CALL : OP_CALL, .c = (int32_t)job->expr->count - 1});
}

void compile_primitive(Compiler *compiler, const Job *job) {
  plan_row(
      compiler, job,
      INSTRUCTION(PRIMITIVE, .c = (int32_t)job->expr->count, .primitive = job->expr->primitive));
}
