// Starts and ends the machine, its stacks and its entries.
#include "vm.h"

#include "core.h"
#include "inspect.h"
#include "unwind.h"
#include "write.h"

static void trace_environment(Runtime *runtime, Object *object) {
  const Environment *environment = (Environment *)object;
  heap_mark_object(runtime, environment->parent);
  for (uint32_t i = 0; i < environment->scope->slot_count; i++)
    heap_mark(runtime, environment->slots[i]);
}

static void trace_closure(Runtime *runtime, Object *object) {
  heap_mark_object(runtime, ((Closure *)object)->environment);
}

const ObjectType environment_type = {.name = "an environment", .trace = trace_environment};
const ObjectType closure_type = {.name = "a function", .trace = trace_closure};

static void grow_frames(Vm *vm) {
  Runtime *runtime = vm->machine.runtime;
  size_t count = vm_frame_count(vm), capacity = (size_t)(vm->frames_end - vm->frames);
  if (count >= CALL_DEPTH_LIMIT) {
    Fault *fault =
        runtime_fault(runtime, FAULT_DEPTH, "calls are nested more than %d deep", CALL_DEPTH_LIMIT);
    buffer_add_string(&fault->hint, "does this recursion ever reach a case that ends it?");
    runtime_raise(runtime);
  }
  size_t wanted = capacity * 2 + 16 < CALL_DEPTH_LIMIT ? capacity * 2 + 16 : CALL_DEPTH_LIMIT + 1;
  vm->frames =
      heap_resize(runtime, vm->frames, capacity * sizeof(CallFrame), wanted * sizeof(CallFrame));
  vm->frame = vm->frames + count;
  vm->frames_end = vm->frames + wanted;
}

static void grow_stack(Vm *vm, size_t needed) {
  size_t capacity = (size_t)(vm->stack_end - vm->stack), wanted = needed + needed / 2 + 256;
  uintptr_t old = (uintptr_t)vm->stack;
  vm->stack =
      heap_resize(vm->machine.runtime, vm->stack, capacity * sizeof(Value), wanted * sizeof(Value));
  vm->stack_end = vm->stack + wanted;
  memset(vm->stack + capacity, 0, (wanted - capacity) * sizeof(Value));
  for (CallFrame *frame = vm->frames; frame <= vm->frame; frame++)
    frame->registers = vm->stack + ((uintptr_t)frame->registers - old) / sizeof(Value);
}

void vm_make_room(Vm *vm, size_t extent) {
  if (vm->frame + 1 == vm->frames_end) grow_frames(vm);
  size_t needed = (size_t)(vm->frame->registers - vm->stack) + extent;
  if (needed > (size_t)(vm->stack_end - vm->stack)) grow_stack(vm, needed);
}

static size_t registers_in_use(const Vm *vm) {
  return vm->frame->routine ? (size_t)vm->frame->routine->register_count : 0;
}

static void mark(Machine *machine) {
  Vm *vm = (Vm *)machine;
  Runtime *runtime = machine->runtime;
  Value *top = vm->frame->registers + registers_in_use(vm);
  for (const Value *value = vm->stack; value < top; value++) heap_mark(runtime, *value);
  // What earlier calls left up there may be freed now, and a new frame must not find it.
  memset(top, 0, (size_t)(vm->stack_end - top) * sizeof(Value));
  for (const CallFrame *frame = vm->frames; frame <= vm->frame; frame++)
    heap_mark_object(runtime, frame->environment);
  vec_each (handler, &vm->handlers) heap_mark_object(runtime, handler->environment);
  vec_each (constant, &vm->constants) heap_mark(runtime, *constant);
  heap_mark_object(runtime, vm->globals);
}

// A breakpoint's condition comes again and again, so what is compiled for a frame is kept.
static const Routine *compile(Vm *vm, const Node *tree, Scope *outer, bool redefines) {
  Runtime *runtime = vm->machine.runtime;
  const Routine *known = map_get(&vm->entries, (uintptr_t)tree);
  if (known && !redefines && known->function->scope->parent == outer) return known;
  Expr *program = expr_from_tree((ExprContext){runtime, &vm->constants, outer, redefines}, tree);
  Routine *routine = program ? compile_program(runtime, program, &vm->routines) : NULL;
  map_put(&vm->entries, (uintptr_t)tree, routine);
  return routine;
}

// Pushes the frame of a program or an entry.
static bool start(Vm *vm, const Node *tree, Environment *outer, bool redefines) {
  Runtime *runtime = vm->machine.runtime;
  const Routine *routine = compile(vm, tree, outer ? (Scope *)outer->scope : NULL, redefines);
  if (!routine) return false;
  const Scope *scope = routine->function->scope;
  Environment *environment = scope->slot_count ? environment_new(runtime, scope, outer) : outer;
  size_t used = registers_in_use(vm);
  vm_make_room(vm, used + (size_t)routine->register_count);
  const CallFrame *below = vm->frame++;
  *vm->frame = (CallFrame){routine,     routine->code,  below->registers + used,
                           environment, runtime->steps, below->shown_depth + 1};
  vm->next = routine->code;
  return true;
}

static Machine *load(Runtime *runtime, Node *program) {
  Vm *vm = memory_zeroed(1, sizeof *vm);
  vm->machine = (Machine){&core_machine, runtime, 1};
  runtime->machine = &vm->machine;
  grow_frames(vm);
  *vm->frame = (CallFrame){0};
  grow_stack(vm, 0);
  if (program && !start(vm, program, NULL, false)) return NULL;
  vm->globals = vm->frame->environment;
  return &vm->machine;
}

static bool enter(Machine *machine, Node *entry, const FrameRef *frame) {
  Vm *vm = (Vm *)machine;
  Boundary boundary = {vm_frame_count(vm), vm->handlers.count, vm->next};
  if (!start(vm, entry, frame ? inspect_environment(vm, *frame) : vm->globals, !frame))
    return false;
  vec_push(&vm->boundaries, boundary);
  if (!frame) vm->globals = vm->frame->environment;
  return true;
}

static void leave(Machine *machine) {
  Vm *vm = (Vm *)machine;
  Boundary boundary = vec_pop(&vm->boundaries);
  vm->frame = vm->frames + boundary.frames;
  vm->handlers.count = boundary.handlers;
  vm->next = boundary.next;
}

static void free_vm(Machine *machine) {
  Vm *vm = (Vm *)machine;
  free(vm->stack);
  free(vm->frames);
  vec_free(&vm->handlers);
  vec_free(&vm->boundaries);
  vec_free(&vm->routines);
  map_free(&vm->entries);
  vec_free(&vm->constants);
  vec_free(&vm->open_lists);
  free(vm);
}

const MachineType core_machine = {
    .load = load,
    .resume = vm_execute,
    .recover = unwind_fault,
    .mark = mark,
    .free = free_vm,
    .depth = inspect_depth,
    .frame = inspect_frame,
    .variables = inspect_variables,
    .store = inspect_store,
    .write = write_literal,
    .parts = inspect_parts,
    .places = inspect_places,
    .set = inspect_set,
    .set_part = inspect_set_part,
    .enter = enter,
    .leave = leave,
};
