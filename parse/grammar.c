// Reads a grammar file. Names may be used before their rules, so they are resolved at the end.
#include "grammar.h"

#include "lib/spelling.h"
#include "lib/term.h"

enum { GROUP_DEPTH_LIMIT = 32 };

typedef struct {
  Grammar *grammar;
  Notation in;
  Map rules;   // By name.
  Map defined; // The names that the present file has defined.
  int level_count;
} Reader;

static GrammarRule *new_rule(Reader *reader, Symbol name, Span span) {
  GrammarRule *rule = ARENA_NEW(reader->in.arena, GrammarRule);
  *rule = (GrammarRule){name, .number = reader->grammar->rules.count, .span = span};
  vec_push(&reader->grammar->rules, rule);
  return rule;
}

static GrammarRule *rule_named(Reader *reader, Word name) {
  MapEntry *entry = map_entry(&reader->rules, name.text);
  if (!entry->pointer) entry->pointer = new_rule(reader, name.text, name.span);
  return entry->pointer;
}

static Symbol read_literal(Reader *reader) {
  Word word = notation_take(&reader->in);
  Symbol kind = lexicon_literal(reader->grammar->lexicon, symbol_text(word.text));
  if (!kind)
    notation_fail(&reader->in, word.span, "the lexicon has no keyword or symbol \"%s\"",
                  symbol_name(word.text));
  return kind;
}

static Symbol read_token_or_name(Reader *reader) {
  if (reader->in.word.kind == WORD_STRING) return read_literal(reader);
  return notation_expect_kind(&reader->in, WORD_NAME, "a \"literal\" or a name").text;
}

static void read_productions(Reader *reader, GrammarRule *rule, int depth);
static Items read_items(Reader *reader, int depth);

static Item read_symbol(Reader *reader, int depth) {
  Notation *in = &reader->in;
  Span span = in->word.span;
  if (in->word.kind == WORD_STRING)
    return (Item){ITEM_LITERAL, false, span, .token = read_literal(reader)};
  if (notation_accept(in, "(")) {
    GrammarRule *group = new_rule(reader, NO_SYMBOL, span);
    read_productions(reader, group, depth + 1);
    notation_expect(in, ")");
    return (Item){ITEM_RULE, !group->is_silent, span, .rule = group};
  }
  Word name = notation_expect_kind(in, WORD_NAME, "a rule, a token or a \"literal\"");
  const TokenKind *token = lexicon_kind(reader->grammar->lexicon, name.text);
  if (token) return (Item){ITEM_TOKEN, !token->is_implied, span, .token = name.text};
  return (Item){ITEM_RULE, true, span, .rule = rule_named(reader, name)};
}

static Item read_item(Reader *reader, int depth) {
  static const char *const marks[] = {"~", "/", "//", ">", "<"};
  Notation *in = &reader->in;
  if (depth > GROUP_DEPTH_LIMIT)
    notation_fail(in, in->word.span, "groups nest at most %d deep", GROUP_DEPTH_LIMIT);
  for (size_t i = 0; i < COUNT_OF(marks); i++)
    if (notation_accept(in, marks[i]))
      return (Item){ITEM_LAYOUT, false, in->previous, .mark = (LayoutMark)i};

  bool is_separated = notation_accept(in, "{");
  Item element = read_symbol(reader, depth),
       list = {ITEM_LIST, element.is_child, .span = element.span};
  if (is_separated) {
    list.separator = read_items(reader, depth + 1);
    notation_expect(in, "}");
    if (!notation_sees(in, "*") && !notation_sees(in, "+")) notation_expected(in, "'*' or '+'");
  }
  for (size_t i = 0; i < list.separator.count; i++)
    if (list.separator.items[i].is_child)
      notation_fail(in, list.separator.items[i].span, "a separator consists of literals");
  list.may_be_empty = notation_sees(in, "?") || notation_sees(in, "*");
  list.may_repeat = notation_sees(in, "*") || notation_sees(in, "+");
  if (!list.may_be_empty && !list.may_repeat) return element;
  notation_take(in);
  list.element = arena_copy(in->arena, &element, sizeof element);
  return list;
}

static Items read_items(Reader *reader, int depth) {
  static const char *const enders[] = {"|", ")", "}", "=>", "%"};
  Vec(Item) items = {0};
  for (bool ends = false; !ends;) {
    ends = notation_at_end(&reader->in);
    for (size_t i = 0; i < COUNT_OF(enders); i++) ends |= notation_sees(&reader->in, enders[i]);
    if (!ends) vec_push(&items, read_item(reader, depth));
  }
  Items kept = {vec_keep(&items, reader->in.arena), items.count};
  vec_free(&items);
  return kept;
}

size_t template_child_index(const Node *dollar) {
  return strtoul(symbol_name(dollar->text), NULL, 10) - 1;
}

static void check_template(Notation *in, const Node *term, size_t child_count) {
  TermForm form = term_form(term);
  if (form == TERM_DOLLAR && template_child_index(term) >= child_count)
    notation_fail(in, term->span, "this production has %zu child%s: literals do not count",
                  child_count, child_count == 1 ? "" : "ren");
  bool splices_child = form == TERM_REPEAT && term_form(term->children[0]) == TERM_DOLLAR;
  if (form != TERM_NODE && form != TERM_LEAF && form != TERM_DOLLAR && !splices_child)
    notation_fail(in, term->span,
                  "a production builds its node from Kinds, literals, $1 and $1...");
  for (uint32_t i = 0; i < term->count; i++) check_template(in, term->children[i], child_count);
}

static Node *node_of_children(Arena *arena, Symbol kind, const Production *production) {
  Node *node = node_new(arena, kind, production->span, production->child_count, NULL);
  for (uint32_t i = 0; i < node->count; i++)
    node->children[i] =
        term_dollar(arena, symbol_of(text_format(arena, "%u", i + 1)), production->span);
  return node;
}

static void read_result(Reader *reader, Production *production) {
  Notation *in = &reader->in;
  if (notation_accept(in, "error")) {
    production->error = notation_expect_kind(in, WORD_STRING, "a \"message\"").text;
    if (notation_accept(in, "hint"))
      production->hint = notation_expect_kind(in, WORD_STRING, "a \"hint\"").text;
    return;
  }
  Span start = in->word.span;
  Node *term = term_read_single(in);
  bool is_bare_kind = term_form(term) == TERM_NODE && in->previous.start == start.start;
  production->template = is_bare_kind ? node_of_children(in->arena, term->kind, production) : term;
  check_template(in, production->template, production->child_count);
}

static const Node *default_template(Reader *reader, const Production *production) {
  const Item *only = NULL;
  size_t symbols = 0;
  for (size_t i = 0; i < production->items.count; i++)
    if (production->items.items[i].kind != ITEM_LAYOUT)
      only = &production->items.items[i], symbols++;
  if (symbols == 1 && only->kind == ITEM_LITERAL && only->token) {
    Symbol spelling = lexicon_kind(reader->grammar->lexicon, only->token)->spelling;
    return node_leaf(reader->in.arena, KIND_STRING, spelling, production->span);
  }
  Node *node = node_of_children(
      reader->in.arena, production->rule->name ? production->rule->name : KIND_LIST, production);
  return node->count == 1 ? node->children[0] : node;
}

static Production *read_production(Reader *reader, GrammarRule *rule, int depth) {
  Notation *in = &reader->in;
  Production *production = ARENA_NEW(in->arena, Production);
  *production = (Production){rule, .span = in->word.span};
  production->items = read_items(reader, depth);
  production->span = span_join(production->span, in->previous);
  for (size_t i = 0; i < production->items.count; i++)
    production->child_count += production->items.items[i].is_child;
  if (notation_accept(in, "%") && notation_expect(in, "like")) {
    production->precedence = read_token_or_name(reader);
    if (!map_find(&reader->grammar->precedences, production->precedence))
      notation_fail(in, in->previous,
                    "this has no precedence: give it one further up, with left, right or nonassoc");
  }
  if (notation_accept(in, "=>")) read_result(reader, production);
  return production;
}

static void read_productions(Reader *reader, GrammarRule *rule, int depth) {
  Production **first = &rule->productions;
  while (*first) first = &(*first)->next;
  rule->is_silent = rule->name == NO_SYMBOL;
  Production **link = first;
  do {
    *link = read_production(reader, rule, depth);
    rule->is_silent &= (*link)->child_count == 0 && !(*link)->template;
    link = &(*link)->next;
  } while (notation_accept(&reader->in, "|"));
  for (Production *production = *first; production && !rule->is_silent;
       production = production->next)
    if (!production->template && !production->error)
      production->template = default_template(reader, production);
}

// `name = ...` defines a rule, or replaces a parent's; `name | ...` adds to one.
static void read_rule(Reader *reader, Word name) {
  Notation *in = &reader->in;
  if (lexicon_kind(reader->grammar->lexicon, name.text))
    notation_fail(in, name.span, "'%s' is a token of the lexicon, so it cannot be a rule",
                  symbol_name(name.text));
  GrammarRule *rule = rule_named(reader, name);
  if (in->word.kind == WORD_STRING) rule->called = notation_take(in).text;
  if (notation_choose(in, (const char *[]){"=", "|", NULL}) == 0) {
    if (map_entry(&reader->defined, name.text)->number++)
      notation_fail(in, name.span, "'%s' is defined twice; write '%s | ...' to add to it",
                    symbol_name(name.text), symbol_name(name.text));
    rule->productions = NULL;
    rule->span = name.span;
  }
  if (!reader->grammar->start) reader->grammar->start = rule;
  read_productions(reader, rule, 0);
}

static void read_precedence(Reader *reader, Associativity associativity) {
  Precedence *precedence = ARENA_NEW(reader->in.arena, Precedence);
  *precedence = (Precedence){++reader->level_count, associativity};
  do map_put(&reader->grammar->precedences, read_token_or_name(reader), precedence);
  while (!notation_at_end(&reader->in));
}

static void read_entry(Reader *reader) {
  static const char *const associativities[] = {"left", "right", "nonassoc"};
  Notation *in = &reader->in;
  Word first = notation_expect_kind(in, WORD_NAME, "the name of a rule");
  Text word = symbol_text(first.text);
  bool is_rule = notation_sees(in, "=") || notation_sees(in, "|");
  for (size_t i = 0; i < COUNT_OF(associativities) && !is_rule; i++)
    if (text_is(word, associativities[i])) return read_precedence(reader, (Associativity)i);
  if (is_rule || !text_is(word, "greedy")) return read_rule(reader, first);
  while (!notation_at_end(in)) vec_push(&reader->grammar->greedy, read_token_or_name(reader));
}

static void refuse_undefined(const Grammar *grammar, const GrammarRule *undefined, Report *report) {
  report_error(report, undefined->span, "there is no rule or token '%s'",
               symbol_name(undefined->name));
  Spelling spelling = {.word = symbol_text(undefined->name)};
  vec_each (rule, &grammar->rules)
    if ((*rule)->productions) spelling_consider(&spelling, symbol_text((*rule)->name));
  TokenKinds kinds = lexicon_kinds(grammar->lexicon);
  for (size_t i = 0; i < kinds.count; i++)
    spelling_consider(&spelling, symbol_text(kinds.items[i].kind));
  if (lexicon_literal(grammar->lexicon, spelling.word))
    report_hint(report, "a keyword stands in quotes: \"%s\"", spelling.word.chars);
  else
    spelling_suggest(&spelling, report);
}

static void free_grammar(void *resource) {
  Grammar *grammar = resource;
  vec_free(&grammar->rules);
  vec_free(&grammar->greedy);
  map_free(&grammar->precedences);
}

const Grammar *grammar_read(Language *language, LanguageFiles files) {
  Report *report = &language->report;
  Grammar *grammar = ARENA_NEW(&language->arena, Grammar);
  arena_defer(&language->arena, free_grammar, grammar);
  if (!(grammar->lexicon = lexicon_of(language))) return NULL;
  Reader reader = {.grammar = grammar};
  for (size_t i = 0; i < files.count; i++) {
    for (reader.in = notation_open(report, &language->arena, files.items[i]);
         notation_next_entry(&reader.in);)
      read_entry(&reader);
    map_free(&reader.defined);
  }
  grammar->entry = map_get(&reader.rules, symbol_of("entry"));
  map_free(&reader.rules);
  if (report_failed(report)) return NULL;
  if (!grammar->start)
    report_error(report, NO_SPAN, "%s has no grammar with a rule in it", language->folder);
  vec_each (rule, &grammar->rules)
    if (!(*rule)->productions) refuse_undefined(grammar, *rule, report);
  return report_failed(report) ? NULL : grammar;
}

static void *read_own_grammar(Language *language) {
  return (void *)grammar_read(language, language_files(language, "grammar"));
}

const Grammar *grammar_of(Language *language) { return language_part(language, read_own_grammar); }

Precedence grammar_precedence(const Grammar *grammar, Symbol token) {
  const Precedence *precedence = map_get(&grammar->precedences, token);
  return precedence ? *precedence : (Precedence){0, ASSOCIATES_UNSAID};
}

Precedence production_precedence(const Grammar *grammar, const Production *production) {
  Symbol token = production->precedence;
  for (size_t i = production->items.count; !token && i-- > 0;)
    token = production->items.items[i].token;
  return grammar_precedence(grammar, token);
}
