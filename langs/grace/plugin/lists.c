// Lists and sequences. Both are the core's arrays; a sequence just lacks the methods that change
// one.
#include "values.h"

static void trace_sequence(Runtime *runtime, Object *object) { list_type.trace(runtime, object); }
static void release_sequence(Runtime *runtime, Object *object) {
  list_type.release(runtime, object);
}

const ObjectType sequence_type = {"a sequence", trace_sequence, release_sequence};

PRIMITIVE(sequence) {
  List *items = list_new(runtime, arguments, count);
  items->object.type = &sequence_type;
  return object_value(items);
}

// A sequence of the items of a list.
PRIMITIVE(freeze) {
  if (!is_list(arguments[0])) refuse_argument(runtime, "a list", arguments[0]);
  const List *list = as_object(arguments[0]);
  return sequence(runtime, list->items, list->count);
}

#define SELF ((List *)as_object(RECEIVER))

static PRIMITIVE(size) { return count_value(runtime, SELF->count); }
static PRIMITIVE(is_empty) { return boolean_value(SELF->count == 0); }
static PRIMITIVE(at) { return SELF->items[expect_index(runtime, arguments[1], SELF->count)]; }

static void insert(Runtime *runtime, List *list, size_t index, Value item) {
  list_append(runtime, list, item);
  memmove(list->items + index + 1, list->items + index, (list->count - 1 - index) * sizeof(Value));
  list->items[index] = item;
}

static Value take(Runtime *runtime, List *list, size_t index) {
  if (list->count == 0)
    runtime_fail(runtime, FAULT_BOUNDS, "nothing can be removed from an empty list");
  Value item = list->items[index];
  memmove(list->items + index, list->items + index + 1, (--list->count - index) * sizeof(Value));
  return item;
}

static PRIMITIVE(at_put) {
  if (expect_number(runtime, arguments[1]) == (double)SELF->count + 1)
    list_append(runtime, SELF, arguments[2]);
  else
    SELF->items[expect_index(runtime, arguments[1], SELF->count)] = arguments[2];
  return RECEIVER;
}

static PRIMITIVE(add_last) {
  list_append(runtime, SELF, arguments[1]);
  return RECEIVER;
}

static PRIMITIVE(add_first) {
  insert(runtime, SELF, 0, arguments[1]);
  return RECEIVER;
}

static PRIMITIVE(insert_at) {
  insert(runtime, SELF, expect_index(runtime, arguments[2], SELF->count + 1), arguments[1]);
  return RECEIVER;
}

static PRIMITIVE(remove_first) { return take(runtime, SELF, 0); }
static PRIMITIVE(remove_last) { return take(runtime, SELF, SELF->count - 1); }

static PRIMITIVE(remove_at) {
  return take(runtime, SELF, expect_index(runtime, arguments[1], SELF->count));
}

static PRIMITIVE(clear) {
  SELF->count = 0;
  return RECEIVER;
}

static PRIMITIVE(reverse) {
  vec_reverse_from(SELF, 0);
  return RECEIVER;
}

static PRIMITIVE(copy) { return object_value(list_new(runtime, SELF->items, SELF->count)); }

const Primitive indexed_methods[] = {
    {"size", 0, size},
    {"isEmpty", 0, is_empty},
    {"at(_)", 1, at},
    {0},
};

const Primitive list_methods[] = {
    {"at(_)put(_)", 2, at_put},
    {"add(_)", 1, add_last},
    {"addLast(_)", 1, add_last},
    {"push(_)", 1, add_last},
    {"addFirst(_)", 1, add_first},
    {"insert(_)at(_)", 2, insert_at},
    {"removeFirst", 0, remove_first},
    {"removeLast", 0, remove_last},
    {"pop", 0, remove_last},
    {"removeAt(_)", 1, remove_at},
    {"clear", 0, clear},
    {"reverse", 0, reverse},
    {"copy", 0, copy},
    {0},
};
