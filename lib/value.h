// A value is one 64-bit word, on every platform. Its low bits say what the others hold:
//
//   ...1   an integer of 63 bits; larger ones are objects
//   ..10   a float, unless its exponent is extreme; then it is an object
//   .100   an immediate: nil, a Boolean, a symbol, or a kind that a plugin defines
//   .000   the address of an object, or 0 for a variable that has no value yet
#pragma once

#include "heap.h"
#include "symbol.h"

enum { IMMEDIATE_NIL, IMMEDIATE_BOOLEAN, IMMEDIATE_SYMBOL, FIRST_PLUGIN_IMMEDIATE = 16 };

// `kind` is below 32, and `payload` has up to 56 bits.
#define IMMEDIATE(kind, payload) ((Value)(payload) << 8 | (Value)(kind) << 3 | 4)
#define VALUE_UNSET ((Value)0)
#define VALUE_NIL IMMEDIATE(IMMEDIATE_NIL, 0)
#define VALUE_FALSE IMMEDIATE(IMMEDIATE_BOOLEAN, 0)
#define VALUE_TRUE IMMEDIATE(IMMEDIATE_BOOLEAN, 1)

static inline bool is_immediate(Value value, int kind) {
  return (value & 0xFF) == IMMEDIATE(kind, 0);
}
static inline uint64_t immediate_payload(Value value) { return value >> 8; }
static inline bool is_boolean(Value value) { return is_immediate(value, IMMEDIATE_BOOLEAN); }
static inline Value boolean_value(bool truth) { return IMMEDIATE(IMMEDIATE_BOOLEAN, truth); }
static inline bool is_symbol(Value value) { return is_immediate(value, IMMEDIATE_SYMBOL); }
static inline Value symbol_value(Symbol symbol) { return IMMEDIATE(IMMEDIATE_SYMBOL, symbol); }
static inline Symbol as_symbol(Value value) { return (Symbol)immediate_payload(value); }

static inline bool is_object(Value value) { return (value & 7) == 0 && value != VALUE_UNSET; }
static inline Value object_value(const void *object) { return (uintptr_t)object; }
static inline void *as_object(Value value) { return (void *)(uintptr_t)value; }
static inline bool has_type(Value value, const ObjectType *type) {
  return is_object(value) && ((Object *)as_object(value))->type == type;
}

#define SMALL_MAX (INT64_MAX >> 1)
#define SMALL_MIN (INT64_MIN >> 1)

static inline bool is_small(Value value) { return value & 1; }
static inline bool are_small(Value a, Value b) { return a & b & 1; }
static inline Value small_value(int64_t integer) { return (Value)integer << 1 | 1; }
static inline int64_t as_small(Value value) { return (int64_t)value >> 1; }

// An integer is big only if it cannot be small, so a small and a big one are never equal.
extern const ObjectType big_type;
static inline bool is_integer(Value value) { return is_small(value) || has_type(value, &big_type); }

// Floats tag themselves (Melançon, Feeley and Serrano, "Float Self-Tagging"). Adding FLOAT_BIAS
// turns two bits of the exponent into the tag for zero, the infinities, NaN and all magnitudes from
// 2^-127 to 2^129; a rotation then brings those bits to the low end.
#define FLOAT_BIAS ((uint64_t)5 << 59)

typedef struct {
  Object object;
  double number;
} BoxedFloat;

extern const ObjectType float_type;
Value float_box(Runtime *runtime, double number);

static inline bool is_inline_float(Value value) { return (value & 3) == 2; }
static inline bool is_float(Value value) {
  return is_inline_float(value) || has_type(value, &float_type);
}
static inline double as_inline_float(Value value) {
  uint64_t bits = (value >> 4 | value << 60) - FLOAT_BIAS;
  double number;
  memcpy(&number, &bits, sizeof number);
  return number;
}
static inline double as_float(Value value) {
  return is_inline_float(value) ? as_inline_float(value) : ((BoxedFloat *)as_object(value))->number;
}
// The result stands for `number` only if `is_inline_float` holds for it.
static inline Value try_inline_float(double number) {
  uint64_t bits;
  memcpy(&bits, &number, sizeof bits);
  bits += FLOAT_BIAS;
  return bits << 4 | bits >> 60;
}
static inline Value float_value(Runtime *runtime, double number) {
  Value value = try_inline_float(number);
  return LIKELY(is_inline_float(value)) ? value : float_box(runtime, number);
}
static inline bool is_number(Value value) { return is_integer(value) || is_float(value); }

// Immutable UTF-8; a NUL follows it.
typedef struct {
  Object object;
  size_t length;
  char chars[];
} String;

extern const ObjectType string_type;
Value string_value(Runtime *runtime, Text text);
Value string_join(Runtime *runtime, Text first, Text second);
static inline bool is_string(Value value) { return has_type(value, &string_type); }
static inline Text as_text(Value value) {
  const String *string = as_object(value);
  return (Text){string->chars, string->length};
}

// A growable array of values.
typedef struct {
  Object object;
  size_t count, capacity;
  Value *items;
} List;

extern const ObjectType list_type;
List *list_new(Runtime *runtime, const Value *items, size_t count);
void list_append(Runtime *runtime, List *list, Value item);
static inline bool is_list(Value value) { return has_type(value, &list_type); }

// For messages, with its article: "an integer".
const char *value_type_name(Value value);
// Numbers and strings are equal by content, all else by identity.
bool value_equal(Value a, Value b);
