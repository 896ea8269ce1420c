// Lists and arrays. Lists never change, so they share their tails, and `butfirst` costs nothing.
#include "logo.h"

static void trace_pair(Runtime *runtime, Object *object) {
  const Pair *pair = (Pair *)object;
  heap_mark(runtime, pair->rest);
  heap_mark(runtime, pair->first);
  heap_mark_object(runtime, pair->code);
}

static void trace_array(Runtime *runtime, Object *object) {
  const Array *array = (Array *)object;
  for (size_t i = 0; i < array->count; i++) heap_mark(runtime, array->items[i]);
}

const ObjectType logo_pair_type = {"a list", trace_pair, NULL};
const ObjectType logo_array_type = {"an array", trace_array, NULL};

Value pair_new(Logo *logo, Value first, Value rest) {
  Pair *pair = heap_allocate(logo->runtime, &logo_pair_type, sizeof(Pair));
  *pair = (Pair){pair->object, first, rest, NO_SPAN, NULL};
  return object_value(pair);
}

Value chain_from(Logo *logo, const Value *items, size_t count) {
  Value list = VALUE_NIL;
  while (count > 0) list = pair_new(logo, items[--count], list);
  return list;
}

size_t chain_count(Value list) {
  size_t count = 0;
  chain_each (cell, list) count++;
  return count;
}

Value chain_reverse(Logo *logo, Value list) {
  Value reversed = VALUE_NIL;
  chain_each (cell, list) reversed = pair_new(logo, first_of(cell), reversed);
  return reversed;
}

Value chain_of_members(Logo *logo, Value whole) {
  if (is_chain(whole)) return whole;
  if (is_array(whole)) return chain_from(logo, as_array(whole)->items, as_array(whole)->count);
  Builder characters = NO_ITEMS;
  Text text = TEXT_OF(whole);
  heap_require(logo->runtime, text.length * sizeof(Pair));
  for (size_t start = 0, end = 0; start < text.length; start = end) {
    utf8_next(text, &end);
    builder_add(logo, &characters, word_new(logo, (Text){text.chars + start, end - start}));
  }
  return characters.list;
}

Array *array_new(Logo *logo, size_t count, int64_t origin) {
  if (count > SIZE_MAX / 2 / sizeof(Value))
    runtime_exceed(logo->runtime, "this array is too large");
  heap_require(logo->runtime, count * sizeof(Value));
  Array *array =
      heap_allocate(logo->runtime, &logo_array_type, sizeof(Array) + count * sizeof(Value));
  array->origin = origin;
  array->count = count;
  for (size_t i = 0; i < count; i++) array->items[i] = VALUE_NIL;
  return array;
}

Value array_from(Logo *logo, Value list, int64_t origin) {
  Array *array = array_new(logo, chain_count(list), origin);
  size_t index = 0;
  chain_each (cell, list) array->items[index++] = first_of(cell);
  return object_value(array);
}

Pair *builder_add(Logo *logo, Builder *builder, Value item) {
  Value cell = pair_new(logo, item, VALUE_NIL);
  *(builder->last == VALUE_NIL ? &builder->list : &as_pair(builder->last)->rest) = cell;
  builder->last = cell;
  return as_pair(cell);
}

void builder_splice(Logo *logo, Builder *builder, Value items) {
  if (!is_chain(items)) {
    builder_add(logo, builder, items);
    return;
  }
  chain_each (cell, items) builder_add(logo, builder, first_of(cell))->span = as_pair(cell)->span;
}
