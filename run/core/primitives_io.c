// Input and output.
#include "primitives.h"

static PRIMITIVE(write_values) {
  runtime_write(runtime, join_values(runtime, arguments, count, (Text){0}));
  return VALUE_NIL;
}

static PRIMITIVE(print) {
  join_values(runtime, arguments, count, (Text){0});
  buffer_add_byte(&runtime->text, '\n');
  runtime_write(runtime, buffer_text(&runtime->text));
  return VALUE_NIL;
}

// " for 'x'", or nothing if the input has no name.
static const char *purpose(Runtime *runtime, Text wanted) {
  buffer_truncate(&runtime->text, 0);
  if (wanted.length) buffer_format(&runtime->text, " for '%.*s'", TEXT_ARGS(wanted));
  return buffer_string(&runtime->text);
}

static _Noreturn void refuse_missing(Runtime *runtime, Text wanted) {
  runtime_fail(runtime, FAULT_INPUT, "there is no more input%s", purpose(runtime, wanted));
}

static bool is_natural(Value value) {
  return is_integer(value) && number_compare(value, small_value(0)) != ORDER_LESS;
}

static Value read_value(Runtime *runtime, Value name, bool (*fits)(Value), const char *expected) {
  Text wanted = expect_text(runtime, name), word;
  if (!runtime_read_word(runtime, wanted, &word)) refuse_missing(runtime, wanted);
  Value value = number_parse(runtime, word);
  if (fits(value)) return value;
  Fault *fault = runtime_fault(runtime, FAULT_INPUT, "the input%s must be %s, not '",
                               purpose(runtime, wanted), expected);
  buffer_add_excerpt(&fault->message, word, 40);
  buffer_add_byte(&fault->message, '\'');
  runtime_raise(runtime);
}

static PRIMITIVE(read_integer) {
  return read_value(runtime, arguments[0], is_integer, "an integer");
}

static PRIMITIVE(read_natural) {
  return read_value(runtime, arguments[0], is_natural, "a natural number");
}

static PRIMITIVE(read_number) { return read_value(runtime, arguments[0], is_number, "a number"); }

static PRIMITIVE(read_line) {
  Text wanted = expect_text(runtime, arguments[0]), line;
  if (!runtime_read_line(runtime, wanted, &line)) refuse_missing(runtime, wanted);
  return string_value(runtime, line);
}

static PRIMITIVE(has_input) {
  return boolean_value(runtime_has_input(runtime, expect_text(runtime, arguments[0])));
}

const Primitive io_primitives[] = {
    {"write", ANY_COUNT, write_values}, {"print", ANY_COUNT, print},
    {"read_integer", 1, read_integer},  {"read_natural", 1, read_natural},
    {"read_number", 1, read_number},    {"read_line", 1, read_line},
    {"has_input", 1, has_input},        {0},
};
