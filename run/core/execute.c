// The machine's loop.
//
// Each instruction ends by jumping straight to the code of the next. That gives the processor a
// jump to predict for every opcode, and not one for all as a switch would. The loop keeps its place
// and the registers in C variables, and writes the place back before anything that can fail or
// collect garbage.
#include "arithmetic.h"
#include "closed_form.h"
#include "objects.h"
#include "operators.h"
#include "primitives.h"
#include "unwind.h"

static _Noreturn void refuse_unset(Runtime *runtime, Symbol name) {
  runtime_fail(runtime, FAULT_UNSET, "'%s' has no value yet", symbol_name(name));
}

static _Noreturn void refuse_call(Runtime *runtime, Value callee, int32_t count) {
  if (!has_type(callee, &closure_type))
    runtime_fail(runtime, FAULT_TYPE, "cannot call %s", value_description(runtime, callee));
  const Routine *routine = ((Closure *)as_object(callee))->routine;
  refuse_arity(runtime, routine->function->name, routine->arity, count);
}

// How far an overloaded operator jumps to make its request; 0 if it need not, or is no such thing.
static int32_t detour(const Routine *routine, const Instruction *in, Value left, Value right) {
  if (!routine->detours || (is_number(left) && is_number(right))) return 0;
  return routine->detours[in - routine->code];
}

static inline Value *slot_of(const Member *member, Value receiver) {
  return &(member->holder ? member->holder : (Instance *)as_object(receiver))->slots[member->slot];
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

#define OPERATE_SLOWLY(left, right, otherwise)                                                     \
  do {                                                                                             \
    int32_t distance = detour(frame->routine, in, left, right);                                    \
    if (!distance) otherwise;                                                                      \
    in += distance;                                                                                \
    DISPATCH();                                                                                    \
  } while (0)

#define CALCULATE(name, quick, right)                                                              \
  do {                                                                                             \
    Value result;                                                                                  \
    if (UNLIKELY(!quick(R(b), right, &result)))                                                    \
      OPERATE_SLOWLY(R(b), right, COMPUTE(operator_apply(runtime, OPERATOR_##name, R(b), right))); \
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
    OPERATE_SLOWLY(                                                                                \
        x, y,                                                                                      \
        JUMP_IF(operator_apply(runtime, OPERATOR_##name, x, y) == boolean_value(in->sense)));      \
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
      SAVE(), refuse_unset(runtime, holder->scope->slots[in->b]->name->text);                      \
    R(a) = value;                                                                                  \
    NEXT();                                                                                        \
  } while (0)

// For a frame of `callee` that starts in the row at R[b].
#define MAKE_ROOM(callee)                                                                          \
  size_t extent = (size_t)in->b + 1 + (size_t)(callee)->register_count;                            \
  if (UNLIKELY(frame + 1 == vm->frames_end || extent > (size_t)(vm->stack_end - registers)))       \
    vm_make_room(vm, extent), LOAD();                                                              \
  POLL()

#define PREPARE_CALL(closure, count)                                                               \
  SAVE();                                                                                          \
  if (UNLIKELY(!closure_takes(R(b), count))) refuse_call(runtime, R(b), count);                    \
  const Closure *closure = as_object(R(b));                                                        \
  MAKE_ROOM(closure->routine)

#define BEGIN_FRAME(callee, around)                                                                \
  frame->routine = (callee);                                                                       \
  frame->registers = registers;                                                                    \
  frame->environment = (around);                                                                   \
  frame->first_step = runtime->steps;                                                              \
  frame->shown_depth = frame[-1].shown_depth + frame->routine->is_shown;                           \
  in = frame->routine->code;                                                                       \
  DISPATCH()

#define CALL_CLOSURE(count)                                                                        \
  do {                                                                                             \
    PREPARE_CALL(closure, count);                                                                  \
    registers += in->b + 1;                                                                        \
    vm->frame = ++frame;                                                                           \
    BEGIN_FRAME(closure->routine, closure->environment);                                           \
  } while (0)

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
CHECK:    if (UNLIKELY(R(a) == VALUE_UNSET)) SAVE(), refuse_unset(runtime, in->variable->name->text);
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
                 value_description(runtime, R(a)));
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

CALL: CALL_CLOSURE(in->c);
TAIL_CALL: {
  PREPARE_CALL(closure, in->c);
  memmove(registers, &R(b) + 1, (size_t)in->c * sizeof(Value));
  BEGIN_FRAME(closure->routine, closure->environment);
}
OBJECT: COMPUTE(object_new(runtime, in->blueprint, &R(b), frame->environment));
SEND: {
  Value receiver = R(c);
  Site *site = in->site;
  const Member *member = &site->member;
  if (UNLIKELY(shape_of(receiver) != site->shape)) SAVE(), site_learn(runtime, site, receiver);
  if (member->kind == MEMBER_READER) {
    Value value = *slot_of(member, receiver);
    if (UNLIKELY(value == VALUE_UNSET)) SAVE(), refuse_unset(runtime, (Symbol)site->name);
    R(a) = value;
    NEXT();
  }
  if (member->kind == MEMBER_WRITER) {
    *slot_of(member, receiver) = (&R(b))[1];
    R(a) = VALUE_NIL;
    NEXT();
  }
  R(b) = receiver;
  if (member->kind == MEMBER_PRIMITIVE)
    COMPUTE(member->primitive->call(runtime, &R(b), (size_t)site->count + 1));
  if (member->kind == MEMBER_CALL) CALL_CLOSURE(site->count);
  SAVE();
  MAKE_ROOM(member->routine);
  registers += in->b;
  vm->frame = ++frame;
  BEGIN_FRAME(member->routine, as_object(*slot_of(member, receiver)));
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
