// Classes and objects. library/syntax.oz puts a class's records together, with inheritance.
#include "builtins.h"

BUILTIN(make_class) {
  return box_new(oz->runtime, &class_type, arguments[0], arguments[1], arguments[2]);
}

BUILTIN(class_parts) {
  const Box *class = as_box(arguments[0]);
  return TUPLE(oz->runtime, "#", class->first, class->second, class->third);
}

// The object's own copy, with a new variable wherever the class gives no value.
static Value instantiate(Oz *oz, Value defaults, Value unset) {
  RecordShape shape = record_shape(defaults);
  if (shape.width == 0) return defaults;
  Record *copy = record_new(oz->runtime, shape.label, shape.arity, shape.width);
  for (size_t i = 0; i < shape.width; i++)
    copy->fields[i] = deref(shape.fields[i]) == unset ? variable_new(oz->runtime) : shape.fields[i];
  return object_value(copy);
}

BUILTIN(make_object) {
  const Box *class = as_box(arguments[0]);
  return box_new(oz->runtime, &object_type, arguments[0],
                 instantiate(oz, class->second, arguments[1]),
                 instantiate(oz, class->third, arguments[1]));
}

static _Noreturn void refuse(Oz *oz, const char *kind, Value culprit, const char *message) {
  Value detail = TUPLE(oz->runtime, "object", atom(kind), VALUE_UNIT, culprit);
  error_raise(oz, error_value(oz, detail), "%s %s", message, error_quote(oz, culprit));
}

Value class_find_method(Oz *oz, Value class, Value *message) {
  RecordShape methods = record_shape(as_box(class)->first);
  const Value *method =
      shape_field(methods, record_shape(*message = expect(oz, *message, 'r')).label);
  if (method) return *method;
  if (!(method = shape_field(methods, atom("otherwise"))))
    refuse(oz, "lookup", *message, "the object has no method for");
  *message = TUPLE(oz->runtime, "otherwise", *message);
  return *method;
}

BUILTIN(find_method) {
  Value message = arguments[1], method = class_find_method(oz, arguments[0], &message);
  return TUPLE(oz->runtime, "#", method, message);
}

BUILTIN(wrong_message) {
  refuse(oz, "arityMismatch", arguments[0], "the method's parameters do not fit");
}

BUILTIN(not_locking) {
  refuse(oz, "nonLocking", arguments[0], "'lock' needs 'prop locking' in the class of this");
}

// In a method, `@` and `:=` reach attributes as well as all that they reach elsewhere.
static Value *place_of(Oz *oz, Value object, Value key) {
  Value *place = shape_field(record_shape(as_box(object)->second), key);
  if (!place) refuse(oz, "@", key, "the object has no attribute");
  return place;
}

BUILTIN(attribute) {
  return is_feature(arguments[1]) ? *place_of(oz, arguments[0], arguments[1])
                                  : state_content(oz, arguments + 1);
}

BUILTIN(update) {
  if (!is_feature(arguments[1])) return state_replace(oz, arguments + 1);
  Value *place = place_of(oz, arguments[0], arguments[1]), old = *place;
  *place = arguments[2];
  return old;
}

const Builtin object_builtins[] = {
    {"`MakeClass`", "rrr>", make_class},
    {"`ClassParts`", "C>", class_parts},
    {"`MakeObject`", "Cd>", make_object},
    {"`FindMethod`", "Cr>", find_method},
    {"`WrongMessage`", "d", wrong_message},
    {"`NotLocking`", "d>", not_locking},
    {"`@`", "Od>", attribute},
    {"`<-`", "Od_>", update},
    {0},
};
