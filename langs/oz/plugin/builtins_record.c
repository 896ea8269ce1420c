// Records, tuples and chunks.
#include "library.h"

Value *find_field(Oz *oz, Value whole, Value feature) {
  if (is_record(whole)) return shape_field(record_shape(whole), feature);
  if (has_type(whole, &array_type)) return array_find(whole, feature);
  if (has_type(whole, &dictionary_type)) return dictionary_find(whole, feature);
  if (has_type(whole, &chunk_type)) return shape_field(record_shape(as_box(whole)->first), feature);
  if (!has_type(whole, &object_type) && !has_type(whole, &class_type))
    error_type(oz, "a record", whole);
  return shape_field(record_shape(as_box(whole)->third), feature);
}

void error_no_field(Oz *oz, Value whole, Value feature) {
  const char *kind = has_type(whole, &array_type)        ? "array"
                     : has_type(whole, &dictionary_type) ? "dict"
                                                         : ".";
  const char *module = is_record(whole) ? library_name_of(oz, whole) : NULL;
  const char *quoted = module ? module : error_quote(oz, whole), *wanted = error_quote(oz, feature);
  error_raise(oz, error_value(oz, TUPLE(oz->runtime, "kernel", atom(kind), whole, feature)),
              "%s has no %s %s", quoted,
              *kind == 'a'   ? "index"
              : *kind == 'd' ? "key"
                             : "feature",
              wanted);
}

BUILTIN(select_field) {
  const Value *field = find_field(oz, arguments[0], arguments[1]);
  if (!field) error_no_field(oz, arguments[0], arguments[1]);
  return *field;
}

BUILTIN(has_feature) { return boolean_value(find_field(oz, arguments[0], arguments[1]) != NULL); }

BUILTIN(select_or) {
  const Value *field = find_field(oz, arguments[0], arguments[1]);
  return field ? *field : arguments[2];
}

BUILTIN(label_of) { return record_shape(arguments[0]).label; }
BUILTIN(width_of) { return small_value((int64_t)record_shape(arguments[0]).width); }

BUILTIN(arity_of) {
  RecordShape shape = record_shape(arguments[0]);
  Value list = atom("nil");
  for (size_t i = shape.width; i-- > 0;)
    list = cons_new(oz->runtime, shape_feature(shape, i), list);
  return list;
}

BUILTIN(to_list) {
  return list_of(oz->runtime, record_shape(arguments[0]).fields, record_shape(arguments[0]).width);
}

static void add_fields(Oz *oz, Value record, Value unwanted) {
  RecordShape shape = record_shape(record);
  for (size_t i = 0; i < shape.width; i++)
    if (shape_feature(shape, i) != unwanted)
      fields_add(&oz->fields, shape_feature(shape, i), shape.fields[i]);
}

static void start_with(Oz *oz, Value record, Value unwanted) {
  oz->fields.count = 0;
  add_fields(oz, record, unwanted);
}

static Value finish_as(Oz *oz, Value labelled) {
  return record_from_fields(oz->runtime, record_shape(labelled).label, &oz->fields);
}

BUILTIN(adjoin) {
  start_with(oz, arguments[0], VALUE_UNSET);
  add_fields(oz, arguments[1], VALUE_UNSET);
  return finish_as(oz, arguments[1]);
}

BUILTIN(adjoin_at) {
  start_with(oz, arguments[0], VALUE_UNSET);
  fields_add(&oz->fields, arguments[1], arguments[2]);
  return finish_as(oz, arguments[0]);
}

BUILTIN(adjoin_list) {
  expect_list(oz, arguments[1]);
  start_with(oz, arguments[0], VALUE_UNSET);
  vec_each (item, &oz->items) {
    RecordShape pair = record_shape(store_await(oz, *item));
    if (!shapes_agree(pair, (RecordShape){atom("#"), NULL, 2, NULL}))
      error_type(oz, "a pair Feature#Value", *item);
    fields_add(&oz->fields, expect(oz, pair.fields[0], 'e'), pair.fields[1]);
  }
  return finish_as(oz, arguments[0]);
}

BUILTIN(subtract) {
  start_with(oz, arguments[0], arguments[1]);
  return finish_as(oz, arguments[0]);
}

BUILTIN(make_record) {
  expect_list(oz, arguments[1]);
  oz->fields.count = 0;
  vec_each (item, &oz->items)
    fields_add(&oz->fields, expect(oz, *item, 'e'), variable_new(oz->runtime));
  return finish_as(oz, arguments[0]);
}

BUILTIN(make_tuple) {
  int64_t width = as_small(arguments[1]);
  if (width < 0) error_type(oz, "a natural number", arguments[1]);
  heap_require(oz->runtime, width >> 28 ? SIZE_MAX : (size_t)width * sizeof(Value));
  for (oz->items.count = 0; width-- > 0;) vec_push(&oz->items, variable_new(oz->runtime));
  return tuple_of(oz->runtime, arguments[0], oz->items.items, oz->items.count);
}

BUILTIN(list_to_tuple) {
  expect_list(oz, arguments[1]);
  return tuple_of(oz->runtime, arguments[0], oz->items.items, oz->items.count);
}

BUILTIN(new_chunk) {
  return box_new(oz->runtime, &chunk_type, arguments[0], VALUE_UNSET, VALUE_UNSET);
}

// A message with the label of `defaults`, and with those of its fields that the message lacks.
BUILTIN(with_defaults) {
  RecordShape message = record_shape(arguments[0]);
  if (is_literal(arguments[1]) && !message.arity)
    return tuple_of(oz->runtime, arguments[1], message.fields, message.width);
  start_with(oz, arguments[1], VALUE_UNSET);
  add_fields(oz, arguments[0], VALUE_UNSET);
  return finish_as(oz, arguments[1]);
}

const Builtin record_builtins[] = {
    {"Value..", "de>", select_field},
    {"HasFeature Value.hasFeature", "de>", has_feature},
    {"CondSelect Value.condSelect", "de_>", select_or},
    {"Label Record.label", "r>", label_of},
    {"Width Record.width", "r>", width_of},
    {"Arity Record.arity", "r>", arity_of},
    {"Record.toList", "r>", to_list},
    {"Adjoin Record.adjoin", "rr>", adjoin},
    {"AdjoinAt Record.adjoinAt", "re_>", adjoin_at},
    {"AdjoinList Record.adjoinList", "r_>", adjoin_list},
    {"List.toRecord", "l_>", adjoin_list},
    {"Record.subtract", "re>", subtract},
    {"MakeRecord Record.make", "l_>", make_record},
    {"MakeTuple Tuple.make", "ls>", make_tuple},
    {"List.toTuple", "l_>", list_to_tuple},
    {"NewChunk Chunk.new", "r>", new_chunk},
    {"`Arguments`", "rr>", with_defaults},
    {0},
};
