// Taking words, lists and arrays apart.
#include "logo.h"

enum { FIRST, BUT_FIRST, LAST, BUT_LAST };

static Value part_of_word(Logo *logo, Value word, int part) {
  Text text = TEXT_OF(want_word(logo, word));
  if (text.length == 0) fail_input(logo, word);
  size_t cut = 0;
  if (part == FIRST || part == BUT_FIRST)
    utf8_next(text, &cut);
  else
    for (cut = text.length - 1; cut > 0 && utf8_continues(text.chars[cut]);) cut--;
  bool wants_front = part == FIRST || part == BUT_LAST;
  return word_new(logo, wants_front ? (Text){text.chars, cut}
                                    : (Text){text.chars + cut, text.length - cut});
}

static Value part_of(Logo *logo, Value whole, int part) {
  if (is_array(whole) && part == FIRST) return small_value(as_array(whole)->origin);
  if (!is_pair(whole)) return part_of_word(logo, whole, part);
  if (part == FIRST || part == BUT_FIRST) return part == FIRST ? first_of(whole) : rest_of(whole);
  Builder front = NO_ITEMS;
  for (; rest_of(whole) != VALUE_NIL; whole = rest_of(whole))
    if (part == BUT_LAST) builder_add(logo, &front, first_of(whole));
  return part == LAST ? first_of(whole) : front.list;
}

static BUILTIN(part) { return part_of(logo, inputs[0], logo_variant(logo)); }

static BUILTIN(parts) {
  Builder results = NO_ITEMS;
  chain_each (cell, want_list(logo, inputs[0]))
    builder_add(logo, &results, part_of(logo, first_of(cell), logo_variant(logo)));
  return results.list;
}

static size_t count_of(Value whole) {
  if (is_word(whole)) return utf8_count(TEXT_OF(whole));
  return is_array(whole) ? as_array(whole)->count : chain_count(whole);
}

static BUILTIN(count_members) { return small_value((int64_t)count_of(inputs[0])); }

static Value *place_in(Logo *logo, Array *array, Value index) {
  int64_t offset = want_integer(logo, index) - array->origin;
  if (offset < 0 || offset >= (int64_t)array->count) fail_input(logo, index);
  return &array->items[offset];
}

static Value character_at(Logo *logo, Text text, Value index) {
  size_t start = 0, end = 0;
  for (int64_t left = want_integer(logo, index); left > 0; left--) {
    if (end == text.length) fail_input(logo, index);
    start = end;
    utf8_next(text, &end);
  }
  return word_new(logo, (Text){text.chars + start, end - start});
}

static Value item_of(Logo *logo, Value index, Value whole) {
  if (is_array(whole)) return *place_in(logo, as_array(whole), index);
  int64_t left = want_integer(logo, index);
  if (left < 1) fail_input(logo, index);
  if (is_word(whole)) return character_at(logo, TEXT_OF(whole), index);
  chain_each (cell, whole)
    if (--left == 0) return first_of(cell);
  fail_input(logo, index);
}

static BUILTIN(item) { return item_of(logo, inputs[0], inputs[1]); }

static BUILTIN(nested_item) {
  Value whole = inputs[1];
  chain_each (index, want_list(logo, inputs[0])) whole = item_of(logo, first_of(index), whole);
  return whole;
}

static BUILTIN(set_item) {
  if (inputs[2] == inputs[1]) fail_input(logo, inputs[2]);
  *place_in(logo, want_array(logo, inputs[1]), inputs[0]) = inputs[2];
  return NOTHING;
}

static BUILTIN(set_nested_item) {
  if (!is_pair(inputs[0])) fail_input(logo, inputs[0]);
  for (; rest_of(inputs[0]) != VALUE_NIL; inputs[0] = rest_of(inputs[0]))
    inputs[1] = item_of(logo, first_of(inputs[0]), inputs[1]);
  inputs[0] = first_of(inputs[0]);
  return set_item(logo, inputs, count);
}

static BUILTIN(pick) {
  Value members = chain_of_members(logo, inputs[0]);
  if (members == VALUE_NIL) fail_input(logo, inputs[0]);
  return item_of(logo,
                 small_value(1 + (int64_t)(runtime_random(logo->runtime) % chain_count(members))),
                 members);
}

// A list of members, as a word again if they came from one.
static Value like(Logo *logo, Value model, Value members) {
  return is_word(model) ? word_join(logo, members) : members;
}

static Value find_member(Logo *logo, Value wanted, Value members) {
  while (members != VALUE_NIL && !data_equal(logo, wanted, first_of(members)))
    members = rest_of(members);
  return members;
}

static BUILTIN(member) {
  return like(logo, inputs[1], find_member(logo, inputs[0], chain_of_members(logo, inputs[1])));
}

static BUILTIN(is_member) {
  return boolean_value(find_member(logo, inputs[0], chain_of_members(logo, inputs[1])) !=
                       VALUE_NIL);
}

static BUILTIN(remove_members) {
  Builder kept = NO_ITEMS;
  chain_each (cell, chain_of_members(logo, inputs[1]))
    if (!data_equal(logo, inputs[0], first_of(cell))) builder_add(logo, &kept, first_of(cell));
  return like(logo, inputs[1], kept.list);
}

// Of equal members, the last one stays.
static BUILTIN(remove_duplicates) {
  Builder kept = NO_ITEMS;
  chain_each (cell, chain_of_members(logo, inputs[0])) {
    runtime_check_interrupt(logo->runtime);
    if (find_member(logo, first_of(cell), rest_of(cell)) == VALUE_NIL)
      builder_add(logo, &kept, first_of(cell));
  }
  return like(logo, inputs[0], kept.list);
}

static BUILTIN(reverse) {
  return like(logo, inputs[0], chain_reverse(logo, chain_of_members(logo, inputs[0])));
}

static BUILTIN(character_code) {
  Text text = TEXT_OF(want_word(logo, inputs[0]));
  if (utf8_count(text) != 1) fail_input(logo, inputs[0]);
  return small_value(utf8_next(text, &(size_t){0}));
}

const Builtin selector_builtins[] = {
    {"first", {1, 1, 1}, part, FIRST},
    {"butfirst bf", {1, 1, 1}, part, BUT_FIRST},
    {"last", {1, 1, 1}, part, LAST},
    {"butlast bl", {1, 1, 1}, part, BUT_LAST},
    {"firsts", {1, 1, 1}, parts, FIRST},
    {"butfirsts bfs", {1, 1, 1}, parts, BUT_FIRST},
    {"count", {1, 1, 1}, count_members, 0},
    {"item", {2, 2, 2}, item, 0},
    {"| mditem", {2, 2, 2}, nested_item, 0},
    {"setitem .setitem", {3, 3, 3}, set_item, 0},
    {"| mdsetitem", {3, 3, 3}, set_nested_item, 0},
    {"| pick", {1, 1, 1}, pick, 0},
    {"member", {2, 2, 2}, member, 0},
    {"memberp member?", {2, 2, 2}, is_member, 0},
    {"| remove", {2, 2, 2}, remove_members, 0},
    {"| remdup", {1, 1, 1}, remove_duplicates, 0},
    {"| reverse", {1, 1, 1}, reverse, 0},
    {"ascii rawascii", {1, 1, 1}, character_code, 0},
    {0},
};
