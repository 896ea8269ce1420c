// The entries of a lexicon that make rules: what is a token, a comment, a blank or a known slip.
#include "match.h"
#include "reader.h"

static Rule *add_rule(Reader *reader, Role role) {
  Lexicon *lexicon = reader->lexicon;
  Rule *rule = ARENA_NEW(lexicon->arena, Rule);
  *rule = (Rule){.role = role, .states = reader->section};
  vec_push(&lexicon->rules, rule);
  Rule **place = &lexicon->rules.items[reader->own_rules++];
  memmove(place + 1, place, (lexicon->rules.count - reader->own_rules) * sizeof *place);
  *place = rule;
  return rule;
}

static Rule *add_pattern_rule(Reader *reader, Role role) {
  Rule *rule = add_rule(reader, role);
  rule->pattern = regex_read(&reader->in, reader->lexicon->matcher, true);
  return rule;
}

Word read_spelling(Reader *reader) {
  Word word = notation_bare(&reader->in);
  Text text = symbol_text(word.text);
  if (text.length == 0 || strlen(text.chars) < text.length)
    notation_fail(&reader->in, word.span, "expected at least one character, and no NUL");
  return word;
}

static void add_literal(Reader *reader, Symbol kind, Symbol spelling, bool is_caseless) {
  Text text = symbol_text(spelling);
  vec_each (rule, &reader->lexicon->rules)
    if ((*rule)->literal.chars == text.chars) (*rule)->states &= ~reader->section;
  Rule *rule = add_rule(reader, ROLE_TOKEN);
  rule->kind = kind;
  rule->literal = text;
  rule->is_caseless = is_caseless;
  rule->ends_word =
      lexicon_kind(reader->lexicon, kind)->is_keyword && is_word_byte(text.chars[text.length - 1]);
}

static Symbol declare_literal(Reader *reader, Symbol spelling, bool is_keyword, bool is_caseless) {
  TokenKind *kind = lexicon_add_kind(reader->lexicon, token_literal_kind(symbol_text(spelling)));
  kind->spelling = spelling;
  kind->is_keyword = is_keyword;
  if (is_keyword || is_word_byte(symbol_name(spelling)[0])) kind->style = STYLE_KEYWORD;
  add_literal(reader, kind->kind, spelling, is_caseless);
  return kind->kind;
}

static void read_literals(Reader *reader, bool are_keywords) {
  bool are_caseless = notation_accept(&reader->in, "caseless");
  do {
    Word word = read_spelling(reader);
    if (!reader->in.failed) declare_literal(reader, word.text, are_keywords, are_caseless);
  } while (!notation_at_end(&reader->in));
}

void read_keywords(Reader *reader) { read_literals(reader, true); }

void read_symbols(Reader *reader) { read_literals(reader, false); }

static bool is_caseless(const Lexicon *lexicon, Symbol kind) {
  vec_each (rule, &lexicon->rules)
    if ((*rule)->kind == kind && (*rule)->states) return (*rule)->is_caseless;
  return false;
}

void read_alias(Reader *reader) {
  Word first = read_spelling(reader);
  if (reader->in.failed) return;
  Text text = symbol_text(first.text);
  Symbol kind = lexicon_literal(reader->lexicon, text);
  if (!kind) kind = declare_literal(reader, first.text, is_word_byte(text.chars[0]), false);
  do {
    Word other = read_spelling(reader);
    if (reader->in.failed) return;
    add_literal(reader, kind, other.text, is_caseless(reader->lexicon, kind));
    Rule *rule = reader->lexicon->rules.items[reader->own_rules - 1];
    // A word that stands for a symbol, as `mod` for `%`, must not eat the front of a name either.
    rule->ends_word |= !is_word_byte(text.chars[text.length - 1]) &&
                       is_word_byte(rule->literal.chars[rule->literal.length - 1]);
  } while (!notation_at_end(&reader->in));
}

static void read_value(Reader *reader, Rule *rule, TokenKind *kind) {
  if (!rule->pattern) {
    notation_fail(&reader->in, reader->in.previous, "a class without a pattern has no text");
    return;
  }
  conversions_read(&reader->in, rule->pattern, &rule->conversions);
  // Only a class's first pattern counts: a name that may also be written in quotes is no string.
  bool is_guessed = kind->is_implied && kind->style == STYLE_VARIABLE;
  vec_each (conversion, &rule->conversions)
    if (is_guessed && conversion->kind == CONVERT_UNQUOTE) kind->style = STYLE_STRING;
}

static void read_token_option(Reader *reader, Rule *rule, TokenKind *kind) {
  enum { VALUE, CALLED, STYLE };
  static const char *const options[] = {"value", "called", "style", "go", "push", "pop", NULL};
  Notation *in = &reader->in;
  if (accept_move(reader, &rule->move)) return;
  int option = notation_choose(in, options);
  if (option == VALUE) read_value(reader, rule, kind);
  if (option == CALLED)
    kind->description = symbol_name(notation_expect_kind(in, WORD_STRING, "\"a noun\"").text);
  if (option == STYLE) {
    int style = notation_choose(in, style_names);
    if (style >= 0) kind->style = (Style)style;
  }
}

static void disinherit(Reader *reader, Symbol kind) {
  for (size_t i = reader->own_rules; i < reader->lexicon->rules.count; i++)
    if (reader->lexicon->rules.items[i]->kind == kind) reader->lexicon->rules.items[i]->states = 0;
}

void read_token(Reader *reader) {
  Notation *in = &reader->in;
  Word name = notation_expect_kind(in, WORD_NAME, "the name of a class");
  if (in->failed) return;
  if (!notation_accept(in, "also")) disinherit(reader, name.text);
  Rule *rule = notation_sees(in, "/") ? add_pattern_rule(reader, ROLE_TOKEN) : &(Rule){0};
  rule->kind = name.text;
  bool is_new = !lexicon_kind(reader->lexicon, name.text);
  TokenKind *kind = lexicon_add_kind(reader->lexicon, name.text);
  kind->is_implied |= is_new;
  while (!notation_at_end(in)) read_token_option(reader, rule, kind);
  if (rule->pattern) kind->is_implied = false;
}

void read_skip(Reader *reader) {
  Rule *rule = add_pattern_rule(reader, ROLE_SKIP);
  rule->joins_lines = notation_accept(&reader->in, "joining");
  accept_move(reader, &rule->move);
}

// A pattern with plain text at both ends, or before a final `.*`, shows a comment's delimiters.
static CommentSyntax syntax_of(const Regex *pattern) {
  Text written = symbol_text(pattern->written);
  bool ends_line = text_has_at(written, written.length - 2, text_of(".*")) ||
                   text_has_at(written, written.length - 6, text_of("[^\\n]*"));
  if (!ends_line && pattern->suffix.length == 0) return (CommentSyntax){0};
  return (CommentSyntax){pattern->prefix, pattern->suffix, false};
}

static CommentSyntax read_delimiters(Reader *reader) {
  Notation *in = &reader->in;
  if (in->word.kind != WORD_STRING) notation_expected(in, "an \"opener\" or a /pattern/");
  CommentSyntax syntax = {symbol_text(read_spelling(reader).text), text_of(""), false};
  if (in->word.kind != WORD_STRING) return syntax;
  syntax.closer = symbol_text(read_spelling(reader).text);
  syntax.nests = notation_accept(in, "nested");
  return syntax;
}

void read_comment(Reader *reader) {
  bool is_pattern = notation_sees(&reader->in, "/");
  Rule *rule = (is_pattern ? add_pattern_rule : add_rule)(reader, ROLE_COMMENT);
  rule->comment = rule->pattern ? syntax_of(rule->pattern) : read_delimiters(reader);
  accept_move(reader, &rule->move);
}

void read_error(Reader *reader) {
  Notation *in = &reader->in;
  Rule *rule = add_pattern_rule(reader, ROLE_ERROR);
  rule->message = notation_expect_kind(in, WORD_STRING, "a \"message\"").text;
  if (notation_accept(in, "hint"))
    rule->hint = notation_expect_kind(in, WORD_STRING, "a \"hint\"").text;
  accept_move(reader, &rule->move);
}
