// What the primitives share, and those that concern any value.
#include "primitives.h"

#include "write.h"

static Value expect(Runtime *runtime, Value value, bool fits, const char *wanted) {
  if (!fits)
    runtime_fail(runtime, FAULT_TYPE, "this needs %s, not %s", wanted,
                 value_description(runtime, value));
  return value;
}

Value expect_number(Runtime *runtime, Value value) {
  return expect(runtime, value, is_number(value), "a number");
}

Value expect_integer(Runtime *runtime, Value value) {
  return expect(runtime, value, is_integer(value), "an integer");
}

Text expect_text(Runtime *runtime, Value value) {
  return as_text(expect(runtime, value, is_string(value), "a string"));
}

List *expect_list(Runtime *runtime, Value value) {
  return as_object(expect(runtime, value, is_list(value), "a list"));
}

void refuse_arity(Runtime *runtime, const char *name, int32_t wanted, int32_t given) {
  const char *quote = routine_quote(name);
  runtime_fail(runtime, FAULT_ARITY, "%s%s%s takes %d argument%s, but is given %d", quote, name,
               quote, wanted, wanted == 1 ? "" : "s", given);
}

Text join_values(Runtime *runtime, const Value *values, size_t count, Text separator) {
  buffer_truncate(&runtime->text, 0);
  for (size_t i = 0; i < count; i++) {
    heap_require(runtime, runtime->text.count);
    if (i > 0) buffer_add(&runtime->text, separator);
    write_plain(vm_of(runtime), &runtime->text, values[i], SIZE_MAX);
  }
  return buffer_text(&runtime->text);
}

static PRIMITIVE(type_of) { return string_value(runtime, text_of(value_type_word(arguments[0]))); }

static PRIMITIVE(error_kind) {
  return runtime->fault.kind ? string_value(runtime, text_of(runtime->fault.kind)) : VALUE_NIL;
}

static PRIMITIVE(throw_value) {
  runtime_fault(runtime, FAULT_THROWN, "%s", "")->value = arguments[0];
  runtime_raise(runtime);
}

static PRIMITIVE(fail) {
  runtime_fail(runtime, FAULT_ERROR, "%s", join_values(runtime, arguments, count, (Text){0}).chars);
}

static const Primitive general_primitives[] = {
    {"type_of", 1, type_of},
    {"error_kind", 0, error_kind},
    {"throw", 1, throw_value},
    {"fail", ANY_COUNT, fail},
    {0},
};

const Primitive *const core_primitives[] = {
    general_primitives,
    number_primitives,
    sequence_primitives,
    io_primitives,
    object_primitives,
    drawing_primitives,
    NULL,
};
