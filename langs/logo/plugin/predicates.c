// Questions about data.
#include "logo.h"

static BUILTIN(wordp) { return boolean_value(is_word(inputs[0])); }
static BUILTIN(listp) { return boolean_value(is_chain(inputs[0])); }
static BUILTIN(arrayp) { return boolean_value(is_array(inputs[0])); }
static BUILTIN(numberp) { return boolean_value(numeral_read(inputs[0], &(double){0})); }
static BUILTIN(identical) { return boolean_value(inputs[0] == inputs[1]); }

static BUILTIN(emptyp) {
  return boolean_value(inputs[0] == VALUE_NIL ||
                       (is_spelt(inputs[0]) && TEXT_OF(inputs[0]).length == 0));
}

// The variant is the answer for equal inputs.
static BUILTIN(equalp) {
  return boolean_value(data_equal(logo, inputs[0], inputs[1]) == logo_variant(logo));
}

// The variant is the set of orders for which it holds.
enum { LESS = 1, EQUAL = 2, GREATER = 4 };

static BUILTIN(compare) {
  double a = want_number(logo, inputs[0]), b = want_number(logo, inputs[1]);
  return boolean_value((logo_variant(logo) & (a < b ? LESS : a > b ? GREATER : EQUAL)) != 0);
}

static BUILTIN(beforep) {
  Text a = TEXT_OF(want_word(logo, inputs[0])), b = TEXT_OF(want_word(logo, inputs[1]));
  return boolean_value(text_compare(a, b, data_ignores_case(logo)) == ORDER_LESS);
}

static BUILTIN(substringp) {
  if (!is_word(inputs[0]) || !is_word(inputs[1])) return VALUE_FALSE;
  Text part = TEXT_OF(inputs[0]), whole = TEXT_OF(inputs[1]);
  bool ignores_case = data_ignores_case(logo);
  for (size_t start = 0; start + part.length <= whole.length; start++) {
    runtime_check_interrupt(logo->runtime);
    if (text_compare(part, (Text){whole.chars + start, part.length}, ignores_case) == ORDER_EQUAL)
      return VALUE_TRUE;
  }
  return VALUE_FALSE;
}

const Builtin predicate_builtins[] = {
    {"wordp word?", {1, 1, 1}, wordp, 0},
    {"listp list?", {1, 1, 1}, listp, 0},
    {"arrayp array?", {1, 1, 1}, arrayp, 0},
    {"numberp number?", {1, 1, 1}, numberp, 0},
    {"emptyp empty?", {1, 1, 1}, emptyp, 0},
    {".eq", {2, 2, 2}, identical, 0},
    {"equalp equal? =", {2, 2, 2}, equalp, true},
    {"notequalp notequal? <>", {2, 2, 2}, equalp, false},
    {"lessp less? <", {2, 2, 2}, compare, LESS},
    {"greaterp greater? >", {2, 2, 2}, compare, GREATER},
    {"lessequalp lessequal? <=", {2, 2, 2}, compare, LESS | EQUAL},
    {"greaterequalp greaterequal? >=", {2, 2, 2}, compare, GREATER | EQUAL},
    {"beforep before?", {2, 2, 2}, beforep, 0},
    {"substringp substring?", {2, 2, 2}, substringp, 0},
    {0},
};
