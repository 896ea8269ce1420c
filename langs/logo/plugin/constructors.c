// Making words, lists and arrays.
#include "logo.h"

static BUILTIN(word) { return word_join(logo, chain_from(logo, inputs, count)); }
static BUILTIN(list) { return chain_from(logo, inputs, count); }

// A last input that is a list is shared, not copied.
static BUILTIN(sentence) {
  Builder items = NO_ITEMS;
  bool shares = count > 0 && is_chain(inputs[count - 1]);
  for (size_t i = 0; i + shares < count; i++) builder_splice(logo, &items, inputs[i]);
  if (!shares) return items.list;
  if (items.last == VALUE_NIL) return inputs[count - 1];
  as_pair(items.last)->rest = inputs[count - 1];
  return items.list;
}

// Only one letter can be put on a word.
static Value put_on_word(Logo *logo, Value letter, Value whole, bool at_front) {
  if (!is_word(whole) || !is_word(letter) || utf8_count(TEXT_OF(letter)) != 1)
    fail_input(logo, whole);
  return word(logo, at_front ? (Value[]){letter, whole} : (Value[]){whole, letter}, 2);
}

static BUILTIN(put_first) {
  return is_chain(inputs[1]) ? pair_new(logo, inputs[0], inputs[1])
                             : put_on_word(logo, inputs[0], inputs[1], true);
}

static BUILTIN(put_last) {
  if (!is_chain(inputs[1])) return put_on_word(logo, inputs[0], inputs[1], false);
  return sentence(logo, (Value[]){inputs[1], pair_new(logo, inputs[0], VALUE_NIL)}, 2);
}

static BUILTIN(combine) { return (is_word(inputs[1]) ? word : put_first)(logo, inputs, count); }

static int64_t origin_among(Logo *logo, const Value *inputs, size_t count) {
  int64_t origin = count > 1 ? want_integer(logo, inputs[1]) : 1;
  if (origin < -INT32_MAX || origin > INT32_MAX) fail_input(logo, inputs[1]);
  return origin;
}

static BUILTIN(array) {
  return object_value(
      array_new(logo, want_count(logo, inputs[0]), origin_among(logo, inputs, count)));
}

// Level by level: each item of the arrays made last becomes an array of the next size.
static BUILTIN(nested_array) {
  if (!is_pair(inputs[0])) fail_input(logo, inputs[0]);
  int64_t origin = origin_among(logo, inputs, count);
  Array *holder = array_new(logo, 1, 1);
  Value level = pair_new(logo, object_value(holder), VALUE_NIL);
  chain_each (size, inputs[0]) {
    Value made = VALUE_NIL;
    chain_each (cell, level) {
      Array *outer = as_array(first_of(cell));
      for (size_t i = 0; i < outer->count; i++) {
        outer->items[i] = object_value(array_new(logo, want_count(logo, first_of(size)), origin));
        made = pair_new(logo, outer->items[i], made);
      }
    }
    level = made;
  }
  return holder->items[0];
}

static BUILTIN(list_to_array) {
  return array_from(logo, want_list(logo, inputs[0]), origin_among(logo, inputs, count));
}

static BUILTIN(array_to_list) {
  return chain_of_members(logo, object_value(want_array(logo, inputs[0])));
}

static Buffer *fresh_letters(Logo *logo) {
  buffer_truncate(&logo->letters, 0);
  return &logo->letters;
}

static BUILTIN(gensym) {
  buffer_format(fresh_letters(logo), "g%lld", (long long)++logo->gensyms);
  return word_new(logo, buffer_text(&logo->letters));
}

static BUILTIN(character) {
  size_t code = want_count(logo, inputs[0]);
  if (code >= UTF8_INVALID || (code >= 0xD800 && code <= 0xDFFF)) fail_input(logo, inputs[0]);
  buffer_add_character(fresh_letters(logo), (uint32_t)code);
  return word_new(logo, buffer_text(&logo->letters));
}

// The variant says whether to upper case.
static BUILTIN(change_case) {
  Text text = TEXT_OF(want_word(logo, inputs[0]));
  Buffer *changed = fresh_letters(logo);
  for (size_t offset = 0; offset < text.length;)
    buffer_add_character(changed, (logo_variant(logo) ? character_upper
                                                      : character_lower)(utf8_next(text, &offset)));
  return word_new(logo, buffer_text(changed));
}

static BUILTIN(quoted) {
  return is_word(inputs[0]) ? word(logo, (Value[]){word_new(logo, text_of("\"")), inputs[0]}, 2)
                            : inputs[0];
}

static BUILTIN(parse) { return read_list(logo, TEXT_OF(want_word(logo, inputs[0]))); }

// The variant is the truth.
static BUILTIN(truth) { return boolean_value(logo_variant(logo)); }

const Builtin constructor_builtins[] = {
    {"word", {0, 2, MANY}, word, 0},
    {"list", {0, 2, MANY}, list, 0},
    {"sentence se", {0, 2, MANY}, sentence, 0},
    {"fput", {2, 2, 2}, put_first, 0},
    {"lput", {2, 2, 2}, put_last, 0},
    {"| combine", {2, 2, 2}, combine, 0},
    {"array", {1, 1, 2}, array, 0},
    {"| mdarray", {1, 1, 2}, nested_array, 0},
    {"listtoarray", {1, 1, 2}, list_to_array, 0},
    {"arraytolist", {1, 1, 1}, array_to_list, 0},
    {"| gensym", {0, 0, 0}, gensym, 0},
    {"char", {1, 1, 1}, character, 0},
    {"lowercase", {1, 1, 1}, change_case, false},
    {"uppercase", {1, 1, 1}, change_case, true},
    {"| quoted", {1, 1, 1}, quoted, 0},
    {"parse", {1, 1, 1}, parse, 0},
    {"| true", {0, 0, 0}, truth, true},
    {"| false", {0, 0, 0}, truth, false},
    {0},
};
