// A lexicon's storage, and its table of token kinds.
#include "match.h"

const char *const style_names[STYLE_COUNT + 1] = {"keyword",  "number",   "string",      "comment",
                                                  "variable", "operator", "punctuation", "type",
                                                  "function", "constant", NULL};

static void free_lexicon(void *resource) {
  Lexicon *lexicon = resource;
  vec_each (rule, &lexicon->rules) vec_free(&(*rule)->conversions);
  vec_each (group, &lexicon->groups) vec_free(&group->kinds);
  vec_free(&lexicon->rules);
  vec_free(&lexicon->states);
  vec_free(&lexicon->transitions);
  vec_free(&lexicon->groups);
  vec_free(&lexicon->escapes);
  vec_free(&lexicon->layout.openers);
  vec_free(&lexicon->layout.closers);
  vec_free(&lexicon->kinds);
  vec_free(&lexicon->comments);
  map_free(&lexicon->kind_numbers);
}

Lexicon *lexicon_new(Arena *arena) {
  Lexicon *lexicon = ARENA_NEW(arena, Lexicon);
  lexicon->arena = arena;
  lexicon->matcher = matcher_new(arena);
  arena_defer(arena, free_lexicon, lexicon);
  return lexicon;
}

static const char *describe_by_name(Arena *arena, Symbol kind) {
  const char *name = symbol_name(kind);
  if (token_kind_is_literal(kind)) return name;
  char *description = text_format(arena, "%s %s", strchr("aeiouAEIOU", *name) ? "an" : "a", name);
  for (char *c = description; *c; c++)
    if (*c == '_' || *c == '-') *c = ' ';
  return description;
}

static Style guess_style(Symbol kind) {
  const char *name = symbol_name(kind);
  if (token_kind_is_literal(kind))
    return strspn(name + 1, "()[]{},;") == strlen(name) - 2 ? STYLE_PUNCTUATION : STYLE_OPERATOR;
  if (kind == KIND_INTEGER || kind == KIND_FLOAT || strstr(name, "number")) return STYLE_NUMBER;
  if (strstr(name, "string")) return STYLE_STRING;
  return strstr(name, "operator") ? STYLE_OPERATOR : STYLE_VARIABLE;
}

TokenKind *lexicon_add_kind(Lexicon *lexicon, Symbol kind) {
  const MapEntry *known = map_find(&lexicon->kind_numbers, kind);
  if (known) return &lexicon->kinds.items[known->number];
  map_entry(&lexicon->kind_numbers, kind)->number = lexicon->kinds.count;
  vec_push(&lexicon->kinds, (TokenKind){.kind = kind,
                                        .description = describe_by_name(lexicon->arena, kind),
                                        .style = guess_style(kind)});
  return &vec_last(&lexicon->kinds);
}

void lexicon_remove_kind(Lexicon *lexicon, Symbol kind) {
  size_t kept = 0;
  map_remove(&lexicon->kind_numbers, kind);
  vec_each (entry, &lexicon->kinds) {
    if (entry->kind == kind) continue;
    map_entry(&lexicon->kind_numbers, entry->kind)->number = kept;
    lexicon->kinds.items[kept++] = *entry;
  }
  lexicon->kinds.count = kept;
  vec_each (rule, &lexicon->rules)
    if ((*rule)->kind == kind) (*rule)->states = 0;
}

Group *lexicon_group(const Lexicon *lexicon, Symbol name) {
  vec_each (group, &lexicon->groups)
    if (group->name == name) return group;
  return NULL;
}

TokenKinds lexicon_kinds(const Lexicon *lexicon) {
  return (TokenKinds){lexicon->kinds.items, lexicon->kinds.count};
}

const TokenKind *lexicon_kind(const Lexicon *lexicon, Symbol kind) {
  const MapEntry *known = map_find(&lexicon->kind_numbers, kind);
  return known ? &lexicon->kinds.items[known->number] : NULL;
}

Symbol lexicon_literal(const Lexicon *lexicon, Text spelling) {
  Symbol exact = token_literal_kind(spelling);
  if (lexicon_kind(lexicon, exact)) return exact;
  vec_each (entry, &lexicon->rules) {
    const Rule *rule = *entry;
    bool fits = rule->states && spelling.length && rule->literal.length == spelling.length;
    if (fits && match_spelling(rule, spelling.chars)) return rule->kind;
  }
  return NO_SYMBOL;
}

const char *lexicon_describe(const Lexicon *lexicon, Symbol kind) {
  const TokenKind *known = lexicon_kind(lexicon, kind);
  return known ? known->description : describe_by_name(lexicon->arena, kind);
}

Style lexicon_style(const Lexicon *lexicon, Symbol kind) {
  const TokenKind *known = lexicon_kind(lexicon, kind);
  return known ? known->style : guess_style(kind);
}

CommentSyntaxes lexicon_comments(const Lexicon *lexicon) {
  return (CommentSyntaxes){lexicon->comments.items, lexicon->comments.count};
}
