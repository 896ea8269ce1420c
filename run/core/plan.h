// How the compiler gets by without recursion.
//
// The function that compiles a form emits nothing itself. It plans a series of jobs ("compile this
// operand", "emit this instruction", "place this label"), which are done in order when it returns,
// and before anything that was planned earlier. So it reads just like its recursive cousin, while
// the depth of the program lands on the agenda and not on the C stack.
#pragma once

#include "code.h"

// A result goes to a register, or to one of these. A form writes its target only as its last act,
// so the target may be a variable that the form also reads.
enum { TO_NOWHERE = -1, TO_CALLER = -2 };

typedef int32_t Label;

typedef struct Compiler Compiler;

typedef struct Job {
  void (*run)(Compiler *compiler, const struct Job *job);
  Expr *expr;
  int32_t target;
  int32_t top; // The first free register.
  Label label;
  bool sense;
  Span span;
  Instruction instruction;
} Job;

typedef struct {
  size_t from; // The instruction that may take it.
  Job job;
} Detour;

struct Compiler {
  Runtime *runtime;
  Routines *routines; // Those after the one being compiled are still to do.
  Routine *routine;
  // Where the job being done stands: how many environments are open, and how many handlers.
  uint32_t depth, handlers;

  Vec(Job) agenda;
  Vec(Instruction) code;
  Vec(Span) spans;
  Vec(int32_t) labels; // Their places in `code`.
  Vec(size_t) jumps;   // Instructions whose `c` is still a label.
  Vec(Detour) detours;
};

#define INSTRUCTION(name, ...) ((Instruction){.opcode = OP_##name, __VA_ARGS__})

void plan(Compiler *compiler, Job job);
void plan_emit(Compiler *compiler, Span span, Instruction instruction);
// The instruction's `c` is a label.
void plan_jump(Compiler *compiler, Span span, Instruction instruction);
Label plan_new_label(Compiler *compiler);
void plan_label(Compiler *compiler, Label label);
// The job makes the detour of the instruction that is planned next. It is done after all others.
void plan_detour(Compiler *compiler, Job job);
// Does the job and all that it leads to, and gives the code to `compiler->routine`.
void plan_routine(Compiler *compiler, Job first);
void plan_free(Compiler *compiler);
