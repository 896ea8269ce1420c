#include "terms.h"

static void trace_variable(Runtime *runtime, Object *object) {
  const Variable *variable = (Variable *)object;
  heap_mark(runtime, variable->value);
  heap_mark_object(runtime, (void *)(variable->watchers & ~(uintptr_t)VARIABLE_FLAGS));
  if (variable->watchers & VARIABLE_READ_ONLY) heap_mark(runtime, ((View *)object)->source);
}

static void trace_cons(Runtime *runtime, Object *object) {
  heap_mark(runtime, ((Cons *)object)->tail);
  heap_mark(runtime, ((Cons *)object)->head);
}

static void trace_record(Runtime *runtime, Object *object) {
  const Record *record = (Record *)object;
  heap_mark_object(runtime, record->arity);
  for (size_t i = 0; i < record->width; i++) heap_mark(runtime, record->fields[i]);
}

static void trace_box(Runtime *runtime, Object *object) {
  heap_mark(runtime, ((Box *)object)->first);
  heap_mark(runtime, ((Box *)object)->second);
  heap_mark(runtime, ((Box *)object)->third);
}

const ObjectType variable_type = {"an unbound variable", trace_variable, NULL};
const ObjectType cons_type = {"a list", trace_cons, NULL};
const ObjectType arity_type = {"an arity", NULL, NULL};
const ObjectType record_type = {"a record", trace_record, NULL};
const ObjectType cell_type = {"a cell", trace_box, NULL};
const ObjectType port_type = {"a port", trace_box, NULL};
const ObjectType chunk_type = {"a chunk", trace_box, NULL};
const ObjectType failed_type = {"a failed value", trace_box, NULL};
const ObjectType lock_type = {"a lock", trace_box, NULL};
const ObjectType array_type = {"an array", trace_box, NULL};
const ObjectType class_type = {"a class", trace_box, NULL};
const ObjectType object_type = {"an object", trace_box, NULL};

Value box_new(Runtime *runtime, const ObjectType *type, Value first, Value second, Value third) {
  Box *box = heap_allocate(runtime, type, sizeof *box);
  *box = (Box){{type}, first, second, third};
  return object_value(box);
}

static Value bar(void) {
  static Value known;
  return known ? known : (known = atom("|"));
}

RecordShape record_shape(Value record) {
  if (is_cons(record))
    return (RecordShape){bar(), NULL, 2, (Value *)((char *)as_cons(record) + offsetof(Cons, head))};
  if (!has_type(record, &record_type)) return (RecordShape){.label = record};
  Record *whole = as_record(record);
  return (RecordShape){whole->label, whole->arity, whole->width, whole->fields};
}

bool shapes_agree(RecordShape a, RecordShape b) {
  if (a.label != b.label || a.width != b.width) return false;
  return a.arity == b.arity ||
         (a.arity && b.arity &&
          memcmp(a.arity->features, b.arity->features, a.width * sizeof(Value)) == 0);
}

static int rank_of(Value feature) {
  return is_small(feature)       ? 0
         : is_symbol(feature)    ? 1
         : is_boolean(feature)   ? 2
         : feature == VALUE_UNIT ? 3
                                 : 4;
}

int feature_compare(Value a, Value b) {
  if (a == b) return 0;
  if (rank_of(a) != rank_of(b)) return rank_of(a) - rank_of(b);
  int by_text = is_symbol(a) ? strcmp(symbol_name(as_symbol(a)), symbol_name(as_symbol(b))) : 0;
  return by_text ? by_text : (int64_t)a < (int64_t)b ? -1 : 1;
}

Value *shape_field(RecordShape shape, Value feature) {
  enum { FEW = 16 }; // Comparing words is so much quicker than comparing texts.
  if (!shape.arity) {
    bool exists = is_small(feature) && (uint64_t)as_small(feature) - 1 < shape.width;
    return exists ? &shape.fields[as_small(feature) - 1] : NULL;
  }
  size_t low = 0, high = shape.width;
  while (high - low > FEW) {
    size_t middle = (low + high) / 2;
    *(feature_compare(shape.arity->features[middle], feature) <= 0 ? &low : &high) = middle;
  }
  for (; low < high; low++)
    if (shape.arity->features[low] == feature) return &shape.fields[low];
  return NULL;
}

static int by_feature(const void *a, const void *b) {
  const Field *first = a, *second = b;
  int order = feature_compare(first->feature, second->feature);
  return order ? order : first->order < second->order ? -1 : 1;
}

Value record_from_fields(Runtime *runtime, Value label, Fields *fields) {
  if (fields->count == 0) return label;
  qsort(fields->items, fields->count, sizeof *fields->items, by_feature);
  size_t count = 0;
  bool is_tuple = true;
  vec_each (field, fields) {
    if (count && fields->items[count - 1].feature == field->feature) count--;
    fields->items[count++] = *field;
    is_tuple &= field->feature == small_value((int64_t)count);
  }
  fields->count = count;
  if (is_tuple && count == 2 && label == bar())
    return cons_new(runtime, fields->items[0].value, fields->items[1].value);
  Arity *arity =
      is_tuple ? NULL : heap_allocate(runtime, &arity_type, sizeof *arity + count * sizeof(Value));
  Record *record = record_new(runtime, label, arity, count);
  for (size_t i = 0; i < count; i++) {
    record->fields[i] = fields->items[i].value;
    if (arity) arity->features[i] = fields->items[i].feature;
  }
  return object_value(record);
}

Value tuple_of(Runtime *runtime, Value label, const Value *values, size_t count) {
  if (count == 0) return label;
  if (count == 2 && label == bar()) return cons_new(runtime, values[0], values[1]);
  Record *record = record_new(runtime, label, NULL, count);
  memcpy(record->fields, values, count * sizeof(Value));
  return object_value(record);
}

Value list_of(Runtime *runtime, const Value *items, size_t count) {
  Value list = atom("nil");
  while (count > 0) list = cons_new(runtime, items[--count], list);
  return list;
}

Value string_of(Runtime *runtime, Text text) {
  Value nil = atom("nil"), list = nil, *end = &list;
  for (size_t offset = 0; offset < text.length; end = &as_cons(*end)->tail)
    *end = cons_new(runtime, small_value(utf8_next(text, &offset)), nil);
  return list;
}
