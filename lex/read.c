// Reads a language's lexicon: the file of its furthest ancestor first, and each heir's on top.
#include "layout.h"
#include "lib/spelling.h"
#include "reader.h"

static void read_style(Reader *reader) {
  int style = notation_choose(&reader->in, style_names);
  do {
    read_kind(reader);
    if (reader->in.failed) return;
    vec_last(&reader->mentions).has_style = true;
    vec_last(&reader->mentions).style = (Style)style;
  } while (!notation_at_end(&reader->in));
}

static void read_escape(Reader *reader) {
  Symbol letter = read_spelling(reader).text;
  Symbol meaning =
      notation_expect_kind(&reader->in, WORD_STRING, "the \"text\" it stands for").text;
  vec_push(&reader->lexicon->escapes, (Escape){letter, meaning});
}

static void read_bracket(Reader *reader, Symbols *brackets) {
  Word word = read_spelling(reader);
  if (reader->in.failed) return;
  vec_push(brackets, token_literal_kind(symbol_text(word.text)));
  vec_push(&reader->mentions, (Mention){.name = vec_last(brackets), .span = word.span});
}

static void read_layout(Reader *reader, LayoutKind kind) {
  Layout *layout = &reader->lexicon->layout;
  layout_choose(reader->lexicon, kind);
  if (notation_at_end(&reader->in) || !notation_expect(&reader->in, "brackets")) return;
  do {
    read_bracket(reader, &layout->openers);
    read_bracket(reader, &layout->closers);
  } while (!notation_at_end(&reader->in));
}

static void read_lines(Reader *reader) { read_layout(reader, LAYOUT_LINES); }

static void read_indentation(Reader *reader) { read_layout(reader, LAYOUT_INDENTATION); }

// Whether `remove` means this rule by a /pattern/, by a "text", or by a word such as `skip`.
static bool is_named_by(const Rule *rule, Word word, bool is_pattern) {
  static const char *const roles[] = {"", "skip", "comment", "error"};
  Text text = symbol_text(word.text);
  if (is_pattern) return rule->pattern && rule->pattern->written == word.text;
  if (word.kind == WORD_NAME) return text_is(text, roles[rule->role]);
  return text_equal(text, rule->literal) || text_equal(text, rule->comment.opener);
}

static bool remove_rules(Lexicon *lexicon, Word word, bool is_pattern) {
  bool found = false;
  vec_each (rule, &lexicon->rules) {
    if (!(*rule)->states || !is_named_by(*rule, word, is_pattern)) continue;
    (*rule)->states = 0;
    found = true;
  }
  return found;
}

static bool remove_named(Lexicon *lexicon, Word word) {
  Text text = symbol_text(word.text);
  bool is_name = word.kind == WORD_NAME;
  Symbol kind = is_name ? word.text : token_literal_kind(text);
  if (lexicon_kind(lexicon, kind))
    lexicon_remove_kind(lexicon, kind);
  else if (is_name && (text_is(text, "lines") || text_is(text, "indentation")))
    layout_choose(lexicon, LAYOUT_NONE);
  else
    return remove_rules(lexicon, word, false);
  return true;
}

static void remove_one(Reader *reader) {
  Notation *in = &reader->in;
  bool is_pattern = notation_sees(in, "/");
  Word word = is_pattern                   ? notation_pattern(in)
              : in->word.kind == WORD_NAME ? notation_take(in)
                                           : read_spelling(reader);
  if (in->failed) return;
  if (is_pattern ? remove_rules(reader->lexicon, word, true) : remove_named(reader->lexicon, word))
    return;
  notation_fail(in, word.span, "there is nothing like this to remove");
  if (word.kind == WORD_NAME && lexicon_literal(reader->lexicon, symbol_text(word.text)))
    report_hint(in->report, "write a keyword in quotes");
}

static void read_remove(Reader *reader) {
  do remove_one(reader);
  while (!notation_at_end(&reader->in));
}

// clang-format off
#define ENTRIES(X) \
  X(token) X(keywords) X(symbols) X(alias) X(skip) X(comment) X(error) X(style) X(escape) \
  X(lines) X(indentation) X(state) X(group) X(on) X(remove)
// clang-format on

static void read_entry(Reader *reader) {
#define NAME(entry) #entry,
#define FUNCTION(entry) read_##entry,
  static const char *const names[] = {ENTRIES(NAME) NULL};
  static void (*const functions[])(Reader *) = {ENTRIES(FUNCTION)};
  int entry = notation_choose(&reader->in, names);
  if (entry >= 0) functions[entry](reader);
}

static void check_state(const Lexicon *lexicon, const Mention *mention, Report *report) {
  Spelling spelling = {.word = symbol_text(mention->name)};
  vec_each (state, &lexicon->states) {
    if (!state->is_declared) continue;
    if (state->name == mention->name) return;
    spelling_consider(&spelling, symbol_text(state->name));
  }
  report_error(report, mention->span, "there is no state '%s'", symbol_name(mention->name));
  spelling_suggest(&spelling, report);
}

static void report_unknown_kind(const Lexicon *lexicon, const Mention *mention, Report *report) {
  const char *name = symbol_name(mention->name);
  if (token_kind_is_literal(mention->name)) {
    report_error(report, mention->span, "there is no keyword or symbol %s", name);
    return;
  }
  report_error(report, mention->span, "there is no class or group '%s'", name);
  Spelling spelling = {.word = text_of(name)};
  vec_each (kind, &lexicon->kinds)
    if (!kind->spelling) spelling_consider(&spelling, symbol_text(kind->kind));
  vec_each (group, &lexicon->groups) spelling_consider(&spelling, symbol_text(group->name));
  if (lexicon_literal(lexicon, spelling.word))
    report_hint(report, "write a keyword in quotes");
  else
    spelling_suggest(&spelling, report);
}

static void apply_style(Lexicon *lexicon, const Mention *mention, Symbol kind) {
  if (mention->has_style && lexicon_kind(lexicon, kind))
    lexicon_add_kind(lexicon, kind)->style = mention->style;
}

static void resolve(Lexicon *lexicon, const Mention *mention, Report *report) {
  const Group *group = lexicon_group(lexicon, mention->name);
  if (mention->is_state)
    check_state(lexicon, mention, report);
  else if (lexicon_kind(lexicon, mention->name))
    apply_style(lexicon, mention, mention->name);
  else if (group)
    vec_each (kind, &group->kinds) apply_style(lexicon, mention, *kind);
  else
    report_unknown_kind(lexicon, mention, report);
}

static void declare_first_states(Reader *reader) {
  state_number(reader, (Word){.text = symbol_of("default")});
  state_number(reader, (Word){.text = symbol_of("any")});
  reader->lexicon->states.items[STATE_DEFAULT].is_declared = true;
}

static void read_file(Lexicon *lexicon, const Source *source, Report *report) {
  Reader reader = {.in = notation_open(report, lexicon->arena, source),
                   .lexicon = lexicon,
                   .section = state_set_of(STATE_DEFAULT)};
  declare_first_states(&reader);
  while (notation_next_entry(&reader.in)) read_entry(&reader);
  vec_each (mention, &reader.mentions) resolve(lexicon, mention, report);
  vec_free(&reader.mentions);
}

static void *build(Language *language) {
  Lexicon *lexicon = lexicon_new(&language->arena);
  LanguageFiles files = language_files(language, "lexicon");
  if (files.count == 0 && !report_failed(&language->report))
    report_error(&language->report, NO_SPAN, "%s has no file 'lexicon'", language->folder);
  for (size_t i = 0; i < files.count; i++) read_file(lexicon, files.items[i], &language->report);
  vec_each (rule, &lexicon->rules)
    if ((*rule)->states && (*rule)->comment.opener.length)
      vec_push(&lexicon->comments, (*rule)->comment);
  return lexicon;
}

const Lexicon *lexicon_of(Language *language) { return language_part(language, build); }
