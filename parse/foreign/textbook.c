// Reads plain BNF: `<sum> ::= <sum> "+" <term> | <term>`, or `E -> E + T | T`. A rule goes on until
// a line starts with a name and an arrow, and whatever has no rule is a terminal.
#include <ctype.h>

#include "readers.h"

typedef struct {
  const Source *source;
  const char *next;
  Text word; // Empty at the end of the file.
  bool starts_line;
} Cursor;

static bool is_name_byte(char byte) { return isalnum((uint8_t)byte) || byte == '_' || byte & 0x80; }

static size_t arrow_length(const char *at) {
  static const char *const arrows[] = {"::=", "->", "→"};
  for (size_t i = 0; i < COUNT_OF(arrows); i++)
    if (strncmp(at, arrows[i], strlen(arrows[i])) == 0) return strlen(arrows[i]);
  return 0;
}

// Of a <name> or a "literal"; 0 if the bracket or quote is just a terminal.
static size_t enclosed_length(const char *at) {
  size_t length = 1;
  if (*at == '<' && is_name_byte(at[1])) {
    while (is_name_byte(at[length]) || (at[length] && strchr(" -'", at[length]))) length++;
    return at[length] == '>' ? length + 1 : 0;
  }
  if (*at != '"' && *at != '\'') return 0;
  length += strcspn(at + 1, *at == '"' ? "\"\n" : "'\n");
  return at[length] == *at ? length + 1 : 0;
}

static bool continues_operator(const char *at) {
  return ispunct((uint8_t)*at) && !strchr("_|()[]{},;", *at) && !enclosed_length(at);
}

static bool continues_name(const char *at) {
  return !arrow_length(at) &&
         (is_name_byte(*at) || *at == '\'' || (*at == '-' && is_name_byte(at[1])));
}

static size_t word_length(const char *at) {
  if (arrow_length(at)) return arrow_length(at);
  if (enclosed_length(at)) return enclosed_length(at);
  size_t length = 1;
  if (is_name_byte(*at))
    while (continues_name(at + length)) length++;
  else if (continues_operator(at))
    while (continues_operator(at + length)) length++;
  return length;
}

// A comment is a whole line that starts with `#` or `//`.
static void advance(Cursor *cursor) {
  Text text = cursor->source->text;
  const char *at = cursor->next;
  cursor->starts_line = at == text.chars;
  for (;;) {
    for (; isspace((uint8_t)*at); at++) cursor->starts_line |= *at == '\n';
    if (!cursor->starts_line || (*at != '#' && strncmp(at, "//", 2) != 0)) break;
    at += strcspn(at, "\n");
  }
  cursor->word = (Text){at, at < text.chars + text.length ? word_length(at) : 0};
  cursor->next = at + cursor->word.length;
}

static Cursor cursor_start(const Source *source) {
  Cursor cursor = {source, .next = source->text.chars};
  advance(&cursor);
  return cursor;
}

static Span span_of(const Cursor *cursor) {
  uint32_t start =
      cursor->source->base + (uint32_t)(cursor->word.chars - cursor->source->text.chars);
  return (Span){start, start + (uint32_t)cursor->word.length};
}

static bool sees_rule(Cursor cursor) {
  if (!cursor.starts_line || text_is(cursor.word, "|")) return false;
  advance(&cursor);
  return arrow_length(cursor.word.chars) > 0;
}

bool textbook_recognise(const Source *source) { return sees_rule(cursor_start(source)); }

static bool means_nothing(Text word) {
  static const char *const spellings[] = {"ε", "ϵ", "λ", "\"\"", "''", "epsilon"};
  for (size_t i = 0; i < COUNT_OF(spellings); i++)
    if (text_is(word, spellings[i])) return true;
  return false;
}

// 'x' and "x" are one terminal.
static DraftSymbol *symbol_at(Draft *draft, const Cursor *cursor) {
  Text name = cursor->word;
  if (name.length > 2 && name.chars[0] == '\'' && !memchr(name.chars, '"', name.length) &&
      enclosed_length(name.chars))
    name = text_of(text_format(draft->arena, "\"%.*s\"", (int)name.length - 2, name.chars + 1));
  return draft_symbol(draft, name, span_of(cursor));
}

// The cursor is on the arrow or bar before it.
static void read_alternative(Draft *draft, Cursor *cursor, DraftSymbol *left) {
  DraftSymbols right = {0};
  Span span = span_of(cursor);
  for (advance(cursor); cursor->word.length && !text_is(cursor->word, "|") && !sees_rule(*cursor);
       advance(cursor)) {
    if (text_is(cursor->word, "::="))
      report_error(draft->report, span_of(cursor), "a rule starts on a line of its own");
    if (means_nothing(cursor->word)) continue;
    span = right.count ? span_join(span, span_of(cursor)) : span_of(cursor);
    vec_push(&right, symbol_at(draft, cursor));
  }
  draft_add_rule(draft, (DraftRule){left, right.items, right.count, .span = span});
  vec_free(&right);
}

static void settle_names_without_rules(Draft *draft) {
  vec_each (each, &draft->symbols) {
    DraftSymbol *symbol = *each;
    const char *name = symbol_name(symbol->name);
    if (symbol->has_rules || name[0] != '<' || !enclosed_length(name)) continue;
    if (strcmp(name, "<empty>") == 0)
      draft_add_rule(draft, (DraftRule){symbol, .span = symbol->span});
    else
      report_warning(draft->report, symbol->span, "%s has no rule, so it is a terminal", name);
  }
}

void textbook_read(Draft *draft, const Source *source) {
  draft->infers_tokens = true;
  for (Cursor cursor = cursor_start(source); cursor.word.length;) {
    DraftSymbol *left = symbol_at(draft, &cursor);
    if (!draft->start) draft->start = left;
    advance(&cursor);
    do read_alternative(draft, &cursor, left);
    while (text_is(cursor.word, "|"));
  }
  settle_names_without_rules(draft);
}
