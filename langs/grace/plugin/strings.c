// Strings: indexing, searching and comparing. They are UTF-8, and indexes count characters.
#include "values.h"

static Cursor *cursor_for(Runtime *runtime, Value string) {
  State *state = state_of(runtime);
  for (size_t i = 0; i < CURSOR_COUNT; i++)
    if (state->cursors[i].string == string) return &state->cursors[i];
  Cursor *cursor = &state->cursors[state->next_cursor++ % CURSOR_COUNT];
  *cursor = (Cursor){string, .size = utf8_count(as_text(string))};
  return cursor;
}

// Short strings are counted anew, so that they do not push a long one's cursor out.
enum { SHORT_STRING = 16 };

static size_t size_of(Runtime *runtime, Value string) {
  Text text = as_text(string);
  return text.length < SHORT_STRING ? utf8_count(text) : cursor_for(runtime, string)->size;
}

// Of the character with so many before it; `index` is at most the size.
static size_t offset_of(Runtime *runtime, Value string, size_t index) {
  Text text = as_text(string);
  Cursor start = {0}, *cursor = text.length < SHORT_STRING ? &start : cursor_for(runtime, string);
  if (cursor->size == text.length) return index;
  for (; cursor->index < index; cursor->index++) utf8_next(text, &cursor->offset);
  for (; cursor->index > index; cursor->index--)
    while (utf8_continues(text.chars[--cursor->offset])) continue;
  return cursor->offset;
}

static Value substring(Runtime *runtime, Value string, size_t from, size_t to) {
  size_t start = offset_of(runtime, string, from), end = offset_of(runtime, string, to);
  return string_value(runtime, (Text){as_text(string).chars + start, end - start});
}

// The whole number nearest to `number` among those from `least` to `most`.
static size_t clamp(double number, size_t least, size_t most) {
  return number >= (double)most ? most : number > (double)least ? (size_t)number : least;
}

static PRIMITIVE(size) { return count_value(runtime, size_of(runtime, RECEIVER)); }
static PRIMITIVE(is_empty) { return boolean_value(as_text(RECEIVER).length == 0); }

static PRIMITIVE(at) {
  size_t index = expect_index(runtime, arguments[1], size_of(runtime, RECEIVER));
  return substring(runtime, RECEIVER, index, index + 1);
}

// With no second argument, the rest of the string.
static PRIMITIVE(substring_to) {
  size_t whole = size_of(runtime, RECEIVER), from = expect_index(runtime, arguments[1], whole + 1);
  size_t to = count > 2 ? clamp(expect_number(runtime, arguments[2]), from, whole) : whole;
  return substring(runtime, RECEIVER, from, to);
}

static PRIMITIVE(substring_of_size) {
  size_t whole = size_of(runtime, RECEIVER), from = expect_index(runtime, arguments[1], whole + 1);
  return substring(runtime, RECEIVER, from,
                   from + clamp(expect_number(runtime, arguments[2]), 0, whole - from));
}

static const char *find(Text text, size_t offset, Text part) {
  return memmem(text.chars + offset, text.length - offset, part.chars, part.length);
}

static PRIMITIVE(index_of) {
  Text text = as_text(RECEIVER), part = expect_string(runtime, arguments[1]);
  size_t whole = size_of(runtime, RECEIVER);
  size_t from = count > 2 ? clamp(expect_number(runtime, arguments[2]) - 1, 0, whole) : 0;
  size_t offset = offset_of(runtime, RECEIVER, from);
  const char *start = text.chars + offset, *found = find(text, offset, part);
  return count_value(runtime,
                     found ? from + utf8_count((Text){start, (size_t)(found - start)}) + 1 : 0);
}

static PRIMITIVE(last_index_of) {
  Text text = as_text(RECEIVER), part = expect_string(runtime, arguments[1]);
  size_t last = size_of(runtime, RECEIVER) + 1;
  size_t index = count > 2 ? clamp(expect_number(runtime, arguments[2]), 0, last) : last;
  while (index > 0 && !text_has_at(text, offset_of(runtime, RECEIVER, index - 1), part)) index--;
  return count_value(runtime, index);
}

static PRIMITIVE(contains) {
  return boolean_value(find(as_text(RECEIVER), 0, expect_string(runtime, arguments[1])) != NULL);
}

static PRIMITIVE(starts_with) {
  return boolean_value(text_has_at(as_text(RECEIVER), 0, expect_string(runtime, arguments[1])));
}

static PRIMITIVE(ends_with) {
  Text text = as_text(RECEIVER), end = expect_string(runtime, arguments[1]);
  return boolean_value(end.length <= text.length &&
                       text_has_at(text, text.length - end.length, end));
}

static PRIMITIVE(replace) {
  Text text = as_text(RECEIVER), old = expect_string(runtime, arguments[1]),
       new = expect_string(runtime, arguments[2]);
  Buffer *result = fresh_text(runtime);
  size_t offset = 0;
  for (const char *found; old.length && (found = find(text, offset, old));) {
    heap_require(runtime, result->count + new.length);
    buffer_add(result, (Text){text.chars + offset, (size_t)(found - text.chars) - offset});
    buffer_add(result, new);
    offset = (size_t)(found - text.chars) + old.length;
  }
  buffer_add(result, (Text){text.chars + offset, text.length - offset});
  return string_of_text(runtime);
}

static PRIMITIVE(repeated) {
  Text text = as_text(RECEIVER);
  size_t times =
      text.length ? clamp(expect_whole(runtime, arguments[1]), 0, SIZE_MAX / text.length) : 0;
  heap_require(runtime, times * text.length);
  Buffer *result = fresh_text(runtime);
  while (times--) buffer_add(result, text);
  return string_of_text(runtime);
}

// Takes a string, a separator and a list. An empty separator stands between all characters.
PRIMITIVE(split_into) {
  Text text = expect_string(runtime, arguments[0]),
       separator = expect_string(runtime, arguments[1]);
  if (!is_list(arguments[2])) refuse_argument(runtime, "a list", arguments[2]);
  for (size_t start = 0, end; text.length && start < text.length + (separator.length > 0);
       start = end + separator.length) {
    const char *found = find(text, end = start, separator);
    if (separator.length)
      end = found ? (size_t)(found - text.chars) : text.length;
    else
      utf8_next(text, &end);
    list_append(runtime, as_object(arguments[2]),
                string_value(runtime, (Text){text.chars + start, end - start}));
  }
  return arguments[2];
}

// The order of UTF-8's bytes is that of the characters.
static int order_of(Runtime *runtime, const Value *arguments) {
  Text a = as_text(RECEIVER), b = expect_string(runtime, arguments[1]);
  int order = memcmp(a.chars, b.chars, a.length < b.length ? a.length : b.length);
  return order ? (order > 0) - (order < 0) : (a.length > b.length) - (a.length < b.length);
}

static PRIMITIVE(compare) { return float_value(runtime, order_of(runtime, arguments)); }
static PRIMITIVE(is_less) { return boolean_value(order_of(runtime, arguments) < 0); }
static PRIMITIVE(is_at_most) { return boolean_value(order_of(runtime, arguments) <= 0); }
static PRIMITIVE(is_greater) { return boolean_value(order_of(runtime, arguments) > 0); }
static PRIMITIVE(is_at_least) { return boolean_value(order_of(runtime, arguments) >= 0); }

const Primitive string_methods[] = {
    {"size", 0, size},
    {"isEmpty", 0, is_empty},
    {"at(_)", 1, at},
    {"substringFrom(_)", 1, substring_to},
    {"substringFrom(_)to(_)", 2, substring_to},
    {"substringFrom(_)size(_)", 2, substring_of_size},
    {"indexOf(_)", 1, index_of},
    {"indexOf(_)startingAt(_)", 2, index_of},
    {"lastIndexOf(_)", 1, last_index_of},
    {"lastIndexOf(_)startingAt(_)", 2, last_index_of},
    {"contains(_)", 1, contains},
    {"startsWith(_)", 1, starts_with},
    {"endsWith(_)", 1, ends_with},
    {"replace(_)with(_)", 2, replace},
    {"*(_)", 1, repeated},
    {"compare(_)", 1, compare},
    {"<(_)", 1, is_less},
    {"<=(_)", 1, is_at_most},
    {">(_)", 1, is_greater},
    {">=(_)", 1, is_at_least},
    {0},
};
