#include "value.h"

#include "number.h"
#include "runtime.h"

const ObjectType float_type = {.name = "a float"};

Value float_box(Runtime *runtime, double number) {
  BoxedFloat *box = heap_allocate(runtime, &float_type, sizeof *box);
  box->number = number;
  return object_value(box);
}

const ObjectType string_type = {.name = "a string"};

Value string_join(Runtime *runtime, Text first, Text second) {
  size_t length = first.length + second.length;
  String *string = heap_allocate(runtime, &string_type, sizeof *string + length + 1);
  string->length = length;
  if (first.length) memcpy(string->chars, first.chars, first.length);
  if (second.length) memcpy(string->chars + first.length, second.chars, second.length);
  string->chars[length] = '\0';
  return object_value(string);
}

Value string_value(Runtime *runtime, Text text) { return string_join(runtime, text, (Text){0}); }

static void trace_list(Runtime *runtime, Object *object) {
  vec_each (item, (List *)object) heap_mark(runtime, *item);
}

static void resize_list(Runtime *runtime, List *list, size_t capacity) {
  list->items =
      heap_resize(runtime, list->items, list->capacity * sizeof(Value), capacity * sizeof(Value));
  list->capacity = capacity;
}

static void release_list(Runtime *runtime, Object *object) {
  resize_list(runtime, (List *)object, 0);
}

const ObjectType list_type = {"a list", trace_list, release_list};

List *list_new(Runtime *runtime, const Value *items, size_t count) {
  List *list = heap_allocate(runtime, &list_type, sizeof *list);
  *list = (List){.object = list->object};
  if (count == 0) return list;
  resize_list(runtime, list, count);
  memcpy(list->items, items, count * sizeof(Value));
  list->count = count;
  return list;
}

void list_append(Runtime *runtime, List *list, Value item) {
  if (list->count == list->capacity) resize_list(runtime, list, list->count + list->count / 2 + 4);
  list->items[list->count++] = item;
}

const char *value_type_name(Value value) {
  if (is_object(value)) return ((Object *)as_object(value))->type->name;
  if (is_small(value)) return big_type.name;
  if (is_inline_float(value)) return float_type.name;
  if (is_boolean(value)) return "a Boolean";
  if (is_symbol(value)) return "a symbol";
  return value == VALUE_NIL || value == VALUE_UNSET ? "nothing" : "a constant";
}

bool value_equal(Value a, Value b) {
  if (is_number(a) && is_number(b)) return number_compare(a, b) == ORDER_EQUAL;
  return a == b || (is_string(a) && is_string(b) && text_equal(as_text(a), as_text(b)));
}
