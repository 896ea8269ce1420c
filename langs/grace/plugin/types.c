// The operations behind type annotations, `match` and type arguments.
#include "values.h"

// `name` is "Number", "String", "Boolean" or "Done".
static bool has_built_in_type(Value value, Value name) {
  switch (is_string(name) ? as_text(name).chars[0] : 0) {
  case 'N': return is_float(value);
  case 'S': return is_string(value);
  case 'B': return is_boolean(value);
  default: return value == VALUE_NIL;
  }
}

PRIMITIVE(is_built_in) { return boolean_value(has_built_in_type(arguments[0], arguments[1])); }

// The value in a message: itself if it is short, and else what it is.
static const char *quote(Runtime *runtime, Value value) {
  enum { LONGEST = 40 };
  if (!is_float(value) && !is_string(value) && !is_boolean(value))
    return value_description(runtime, value);
  machine_write(runtime->machine, fresh_text(runtime), value, LONGEST);
  return buffer_string(&runtime->text);
}

static Fault *type_fault(Runtime *runtime, Value value, Value type_name, Value what) {
  const char *name = expect_string(runtime, type_name).chars;
  return runtime_fault(runtime, FAULT_TYPE, "%s is %s, which does not %s%s",
                       expect_string(runtime, what).chars, quote(runtime, value),
                       *name ? "have the type " : "have the right type", name);
}

PRIMITIVE(checked) {
  if (LIKELY(has_built_in_type(arguments[0], arguments[1]))) return arguments[0];
  type_fault(runtime, arguments[0], arguments[1], arguments[2]);
  runtime_raise(runtime);
}

// Takes the value, the type, the type as it was written, and what the value is for.
PRIMITIVE(mismatch) {
  Fault *fault = type_fault(runtime, arguments[0], arguments[2], arguments[3]);
  Value names = is_instance(arguments[1]) ? instance_field(as_object(arguments[1]), "methodNames")
                                          : VALUE_NIL;
  if (!is_indexed(names)) runtime_raise(runtime);
  vec_each (name, (List *)as_object(names)) {
    if (!is_string(*name)) continue;
    const Member *member = member_of(runtime, arguments[0], symbol_intern(as_text(*name)));
    if (member && !member->is_private) continue;
    buffer_format(&fault->hint, "%s'%s'", fault->hint.count ? ", " : "it has no public method ",
                  as_text(*name).chars);
  }
  runtime_raise(runtime);
}

// Takes the subject of a `match`, and the number of cases that it matched.
PRIMITIVE(unmatched) {
  bool is_none = arguments[1] == small_value(0);
  Fault *fault = runtime_fault(runtime, "MatchError", "%s case matches %s",
                               is_none ? "no" : "more than one", quote(runtime, arguments[0]));
  buffer_add_string(&fault->hint,
                    is_none
                        ? "add a case for it, or an 'else'"
                        : "the cases must not overlap; for all other values, write 'else { ... }'");
  runtime_raise(runtime);
}

// Takes a value to give back, the name of the request, and the types.
PRIMITIVE(pass_type_arguments) {
  State *state = state_of(runtime);
  List *types = list_new(runtime, NULL, 0);
  for (size_t i = count; i > 2; i--) list_append(runtime, types, arguments[i - 1]);
  state->type_arguments = object_value(types);
  state->typed_request = count > 1 ? arguments[1] : VALUE_NIL;
  return count ? arguments[0] : VALUE_NIL;
}

// Gives nil if the request of this name came without one.
PRIMITIVE(next_type_argument) {
  const State *state = state_of(runtime);
  List *types = as_object(state->type_arguments);
  bool has_one = types && types->count && value_equal(state->typed_request, arguments[0]);
  return has_one ? vec_pop(types) : VALUE_NIL;
}
