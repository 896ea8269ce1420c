#include "plan.h"

void plan(Compiler *compiler, Job job) {
  // A job may use a few registers above its `top` without planning another.
  enum { SPARE_REGISTERS = 3 };
  if (compiler->routine->register_count < job.top + SPARE_REGISTERS)
    compiler->routine->register_count = job.top + SPARE_REGISTERS;
  vec_push(&compiler->agenda, job);
}

static void emit(Compiler *compiler, const Job *job) {
  vec_push(&compiler->code, job->instruction);
  vec_push(&compiler->spans, job->span);
}

void plan_emit(Compiler *compiler, Span span, Instruction instruction) {
  plan(compiler, (Job){emit, .span = span, .instruction = instruction});
}

static void emit_jump(Compiler *compiler, const Job *job) {
  vec_push(&compiler->jumps, compiler->code.count);
  emit(compiler, job);
}

void plan_jump(Compiler *compiler, Span span, Instruction instruction) {
  plan(compiler, (Job){emit_jump, .span = span, .instruction = instruction});
}

Label plan_new_label(Compiler *compiler) {
  vec_push(&compiler->labels, 0);
  return (Label)compiler->labels.count - 1;
}

static void place_label(Compiler *compiler, const Job *job) {
  compiler->labels.items[job->label] = (int32_t)compiler->code.count;
}

void plan_label(Compiler *compiler, Label label) {
  plan(compiler, (Job){place_label, .label = label});
}

static void place_detour(Compiler *compiler, const Job *job) {
  compiler->detours.items[job->label].from = compiler->code.count;
}

void plan_detour(Compiler *compiler, Job job) {
  plan(compiler, (Job){place_detour, .label = (Label)compiler->detours.count});
  vec_push(&compiler->detours, (Detour){.job = job});
}

static void do_next_job(Compiler *compiler) {
  Job job = vec_pop(&compiler->agenda);
  size_t from = compiler->agenda.count;
  job.run(compiler, &job);
  vec_reverse_from(&compiler->agenda, from);
}

static void do_job(Compiler *compiler, Job job) {
  plan(compiler, job);
  while (compiler->agenda.count) do_next_job(compiler);
}

static const int32_t *add_detours(Compiler *compiler) {
  if (compiler->detours.count == 0) return NULL;
  int32_t *distances = ARENA_ARRAY(&compiler->runtime->arena, int32_t, compiler->code.count);
  vec_each (detour, &compiler->detours) {
    distances[detour->from] = (int32_t)(compiler->code.count - detour->from);
    do_job(compiler, detour->job);
  }
  compiler->detours.count = 0;
  return distances;
}

void plan_routine(Compiler *compiler, Job first) {
  compiler->code.count = compiler->spans.count = compiler->labels.count = compiler->jumps.count = 0;
  do_job(compiler, first);
  compiler->routine->detours = add_detours(compiler);
  vec_each (jump, &compiler->jumps) {
    Instruction *instruction = &compiler->code.items[*jump];
    instruction->c = compiler->labels.items[instruction->c] - (int32_t)*jump;
  }
  compiler->routine->code = vec_keep(&compiler->code, &compiler->runtime->arena);
  compiler->routine->spans = vec_keep(&compiler->spans, &compiler->runtime->arena);
  compiler->routine->length = compiler->code.count;
}

void plan_free(Compiler *compiler) {
  vec_free(&compiler->agenda);
  vec_free(&compiler->code);
  vec_free(&compiler->spans);
  vec_free(&compiler->labels);
  vec_free(&compiler->jumps);
  vec_free(&compiler->detours);
}
