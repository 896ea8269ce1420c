// The machine's loop.
//
// Each instruction ends by jumping straight to the code of the next. That gives the processor a
// jump to predict for every opcode, and not one for all as a switch would. The loop keeps its place
// and the registers in C variables, and writes the place back before anything that can fail or
// collect garbage.
#include "arithmetic.h"
#include "closed_form.h"
#include "operators.h"
#include "unwind.h"

static _Noreturn void refuse_unset(Runtime *runtime, const Variable *variable) {
  runtime_fail(runtime, FAULT_UNSET, "'%s' has no value yet", variable_name(variable));
}

static _Noreturn void refuse_call(Runtime *runtime, Value callee, int32_t count) {
  if (!has_type(callee, &closure_type))
    runtime_fail(runtime, FAULT_TYPE, "cannot call %s", value_type_name(callee));
  const Routine *routine = ((Closure *)as_object(callee))->routine;
  runtime_fail(runtime, FAULT_ARITY, "'%s' takes %d argument%s, but is given %d",
               routine->function->name, routine->arity, routine->arity == 1 ? "" : "s", count);
}

static inline bool takes(Value callee, int32_t count) {
  return has_type(callee, &closure_type) && ((Closure *)as_object(callee))->routine->arity == count;
}

static inline Environment *outward(Environment *environment, int32_t levels) {
  while (levels-- > 0) environment = environment->parent;
  return environment;
}

// Takes 1 from a count that is no small integer, and says whether it was above 0.
static bool count_down_slowly(Runtime *runtime, Value *count) {
  if (!is_integer(*count))
    runtime_fail(runtime, FAULT_TYPE, "the number of rounds must be an integer, not %s",
                 value_type_name(*count));
  if (number_compare(*count, small_value(0)) != ORDER_GREATER) return false;
  *count = number_subtract(runtime, *count, small_value(1));
  return true;
}

#define R(operand) registers[in->operand]
#define SAVE() (frame->at = in)
#define LOAD() (frame = vm->frame, registers = frame->registers)
#define DISPATCH() goto *code_for[in->opcode]
#define NEXT()                                                                                     \
  do {                                                                                             \
    in++;                                                                                          \
    DISPATCH();                                                                                    \
  } while (0)
#define POLL()                                                                                     \
  if (UNLIKELY(runtime->needs_attention)) SAVE(), runtime_attend(runtime)
#define JUMP_IF(condition)                                                                         \
  do {                                                                                             \
    if (!(condition)) NEXT();                                                                      \
    POLL();                                                                                        \
    in += in->c;                                                                                   \
    DISPATCH();                                                                                    \
  } while (0)
// For a result that may fail or allocate.
#define COMPUTE(expression)                                                                        \
  do {                                                                                             \
    SAVE();                                                                                        \
    Value computed = (expression);                                                                 \
    R(a) = computed;                                                                               \
    POLL();                                                                                        \
    NEXT();                                                                                        \
  } while (0)

#define CALCULATE(name, quick, right)                                                              \
  do {                                                                                             \
    Value result;                                                                                  \
    if (UNLIKELY(!quick(R(b), right, &result)))                                                    \
      COMPUTE(operator_apply(runtime, OPERATOR_##name, R(b), right));                              \
    R(a) = result;                                                                                 \
    NEXT();                                                                                        \
  } while (0)
#define ARITHMETIC(name, quick)                                                                    \
  name:                                                                                            \
  CALCULATE(name, quick, R(c));                                                                    \
  name##_K : CALCULATE(name, quick, in->constant)

#define COMPARE(name, relation, right)                                                             \
  do {                                                                                             \
    Value x = R(a), y = (right);                                                                   \
    if (LIKELY(are_small(x, y))) JUMP_IF(((int64_t)x relation(int64_t) y) == in->sense);           \
    if (are_inline_floats(x, y))                                                                   \
      JUMP_IF((as_inline_float(x) relation as_inline_float(y)) == in->sense);                      \
    SAVE();                                                                                        \
    JUMP_IF(operator_apply(runtime, OPERATOR_##name, x, y) == boolean_value(in->sense));           \
  } while (0)
#define COMPARISON(name, relation)                                                                 \
  name:                                                                                            \
  COMPARE(name, relation, R(b));                                                                   \
  name##_K : COMPARE(name, relation, in->constant)

#define READ_SLOT(from)                                                                            \
  do {                                                                                             \
    const Environment *holder = (from);                                                            \
    Value value = holder->slots[in->b];                                                            \
    if (UNLIKELY(value == VALUE_UNSET))                                                            \
      SAVE(), refuse_unset(runtime, holder->scope->slots[in->b]);                                  \
    R(a) = value;                                                                                  \
    NEXT();                                                                                        \
  } while (0)

// Checks the call at `in`, and makes room for its frame.
#define PREPARE_CALL(closure)                                                                      \
  SAVE();                                                                                          \
  if (UNLIKELY(!takes(R(b), in->c))) refuse_call(runtime, R(b), in->c);                            \
  const Closure *closure = as_object(R(b));                                                        \
  size_t extent = (size_t)in->b + 1 + (size_t)closure->routine->register_count;                    \
  if (UNLIKELY(frame + 1 == vm->frames_end || extent > (size_t)(vm->stack_end - registers)))       \
    vm_make_room(vm, extent), LOAD();                                                              \
  POLL()

#define BEGIN_FRAME(closure)                                                                       \
  frame->routine = closure->routine;                                                               \
  frame->registers = registers;                                                                    \
  frame->environment = closure->environment;                                                       \
  frame->first_step = runtime->steps;                                                              \
  frame->shown_depth = frame[-1].shown_depth + closure->routine->is_shown;                         \
  in = closure->routine->code;                                                                     \
  DISPATCH()

#define OPCODE_ADDRESS(name) &&name,

Outcome vm_execute(Machine *machine) {
  static const void *const code_for[] = {OPCODES(OPCODE_ADDRESS)};
  Vm *vm = (Vm *)machine;
  Runtime *runtime = machine->runtime;
  const Instruction *in;
  CallFrame *frame;
  Value *registers;

  // clang-format off
go_on:
  in = vm->next;
  if (!in) return OUTCOME_FINISHED;
  LOAD();
  POLL();
  DISPATCH();

MOVE:     R(a) = R(b); NEXT();
CONSTANT: R(a) = in->constant; NEXT();
CHECK:    if (UNLIKELY(R(a) == VALUE_UNSET)) SAVE(), refuse_unset(runtime, in->variable);
          NEXT();
GET:      READ_SLOT(outward(frame->environment, in->c));
GET_NEAR: READ_SLOT(frame->environment);
SET:      outward(frame->environment, in->c)->slots[in->b] = R(a); NEXT();
SET_NEAR: frame->environment->slots[in->b] = R(a); NEXT();

ENTER:
  SAVE();
  frame->environment = environment_new(runtime, in->scope, frame->environment);
  POLL();
  NEXT();
LEAVE:
  frame->environment = outward(frame->environment, in->a);
  vm->handlers.count -= (size_t)in->b;
  NEXT();
CLOSURE: COMPUTE(closure_new(runtime, in->routine, frame->environment));

  ARITHMETIC(ADD, quick_add);
  ARITHMETIC(SUB, quick_sub);
  ARITHMETIC(MUL, quick_mul);
  ARITHMETIC(DIV, quick_div);
  ARITHMETIC(MOD, quick_mod);
  ARITHMETIC(MONUS, quick_monus);
  COMPARISON(LT, <);
  COMPARISON(LE, <=);
  COMPARISON(GT, >);
  COMPARISON(GE, >=);
  COMPARISON(EQ, ==);
SHIFT:
  if (UNLIKELY(!is_small(R(b)))) goto DIV_K;
  R(a) = (Value)((int64_t)R(b) >> in->c) | 1;
  NEXT();
MASK:
  if (UNLIKELY(!is_small(R(b)))) goto MOD_K;
  R(a) = R(b) & (in->constant - 2);
  NEXT();

JUMP: JUMP_IF(true);
TEST:
  if (UNLIKELY(!is_boolean(R(a)))) {
    SAVE();
    runtime_fail(runtime, FAULT_TYPE, "a condition must be true or false, not %s",
                 value_type_name(R(a)));
  }
  JUMP_IF(R(a) == boolean_value(in->sense));
SHORTCUT:
  SAVE();
  closed_form_try(vm, in->loop, &R(a));
  POLL();
  NEXT();
COUNT_DOWN:
  if (UNLIKELY(!is_small(R(a)))) JUMP_IF((SAVE(), count_down_slowly(runtime, &R(a))));
  if (as_small(R(a)) <= 0) NEXT();
  R(a) -= 2;
  JUMP_IF(true);

CALL: {
  PREPARE_CALL(callee);
  registers += in->b + 1;
  vm->frame = ++frame;
  BEGIN_FRAME(callee);
}
TAIL_CALL: {
  PREPARE_CALL(callee);
  memmove(registers, &R(b) + 1, (size_t)in->c * sizeof(Value));
  BEGIN_FRAME(callee);
}
PRIMITIVE: COMPUTE(in->primitive->call(runtime, &R(b), (size_t)in->c));
RETURN: {
  Value result = R(a);
  vm->frame = --frame;
  registers = frame->registers;
  in = frame->at;
  R(a) = result;
  NEXT();
}
HALT:
  runtime->result = R(a) == VALUE_NIL ? VALUE_UNSET : R(a);
  vm->frame--;
  vm->next = NULL;
  return OUTCOME_FINISHED;

HANDLE: unwind_push_handler(vm, in); NEXT();
ESCAPE: SAVE(); unwind_escape(vm, R(a), R(b)); goto go_on;
RESUME:
  if (R(a) == VALUE_NIL) NEXT();
  SAVE();
  unwind_resume(vm, R(a));
  goto go_on;

STEP:
  if (!runtime_step(runtime, in->step_kind, frame->routine->spans[in - frame->routine->code]))
    NEXT();
  SAVE();
  vm->next = in + 1;
  return OUTCOME_PAUSED;
  // clang-format on
}
