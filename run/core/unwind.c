#include "unwind.h"

#include "inspect.h"
#include "write.h"

// An exit if it has a token, else a fault.
typedef struct {
  Object object;
  Value token, value, message, hint;
  const char *kind;
  Span span;
} Unwinding;

static void trace_unwinding(Runtime *runtime, Object *object) {
  heap_mark(runtime, ((Unwinding *)object)->value);
  heap_mark(runtime, ((Unwinding *)object)->message);
  heap_mark(runtime, ((Unwinding *)object)->hint);
}

static const ObjectType unwinding_type = {.name = "an unwinding", .trace = trace_unwinding};

static Value suspend(Vm *vm, Unwinding unwinding) {
  Unwinding *copy = heap_allocate(vm->machine.runtime, &unwinding_type, sizeof *copy);
  unwinding.object = copy->object;
  *copy = unwinding;
  return object_value(copy);
}

static HandlerKind kind_of(const Handler *handler) { return (HandlerKind)handler->instruction->b; }

void unwind_push_handler(Vm *vm, const Instruction *instruction) {
  Handler handler = {instruction, vm_frame_count(vm), vm->frame->environment, VALUE_UNSET};
  if (kind_of(&handler) == HANDLER_BLOCK)
    handler.token = vm->frame->registers[instruction->a] = small_value(++vm->last_token);
  vec_push(&vm->handlers, handler);
}

static void land(Vm *vm, const Handler *handler, Value value) {
  vm->handlers.count = (size_t)(handler - vm->handlers.items);
  vm->frame = vm->frames + handler->frame;
  vm->frame->environment = handler->environment;
  vm->frame->registers[handler->instruction->a] = value;
  vm->next = handler->instruction + handler->instruction->c;
}

void unwind_escape(Vm *vm, Value token, Value value) {
  const Handler *cleanup = NULL;
  for (size_t i = vm->handlers.count; i-- > vm_boundary(vm).handlers;) {
    const Handler *handler = &vm->handlers.items[i];
    if (!cleanup && kind_of(handler) == HANDLER_CLEANUP) cleanup = handler;
    if (handler->token != token) continue;
    if (cleanup)
      land(vm, cleanup, suspend(vm, (Unwinding){.token = token, .value = value}));
    else
      land(vm, handler, value);
    return;
  }
  runtime_fail(vm->machine.runtime, FAULT_ERROR,
               "this cannot return, because what it would return from has already ended");
}

void unwind_resume(Vm *vm, Value unwinding) {
  const Unwinding *pending = as_object(unwinding);
  if (pending->token != VALUE_UNSET) {
    unwind_escape(vm, pending->token, pending->value);
    return;
  }
  Runtime *runtime = vm->machine.runtime;
  Fault *fault = runtime_fault(runtime, pending->kind, "%s", as_text(pending->message).chars);
  buffer_add(&fault->hint, as_text(pending->hint));
  fault->value = pending->value;
  fault->span = pending->span;
  runtime_raise(runtime);
}

static void land_with_fault(Vm *vm, const Handler *handler) {
  Runtime *runtime = vm->machine.runtime;
  const Fault *fault = &runtime->fault;
  Value message = string_value(runtime, buffer_text(&fault->message));
  if (kind_of(handler) == HANDLER_TRY) {
    land(vm, handler, fault->value != VALUE_UNSET ? fault->value : message);
    return;
  }
  Span span =
      span_exists(fault->span) ? fault->span : inspect_frame(&vm->machine, (FrameRef){1, 0}).span;
  land(vm, handler,
       suspend(vm, (Unwinding){.value = fault->value,
                               .message = message,
                               .hint = string_value(runtime, buffer_text(&fault->hint)),
                               .kind = fault->kind,
                               .span = span}));
}

bool unwind_fault(Machine *machine) {
  Vm *vm = (Vm *)machine;
  Fault *fault = &machine->runtime->fault;
  const Plugin *plugin = machine->runtime->plugin;
  if (plugin && plugin->exception && fault->value == VALUE_UNSET)
    fault->value = plugin->exception(machine->runtime);
  for (size_t i = vm->handlers.count; i-- > vm_boundary(vm).handlers;) {
    if (kind_of(&vm->handlers.items[i]) == HANDLER_BLOCK) continue;
    land_with_fault(vm, &vm->handlers.items[i]);
    return true;
  }
  // A thrown value is written out only now that nobody wants it.
  enum { LONGEST_MESSAGE = 1000 };
  if (fault->value != VALUE_UNSET && fault->message.count == 0)
    write_plain(vm, &fault->message, fault->value, LONGEST_MESSAGE);
  return false;
}
