// What changes: cells, ports, arrays and dictionaries.
#include "builtins.h"

static Value box_of(Oz *oz, const ObjectType *type, Value first, Value second) {
  return box_new(oz->runtime, type, first, second, VALUE_UNSET);
}

static Value swap(Value *place, Value value) {
  Value old = *place;
  *place = value;
  return old;
}

BUILTIN(new_cell) { return box_of(oz, &cell_type, arguments[0], VALUE_UNSET); }
BUILTIN(cell_content) { return as_box(arguments[0])->first; }
BUILTIN(assign) { return swap(&as_box(arguments[0])->first, arguments[1]); }

BUILTIN(exchange) {
  store_unify(oz, arguments[1], as_box(arguments[0])->first);
  return swap(&as_box(arguments[0])->first, arguments[2]);
}

BUILTIN(new_port) { return box_of(oz, &port_type, arguments[0], VALUE_UNSET); }

BUILTIN(send) {
  Value end = variable_new(oz->runtime);
  store_unify(oz, as_box(arguments[0])->first, cons_new(oz->runtime, arguments[1], end));
  return swap(&as_box(arguments[0])->first, end);
}

BUILTIN(new_lock) {
  return box_of(oz, &lock_type, box_of(oz, &cell_type, VALUE_UNIT, VALUE_UNSET),
                box_of(oz, &cell_type, VALUE_UNIT, VALUE_UNSET));
}

BUILTIN(lock_cells) {
  return TUPLE(oz->runtime, "#", as_box(arguments[0])->first, as_box(arguments[0])->second);
}

static List *items_of(Value array) { return as_object(as_box(array)->second); }

Value *array_find(Value array, Value index) {
  uint64_t place = (uint64_t)(as_small(index) - as_small(as_box(array)->first));
  return is_small(index) && place < items_of(array)->count ? &items_of(array)->items[place] : NULL;
}

BUILTIN(new_array) {
  List *items = list_new(oz->runtime, NULL, 0);
  for (int64_t index = as_small(arguments[0]); index <= as_small(arguments[1]); index++)
    list_append(oz->runtime, items, arguments[2]);
  return box_of(oz, &array_type, arguments[0], object_value(items));
}

BUILTIN(array_low) { return as_box(arguments[0])->first; }
BUILTIN(array_high) {
  return small_value(as_small(as_box(arguments[0])->first) +
                     (int64_t)items_of(arguments[0])->count - 1);
}

typedef struct {
  Object object;
  Map entries;
  size_t counted_size;
} Dictionary;

static void trace_dictionary(Runtime *runtime, Object *object) {
  map_each (entry, &((Dictionary *)object)->entries) heap_mark(runtime, entry->number);
}

static void release_dictionary(Runtime *runtime, Object *object) {
  runtime->heap.size -= ((Dictionary *)object)->counted_size;
  map_free(&((Dictionary *)object)->entries);
}

const ObjectType dictionary_type = {"a dictionary", trace_dictionary, release_dictionary};

static Map *entries_of(Value dictionary) { return &((Dictionary *)as_object(dictionary))->entries; }

Value *dictionary_find(Value dictionary, Value key) {
  MapEntry *entry = map_find(entries_of(dictionary), key);
  return entry ? &entry->number : NULL;
}

void dictionary_put(Oz *oz, Value dictionary, Value key, Value value) {
  Dictionary *whole = as_object(dictionary);
  map_entry(&whole->entries, key)->number = value;
  size_t size = whole->entries.capacity * sizeof(MapEntry);
  if (size > whole->counted_size) heap_count(oz->runtime, size - whole->counted_size);
  if (size > whole->counted_size) whole->counted_size = size;
}

Value dictionary_as_record(Oz *oz, Value label, Value dictionary) {
  oz->fields.count = 0;
  map_each (entry, entries_of(dictionary)) fields_add(&oz->fields, entry->key, entry->number);
  return record_from_fields(oz->runtime, label, &oz->fields);
}

BUILTIN(new_dictionary) {
  Dictionary *dictionary = heap_allocate(oz->runtime, &dictionary_type, sizeof *dictionary);
  *dictionary = (Dictionary){.object = dictionary->object};
  return object_value(dictionary);
}

BUILTIN(remove_key) { return map_remove(entries_of(arguments[0]), arguments[1]), VALUE_UNSET; }
BUILTIN(remove_all) { return map_free(entries_of(arguments[0])), VALUE_UNSET; }
BUILTIN(is_empty) { return boolean_value(entries_of(arguments[0])->count == 0); }
BUILTIN(to_record) { return dictionary_as_record(oz, arguments[0], arguments[1]); }

BUILTIN(get) {
  const Value *place = find_field(oz, arguments[0], arguments[1]);
  if (!place) error_no_field(oz, arguments[0], arguments[1]);
  return *place;
}

// Gives what was there before.
BUILTIN(put) {
  bool is_dictionary = has_type(arguments[0], &dictionary_type);
  if (!is_dictionary && !has_type(arguments[0], &array_type))
    error_type(oz, "an array or a dictionary (a cell in a record is written (R.f) := V)",
               arguments[0]);
  Value *place = find_field(oz, arguments[0], arguments[1]);
  if (place) return swap(place, arguments[2]);
  if (!is_dictionary) error_no_field(oz, arguments[0], arguments[1]);
  dictionary_put(oz, arguments[0], arguments[1], arguments[2]);
  return VALUE_UNIT;
}

// `@` and `:=` also take a pair of an array or dictionary and an index.
static bool as_place(Oz *oz, Value value, Value *place) {
  RecordShape pair = record_shape(value);
  if (!shapes_agree(pair, (RecordShape){atom("#"), NULL, 2, NULL})) error_type(oz, "a cell", value);
  place[0] = store_await(oz, pair.fields[0]);
  place[1] = expect(oz, pair.fields[1], 'e');
  return true;
}

Value state_content(Oz *oz, const Value *arguments) {
  Value place[2];
  return !has_type(arguments[0], &cell_type) && as_place(oz, arguments[0], place)
             ? get(oz, place)
             : cell_content(oz, arguments);
}

Value state_replace(Oz *oz, const Value *arguments) {
  Value place[3] = {[2] = arguments[1]};
  return !has_type(arguments[0], &cell_type) && as_place(oz, arguments[0], place)
             ? put(oz, place)
             : assign(oz, arguments);
}

const Builtin state_builtins[] = {
    {"NewCell Cell.new", "_>", new_cell},
    {"Access Cell.access", "c>", cell_content},
    {"Assign Cell.assign", "c_", assign},
    {"Exchange Cell.exchange", "c__", exchange},
    {"Value.@", "d>", state_content},
    {"Value.:=", "d_>", state_replace},
    {"`.:=`", "de_>", put},
    {"NewPort Port.new", "_>", new_port},
    {"Send Port.send", "P_", send},
    {"NewLock Lock.new", ">", new_lock},
    {"`LockCells`", "L>", lock_cells},
    {"NewArray Array.new", "ss_>", new_array},
    {"Array.low", "A>", array_low},
    {"Array.high", "A>", array_high},
    {"Get Array.get", "As>", get},
    {"Put Array.put", "As_", put},
    {"NewDictionary Dictionary.new", ">", new_dictionary},
    {"Dictionary.get", "De>", get},
    {"Dictionary.put", "De_", put},
    {"Dictionary.remove", "De", remove_key},
    {"Dictionary.removeAll", "D", remove_all},
    {"Dictionary.isEmpty", "D>", is_empty},
    {"Dictionary.toRecord", "lD>", to_record},
    {0},
};
