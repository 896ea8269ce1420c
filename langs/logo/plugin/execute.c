// The machine's loop.
//
// `run_code` runs the top activation until it needs another or ends. `execute` then carries the
// result down to whoever waits for it: code in the middle of an instruction, or a continuation.
#include "logo.h"

// Two more answers of `run_code`, besides those of a primitive.
#define PAUSED IMMEDIATE(FIRST_PLUGIN_IMMEDIATE, 1)
#define FINISHED IMMEDIATE(FIRST_PLUGIN_IMMEDIATE, 2)

static bool pauses(Logo *logo) {
  if (logo->is_paused) return logo->is_paused = false;
  return logo->is_paused = runtime_step(logo->runtime, "statement",
                                        activation_span(logo, logo->activations.count));
}

// A list gives the value of its last instruction, and so does an entry.
static Value end_code(Logo *logo, Value result) {
  const Activation *top = logo_top(logo);
  if (result != NOTHING && (top->kind == RUNS_PROGRAM || top->kind == RUNS_PROCEDURE))
    fail_unused(logo, result, NO_SPAN);
  if (top->kind == RUNS_PROCEDURE) return procedure_return(logo, NOTHING), NOTHING;
  if (top->kind == RUNS_ENTRY) return logo->runtime->result = result, FINISHED;
  if (top->kind == RUNS_EXPRESSIONS)
    result = chain_from(logo, &logo->stack.items[top->base], logo->stack.count - top->base);
  bool is_program = top->kind == RUNS_PROGRAM;
  activation_pop(logo);
  return is_program ? FINISHED : result;
}

static inline bool is_whole(int64_t number) {
  return number > -WHOLE_LIMIT && number < WHOLE_LIMIT;
}

// The short cuts: each gives NOTHING if the primitive must decide.
static inline Value whole_or_nothing(int64_t number) {
  return is_whole(number) ? small_value(number) : NOTHING;
}

static inline Value integer_operation(Opcode code, Value a, Value b) {
  if (!are_small(a, b)) return NOTHING;
  switch (code) {
  case OP_ADD: return whole_or_nothing(as_small(a) + as_small(b));
  case OP_SUBTRACT: return whole_or_nothing(as_small(a) - as_small(b));
  case OP_LESS: return boolean_value(as_small(a) < as_small(b));
  case OP_GREATER: return boolean_value(as_small(a) > as_small(b));
  default: return boolean_value(a == b);
  }
}

// `op` and `end` are the activation's position and the top of the stack, kept in registers.
static Value run_code(Logo *logo) {
  Activation *top = logo_top(logo);
  const Op *op = top->op;
  Value *end = logo->stack.items + logo->stack.count, value = NOTHING;
#define SAVE() (top->op = op, logo->stack.count = (size_t)(end - logo->stack.items))
#define OPERATOR(code)                                                                             \
  case code:                                                                                       \
    if ((value = integer_operation(code, end[-2], end[-1])) == NOTHING) break;                     \
    (--end)[-1] = value;                                                                           \
    continue

  for (;; op++) {
    switch (op->code) {
      OPERATOR(OP_ADD);
      OPERATOR(OP_SUBTRACT);
      OPERATOR(OP_LESS);
      OPERATOR(OP_GREATER);
      OPERATOR(OP_EQUAL);
    case OP_STEP:
      SAVE();
      if (pauses(logo)) return PAUSED;
      continue;
    case OP_CONSTANT: *end++ = op->constant; continue;
    case OP_VARIABLE:
    case OP_UNKNOWN:
      if (LIKELY((*end++ = op->name->value) != VALUE_UNSET)) continue;
      SAVE();
      (op->code == OP_VARIABLE ? fail_no_value : fail_unknown)(logo, op->name);
      continue;
    case OP_IF:
      if (end[-2] != VALUE_FALSE || op->consumer) break;
      end -= 2;
      continue;
    case OP_BUILTIN: break;
    case OP_CALL:
      SAVE();
      procedure_call(logo, op);
      return PENDING;
    case OP_OUTPUT:
    case OP_STOP:
      value = op->code == OP_OUTPUT ? end[-1] : NOTHING;
      SAVE();
      procedure_return(logo, value);
      return value;
    case OP_DEFINE:
      SAVE();
      procedure_define(logo, as_object(op->constant));
      continue;
    case OP_NEXT:
      SAVE();
      if (logo->stack.count > top->base && top->kind != RUNS_EXPRESSIONS)
        fail_unused(logo, end[-1], NO_SPAN);
      activation_enter(logo, top, compile_cached(logo, &top->code->next, top->code->after));
      return PENDING;
    case OP_LAST: SAVE(); return end_code(logo, logo->stack.count > top->base ? end[-1] : NOTHING);
    }
    end -= op->count;
    SAVE();
    return op->name->builtin->call(logo, end, op->count);
  }
}

// An operation that gives nothing pushes nothing, so a value that is left over is an unused one.
static inline void receive(Logo *logo, Activation *top, Value result) {
  if (result != NOTHING)
    logo->stack.items[logo->stack.count++] = result;
  else if (top->op->consumer)
    fail_no_output(logo, top->op);
  top->op++;
}

static Value continue_primitive(Logo *logo, const Activation *top, Value result) {
  result = top->proceed(logo, &logo->stack.items[top->base], result);
  if (result != PENDING) activation_pop(logo);
  return result;
}

Outcome execute(Machine *machine) {
  Logo *logo = (Logo *)machine;
  for (Value result = PENDING; logo->activations.count;) {
    Activation *top = logo_top(logo);
    if (top->kind == RUNS_CONTINUATION) {
      result = continue_primitive(logo, top, result);
      continue;
    }
    if (result != PENDING) receive(logo, top, result);
    runtime_poll(logo->runtime);
    result = run_code(logo);
    if (result == PAUSED) return OUTCOME_PAUSED;
    if (result == FINISHED) break;
  }
  return OUTCOME_FINISHED;
}
