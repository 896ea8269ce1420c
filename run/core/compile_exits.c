// Compiles the ways to leave code early: blocks with their exits, `try` and `finally`.
//
// Most exits are jumps. A far one, out of a function or past a cleanup, searches the handlers for
// its block as an error searches them for a `try`; unwind.h tells that story.
#include "compile.h"
#include "unwind.h"

// Where a near exit goes.
typedef struct Block {
  Label end;
  int32_t target;
  uint32_t depth, handlers;
} Block;

static void drop_handler(Compiler *compiler, const Job *job) {
  compiler->handlers--;
  plan_emit(compiler, job->span, INSTRUCTION(LEAVE, .b = 1));
}

// The handler jumps to the label that this gives.
static Label plan_handler(Compiler *compiler, Span span, HandlerKind kind, int32_t in_register) {
  Label label = plan_new_label(compiler);
  plan_jump(compiler, span, INSTRUCTION(HANDLE, .a = in_register, .b = kind, .c = label));
  return label;
}

static void plan_handled(Compiler *compiler, Expr *body, int32_t target, int32_t top) {
  compiler->handlers++;
  plan_value(compiler, body, target, top);
  plan(compiler, (Job){drop_handler, .span = body->span});
}

static void compile_far_block(Compiler *compiler, const Job *job) {
  const Expr *block = job->expr;
  int32_t token_then_result = job->top;
  Label end = plan_handler(compiler, block->span, HANDLER_BLOCK, token_then_result);
  plan_store(compiler, block->span, block->variable, token_then_result);
  plan_handled(compiler, block->children[0], token_then_result, job->top);
  plan_label(compiler, end);
  plan_delivery(compiler, block->span, token_then_result, job->target);
}

void compile_block(Compiler *compiler, const Job *job) {
  Variable *label = job->expr->variable;
  if (label->is_far) {
    compile_far_block(compiler, job);
    return;
  }
  label->target = ARENA_NEW(&compiler->runtime->arena, Block);
  *label->target =
      (Block){plan_new_label(compiler), job->target, compiler->depth, compiler->handlers};
  plan_value(compiler, job->expr->children[0], job->target, job->top);
  plan_label(compiler, label->target->end);
}

static void compile_near_exit(Compiler *compiler, const Job *job, const Block *block) {
  Span span = job->expr->span;
  Instruction leave = INSTRUCTION(LEAVE, .a = (int32_t)(compiler->depth - block->depth),
                                  .b = (int32_t)(compiler->handlers - block->handlers));
  if (leave.b) {
    plan_value(compiler, job->expr->children[0], job->top, job->top);
    plan_emit(compiler, span, leave);
    plan_delivery(compiler, span, job->top, block->target);
  } else {
    plan_value(compiler, job->expr->children[0], block->target, job->top);
    if (leave.a && block->target != TO_CALLER) plan_emit(compiler, span, leave);
  }
  if (block->target != TO_CALLER) plan_jump(compiler, span, INSTRUCTION(JUMP, .c = block->end));
}

void compile_exit(Compiler *compiler, const Job *job) {
  const Expr *exit = job->expr;
  if (!exit->variable->is_far) {
    compile_near_exit(compiler, job, exit->variable->target);
    return;
  }
  int32_t value = job->top, token = job->top + 1;
  plan_value(compiler, exit->children[0], value, job->top);
  plan_load(compiler, exit->span, exit->variable, token);
  plan_emit(compiler, exit->span, INSTRUCTION(ESCAPE, .a = token, .b = value));
}

void compile_try(Compiler *compiler, const Job *job) {
  const Expr *expr = job->expr;
  Label caught = plan_handler(compiler, expr->span, HANDLER_TRY, job->top),
        end = plan_new_label(compiler);
  plan_handled(compiler, expr->children[0], job->top, job->top);
  plan_delivery(compiler, expr->span, job->top, job->target);
  plan_jump(compiler, expr->span, INSTRUCTION(JUMP, .c = end));
  plan_label(compiler, caught);
  plan_value(compiler, expr->children[1], job->target, job->top);
  plan_label(compiler, end);
}

void compile_finally(Compiler *compiler, const Job *job) {
  const Expr *expr = job->expr;
  int32_t result = job->top, pending = job->top + 1;
  Label cleanup = plan_handler(compiler, expr->span, HANDLER_CLEANUP, pending);
  plan_handled(compiler, expr->children[0], result, job->top);
  plan_emit(compiler, expr->span, INSTRUCTION(CONSTANT, .a = pending, .constant = VALUE_NIL));
  plan_label(compiler, cleanup);
  plan_value(compiler, expr->children[1], TO_NOWHERE, pending + 1);
  plan_emit(compiler, expr->span, INSTRUCTION(RESUME, .a = pending));
  plan_delivery(compiler, expr->span, result, job->target);
}
