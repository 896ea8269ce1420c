// The machine's loop. It runs one thread until that blocks, ends, or has had its turn.
#include "book.h"
#include "library.h"

static void trace_closure(Runtime *runtime, Object *object) {
  const Closure *closure = (Closure *)object;
  for (uint32_t i = 0; i < closure->code->capture_count; i++)
    heap_mark(runtime, closure->captured[i]);
}

static void trace_handler(Runtime *runtime, Object *object) {
  heap_mark_object(runtime, ((Handler *)object)->outer);
}

const ObjectType closure_type = {"a procedure", trace_closure, NULL};
static const ObjectType handler_type = {"a handler", trace_handler, NULL};

// Where the three kinds of operand are. Only registers are ever written.
typedef Value *Spaces[3];

#define PLACE(operand) (&spaces[(operand).space][(operand).index])

static inline Value read_operand(Runtime *runtime, Spaces spaces, Operand operand) {
  Value *place = PLACE(operand);
  if (*place == VALUE_UNSET) *place = variable_new(runtime);
  return *place;
}

#define READ(operand) read_operand(runtime, spaces, operand)

static inline void bind_place(Oz *oz, Value *place, Value value) {
  Value old = *place;
  if (old == VALUE_UNSET)
    *place = value;
  else if (is_variable(old) && (as_variable(old)->value | as_variable(old)->watchers) == 0 &&
           !is_variable(value))
    as_variable(old)->value = value;
  else
    store_unify(oz, old, value);
}

static inline Value determined(Oz *oz, Value value) {
  value = deref(value);
  return UNLIKELY(is_variable(value) || has_type(value, &failed_type)) ? store_await(oz, value)
                                                                       : value;
}

static Value make_closure(Runtime *runtime, Spaces spaces, const Instruction *in) {
  Closure *closure = closure_new(runtime, in->code);
  for (uint32_t i = 0; i < in->count; i++) closure->captured[i] = READ(in->operands[i]);
  return object_value(closure);
}

static Value make_any_record(Oz *oz, Spaces spaces, const Instruction *in) {
  Runtime *runtime = oz->runtime;
  oz->fields.count = 0;
  for (uint32_t i = 0; i < in->count; i += 2)
    fields_add(&oz->fields, expect(oz, READ(in->operands[i]), 'e'), READ(in->operands[i + 1]));
  Value record = record_from_fields(runtime, *PLACE(in->b), &oz->fields);
  if (oz->fields.count < in->count / 2) error_type(oz, "a record with different features", record);
  return record;
}

static bool match_any(Oz *oz, Spaces spaces, const Instruction *in, Value subject) {
  Runtime *runtime = oz->runtime;
  RecordShape shape = record_shape(subject);
  if (!is_record(subject) || shape.label != *PLACE(in->b) ||
      (!in->is_open && shape.width != in->count))
    return false;
  for (uint32_t i = 0; i < in->count; i++) {
    const Value *field = shape_field(shape, expect(oz, READ(in->operands[i]), 'e'));
    if (!field) return false;
    PLACE(in->c)[i] = *field;
  }
  return true;
}

// For what is not a loaded closure of the right arity. Either does the call and gives NULL, or
// gives the closure to call with the `*count` arguments.
static const Closure *call_slowly(Oz *oz, Value callee, Value *arguments, uint32_t *count) {
  callee = store_await(oz, callee);
  if (has_type(callee, &object_type) && *count == 1) {
    arguments[(*count)++] = arguments[0];
    arguments[0] = callee;
    callee = store_await(oz, class_find_method(oz, as_box(callee)->first, &arguments[1]));
  }
  if (!is_procedure(callee) && !has_type(callee, &object_type))
    error_type(oz, "a procedure or an object", callee);
  if (!is_procedure(callee) || procedure_arity(callee) != *count) error_arity(oz, callee, *count);
  if (has_type(callee, &closure_type)) {
    const Closure *closure = as_object(callee);
    if (closure->code->definition) library_load(oz, (Code *)closure->code);
    return closure;
  }
  const Builtin *builtin = ((BuiltinValue *)as_object(callee))->builtin;
  Value result = builtin_call(oz, builtin, arguments);
  if (*count && builtin->signature[*count - 1] == '>')
    bind_place(oz, &arguments[*count - 1], result);
  return NULL;
}

static void declare(Oz *oz, Value *place, const Identifier *identifier) {
  const RunOptions *options = &oz->runtime->options;
  if (*place == VALUE_UNSET) *place = variable_new(oz->runtime);
  if (options->traced) book_declare(oz, *place, identifier->name);
  if (node_is_fresh(identifier->name) || oz->is_entry ||
      !(options->keeps_store || identifier->owner->is_main))
    return;
  heap_require(oz->runtime, oz->store.count * sizeof(Declared));
  vec_push(&oz->store, (Declared){identifier->name, *place});
}

// A call of memset would take longer than the whole of a small procedure. This may clear too much.
enum { CLEARED_AT_ONCE = 8 };
static inline void clear_registers(Value *from, const Value *end) {
  do memset(from, 0, CLEARED_AT_ONCE * sizeof(Value));
  while ((from += CLEARED_AT_ONCE) < end);
}

#define SAVE() (frame->at = in)
#define DISPATCH() goto *code_for[in->opcode]
#define NEXT()                                                                                     \
  do {                                                                                             \
    in++;                                                                                          \
    DISPATCH();                                                                                    \
  } while (0)
#define NEXT_IF(condition)                                                                         \
  do {                                                                                             \
    in += (condition) ? 1 : in->jump;                                                              \
    DISPATCH();                                                                                    \
  } while (0)
#define GIVE(value)                                                                                \
  do {                                                                                             \
    SAVE();                                                                                        \
    Value given = (value);                                                                         \
    bind_place(oz, PLACE(in->a), given);                                                           \
    NEXT();                                                                                        \
  } while (0)
#define SUBJECT() (SAVE(), determined(oz, READ(in->a)))
#define ENTER_FRAME()                                                                              \
  do {                                                                                             \
    spaces[IN_REGISTERS] = thread->stack + frame->base;                                            \
    spaces[IN_CLOSURE] = (Value *)frame->closure->captured;                                        \
    spaces[IN_CONSTANTS] = (Value *)frame->closure->code->constants;                               \
    in = frame->at;                                                                                \
  } while (0)

#define ARITHMETIC(overflows)                                                                      \
  do {                                                                                             \
    Value x = deref(*PLACE(in->b)), y = deref(*PLACE(in->c));                                      \
    int64_t result;                                                                                \
    if (UNLIKELY(!are_small(x, y) || (overflows))) goto OPERATE;                                   \
    GIVE((Value)result | 1);                                                                       \
  } while (0)

#define COMPARE(relation)                                                                          \
  do {                                                                                             \
    Value x = deref(*PLACE(in->b)), y = deref(*PLACE(in->c));                                      \
    if (UNLIKELY(!are_small(x, y))) goto OPERATE;                                                  \
    bool holds = (int64_t)x relation(int64_t) y;                                                   \
    if (UNLIKELY(!in->precedes_test || *PLACE(in->a) != VALUE_UNSET)) GIVE(boolean_value(holds));  \
    *PLACE(in->a) = boolean_value(holds);                                                          \
    in++;                                                                                          \
    NEXT_IF(holds);                                                                                \
  } while (0)

#define OPCODE_ADDRESS(name) &&name,

// Says whether it paused at a step. `setjmp` would slow this function down, so it must stay apart.
__attribute__((noinline)) static bool run_thread(Oz *oz, Thread *thread) {
  static const void *const code_for[] = {OPCODES(OPCODE_ADDRESS)};
  Runtime *runtime = oz->runtime;
  CallFrame *frame = thread_top(thread);
  Spaces spaces;
  const Instruction *in;
  ENTER_FRAME();
  DISPATCH();

  // clang-format off
BIND: GIVE(READ(in->b));
CONS: GIVE(cons_new(runtime, READ(in->b), READ(in->c)));
RECORD: {
  SAVE();
  const Record *model = as_record(*PLACE(in->b));
  Record *record = record_new(runtime, model->label, model->arity, in->count);
  for (uint32_t i = 0; i < in->count; i++) record->fields[i] = READ(in->operands[i]);
  GIVE(object_value(record));
}
ANY_RECORD: GIVE(make_any_record(oz, spaces, in));
CLOSURE:    GIVE(make_closure(runtime, spaces, in));

OPERATE: {
  SAVE();
  Value arguments[] = {READ(in->b), READ(in->c)};
  GIVE(builtin_call(oz, in->builtin, arguments));
}
ADD:      ARITHMETIC(__builtin_add_overflow((int64_t)x, (int64_t)(y - 1), &result));
SUBTRACT: ARITHMETIC(__builtin_sub_overflow((int64_t)x, (int64_t)(y - 1), &result));
MULTIPLY: ARITHMETIC(__builtin_mul_overflow(as_small(x), (int64_t)(y - 1), &result));
LESS:     COMPARE(<);
GREATER:  COMPARE(>);
AT_MOST:  COMPARE(<=);
AT_LEAST: COMPARE(>=);
EQUAL:    COMPARE(==);

IF: {
  Value truth = SUBJECT();
  NEXT_IF(truth == VALUE_TRUE || (truth != VALUE_FALSE && expect(oz, truth, 'b')));
}
MATCH_CONSTANT: {
  Value subject = SUBJECT(), constant = *PLACE(in->b);
  NEXT_IF(subject == constant || (!is_feature(constant) && store_equal(oz, subject, constant)));
}
MATCH_CONS: {
  Value subject = SUBJECT();
  if (!is_cons(subject)) NEXT_IF(false);
  PLACE(in->c)[0] = as_cons(subject)->head;
  PLACE(in->c)[1] = as_cons(subject)->tail;
  NEXT();
}
MATCH_RECORD: {
  Value subject = SUBJECT();
  const Record *record = as_record(subject), *model = as_record(*PLACE(in->b));
  if (!has_type(subject, &record_type) || record->label != model->label) NEXT_IF(false);
  bool is_alike = record->width == model->width && record->arity == model->arity;
  if (!is_alike && !shapes_agree(record_shape(subject), record_shape(object_value(model)))) NEXT_IF(false);
  for (size_t i = 0; i < record->width; i++) PLACE(in->c)[i] = record->fields[i];
  NEXT();
}
MATCH_ANY: NEXT_IF(match_any(oz, spaces, in, SUBJECT()));
JUMP:      NEXT_IF(false);
  // clang-format on

CALL:
LAST_CALL : {
  SAVE();
  // The arguments go above this frame, with room for an object's own.
  const Code *own = frame->closure->code;
  uint32_t count = in->count, base = frame->base + own->register_count;
  if (UNLIKELY(base + count + 1 > thread->stack_size)) goto grow;
  Value *arguments = thread->stack + base, callee = deref(READ(in->a));
  for (uint32_t i = 0; i < count; i++) arguments[i] = READ(in->operands[i]);
  const Closure *closure = as_object(callee);
  if (UNLIKELY(!has_type(callee, &closure_type) || closure->code->ready_arity != count)) {
    uint32_t new_count = count;
    if (!(closure = call_slowly(oz, callee, arguments, &new_count))) NEXT();
    count = new_count;
  }
  const Code *code = closure->code;
  if (UNLIKELY(base + code->register_count + CLEARED_AT_ONCE > thread->stack_size ||
               thread->frame_count == thread->frame_capacity)) {
    thread_make_room(oz, thread, base + code->register_count + CLEARED_AT_ONCE);
    frame = thread_top(thread);
    arguments = thread->stack + base;
  }
  // The student's frame outlasts a call to the library, so that an error there has a position.
  uint32_t shown_below = frame->shown_depth;
  if (in->opcode == OP_LAST_CALL && code->is_shown >= own->is_shown) {
    shown_below -= own->is_shown;
    base = frame->base;
    for (uint32_t i = 0; i < count; i++) thread->stack[base + i] = arguments[i];
  } else {
    thread->frame_count++;
    frame++;
  }
  Value *registers = thread->stack + base;
  clear_registers(registers + count, registers + code->register_count);
  *frame =
      (CallFrame){closure, code->instructions, base, shown_below + code->is_shown, ++oz->serial, 0};
  if (UNLIKELY(--oz->turn <= 0 || runtime->needs_attention)) return false;
  spaces[IN_REGISTERS] = registers;
  spaces[IN_CLOSURE] = (Value *)closure->captured;
  spaces[IN_CONSTANTS] = (Value *)code->constants;
  in = code->instructions;
  DISPATCH();
}
grow:
  thread_make_room(oz, thread, frame->base + frame->closure->code->register_count + in->count + 1);
  return false;
RETURN:
  if (--thread->frame_count == 0) {
    thread_end(oz, thread);
    return false;
  }
  frame--;
  frame->at++;
  if (UNLIKELY(runtime->needs_attention)) return false;
  ENTER_FRAME();
  DISPATCH();

THREAD:
  SAVE();
  thread_spawn(oz, as_object(make_closure(runtime, spaces, in)));
  NEXT();
TRY : {
  SAVE();
  Handler *handler = heap_allocate(runtime, &handler_type, sizeof *handler);
  *handler = (Handler){handler->object, thread->handlers, in, thread->frame_count};
  thread->handlers = handler;
  NEXT();
}
END_TRY:
  thread->handlers = thread->handlers->outer;
  NEXT();
RAISE:
  SAVE();
  error_throw(oz, READ(in->a));

DECLARE:
  SAVE();
  declare(oz, PLACE(in->a), in->identifier);
  NEXT();
STEP:
  SAVE();
  if (oz->browsed.count) browse_flush(oz, false);
  thread->has_begun_step =
      !thread->has_begun_step && runtime_step(runtime, in->rule, pending_span(in->pending));
  if (thread->has_begun_step) return true;
  NEXT();
YIELD:
  frame->at = ++in;
  if (--oz->turn <= 0) return false;
  DISPATCH();
}

static _Noreturn void raise_injected(Oz *oz) {
  Value exception = oz->current->injected;
  oz->current->injected = VALUE_UNSET;
  error_throw(oz, exception);
}

Outcome oz_resume(Machine *machine) {
  Oz *oz = (Oz *)machine;
  jmp_buf reschedule;
  oz->reschedule = &reschedule;
  setjmp(reschedule);
  for (;;) {
    bool may_go_on = oz->current && oz->current->state == THREAD_RUNNABLE && oz->turn > 0;
    if (!may_go_on && !thread_schedule(oz)) return OUTCOME_FINISHED;
    runtime_poll(oz->runtime);
    if (oz->current->injected != VALUE_UNSET) raise_injected(oz);
    if (run_thread(oz, oz->current)) return OUTCOME_PAUSED;
  }
}
