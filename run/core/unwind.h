// Errors and far exits: both search a stack of handlers, and drop the frames above the one they
// find.
//
// A cleanup on the way interrupts the search. What was under way is then put in the cleanup's
// register as an object, and OP_RESUME takes it up again.
#pragma once

#include "vm.h"

typedef enum {
  HANDLER_TRY,     // Its register receives what was caught.
  HANDLER_CLEANUP, // Its register receives the unwinding to resume.
  HANDLER_BLOCK,   // Its register receives a token now, and later the value of the exit.
} HandlerKind;

typedef struct Handler {
  const Instruction *instruction; // The OP_HANDLE, which has the kind, the register and the label.
  size_t frame;
  Environment *environment;
  Value token; // Names one activation of a block, so that an exit can tell if that has ended.
} Handler;

void unwind_push_handler(Vm *vm, const Instruction *instruction);
// These set `vm->frame` and `vm->next`, or fail the run.
void unwind_escape(Vm *vm, Value token, Value value);
void unwind_resume(Vm *vm, Value unwinding);
bool unwind_fault(Machine *machine);
