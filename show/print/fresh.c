#include "fresh.h"

#include <ctype.h>

// Lexicons differ in what they take for a name, so several manners are tried in turn.
typedef struct {
  const char *stem; // NULL for the name's own.
  enum { AS_IT_IS, CAPITALISED, UPPER_CASE, LOWER_CASE } letters;
  bool counts_in_letters;
} Manner;

static const Manner manners[] = {
    {NULL, AS_IT_IS, false},   {NULL, CAPITALISED, false}, {NULL, UPPER_CASE, false},
    {NULL, LOWER_CASE, false}, {"t", AS_IT_IS, false},     {"T", AS_IT_IS, false},
    {"x", AS_IT_IS, false},    {NULL, AS_IT_IS, true},     {NULL, CAPITALISED, true},
    {"", LOWER_CASE, true},    {"", UPPER_CASE, true},
};

// More than this many in a row are not all keywords: the manner is wrong.
enum { MOST_REFUSALS = 4 };

static void change_case(Buffer *text, size_t count, int (*change)(int)) {
  for (size_t i = 0; i < count && i < text->count; i++)
    text->items[i] = (char)change((uint8_t)text->items[i]);
}

static Symbol in_lower_case(Text text) {
  Buffer lower = {0};
  buffer_add(&lower, text);
  change_case(&lower, SIZE_MAX, tolower);
  Symbol symbol = symbol_intern(buffer_text(&lower));
  vec_free(&lower);
  return symbol;
}

// a, b, ... z, aa, ab, ...
static void add_letters(Buffer *text, uint64_t number) {
  if (number > 26) add_letters(text, (number - 1) / 26);
  buffer_add_byte(text, (char)('a' + (number - 1) % 26));
}

static void compose(Buffer *text, const Manner *manner, Text stem, uint64_t number) {
  buffer_truncate(text, 0);
  buffer_add(text, stem);
  bool ends_in_digit = stem.length && isdigit((uint8_t)stem.chars[stem.length - 1]);
  if (manner->counts_in_letters)
    add_letters(text, number);
  else
    buffer_format(text, "%s%llu", ends_in_digit ? "_" : "", (unsigned long long)number);
  if (manner->letters != AS_IT_IS)
    change_case(text, manner->letters == CAPITALISED ? 1 : SIZE_MAX,
                manner->letters == LOWER_CASE ? tolower : toupper);
}

static Symbol spell_in_manner(FreshNames *names, const Node *name, const Manner *manner) {
  Symbol stem = manner->stem ? symbol_of(manner->stem) : name->text;
  uint64_t *counter =
      &map_entry(&names->counters, map_pair((uint32_t)(manner - manners), stem))->number;
  Buffer value = {0}, spelling = {0};
  for (int refusals = 0; refusals < MOST_REFUSALS && spelling.count == 0;) {
    compose(&value, manner, symbol_text(stem), ++*counter);
    Symbol lower = in_lower_case(buffer_text(&value));
    if (map_find(&names->taken, lower)) continue;
    if (lexicon_spell(names->lexicon, name->kind, buffer_text(&value), &spelling))
      map_entry(&names->taken, lower);
    else
      refusals++;
  }
  Symbol result = spelling.count ? symbol_intern(buffer_text(&value)) : NO_SYMBOL;
  vec_free(&value);
  vec_free(&spelling);
  return result;
}

Symbol fresh_names_spell(FreshNames *names, const Node *name) {
  MapEntry *entry = map_entry(&names->spellings, node_identity(name));
  for (size_t i = 0; i < COUNT_OF(manners) && !entry->number; i++)
    entry->number = spell_in_manner(names, name, &manners[i]);
  return (Symbol)entry->number;
}

// All are spelt at once, so that they are numbered in the order in which they are read.
FreshNames fresh_names_for(const Lexicon *lexicon, const Node *tree) {
  FreshNames names = {.lexicon = lexicon};
  Nodes fresh = {0};
  for (Walk walk = walk_start(tree); walk_next(&walk);) {
    if (!walk.entering || !node_is_leaf(walk.node)) continue;
    if (node_is_fresh(walk.node))
      vec_push(&fresh, walk.node);
    else
      map_entry(&names.taken, in_lower_case(symbol_text(walk.node->text)));
  }
  vec_each (name, &fresh) fresh_names_spell(&names, *name);
  vec_free(&fresh);
  return names;
}

void fresh_names_free(FreshNames *names) {
  map_free(&names->taken);
  map_free(&names->spellings);
  map_free(&names->counters);
}
