// Says why a name means nothing, in the terms of the mistakes that beginners make.
#include "names.h"

static uint32_t line_of(const Resolver *resolver, uint32_t position) {
  return sources_locate(&resolver->unit->report.sources, position).line;
}

static bool is_one_of(Text word, const char *const *words) {
  while (*words && !text_is(word, *words)) words++;
  return *words;
}

// `else` on a line of its own, at the indentation of its `if`.
static bool explain_stray_part(Resolver *resolver, const Node *parts) {
  static const char *const later_words[] = {"then",  "else",    "elseif", "case",
                                            "catch", "finally", "do",     NULL};
  const Node *part = parts->children[0], *word = part->children[0];
  if (text_is(symbol_text(word->text), "do") && parts->count > 1)
    return false; // `do` can begin one.
  if (!part->children[2]->count || !is_one_of(symbol_text(word->text), later_words)) return false;
  REFUSE(word->span, "this '%s' starts a new statement, so it belongs to nothing",
         symbol_name(word->text));
  HINT("put it on the line of the '}' before it, or indent it further than the line it continues");
  return true;
}

// A statement that was indented by accident, and so became part of the one before.
static bool explain_continuation(Resolver *resolver, Symbol name, const Node *parts) {
  for (uint32_t i = 1; i < parts->count; i++) {
    const Node *part = parts->children[i];
    if (line_of(resolver, part->span.start) == line_of(resolver, parts->children[i - 1]->span.end))
      continue;
    REFUSE(part->span, "there is no method '%s'", symbol_name(name));
    HINT("this line is indented further than the one before, so it continues that request");
    return true;
  }
  return false;
}

typedef struct {
  Text word;
  Spelling spelling;
  Symbol namesake; // Has the same first word.
  const Declaration *declaration;
} Search;

static void consider(Search *search, Symbol name, const Declaration *declaration) {
  Text text = symbol_text(name);
  Text word = {text.chars, strcspn(text.chars, "(")};
  if (text_has_at(text, word.length, text_of("()"))) text = word;
  if (memchr(text.chars, ' ', text.length) || memchr(text.chars, ':', text.length)) return;
  spelling_consider(&search->spelling, text);
  if (search->namesake || !text_equal(word, search->word)) return;
  search->namesake = symbol_intern(text);
  search->declaration = declaration;
}

static void consider_all(Resolver *resolver, Search *search) {
  for (const Scope *scope = resolver->scope; scope;
       scope = scope->parent ? scope->parent : scope->dialect)
    for (const Declaration *other = scope->first; other; other = other->next)
      consider(search, other->name, other);
  if (resolver->known)
    vec_each (name, resolver->known) consider(search, *name, NULL);
  const Map *methods = &resolver->library->methods;
  for (const MapEntry *entry = methods->entries; entry < methods->entries + methods->capacity;
       entry++)
    if (entry->used && !((Piece *)entry->pointer)->is_confidential)
      consider(search, (Symbol)entry->key, NULL);
}

static const char *advice_on(Text word) {
  static const char *const advice[][2] = {
      {"_", "'_' only stands for a name that is not needed; it has no value"},
      {"super", "Grace has no 'super': give the parent's method another name with 'alias'"},
      {"this", "Grace calls it 'self'"},
      {"new", "an object is made by requesting its class, without 'new'"},
      {"null", "Grace has no null: make an object that stands for nothing"},
      {"nil", "Grace has no nil: make an object that stands for nothing"},
      {"break", "Grace has no 'break': put the loop in a method, and 'return'"},
  };
  for (size_t i = 0; i < COUNT_OF(advice); i++)
    if (text_is(word, advice[i][0])) return advice[i][1];
  return NULL;
}

void explain_unknown(Resolver *resolver, Symbol name, const Node *parts) {
  const Node *word = parts->children[0]->children[0];
  Report *report = &resolver->unit->report;
  if (explain_stray_part(resolver, parts) || explain_continuation(resolver, name, parts)) return;
  REFUSE(word->span, name == word->text ? "'%s' is not declared" : "there is no method '%s'",
         symbol_name(name));
  if (report->error_count > REPORT_ERROR_LIMIT) return;
  Search search = {symbol_text(word->text), .spelling.word = symbol_text(name)};
  consider_all(resolver, &search);
  const Declaration *other = search.declaration;
  if (other && other->kind != DECLARED_METHOD)
    HINT("'%s' takes no arguments; if it is a block, write %s.apply(...)", symbol_name(word->text),
         symbol_name(word->text));
  else if (search.namesake)
    HINT("there is '%s': a request needs the same words and as many arguments",
         symbol_name(search.namesake));
  else if (advice_on(search.word))
    HINT("%s", advice_on(search.word));
  else if (!spelling_suggest(&search.spelling, report) && name == word->text)
    HINT("declare it with 'var' or 'def'");
  if (other && span_exists(other->word->span)) NOTE(other->word->span, "it is declared here");
}
