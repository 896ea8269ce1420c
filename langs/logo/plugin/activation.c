// The stack of what is under way: procedures, lists, and primitives that wait for a list.
#include "logo.h"

enum { ACTIVATION_LIMIT = 4000000 };

void *logo_grow(Logo *logo, void *items, size_t *capacity, size_t wanted, size_t size) {
  if (wanted > INT32_MAX / 2 / size * 8) runtime_exceed(logo->runtime, "Stack overflow");
  items = heap_resize(logo->runtime, items, *capacity * size, 2 * wanted * size);
  *capacity = 2 * wanted;
  return items;
}

static _Noreturn void fail_depth(Logo *logo) {
  Fault *fault = runtime_fault(logo->runtime, FAULT_DEPTH, "Stack overflow");
  buffer_add_string(&fault->hint, "does this recursion ever reach a case that ends it?");
  runtime_raise(logo->runtime);
}

static inline Activation *push(Logo *logo, ActivationKind kind, Code *code) {
  if (UNLIKELY(logo->activations.count == ACTIVATION_LIMIT)) fail_depth(logo);
  logo_reserve(logo, &logo->activations, 1);
  logo_reserve(logo, &logo->stack, code->count);
  Activation *pushed = &logo->activations.items[logo->activations.count++];
  *pushed = (Activation){
      kind, (uint32_t)logo->stack.count, (uint32_t)logo->hidden.count, code, code->ops, NULL};
  return pushed;
}

Value activation_push(Logo *logo, ActivationKind kind, Code *code) {
  push(logo, kind, code);
  return PENDING;
}

void activation_push_routine(Logo *logo, ActivationKind kind, Code *code, Name *name) {
  logo_reserve(logo, &logo->routines, 1);
  push(logo, kind, code);
  logo->routines.items[logo->routines.count++] =
      (Routine){(uint32_t)logo->activations.count, name, logo->last_id, NULL, NULL};
  logo->last_id += logo->paused_before_entries.count == 0; // Looking must not change a replay.
}

Value activation_run(Logo *logo, Value instructions) {
  if (is_array(instructions)) fail_input(logo, instructions);
  if (is_word(instructions)) instructions = read_list(logo, TEXT_OF(instructions));
  Code *uncached = NULL, **cache = is_pair(instructions) ? &as_pair(instructions)->code : &uncached;
  return activation_push(logo, RUNS_LIST,
                         compile_cached(logo, cache, (Cursor){instructions, VALUE_NIL, 0}));
}

// The inputs still lie just above the top of the stack.
Value activation_continue(Logo *logo, Continuation *proceed, size_t count, size_t size) {
  const Activation caller = *logo_top(logo);
  logo_reserve(logo, &logo->stack, size);
  Activation *pushed = push(logo, RUNS_CONTINUATION, caller.code);
  pushed->op = caller.op;
  pushed->proceed = proceed;
  for (size_t i = count; i < size; i++) logo->stack.items[pushed->base + i] = VALUE_NIL;
  logo->stack.count += size;
  return PENDING;
}

Span activation_span(const Logo *logo, size_t height) {
  while (height > 0) {
    Span span = logo->activations.items[--height].op->span;
    if (span_exists(span)) return span;
  }
  return NO_SPAN;
}
