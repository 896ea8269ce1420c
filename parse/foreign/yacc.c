// Reads a Bison, Jison or goyacc file for all that shapes its automaton, and skips the rest.
#include "readers.h"
#include "yacc_scan.h"

enum { GROUP_DEPTH_LIMIT = 32 };

typedef struct {
  Draft *draft;
  YaccScanner in;
  bool is_jison; // Where 'X', "X" and X are one symbol, and tokens need no declaration.
  int level_count;
} Reader;

static bool has_line_starting(const Source *source, const char *word) {
  const char *chars = source->text.chars;
  for (const char *at = chars; (at = strstr(at, word)); at++) {
    const char *before = at;
    while (before > chars && (before[-1] == ' ' || before[-1] == '\t')) before--;
    if (before == chars || before[-1] == '\n') return true;
  }
  return false;
}

static bool has_extension(const Source *source, const char *extension) {
  const char *dot = strrchr(source->name, '.');
  return dot && strcmp(dot, extension) == 0;
}

bool yacc_recognise(const Source *source) {
  return has_line_starting(source, "%%") || has_extension(source, ".y") ||
         has_extension(source, ".yy") || has_extension(source, ".jison");
}

static bool sees_symbol(const Reader *reader) {
  const YaccScanner *in = &reader->in;
  return in->kind == YACC_LITERAL || (in->kind == YACC_NAME && !yacc_sees_rule(in));
}

static DraftSymbol *take_symbol(Reader *reader) {
  YaccScanner *in = &reader->in;
  bool is_literal = in->kind == YACC_LITERAL;
  Text name = in->text;
  if (is_literal && reader->is_jison) name = (Text){name.chars + 1, name.length - 2};
  DraftSymbol *symbol = draft_symbol(reader->draft, name, in->span);
  symbol->is_token |= is_literal && !reader->is_jison;
  yacc_advance(in);
  return symbol;
}

static DraftSymbol *expect_symbol(Reader *reader) {
  if (sees_symbol(reader)) return take_symbol(reader);
  yacc_fail(&reader->in, "expected a symbol");
  return NULL;
}

static bool declaration_ends(const Reader *reader) {
  const YaccScanner *in = &reader->in;
  return in->kind == YACC_END || in->kind == YACC_SECTION || in->kind == YACC_DIRECTIVE ||
         yacc_sees(in, ";");
}

// NAME, NAME 300, NAME "alias" or NAME _("alias"). The number 0 is the end of the input.
static void read_token(Reader *reader) {
  YaccScanner *in = &reader->in;
  DraftSymbol *token = take_symbol(reader);
  token->is_token = true;
  if (yacc_sees(in, "0")) {
    Text name = symbol_text(token->name);
    token = reader->draft->symbols.items[END_OF_INPUT];
    draft_alias(reader->draft, name, token);
  }
  if (in->kind == YACC_NUMBER) yacc_advance(in);
  if (yacc_accept(in, "_")) yacc_accept(in, "(");
  if (in->kind != YACC_LITERAL || in->text.chars[0] != '"' || reader->is_jison) return;
  draft_alias(reader->draft, in->text, token);
  yacc_advance(in);
}

static bool skip_to_symbol(Reader *reader) {
  while (!declaration_ends(reader) && !sees_symbol(reader)) yacc_advance(&reader->in);
  return !declaration_ends(reader);
}

static bool read_precedence(Reader *reader) {
  static const struct {
    const char *directive;
    Associativity associativity;
  } forms[] = {{"%left", ASSOCIATES_LEFT},
               {"%right", ASSOCIATES_RIGHT},
               {"%nonassoc", ASSOCIATES_NOT},
               {"%binary", ASSOCIATES_NOT},
               {"%precedence", ASSOCIATES_UNSAID}};
  size_t form = 0;
  while (form < COUNT_OF(forms) && !yacc_accept(&reader->in, forms[form].directive)) form++;
  if (form == COUNT_OF(forms)) return false;
  for (reader->level_count++; skip_to_symbol(reader);) {
    DraftSymbol *token = take_symbol(reader);
    token->is_token = true;
    token->precedence = (Precedence){reader->level_count, forms[form].associativity};
  }
  return true;
}

static void read_definition(Reader *reader) {
  YaccScanner *in = &reader->in;
  if (yacc_accept(in, "lr.type") && !yacc_sees(in, "lalr"))
    report_warning(in->report, in->span, "lw builds LALR(1) tables, whatever this asks for");
}

static void read_declaration(Reader *reader) {
  YaccScanner *in = &reader->in;
  if (yacc_accept(in, "%token") || yacc_accept(in, "%term"))
    while (skip_to_symbol(reader)) read_token(reader);
  else if (yacc_accept(in, "%start"))
    reader->draft->start = expect_symbol(reader);
  else if (yacc_accept(in, "%no-default-prec"))
    reader->draft->lacks_default_precedence = true;
  else if (yacc_accept(in, "%define"))
    read_definition(reader);
  else if (!read_precedence(reader))
    yacc_advance(in);
  while (!declaration_ends(reader)) yacc_advance(in);
}

static void read_alternatives(Reader *reader, DraftSymbol *left, int depth);

// Jison's x?, x* and x+.
static DraftSymbol *read_repetition(Reader *reader, DraftSymbol *element) {
  YaccScanner *in = &reader->in;
  bool is_option = yacc_sees(in, "?"), may_be_empty = is_option || yacc_sees(in, "*");
  if (!may_be_empty && !yacc_sees(in, "+")) return element;
  DraftSymbol *list = draft_make_up(reader->draft, is_option ? "$option" : "$list", in->span);
  DraftSymbol *longer[] = {list, element};
  draft_add_rule(reader->draft, (DraftRule){list, &element, !may_be_empty, .span = in->span});
  draft_add_rule(reader->draft,
                 (DraftRule){list, longer + is_option, 2 - (size_t)is_option, .span = in->span});
  yacc_advance(in);
  return list;
}

static DraftSymbol *read_item(Reader *reader, int depth) {
  YaccScanner *in = &reader->in;
  if (!yacc_accept(in, "(")) return read_repetition(reader, take_symbol(reader));
  DraftSymbol *group = draft_make_up(reader->draft, "$group", in->previous);
  if (depth > GROUP_DEPTH_LIMIT) yacc_fail(in, "groups nest too deeply");
  read_alternatives(reader, group, depth + 1);
  if (!yacc_accept(in, ")")) yacc_fail(in, "expected ')'");
  return read_repetition(reader, group);
}

// What may stand among a rule's symbols without being one.
static bool read_annotation(Reader *reader, DraftRule *rule) {
  YaccScanner *in = &reader->in;
  if (yacc_accept(in, "%prec")) {
    rule->like = expect_symbol(reader);
    return true;
  }
  bool has_argument = yacc_accept(in, "%dprec") || yacc_accept(in, "%merge") ||
                      yacc_accept(in, "%expect") || yacc_accept(in, "%expect-rr");
  if (!has_argument && in->kind != YACC_TAG) return yacc_accept(in, "%empty");
  yacc_advance(in);
  return true;
}

// The parser runs an action in the middle of a rule by reducing an empty rule there.
static DraftSymbol *add_mid_rule(Reader *reader, Span action) {
  DraftSymbol *symbol = draft_make_up(reader->draft, "$@", action);
  draft_add_rule(reader->draft, (DraftRule){symbol, .span = action});
  return symbol;
}

static void read_alternative(Reader *reader, DraftSymbol *left, int depth) {
  YaccScanner *in = &reader->in;
  DraftRule rule = {left, .span = in->span};
  DraftSymbols right = {0};
  for (Span action = NO_SPAN;;) {
    if (read_annotation(reader, &rule)) continue;
    bool is_action = in->kind == YACC_CODE;
    if (!is_action && !sees_symbol(reader) && !yacc_sees(in, "(")) break;
    if (span_exists(action)) vec_push(&right, add_mid_rule(reader, action));
    action = is_action ? in->span : NO_SPAN;
    if (is_action) {
      yacc_advance(in);
    } else {
      vec_push(&right, read_item(reader, depth));
      rule.span = span_join(rule.span, in->previous);
    }
  }
  rule.right = right.items;
  rule.length = right.count;
  draft_add_rule(reader->draft, rule);
  vec_free(&right);
}

// Yacc lets a `|` follow the `;`, and lets the `;` be left out.
static void read_alternatives(Reader *reader, DraftSymbol *left, int depth) {
  do {
    read_alternative(reader, left, depth);
    while (depth == 0 && yacc_accept(&reader->in, ";")) continue;
  } while (yacc_accept(&reader->in, "|"));
}

static void read_rule(Reader *reader) {
  DraftSymbol *left = take_symbol(reader);
  if (!reader->draft->start) reader->draft->start = left;
  if (reader->in.kind == YACC_TAG) yacc_advance(&reader->in);
  yacc_accept(&reader->in, ":");
  read_alternatives(reader, left, 0);
}

void yacc_read(Draft *draft, const Source *source) {
  Reader reader = {draft, yacc_scan_start(draft->report, source),
                   .is_jison =
                       has_extension(source, ".jison") || has_line_starting(source, "/lex")};
  YaccScanner *in = &reader.in;
  draft->infers_tokens = reader.is_jison;
  DraftSymbol *error = draft_symbol(draft, text_of("error"), NO_SPAN);
  error->is_token = error->is_unwritten = true;
  draft_alias(draft, text_of("YYEOF"), draft->symbols.items[END_OF_INPUT]);

  while (in->kind != YACC_END && in->kind != YACC_SECTION) read_declaration(&reader);
  if (!yacc_accept(in, "%%")) yacc_fail(in, "expected '%%', and the rules after it");
  while (in->kind != YACC_END && in->kind != YACC_SECTION) {
    if (yacc_sees_rule(in))
      read_rule(&reader);
    else if (in->kind == YACC_DIRECTIVE)
      read_declaration(&reader);
    else if (in->kind == YACC_CODE || yacc_sees(in, ";"))
      yacc_advance(in);
    else
      yacc_fail(in, "expected a rule, as in 'name: symbols ;'");
  }
}
