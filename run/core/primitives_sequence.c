// Operations on lists and strings. A string's items are its characters.
#include "primitives.h"

static size_t length_of(Runtime *runtime, Value sequence) {
  return is_string(sequence) ? utf8_count(as_text(sequence))
                             : expect_list(runtime, sequence)->count;
}

// An index from `low` up to, but not with, `high`.
static size_t expect_index(Runtime *runtime, Value index, size_t low, size_t high) {
  int64_t position = is_small(expect_integer(runtime, index)) ? as_small(index) : -1;
  if (position >= (int64_t)low && position < (int64_t)high) return (size_t)position;
  const char *written = join_values(runtime, &index, 1, (Text){0}).chars;
  if (low == high)
    runtime_fail(runtime, FAULT_BOUNDS, "there is no item %s, nor any other", written);
  runtime_fail(runtime, FAULT_BOUNDS, "the index %s is not between %zu and %zu", written, low,
               high - 1);
}

static Value substring(Runtime *runtime, Text text, size_t from, size_t to) {
  size_t start = 0;
  for (size_t i = 0; i < from; i++) utf8_next(text, &start);
  size_t end = start;
  for (size_t i = from; i < to; i++) utf8_next(text, &end);
  return string_value(runtime, (Text){text.chars + start, end - start});
}

static PRIMITIVE(list) { return object_value(list_new(runtime, arguments, count)); }

static PRIMITIVE(length) { return small_value((int64_t)length_of(runtime, arguments[0])); }

static PRIMITIVE(item) {
  size_t index = expect_index(runtime, arguments[1], 0, length_of(runtime, arguments[0]));
  if (is_string(arguments[0])) return substring(runtime, as_text(arguments[0]), index, index + 1);
  return expect_list(runtime, arguments[0])->items[index];
}

static PRIMITIVE(slice) {
  size_t end = length_of(runtime, arguments[0]) + 1;
  size_t from = expect_index(runtime, arguments[1], 0, end);
  size_t to = expect_index(runtime, arguments[2], from, end);
  if (is_string(arguments[0])) return substring(runtime, as_text(arguments[0]), from, to);
  const List *whole = expect_list(runtime, arguments[0]);
  return object_value(list_new(runtime, from < to ? whole->items + from : NULL, to - from));
}

static PRIMITIVE(set_item) {
  List *target = expect_list(runtime, arguments[0]);
  target->items[expect_index(runtime, arguments[1], 0, target->count)] = arguments[2];
  return VALUE_NIL;
}

static PRIMITIVE(append) {
  list_append(runtime, expect_list(runtime, arguments[0]), arguments[1]);
  return VALUE_NIL;
}

static PRIMITIVE(pop) {
  List *target = expect_list(runtime, arguments[0]);
  if (target->count == 0) runtime_fail(runtime, FAULT_BOUNDS, "the list is empty");
  return vec_pop(target);
}

static PRIMITIVE(concat) {
  return string_value(runtime, join_values(runtime, arguments, count, (Text){0}));
}

static PRIMITIVE(join) {
  const List *parts = expect_list(runtime, arguments[0]);
  Text separator = expect_text(runtime, arguments[1]);
  return string_value(runtime, join_values(runtime, parts->items, parts->count, separator));
}

const Primitive sequence_primitives[] = {
    {"list", ANY_COUNT, list}, {"length", 1, length},
    {"item", 2, item},         {"slice", 3, slice},
    {"set_item", 3, set_item}, {"append", 2, append},
    {"pop", 1, pop},           {"concat", ANY_COUNT, concat},
    {"join", 2, join},         {0},
};
