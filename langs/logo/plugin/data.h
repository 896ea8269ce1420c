// Logo's data: words, lists and arrays.
//
// A number is a word too, and so are `true` and `false`. They are kept as lw's numbers and Booleans
// until somebody wants their letters. The empty list is nil.
#pragma once

#include <lw/plugin.h>
#include <math.h>

typedef struct Logo Logo;

typedef struct {
  Object object;
  struct Name *name; // Once it has been used as one.
  Symbol spelling;   // As it was typed, if that was with bars or backslashes.
  size_t length;
  char chars[]; // A NUL follows them.
} Word;

// Programs are lists, so a cell knows where it was written, and what it was compiled to.
typedef struct {
  Object object;
  Value first, rest;
  Span span;
  struct Code *code; // Of the list from here on.
} Pair;

typedef struct {
  Object object;
  int64_t origin; // The index of the first item.
  size_t count;
  Value items[];
} Array;

extern const ObjectType logo_word_type, logo_pair_type, logo_array_type;

static inline bool is_pair(Value value) { return has_type(value, &logo_pair_type); }
static inline bool is_chain(Value value) { return value == VALUE_NIL || is_pair(value); }
static inline bool is_array(Value value) { return has_type(value, &logo_array_type); }
static inline bool is_spelt(Value value) { return has_type(value, &logo_word_type); }
static inline bool is_word(Value value) {
  return is_number(value) || is_boolean(value) || is_spelt(value);
}
static inline Pair *as_pair(Value value) { return as_object(value); }
static inline Array *as_array(Value value) { return as_object(value); }
static inline Value first_of(Value list) { return as_pair(list)->first; }
static inline Value rest_of(Value list) { return as_pair(list)->rest; }
#define chain_each(cell, list) for (Value cell = (list); cell != VALUE_NIL; cell = rest_of(cell))

Value word_new(Logo *logo, Text text);
// Takes out the bars and backslashes.
Value word_from_spelling(Logo *logo, Text spelling);
// The words of the list as one.
Value word_join(Logo *logo, Value words);

// Room for the letters of a number.
typedef struct {
  char chars[32];
} Digits;

Text word_text(Value word, Digits *room);
// The text holds to the end of the enclosing block.
#define TEXT_OF(word) word_text(word, &(Digits){{0}})
// In any case. False for what is no word.
bool word_is(Value value, const char *lower_case);
Order text_compare(Text a, Text b, bool ignores_case);
uint32_t character_lower(uint32_t character);
uint32_t character_upper(uint32_t character);

// All arithmetic is that of doubles. Whole numbers below this size are kept as integers, for speed.
#define WHOLE_LIMIT 1000000000000000LL
Value numeral_value(Logo *logo, double number);
// How many bytes at the start of the text are a numeral without a sign.
size_t numeral_length(Text text);
// Says whether the value is a number, or a word that reads as one.
bool numeral_read(Value value, double *number);

Value pair_new(Logo *logo, Value first, Value rest);
Value chain_from(Logo *logo, const Value *items, size_t count);
size_t chain_count(Value list);
Value chain_reverse(Logo *logo, Value list);
// A list as it is, and the characters of a word or the items of an array as a list.
Value chain_of_members(Logo *logo, Value whole);
// Its items are empty lists.
Array *array_new(Logo *logo, size_t count, int64_t origin);
Value array_from(Logo *logo, Value list, int64_t origin);

// Builds a list from the front. Start with NO_ITEMS.
typedef struct {
  Value list, last;
} Builder;

#define NO_ITEMS ((Builder){VALUE_NIL, VALUE_NIL})
Pair *builder_add(Logo *logo, Builder *builder, Value item);
// The items of a list, or anything else as one item.
void builder_splice(Logo *logo, Builder *builder, Value items);

// As `show` does. It may stop short once it has added `limit` bytes.
void data_show(Logo *logo, Buffer *out, Value value, size_t limit);
// As `print` does: without a list's outer brackets.
void data_print(Logo *logo, Buffer *out, Value value);
bool data_ignores_case(Logo *logo);
bool data_equal(Logo *logo, Value a, Value b);
