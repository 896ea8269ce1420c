#include "affix.h"

#include <ctype.h>

typedef struct {
  Text pattern;
  size_t offset;
  int depth;             // Of parentheses.
  bool has_alternatives; // Outside them, so that no text is common to all matches.
} Walker;

// The pattern is well formed, and a NUL follows it.
static char peek(const Walker *walker) { return walker->pattern.chars[walker->offset]; }

static bool at_end(const Walker *walker) { return walker->offset >= walker->pattern.length; }

static void skip_set(Walker *walker) {
  if (peek(walker) == '^') walker->offset++;
  do walker->offset += peek(walker) == '\\' ? 2 : 1;
  while (!at_end(walker) && peek(walker) != ']');
}

// Takes one item, and gives it if it is a character that must occur exactly once; else nothing.
static Text take_item(Walker *walker) {
  bool is_escaped = peek(walker) == '\\';
  walker->offset += is_escaped;
  size_t start = walker->offset;
  char first = peek(walker);
  utf8_next(walker->pattern, &walker->offset);
  Text character = {walker->pattern.chars + start, walker->offset - start};
  if (!is_escaped) {
    walker->depth += (first == '(') - (first == ')');
    walker->has_alternatives |= first == '|' && walker->depth == 0;
    if (first == '[') skip_set(walker);
  }
  bool is_special = is_escaped ? isalnum((uint8_t)first) : strchr("^$.[]|()?*+{}", first) != NULL;
  bool is_repeated = !at_end(walker) && strchr("?*+{", peek(walker));
  return is_special || is_repeated ? text_of("") : character;
}

static Text keep(Arena *arena, const Buffer *buffer) {
  return (Text){text_keep(arena, buffer_text(buffer)), buffer->count};
}

void affixes_find(Arena *arena, Text pattern, Text *prefix, Text *suffix) {
  Walker walker = {.pattern = pattern};
  Buffer head = {0}, tail = {0};
  for (bool in_head = true; !at_end(&walker);) {
    Text character = take_item(&walker);
    in_head &= character.length > 0;
    buffer_add(in_head ? &head : &tail, character);
    if (character.length == 0) buffer_truncate(&tail, 0);
  }
  *prefix = walker.has_alternatives ? text_of("") : keep(arena, &head);
  *suffix = walker.has_alternatives ? text_of("") : keep(arena, &tail);
  vec_free(&head);
  vec_free(&tail);
}
