// The methods that all objects have, those of Booleans and blocks, and the checks of arguments that
// the other files share.
#include <math.h>

#include "values.h"

void refuse_argument(Runtime *runtime, const char *wanted, Value given) {
  runtime_fail(runtime, FAULT_TYPE, "this needs %s, not %s", wanted,
               value_description(runtime, given));
}

double expect_number(Runtime *runtime, Value value) {
  if (UNLIKELY(!is_float(value))) refuse_argument(runtime, "a number", value);
  return as_float(value);
}

double expect_whole(Runtime *runtime, Value value) {
  double number = expect_number(runtime, value);
  if (number == trunc(number) && isfinite(number)) return number;
  float_write(fresh_text(runtime), number);
  runtime_fail(runtime, "RequestError", "this needs a whole number, not %s",
               buffer_string(&runtime->text));
}

Text expect_string(Runtime *runtime, Value value) {
  if (!is_string(value)) refuse_argument(runtime, "a string", value);
  return as_text(value);
}

size_t expect_index(Runtime *runtime, Value index, size_t size) {
  double number = expect_number(runtime, index);
  if (LIKELY(number >= 1 && number <= (double)size && number == (double)(int64_t)number))
    return (size_t)(int64_t)number - 1;
  write_number(fresh_text(runtime), number);
  const char *written = buffer_string(&runtime->text);
  if (size == 0)
    runtime_fail(runtime, FAULT_BOUNDS, "there is no index %s: this is empty", written);
  Fault *fault =
      runtime_fault(runtime, FAULT_BOUNDS, "the index %s is not in 1..%zu", written, size);
  if (number == 0) buffer_add_string(&fault->hint, "indexes start at 1");
  runtime_raise(runtime);
}

Buffer *fresh_text(Runtime *runtime) {
  buffer_truncate(&runtime->text, 0);
  return &runtime->text;
}

Value string_of_text(Runtime *runtime) {
  return string_value(runtime, buffer_text(&runtime->text));
}

PRIMITIVE(as_string) {
  if (is_string(RECEIVER)) return RECEIVER;
  Buffer *text = fresh_text(runtime);
  if (is_float(RECEIVER))
    write_number(text, as_float(RECEIVER));
  else if (is_boolean(RECEIVER))
    buffer_add_string(text, RECEIVER == VALUE_TRUE ? "true" : "false");
  else if (!write_exception(text, RECEIVER))
    buffer_add_string(text, value_description(runtime, RECEIVER));
  return string_of_text(runtime);
}

static PRIMITIVE(as_debug_string) {
  if (is_float(RECEIVER) && isfinite(as_float(RECEIVER)))
    float_write(fresh_text(runtime), as_float(RECEIVER));
  else
    write_value(runtime, fresh_text(runtime), RECEIVER, SIZE_MAX);
  return string_of_text(runtime);
}

static PRIMITIVE(equal) { return boolean_value(value_equal(RECEIVER, arguments[1])); }
static PRIMITIVE(unequal) { return boolean_value(!value_equal(RECEIVER, arguments[1])); }
static PRIMITIVE(is_me) { return boolean_value(RECEIVER == arguments[1]); }
static PRIMITIVE(no) { return VALUE_FALSE; }
static PRIMITIVE(yes) { return VALUE_TRUE; }
static PRIMITIVE(negation) { return boolean_value(RECEIVER == VALUE_FALSE); }

// Numbered as they are asked, since an address would differ from run to run.
static PRIMITIVE(identity_hash) {
  Map *identities = &state_of(runtime)->identities;
  MapEntry *entry = map_entry(identities, RECEIVER);
  if (!entry->number) entry->number = identities->count;
  return count_value(runtime, entry->number);
}

static PRIMITIVE(hash) {
  if (is_string(RECEIVER)) return count_value(runtime, (uint32_t)text_hash(as_text(RECEIVER)));
  if (!is_float(RECEIVER)) return count_value(runtime, RECEIVER == VALUE_TRUE);
  double number = as_float(RECEIVER) + 0.0; // That makes the two zeros one.
  if (number >= 0 && number <= UINT32_MAX && number == (uint32_t)number)
    return float_value(runtime, number);
  return count_value(runtime, (uint32_t)text_hash((Text){(const char *)&number, sizeof number}));
}

const Primitive plain_methods[] = {
    {"asString", 0, as_string},
    {"asDebugString", 0, as_debug_string},
    {0},
};

const Primitive debug_methods[] = {{"asDebugString", 0, as_debug_string}, {0}};

const Primitive private_methods[] = {
    {"isMe(_)", 1, is_me},
    {"myIdentityHash", 0, identity_hash},
    {0},
};

// Of the values that are equal by content, and are patterns that match their equals.
const Primitive value_methods[] = {
    {"asString", 0, as_string}, {"asDebugString", 0, as_debug_string},
    {"==(_)", 1, equal},        {"!=(_)", 1, unequal},
    {"matches(_)", 1, equal},   {"isType", 0, no},
    {"hash", 0, hash},          {0},
};

const Primitive boolean_methods[] = {{"not", 0, negation}, {"prefix!", 0, negation}, {0}};

// A block whose parameters have patterns is an object of the library's instead.
const Primitive block_methods[] = {
    {"apply", 0, NULL},
    {"apply(_)", 1, NULL},
    {"apply(_,_)", 2, NULL},
    {"apply(_,_,_)", 3, NULL},
    {"apply(_,_,_,_)", 4, NULL},
    {"apply(_,_,_,_,_)", 5, NULL},
    {"apply(_,_,_,_,_,_)", 6, NULL},
    {"apply(_,_,_,_,_,_,_)", 7, NULL},
    {"apply(_,_,_,_,_,_,_,_)", 8, NULL},
    {"apply(_,_,_,_,_,_,_,_,_)", 9, NULL},
    {"apply(_,_,_,_,_,_,_,_,_,_)", 10, NULL},
    {"matches(_)", 1, yes},
    {"matches(_,_)", 2, yes},
    {"matches(_,_,_)", 3, yes},
    {"isType", 0, no},
    {0},
};
