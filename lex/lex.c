// The scanner. At each position it takes the longest match among the rules of the present state,
// does what that rule's role says, and follows its transition. Layout and the plugin's filter then
// work on the finished tokens.
#include "lex.h"

#include "layout.h"
#include "lib/plugin.h"
#include "stray.h"

// A state, with the text that led into it.
typedef struct {
  const State *state;
  Span entrance;
} Visit;

typedef struct {
  const Lexicon *lexicon;
  const Source *source;
  Unit *unit;
  Tokens *tokens;
  Visit present;
  Vec(Visit) stack;
  Spans joins;
  Converter converter;
  size_t earlier_errors; // The unit's, from before this source.
  bool is_unfinished;
} Scanner;

static size_t error_count(const Scanner *scanner) {
  return scanner->unit->report.error_count - scanner->earlier_errors;
}

static void follow(Scanner *scanner, Move move, Span span) {
  if (move.kind == MOVE_PUSH) vec_push(&scanner->stack, scanner->present);
  if (move.kind != MOVE_POP)
    scanner->present = (Visit){&scanner->lexicon->states.items[move.state], span};
  else if (scanner->stack.count) // Else a closer has no opener, which the parser explains better.
    scanner->present = vec_pop(&scanner->stack);
}

static Symbol value_of(Scanner *scanner, const Rule *rule, Span span) {
  const Source *source = scanner->source;
  Converter *converter = &scanner->converter;
  Text text = source_slice(source, span);
  if (converter_run(converter, &rule->conversions, rule->pattern, source->text,
                    span.start - source->base, text.length))
    return text_equal(converter->value, text) ? NO_SYMBOL : symbol_intern(converter->value);
  uint32_t start = span.start + (uint32_t)(converter->culprit.chars - text.chars);
  report_error(&scanner->unit->report, (Span){start, start + (uint32_t)converter->culprit.length},
               "%s", buffer_string(&converter->mistake));
  return NO_SYMBOL;
}

static const char *fill_in(Scanner *scanner, Symbol message, Span span) {
  Buffer excerpt = {0}, text = {0};
  buffer_add_excerpt(&excerpt, source_slice(scanner->source, span), 40);
  convert_replace(symbol_text(message), text_of("$0"), buffer_text(&excerpt), &text);
  const char *filled = text_keep(&scanner->unit->arena, buffer_text(&text));
  vec_free(&excerpt);
  vec_free(&text);
  return filled;
}

static void report_slip(Scanner *scanner, const Rule *rule, Span span) {
  report_error(&scanner->unit->report, span, "%s", fill_in(scanner, rule->message, span));
  if (rule->hint) report_hint(&scanner->unit->report, "%s", fill_in(scanner, rule->hint, span));
}

static void report_unclosed_comment(Scanner *scanner, const CommentSyntax *comment, Span span) {
  Report *report = &scanner->unit->report;
  report_error(report, (Span){span.start, span.start + (uint32_t)comment->opener.length},
               "this comment is not closed");
  report_hint(report, "end it with '%.*s'%s", TEXT_ARGS(comment->closer),
              comment->nests ? "; each comment inside it needs its own" : "");
  vec_push(&scanner->unit->comments, span);
  scanner->is_unfinished = true;
}

static void report_giving_up(Scanner *scanner, const Rule *rule, uint32_t position) {
  Report *report = &scanner->unit->report;
  Location rule_place =
      sources_locate(&scanner->unit->language->report.sources, rule->pattern->span.start);
  report_failure(report, STATUS_LIMIT, (Span){position, position},
                 "matching the token that starts here takes too much time or memory");
  report_hint(report, "the pattern at %s:%u backtracks; a possessive (?:...)*+ would not",
              rule_place.source->name, rule_place.line);
}

// Deals with all that is wrong at one position, and gives the offset at which to go on.
static size_t recover(Scanner *scanner, Match match, size_t offset) {
  const Source *source = scanner->source;
  const Rule *rule = match.candidate ? match.candidate->rule : NULL;
  uint32_t position = source->base + (uint32_t)offset;
  if (!rule) {
    Recovery recovery = stray_report(
        &(Stray){scanner->lexicon, scanner->present.state, source, &scanner->unit->report, offset});
    scanner->is_unfinished = recovery.is_unfinished;
    // No more would be shown, and this may well be no program at all.
    if (error_count(scanner) <= REPORT_ERROR_LIMIT) return offset + recovery.length;
  } else if (match.ending == MATCH_UNCLOSED) {
    report_unclosed_comment(scanner, &rule->comment, (Span){position, position + match.length});
  } else {
    report_giving_up(scanner, rule, position);
  }
  return source->text.length;
}

static inline void take(Scanner *scanner, const Rule *rule, Span span) {
  if (rule->role == ROLE_TOKEN) {
    Symbol value = rule->conversions.count ? value_of(scanner, rule, span) : NO_SYMBOL;
    vec_push(scanner->tokens, (Token){rule->kind, value, span});
  } else if (rule->role == ROLE_SKIP) {
    if (rule->joins_lines) vec_push(&scanner->joins, span);
  } else if (rule->role == ROLE_COMMENT) {
    vec_push(&scanner->unit->comments, span);
  } else {
    report_slip(scanner, rule, span);
  }
}

static void scan(Scanner *scanner) {
  Text text = scanner->source->text;
  uint32_t base = scanner->source->base;
  for (size_t offset = 0; offset < text.length;) {
    Match match = match_longest(scanner->lexicon, scanner->present.state, text, offset);
    if (UNLIKELY(!match.candidate || match.ending != MATCH_WHOLE)) {
      offset = recover(scanner, match, offset);
      continue;
    }
    Span span = {base + (uint32_t)offset, base + (uint32_t)offset + match.length};
    take(scanner, match.candidate->rule, span);
    if (match.candidate->move.kind) follow(scanner, match.candidate->move, span);
    offset += match.length;
  }
}

static void check_last_state(Scanner *scanner) {
  Visit visit = scanner->present;
  while (!visit.state->unclosed && scanner->stack.count) visit = vec_pop(&scanner->stack);
  if (!visit.state->unclosed || !span_exists(visit.entrance)) return;
  report_error(&scanner->unit->report, visit.entrance, "%s", symbol_name(visit.state->unclosed));
  scanner->is_unfinished = true;
}

// In a comment a wrong guess does no harm.
static void warn_of_guess(Scanner *scanner) {
  vec_each (token, scanner->tokens) {
    Text text = source_slice(scanner->source, token->span);
    if (utf8_count(text) == text.length) continue;
    report_warning(&scanner->unit->report, token->span,
                   "this file is not in UTF-8, so this is read as Windows-1252");
    report_hint(&scanner->unit->report, "save the file as UTF-8");
    return;
  }
}

// Each step runs only on a faultless result, since it would mostly repeat an earlier complaint.
static void run_steps(Scanner *scanner, const Plugin *plugin) {
  const Layout *layout = &scanner->lexicon->layout;
  scan(scanner);
  if (scanner->source->is_guessed) warn_of_guess(scanner);
  if (error_count(scanner) == 0) check_last_state(scanner);
  if (error_count(scanner) == 0 && layout->kind != LAYOUT_NONE)
    layout_insert(layout, scanner->source, &scanner->joins, scanner->tokens,
                  &scanner->unit->report);
  if (error_count(scanner) == 0 && plugin && plugin->filter_tokens)
    plugin->filter_tokens(scanner->unit, scanner->source, scanner->tokens);
}

LexOutcome lex_scan(Unit *unit, const Source *source, Tokens *out) {
  const Lexicon *lexicon = lexicon_of(unit->language);
  const Plugin *plugin = lexicon ? language_plugin(unit->language) : NULL;
  if (!lexicon || report_failed(&unit->language->report)) return LEX_FAILED;
  Scanner scanner = {.lexicon = lexicon,
                     .source = source,
                     .unit = unit,
                     .tokens = out,
                     .present.state = &lexicon->states.items[STATE_DEFAULT],
                     .converter.escapes = &lexicon->escapes,
                     .earlier_errors = unit->report.error_count};
  run_steps(&scanner, plugin);
  vec_free(&scanner.stack);
  vec_free(&scanner.joins);
  converter_free(&scanner.converter);
  if (error_count(&scanner) == 0) return LEX_DONE;
  return scanner.is_unfinished && error_count(&scanner) == 1 ? LEX_UNFINISHED : LEX_FAILED;
}
