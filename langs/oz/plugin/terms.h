// Oz's values, on top of the shared ones.
//
// Integers, floats and the Booleans are lw's own, an atom is a symbol, and `unit` is nil. All else
// is here. A Value may be a variable that has been bound since: `deref` looks through that.
#pragma once

#include <lw/plugin.h>

typedef struct Oz Oz;

enum { IMMEDIATE_NAME = FIRST_PLUGIN_IMMEDIATE };

#define VALUE_UNIT VALUE_NIL

typedef struct {
  Object object;
  Value value; // VALUE_UNSET while it is unbound.
  // The list of its Waiters, with the flags below in the low bits. While this is 0, binding the
  // variable is just a store.
  uintptr_t watchers;
} Variable;

enum { VARIABLE_NEEDED = 1, VARIABLE_READ_ONLY = 2, VARIABLE_FLAGS = 3 };

// A variable that is VARIABLE_READ_ONLY is really one of these.
typedef struct {
  Variable variable;
  Value source;
} View;

typedef struct {
  Object object;
  Value head, tail;
} Cons;

// Sorted: integers, atoms, and then the other literals.
typedef struct {
  Object object;
  Value features[];
} Arity;

// Never `'|'` with the features 1 and 2, which is a Cons; and never empty, which is its label.
typedef struct {
  Object object;
  Value label;
  const Arity *arity; // NULL for a tuple.
  size_t width;
  Value fields[];
} Record;

// What holds a few values and is equal only to itself. Its type says what the values are.
typedef struct {
  Object object;
  Value first, second, third;
} Box;

extern const ObjectType variable_type, cons_type, arity_type, record_type;
extern const ObjectType cell_type;   // Its content.
extern const ObjectType port_type;   // The end of its stream.
extern const ObjectType chunk_type;  // A record.
extern const ObjectType failed_type; // The exception.
extern const ObjectType lock_type;   // A cell with the last one in line, and one with the owner.
extern const ObjectType array_type;  // The lowest index, and a List.
extern const ObjectType class_type;  // Records of methods, attributes and features.
extern const ObjectType object_type; // Its class, and records of its attributes and features.

static inline bool is_variable(Value value) { return has_type(value, &variable_type); }
static inline Variable *as_variable(Value value) { return as_object(value); }
static inline bool is_cons(Value value) { return has_type(value, &cons_type); }
static inline Cons *as_cons(Value value) { return as_object(value); }
static inline Record *as_record(Value value) { return as_object(value); }
static inline Box *as_box(Value value) { return as_object(value); }

static inline Value deref(Value value) {
  while (is_variable(value) && as_variable(value)->value != VALUE_UNSET)
    value = as_variable(value)->value;
  return value;
}

static inline Value atom(const char *text) { return symbol_value(symbol_of(text)); }
static inline bool is_name(Value value) {
  return is_immediate(value, IMMEDIATE_NAME) || is_boolean(value) || value == VALUE_UNIT;
}
static inline bool is_literal(Value value) { return is_symbol(value) || is_name(value); }
static inline bool is_feature(Value value) { return is_small(value) || is_literal(value); }
// Literals and pairs are records too.
static inline bool is_record(Value value) {
  return is_literal(value) || is_cons(value) || has_type(value, &record_type);
}

static inline Value variable_new(Runtime *runtime) {
  Variable *variable = heap_allocate(runtime, &variable_type, sizeof *variable);
  variable->value = VALUE_UNSET;
  variable->watchers = 0;
  return object_value(variable);
}

static inline Value cons_new(Runtime *runtime, Value head, Value tail) {
  Cons *cons = heap_allocate(runtime, &cons_type, sizeof *cons);
  cons->head = head;
  cons->tail = tail;
  return object_value(cons);
}

// The caller fills in the fields.
static inline Record *record_new(Runtime *runtime, Value label, const Arity *arity, size_t width) {
  Record *record = heap_allocate(runtime, &record_type, sizeof *record + width * sizeof(Value));
  record->label = label;
  record->arity = arity;
  record->width = width;
  return record;
}

Value box_new(Runtime *runtime, const ObjectType *type, Value first, Value second, Value third);

// Any record seen alike. Its fields can be written through it.
typedef struct {
  Value label;
  const Arity *arity;
  size_t width;
  Value *fields;
} RecordShape;

RecordShape record_shape(Value record);
static inline Value shape_feature(RecordShape shape, size_t index) {
  return shape.arity ? shape.arity->features[index] : small_value((int64_t)index + 1);
}
bool shapes_agree(RecordShape a, RecordShape b);
// NULL if there is no such feature.
Value *shape_field(RecordShape shape, Value feature);

typedef struct {
  Value feature, value;
  size_t order; // Of two with one feature, the later counts.
} Field;

typedef Vec(Field) Fields;

int feature_compare(Value a, Value b);
static inline void fields_add(Fields *fields, Value feature, Value value) {
  vec_push(fields, (Field){feature, value, fields->count});
}
// Sorts the fields and drops the repeated ones, which leaves fewer in `fields`.
Value record_from_fields(Runtime *runtime, Value label, Fields *fields);
Value tuple_of(Runtime *runtime, Value label, const Value *values, size_t count);
#define TUPLE(runtime, label, ...)                                                                 \
  tuple_of(runtime, atom(label), (Value[]){__VA_ARGS__}, COUNT_OF(((Value[]){__VA_ARGS__})))
Value list_of(Runtime *runtime, const Value *items, size_t count);
Value string_of(Runtime *runtime, Text text);
