// Compiles objects, requests, and operators that objects may overload.
//
// An overloaded operator is the same one instruction as any other. What happens if its operands are
// no numbers is compiled apart, as a detour at the end of the routine, so numbers pay nothing.
#include "compile.h"

void compile_object(Compiler *compiler, const Job *job) {
  const Expr *object = job->expr;
  Blueprint *blueprint = object->blueprint;
  int32_t child = 0, result = result_register(job);
  for (; child < (int32_t)(blueprint->parent_count + blueprint->value_count); child++)
    plan_value(compiler, object->children[child], job->top + child, job->top + child);
  for (uint32_t i = 0; i < blueprint->definition_count; i++) {
    Member *member = &blueprint->definitions[i].member;
    if (member->kind == MEMBER_METHOD)
      member->routine = compile_later(compiler, object->children[child++]->function);
  }
  plan_emit(compiler, object->span,
            INSTRUCTION(OBJECT, .a = result, .b = job->top, .blueprint = blueprint));
  plan_delivery(compiler, object->span, result, job->target);
}

void compile_send(Compiler *compiler, const Job *job) {
  const Expr *send = job->expr;
  int32_t receiver = job->top, result = result_register(job);
  if (send->assigns)
    plan_value(compiler, send->children[0], receiver, job->top);
  else
    receiver = plan_operand(compiler, send->children[0], job->top);
  for (int32_t i = 1; i < (int32_t)send->count; i++)
    plan_value(compiler, send->children[i], job->top + i, job->top + i);
  plan_emit(compiler, send->span,
            INSTRUCTION(SEND, .a = result, .b = job->top, .c = receiver, .site = send->site));
  plan_delivery(compiler, send->span, result, job->target);
}

// The job's instruction is the operator's, as `plan_operands` gave it.
static void plan_request(Compiler *compiler, const Job *job, int32_t result) {
  Instruction operation = job->instruction;
  bool has_constant = (operation.opcode - OP_ADD) % 2;
  plan_emit(compiler, job->span,
            has_constant ? INSTRUCTION(CONSTANT, .a = job->top + 1, .constant = operation.constant)
                         : INSTRUCTION(MOVE, .a = job->top + 1, .b = operation.c));
  plan_emit(
      compiler, job->span,
      INSTRUCTION(SEND, .a = result, .b = job->top, .c = operation.b, .site = job->expr->site));
}

static void detour_for_value(Compiler *compiler, const Job *job) {
  plan_request(compiler, job, job->target);
  plan_jump(compiler, job->span, INSTRUCTION(JUMP, .c = job->label));
}

// The label for `sense` is in the place of the target.
static void detour_for_branch(Compiler *compiler, const Job *job) {
  plan_request(compiler, job, job->top);
  plan_jump(compiler, job->span,
            INSTRUCTION(TEST, .sense = job->sense, .a = job->top, .c = job->target));
  plan_jump(compiler, job->span, INSTRUCTION(JUMP, .c = job->label));
}

// Plans the operands, and gives a detour that ends at a new label.
static Job begin_detour(Compiler *compiler, const Job *job) {
  enum { OPERAND_REGISTERS = 2 };
  Job detour = *job;
  detour.instruction = plan_operands(compiler, job->expr->children[0], job->top);
  detour.top += OPERAND_REGISTERS;
  detour.label = plan_new_label(compiler);
  detour.span = job->expr->span;
  return detour;
}

void branch_on_overloaded(Compiler *compiler, const Job *job) {
  Job detour = begin_detour(compiler, job);
  detour.run = detour_for_branch;
  detour.target = job->label;
  plan_detour(compiler, detour);
  plan_comparison(compiler, job->expr->children[0], detour.instruction, job->sense, job->label);
  plan_label(compiler, detour.label);
}

// A method may answer a comparison with any value, so its detour passes by the Booleans.
static void plan_comparison_as_value(Compiler *compiler, const Job *detour) {
  Label otherwise = plan_new_label(compiler);
  plan_comparison(compiler, detour->expr->children[0], detour->instruction, false, otherwise);
  plan_emit(compiler, detour->span,
            INSTRUCTION(CONSTANT, .a = detour->target, .constant = VALUE_TRUE));
  plan_jump(compiler, detour->span, INSTRUCTION(JUMP, .c = detour->label));
  plan_label(compiler, otherwise);
  plan_emit(compiler, detour->span,
            INSTRUCTION(CONSTANT, .a = detour->target, .constant = VALUE_FALSE));
}

void compile_overloaded(Compiler *compiler, const Job *job) {
  Expr *operation = job->expr->children[0];
  if (operation->form != FORM_OPERATOR) { // It was folded.
    plan_value(compiler, operation, job->target, job->top);
    return;
  }
  Job detour = begin_detour(compiler, job);
  detour.run = detour_for_value;
  detour.target = detour.instruction.a = result_register(job);
  plan_detour(compiler, detour);
  if (operator_compares(operation->operation))
    plan_comparison_as_value(compiler, &detour);
  else
    plan_emit(compiler, detour.span, detour.instruction);
  plan_label(compiler, detour.label);
  plan_delivery(compiler, detour.span, detour.target, job->target);
}
