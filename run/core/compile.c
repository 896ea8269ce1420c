// The compiler's entry, and the forms of ordinary control.
#include "compile.h"

#include "closed_form.h"

void plan_delivery(Compiler *compiler, Span span, int32_t from, int32_t target) {
  if (target == TO_CALLER && compiler->routine->function->name)
    plan_emit(compiler, span, INSTRUCTION(RETURN, .a = from));
  else if (target == TO_CALLER)
    plan_emit(compiler, span, INSTRUCTION(HALT, .a = from));
  else if (target != TO_NOWHERE && target != from)
    plan_emit(compiler, span, INSTRUCTION(MOVE, .a = target, .b = from));
}

void plan_constant(Compiler *compiler, const Job *job, Value constant) {
  if (job->target == TO_NOWHERE) return;
  int32_t result = result_register(job);
  plan_emit(compiler, job->expr->span, INSTRUCTION(CONSTANT, .a = result, .constant = constant));
  plan_delivery(compiler, job->expr->span, result, job->target);
}

static void compile_constant(Compiler *compiler, const Job *job) {
  plan_constant(compiler, job, job->expr->constant);
}

static void compile_sequence(Compiler *compiler, const Job *job) {
  const Expr *sequence = job->expr;
  if (sequence->count == 0) plan_constant(compiler, job, VALUE_NIL);
  for (uint32_t i = 0; i < sequence->count; i++)
    plan_value(compiler, sequence->children[i], i + 1 < sequence->count ? TO_NOWHERE : job->target,
               job->top);
}

static void compile_step(Compiler *compiler, const Job *job) {
  plan_step(compiler, job->expr);
  plan_value(compiler, job->expr->children[0], job->target, job->top);
}

void plan_step(Compiler *compiler, const Expr *step) {
  if (compiler->runtime->options.counts_steps && span_exists(step->span))
    plan_emit(compiler, step->span, INSTRUCTION(STEP, .step_kind = step->step_kind));
}

static bool does_nothing(const Expr *expr) {
  return expr->form == FORM_CONSTANT || (expr->form == FORM_SEQUENCE && expr->count == 0);
}

static void compile_if(Compiler *compiler, const Job *job) {
  Expr *const *parts = job->expr->children;
  bool has_else = job->target != TO_NOWHERE || !does_nothing(parts[2]);
  Label otherwise = plan_new_label(compiler), end = plan_new_label(compiler);
  plan_branch(compiler, parts[0], false, otherwise, job->top);
  plan_value(compiler, parts[1], job->target, job->top);
  if (has_else && job->target != TO_CALLER)
    plan_jump(compiler, job->expr->span, INSTRUCTION(JUMP, .c = end));
  plan_label(compiler, otherwise);
  if (has_else) plan_value(compiler, parts[2], job->target, job->top);
  plan_label(compiler, end);
}

// A loop's test stands after its body, so that a round takes one jump. Gives the body's label.
static Label plan_loop_body(Compiler *compiler, const Expr *loop, int32_t top) {
  Label body = plan_new_label(compiler), test = plan_new_label(compiler);
  plan_jump(compiler, loop->span, INSTRUCTION(JUMP, .c = test));
  plan_label(compiler, body);
  plan_value(compiler, loop->children[1], TO_NOWHERE, top);
  plan_label(compiler, test);
  return body;
}

static void compile_while(Compiler *compiler, const Job *job) {
  Label body = plan_loop_body(compiler, job->expr, job->top);
  plan_branch(compiler, job->expr->children[0], true, body, job->top);
  plan_constant(compiler, job, VALUE_NIL);
}

static void plan_shortcut(Compiler *compiler, const Expr *repeat, int32_t counter) {
  const RunOptions *options = &compiler->runtime->options;
  if (options->counts_steps || options->no_closed_forms) return;
  CountedLoop *loop = ARENA_NEW(&compiler->runtime->arena, CountedLoop);
  *loop = (CountedLoop){repeat->children[1], .worthwhile = 2};
  plan_emit(compiler, repeat->span, INSTRUCTION(SHORTCUT, .a = counter, .loop = loop));
}

static void compile_repeat(Compiler *compiler, const Job *job) {
  int32_t counter = job->top;
  plan_value(compiler, job->expr->children[0], counter, job->top);
  plan_shortcut(compiler, job->expr, counter);
  Label body = plan_loop_body(compiler, job->expr, counter + 1);
  plan_jump(compiler, job->expr->span, INSTRUCTION(COUNT_DOWN, .a = counter, .c = body));
  plan_constant(compiler, job, VALUE_NIL);
}

Routine *compile_later(Compiler *compiler, const Function *function) {
  Routine *routine = ARENA_NEW(&compiler->runtime->arena, Routine);
  routine->function = function;
  routine->arity = (int32_t)function->scope->parameter_count;
  routine->is_shown = span_exists(function->span) || !function->name;
  vec_push(compiler->routines, routine);
  return routine;
}

static void compile_lambda(Compiler *compiler, const Job *job) {
  int32_t result = result_register(job);
  const Routine *routine = compile_later(compiler, job->expr->function);
  plan_emit(compiler, job->expr->span, INSTRUCTION(CLOSURE, .a = result, .routine = routine));
  plan_delivery(compiler, job->expr->span, result, job->target);
}

void plan_value(Compiler *compiler, Expr *expr, int32_t target, int32_t top) {
  static void (*const compilers[])(Compiler *, const Job *) = {
      [FORM_CONSTANT] = compile_constant,
      [FORM_GET] = compile_get,
      [FORM_SET] = compile_set,
      [FORM_SEQUENCE] = compile_sequence,
      [FORM_SCOPE] = compile_scope,
      [FORM_LAMBDA] = compile_lambda,
      [FORM_CALL] = compile_call,
      [FORM_TAIL_CALL] = compile_call,
      [FORM_IF] = compile_if,
      [FORM_AND] = compile_truth,
      [FORM_OR] = compile_truth,
      [FORM_NOT] = compile_truth,
      [FORM_WHILE] = compile_while,
      [FORM_REPEAT] = compile_repeat,
      [FORM_BLOCK] = compile_block,
      [FORM_EXIT] = compile_exit,
      [FORM_TRY] = compile_try,
      [FORM_FINALLY] = compile_finally,
      [FORM_STEP] = compile_step,
      [FORM_OPERATOR] = compile_operator,
      [FORM_PRIMITIVE] = compile_primitive,
      [FORM_OBJECT] = compile_object,
      [FORM_SEND] = compile_send,
      [FORM_OVERLOADED] = compile_overloaded,
  };
  plan(compiler, (Job){compilers[expr->form], expr, target, .top = top});
}

Routine *compile_program(Runtime *runtime, Expr *program, Routines *routines) {
  Compiler compiler = {.runtime = runtime, .routines = routines};
  size_t first = routines->count;
  compile_later(&compiler, program->function);
  for (size_t i = first; i < routines->count; i++) {
    compiler.routine = routines->items[i];
    const Scope *scope = compiler.routine->function->scope;
    compiler.depth = scope->parent ? scope->parent->depth : 0;
    plan_routine(&compiler, (Job){compile_scope, scope->expr, TO_CALLER, .top = 0});
  }
  plan_free(&compiler);
  return routines->items[first];
}
