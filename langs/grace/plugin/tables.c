// The hash table in sets and dictionaries. It knows keys only by their hashes: the library asks it
// for the places of the keys with some hash, and requests `==` of each. Places count from 1.
#include <math.h>

#include "values.h"

static void trace_table(Runtime *runtime, Object *object) {
  const Table *table = (Table *)object;
  for (uint32_t i = 0; i < table->used; i++) {
    heap_mark(runtime, table->entries[i].key);
    heap_mark(runtime, table->entries[i].value);
  }
}

// The buckets follow the entries, in one block.
static void resize(Runtime *runtime, Table *table, uint32_t capacity) {
  size_t each = sizeof(Entry) + sizeof(uint32_t);
  table->entries = heap_resize(runtime, table->entries, table->capacity * each, capacity * each);
  table->buckets = capacity ? (uint32_t *)(table->entries + capacity) : NULL;
  table->capacity = capacity;
}

static void release_table(Runtime *runtime, Object *object) { resize(runtime, (Table *)object, 0); }

const ObjectType set_type = {"a set", trace_table, release_table};
const ObjectType dictionary_type = {"a dictionary", trace_table, release_table};

static Value table_new(Runtime *runtime, const ObjectType *type) {
  Table *table = heap_allocate(runtime, type, sizeof *table);
  *table = (Table){.object = table->object};
  return object_value(table);
}

PRIMITIVE(empty_set) { return table_new(runtime, &set_type); }
PRIMITIVE(empty_dictionary) { return table_new(runtime, &dictionary_type); }

// Multiplying by 2^32 over the golden ratio spreads even a student's poor hashes.
static uint32_t *bucket_for(const Table *table, uint32_t hash) {
  return &table->buckets[(uint64_t)(hash * 0x9E3779B9U) * table->capacity >> 32];
}

static void append(Table *table, Entry entry) {
  uint32_t *bucket = bucket_for(table, entry.hash);
  entry.next = *bucket;
  table->entries[table->used] = entry;
  *bucket = ++table->used;
}

// Also closes the gaps that removed entries left.
static void make_room(Runtime *runtime, Table *table) {
  if (table->size * 2 >= table->capacity) resize(runtime, table, table->size * 2 + 4);
  for (uint32_t i = 0; i < table->capacity; i++) table->buckets[i] = 0;
  uint32_t count = table->used;
  table->used = table->first = 0;
  for (uint32_t i = 0; i < count; i++)
    if (table->entries[i].key != VALUE_UNSET) append(table, table->entries[i]);
}

#define SELF ((Table *)as_object(RECEIVER))

static uint32_t expect_hash(Runtime *runtime, Value value) {
  double hash = fabs(expect_number(runtime, value));
  return hash <= UINT32_MAX ? (uint32_t)hash
         : isfinite(hash)   ? (uint32_t)fmod(hash, UINT32_MAX)
                            : 0;
}

// A place can go stale only if a key's `==` changes the table.
static Entry *expect_entry(Runtime *runtime, const Table *table, Value place) {
  double number = expect_number(runtime, place);
  if (!(number >= 1 && number <= table->used) ||
      table->entries[(uint32_t)number - 1].key == VALUE_UNSET)
    runtime_fail(runtime, "ConcurrentModification", "%s was changed while it was searched",
                 table->object.type->name);
  return &table->entries[(uint32_t)number - 1];
}

static PRIMITIVE(entry_count) { return count_value(runtime, SELF->size); }
static PRIMITIVE(key_at) { return expect_entry(runtime, SELF, arguments[1])->key; }
static PRIMITIVE(value_at) { return expect_entry(runtime, SELF, arguments[1])->value; }

static PRIMITIVE(replace_value) {
  expect_entry(runtime, SELF, arguments[1])->value = arguments[2];
  return RECEIVER;
}

// The next place with a hash, after another such place or after 0; 0 if there is none.
static PRIMITIVE(candidate) {
  const Table *table = SELF;
  uint32_t hash = expect_hash(runtime, arguments[1]), place = 0;
  if (expect_number(runtime, arguments[2]) > 0)
    place = expect_entry(runtime, table, arguments[2])->next;
  else if (table->used)
    place = *bucket_for(table, hash);
  while (place && table->entries[place - 1].hash != hash) place = table->entries[place - 1].next;
  return count_value(runtime, place);
}

// The next place in the order of adding, after any place or after 0; 0 if there is none.
static PRIMITIVE(place_after) {
  const Table *table = SELF;
  uint32_t index =
      (uint32_t)fmin(fmax(expect_number(runtime, arguments[1]), table->first), table->used);
  while (index < table->used && table->entries[index].key == VALUE_UNSET) index++;
  return count_value(runtime, index < table->used ? index + 1 : 0);
}

static PRIMITIVE(add_entry) {
  Entry entry = {arguments[1], arguments[2], expect_hash(runtime, arguments[3]), 0};
  if (SELF->used == SELF->capacity) make_room(runtime, SELF);
  append(SELF, entry);
  SELF->size++;
  return RECEIVER;
}

static PRIMITIVE(remove_entry) {
  Table *table = SELF;
  Entry *entry = expect_entry(runtime, table, arguments[1]);
  uint32_t *link = bucket_for(table, entry->hash);
  while (&table->entries[*link - 1] != entry) link = &table->entries[*link - 1].next;
  *link = entry->next;
  *entry = (Entry){0};
  table->size--;
  while (table->first < table->used && table->entries[table->first].key == VALUE_UNSET)
    table->first++;
  return RECEIVER;
}

static PRIMITIVE(remove_entries) {
  resize(runtime, SELF, 0);
  *SELF = (Table){.object = SELF->object};
  return RECEIVER;
}

const Primitive table_methods[] = {
    {"entryCount", 0, entry_count},
    {"keyAt(_)", 1, key_at},
    {"valueAt(_)", 1, value_at},
    {"valueAt(_)put(_)", 2, replace_value},
    {"placeWithHash(_)after(_)", 2, candidate},
    {"placeAfter(_)", 1, place_after},
    {"addKey(_)value(_)hash(_)", 3, add_entry},
    {"removeEntry(_)", 1, remove_entry},
    {"removeEntries", 0, remove_entries},
    {0},
};
