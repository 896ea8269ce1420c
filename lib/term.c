#include "term.h"

#include <ctype.h>

enum { DEPTH_LIMIT = 100 };

// No name in a language file can be spelt like these.
static Symbol kind_of(TermForm form) {
  static const char *const names[] = {
      [TERM_VARIABLE] = "?", [TERM_DOLLAR] = "$",   [TERM_CALL] = "@",
      [TERM_BINDING] = ":",  [TERM_REPEAT] = "...", [TERM_EITHER] = "|",
  };
  static Symbol kinds[COUNT_OF(names)];
  if (!kinds[form]) kinds[form] = symbol_of(names[form]);
  return kinds[form];
}

TermForm term_form(const Node *term) {
  for (TermForm form = TERM_VARIABLE; form <= TERM_EITHER; form++)
    if (term->kind == kind_of(form)) return form;
  return node_is_leaf(term) ? TERM_LEAF : TERM_NODE;
}

Node *term_dollar(Arena *arena, Symbol text, Span span) {
  return node_leaf(arena, kind_of(TERM_DOLLAR), text, span);
}

static Node *read_either(Notation *in, int depth);

static Node *leaf(Notation *in, Symbol kind, Word word, Span start) {
  Symbol text = word.text ? word.text : symbol_of("_");
  return node_leaf(in->arena, kind, text, span_join(start, word.span));
}

// Takes over `children`.
static Node *branch(Notation *in, Symbol kind, Span start, Nodes *children) {
  Span span = span_join(start, in->previous);
  Node *node = node_new(in->arena, kind, span, children->count, children->items);
  vec_free(children);
  return node;
}

static void read_items(Notation *in, Nodes *items, const char *closer, int depth) {
  if (notation_accept(in, closer)) return;
  do {
    Node *item = read_either(in, depth);
    if (notation_accept(in, "..."))
      item =
          node_new(in->arena, kind_of(TERM_REPEAT), span_join(item->span, in->previous), 1, &item);
    vec_push(items, item);
  } while (notation_accept(in, ","));
  if (!notation_accept(in, closer))
    notation_expected(in, text_format(in->arena, "',' or '%s'", closer));
}

static bool accept_adjoining(Notation *in, const char *word) {
  return !in->word.follows_blank && notation_accept(in, word);
}

static Node *read_named(Notation *in, int depth) {
  Word name = notation_take(in);
  if (in->word.kind == WORD_STRING && !in->word.follows_blank)
    return leaf(in, name.text, notation_take(in), name.span);
  Nodes children = {0};
  if (accept_adjoining(in, "(")) {
    read_items(in, &children, ")", depth);
  } else if (!isupper((uint8_t)symbol_name(name.text)[0])) {
    Node *variable = leaf(in, kind_of(TERM_VARIABLE), name, name.span);
    if (!accept_adjoining(in, ":")) return variable;
    vec_push(&children, variable);
    vec_push(&children, read_either(in, depth));
    return branch(in, kind_of(TERM_BINDING), name.span, &children);
  }
  return branch(in, name.text, name.span, &children);
}

static Node *read_call(Notation *in, Span start, int depth) {
  Nodes children = {0};
  Word name = notation_expect_kind(in, WORD_NAME, "a function's name");
  vec_push(&children, leaf(in, KIND_NAME, name, start));
  if (notation_expect(in, "(")) read_items(in, &children, ")", depth);
  return branch(in, kind_of(TERM_CALL), start, &children);
}

static Node *read_single(Notation *in, int depth) {
  Span start = in->word.span;
  if (depth > DEPTH_LIMIT) notation_fail(in, start, "terms nest at most %d deep", DEPTH_LIMIT);
  if (in->word.kind == WORD_NAME) return read_named(in, depth);
  if (in->word.kind == WORD_STRING) return leaf(in, KIND_STRING, notation_take(in), start);
  if (in->word.kind == WORD_NUMBER) {
    Symbol kind = strchr(symbol_name(in->word.text), '.') ? KIND_FLOAT : KIND_INTEGER;
    return leaf(in, kind, notation_take(in), start);
  }
  if (notation_accept(in, "@")) return read_call(in, start, depth);
  if (notation_accept(in, "'"))
    return leaf(in, KIND_NAME, notation_expect_kind(in, WORD_NAME, "a name"), start);
  if (notation_accept(in, "$")) {
    WordKind kind = in->word.kind == WORD_NUMBER ? WORD_NUMBER : WORD_NAME;
    Word word = notation_expect_kind(in, kind, "a name or a number");
    return leaf(in, kind_of(TERM_DOLLAR), word, start);
  }
  Nodes items = {0};
  if (notation_accept(in, "["))
    read_items(in, &items, "]", depth);
  else
    notation_expected(in, "a term, such as Kind(x) or [x...]");
  return branch(in, KIND_LIST, start, &items);
}

static Node *read_either(Notation *in, int depth) {
  Node *first = read_single(in, depth + 1);
  if (!notation_sees(in, "|")) return first;
  Nodes alternatives = {0};
  vec_push(&alternatives, first);
  while (notation_accept(in, "|")) vec_push(&alternatives, read_single(in, depth + 1));
  return branch(in, kind_of(TERM_EITHER), first->span, &alternatives);
}

Node *term_read(Notation *in) { return read_either(in, 0); }

Node *term_read_single(Notation *in) { return read_single(in, 0); }
