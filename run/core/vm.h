// The state of the core's machine.
//
// A call's frame is a window of registers on one stack of values, and starts at the arguments that
// the caller put in a row. Variables that closures capture are not in registers but in
// environments: heap objects, one for each activation of a scope, chained as the scopes nest. A
// closure is thus just a routine and an environment. When a debugger watches, all variables are in
// environments, which is how it finds them by name.
#pragma once

#include "code.h"

enum { CALL_DEPTH_LIMIT = 2000000 };

typedef struct Environment {
  Object object;
  struct Environment *parent;
  const Scope *scope;
  Value slots[];
} Environment;

typedef struct {
  Object object;
  const Routine *routine;
  Environment *environment;
} Closure;

extern const ObjectType environment_type, closure_type;

typedef struct {
  const Routine *routine;
  const Instruction *at; // The instruction being done; in a caller, the call.
  Value *registers;
  Environment *environment;
  uint64_t first_step;  // Tells activations apart.
  uint32_t shown_depth; // How many frames up to this one are shown.
} CallFrame;

// Where an entry of the REPL or debugger began. It cannot reach frames or handlers from before.
typedef struct {
  size_t frames, handlers;
  const Instruction *next;
} Boundary;

typedef struct {
  Machine machine;
  Value *stack, *stack_end;
  // The first frame stands for nothing, so that `frame` is valid also when no code runs.
  CallFrame *frames, *frame, *frames_end;
  const Instruction *next; // Where `vm_execute` starts; NULL if there is nothing to run.
  Vec(struct Handler) handlers;
  int64_t last_token; // Of a far block.
  Vec(Boundary) boundaries;
  Environment *globals; // The program's, and on top of it those of a REPL's entries.
  Routines routines;
  Map entries; // The routine last compiled from each tree.
  Values constants;
  struct Solver *solver;           // closed_form.c's.
  Vec(struct OpenList) open_lists; // write.c's.
} Vm;

static inline Vm *vm_of(Runtime *runtime) { return (Vm *)runtime->machine; }
static inline size_t vm_frame_count(const Vm *vm) { return (size_t)(vm->frame - vm->frames); }
static inline Boundary vm_boundary(const Vm *vm) {
  return vm->boundaries.count ? vec_last(&vm->boundaries) : (Boundary){0};
}

static inline Environment *environment_new(Runtime *runtime, const Scope *scope,
                                           Environment *parent) {
  size_t size = sizeof(Environment) + scope->slot_count * sizeof(Value);
  Environment *environment = heap_allocate(runtime, &environment_type, size);
  environment->parent = parent;
  environment->scope = scope;
  for (uint32_t i = 0; i < scope->slot_count; i++) environment->slots[i] = VALUE_UNSET;
  return environment;
}

static inline Value closure_new(Runtime *runtime, const Routine *routine,
                                Environment *environment) {
  Closure *closure = heap_allocate(runtime, &closure_type, sizeof *closure);
  closure->routine = routine;
  closure->environment = environment;
  return object_value(closure);
}

static inline bool closure_takes(Value callee, int32_t count) {
  return has_type(callee, &closure_type) && ((Closure *)as_object(callee))->routine->arity == count;
}

// Makes room for one more frame, whose registers end `extent` above the current frame's first.
// Frames and registers may move.
void vm_make_room(Vm *vm, size_t extent);

Outcome vm_execute(Machine *machine);
