// "Unexpected character" helps nobody whose minus sign came from a slide and looks just like the
// right one. So when no rule matches, this looks for the likeliest story: a string that is not
// closed, a typographic character, a word with a wrong letter in it, a token of another state.
#include "stray.h"

#include "character.h"

enum { EXCERPT_WIDTH = 30, LISTED_KINDS = 8 };

static Text rest_of(const Stray *stray) {
  Text text = stray->source->text;
  return (Text){text.chars + stray->offset, text.length - stray->offset};
}

static Span span_of(const Stray *stray, size_t length) {
  uint32_t start = stray->source->base + (uint32_t)stray->offset;
  return (Span){start, start + (uint32_t)length};
}

static bool skips_spaces(const Stray *stray) {
  Match match = match_longest(stray->lexicon, stray->state, text_of(" "), 0);
  return match.candidate && match.candidate->rule->role == ROLE_SKIP;
}

// The pattern of a quoted token that starts here, with its quotes.
static const Rule *find_quoted(const Stray *stray, Text *opener, Text *closer) {
  Text rest = rest_of(stray);
  const Candidate *candidate = match_candidates(stray->lexicon, stray->state, (uint8_t)*rest.chars);
  for (; candidate->rule; candidate++) {
    const Rule *rule = candidate->rule;
    if (rule->role != ROLE_TOKEN || !rule->pattern) continue;
    bool is_quote = strspn(rest.chars, "\"'`") > 0 && !rule->pattern->looks_behind;
    bool is_string = lexicon_style(stray->lexicon, rule->kind) == STYLE_STRING;
    *opener =
        rule->pattern->prefix.length || !is_quote ? rule->pattern->prefix : (Text){rest.chars, 1};
    *closer = rule->pattern->suffix.length ? rule->pattern->suffix : *opener;
    if ((is_quote || is_string) && opener->length && text_has_at(rest, 0, *opener)) return rule;
  }
  return NULL;
}

static bool spans_lines(const Regex *pattern, Text opener) {
  Buffer start = {0};
  buffer_format(&start, "%.*s\n", TEXT_ARGS(opener));
  bool spans = !pattern->looks_behind && regex_may_start(pattern, buffer_text(&start));
  vec_free(&start);
  return spans;
}

static const char *without_article(const char *description) {
  if (strncmp(description, "an ", 3) == 0) return description + 3;
  return strncmp(description, "a ", 2) == 0 ? description + 2 : description;
}

static Recovery report_quoted(const Stray *stray, const Rule *rule, Text opener, Text closer) {
  const char *noun = without_article(lexicon_describe(stray->lexicon, rule->kind));
  bool is_long = spans_lines(rule->pattern, opener);
  Text rest = rest_of(stray);
  size_t end = opener.length;
  for (; end < rest.length && (is_long || rest.chars[end] != '\n'); end++) {
    if (text_has_at(rest, end, closer)) {
      report_error(stray->report, span_of(stray, end + closer.length), "this is no valid %s", noun);
      return (Recovery){end + closer.length, false};
    }
    if (rest.chars[end] == '\\' && end + 1 < rest.length) end++;
  }
  report_error(stray->report, span_of(stray, opener.length), "this %s is not closed", noun);
  report_hint(stray->report, "end it with %.*s%s", TEXT_ARGS(closer),
              is_long ? "" : " on the same line");
  return (Recovery){end, is_long};
}

// Up to and with the quote that answers the one at the start, or just that one.
static size_t quotation_length(Text rest, size_t opener_length, const char *plain) {
  for (size_t end = opener_length; end < rest.length && rest.chars[end] != '\n';) {
    uint32_t character = utf8_next(rest, &end);
    const CharacterFacts *facts = character_facts(character);
    bool is_partner = facts && facts->sort == CHARACTER_QUOTE && *facts->plain == *plain;
    if (is_partner || character == (uint32_t)*plain) return end;
  }
  return opener_length;
}

// Whether some rule would take the plain character, or a token that starts with it.
static bool would_lex(const Stray *stray, const CharacterFacts *facts) {
  Text plain = text_of(facts->plain);
  if (facts->sort == CHARACTER_QUOTE)
    return match_candidates(stray->lexicon, stray->state, (uint8_t)*plain.chars)->rule;
  Match match = match_longest(stray->lexicon, stray->state, plain, 0);
  return match.candidate && match.length == plain.length &&
         match.candidate->rule->role == ROLE_TOKEN;
}

static void report_character(const Stray *stray, uint32_t character, size_t length,
                             const CharacterFacts *facts) {
  Span span = span_of(stray, length);
  Text text = source_slice(stray->source, span);
  if (!facts)
    report_error(stray->report, span, "unexpected character '%.*s' (U+%04X)", TEXT_ARGS(text),
                 character);
  else if (facts->sort == CHARACTER_SPACE || facts->sort == CHARACTER_INVISIBLE)
    report_error(stray->report, span, "%s (U+%04X) is not allowed here", facts->name, character);
  else
    report_error(stray->report, span, "unexpected character '%.*s' (U+%04X), %s", TEXT_ARGS(text),
                 character, facts->name);
  if (facts && facts->plain && would_lex(stray, facts))
    report_hint(stray->report,
                *facts->plain == '\'' ? "write \"%s\" instead" : "write '%s' instead",
                facts->plain);
  if (facts && facts->sort == CHARACTER_INVISIBLE && character != '\t' && character != '\n')
    report_hint(stray->report, "it may not show in your editor: delete it, or retype the line");
}

static bool is_unmatched(const Stray *stray, size_t distance) {
  Text text = stray->source->text;
  return !match_longest(stray->lexicon, stray->state, text, stray->offset + distance).candidate;
}

// A row of the same character, or a word in another alphabet, is one slip.
static size_t row_length(const Stray *stray, uint32_t first, size_t length) {
  Text rest = rest_of(stray);
  const CharacterFacts *facts = character_facts(first);
  for (size_t next = length; next < rest.length; length = next) {
    uint32_t character = utf8_next(rest, &next);
    bool is_alike = character == first ||
                    (character >= 0x80 && first >= 0x80 && character_facts(character) == facts);
    if (!is_alike || !is_unmatched(stray, length)) break;
  }
  return length;
}

// The literals that start with the stray character are what it may have been meant for.
static void suggest_literals(const Stray *stray) {
  Symbols kinds = {0};
  bool is_special_state = stray->state != &stray->lexicon->states.items[STATE_DEFAULT];
  StateSet scope = match_scope(stray->lexicon, stray->state);
  char first = *rest_of(stray).chars;
  vec_each (entry, &stray->lexicon->rules) {
    const Rule *rule = *entry;
    bool is_near = rule->literal.length && *rule->literal.chars == first && !is_word_byte(first);
    if (rule->kind && (rule->states & scope) && (is_near || is_special_state) &&
        !symbols_contain(&kinds, rule->kind))
      vec_push(&kinds, rule->kind);
  }
  Buffer list = {0};
  for (size_t i = 0; i < kinds.count; i++)
    buffer_format(&list, "%s%s",
                  i == 0                ? ""
                  : i + 1 < kinds.count ? ", "
                                        : " or ",
                  lexicon_describe(stray->lexicon, kinds.items[i]));
  if (kinds.count > 0 && kinds.count <= LISTED_KINDS)
    report_hint(stray->report, is_special_state ? "only %s can stand here" : "did you mean %s?",
                buffer_string(&list));
  vec_free(&list);
  vec_free(&kinds);
}

static size_t report_ascii(const Stray *stray) {
  Text rest = rest_of(stray);
  size_t length = 0;
  while (is_word_byte(rest.chars[length])) length++;
  if (length == 0) length = row_length(stray, (uint8_t)*rest.chars, 1);
  Buffer excerpt = {0};
  buffer_add_excerpt(&excerpt, (Text){rest.chars, length}, EXCERPT_WIDTH);
  report_error(stray->report, span_of(stray, length), "unexpected %s'%s'",
               length == 1 ? "character " : "", buffer_string(&excerpt));
  vec_free(&excerpt);
  suggest_literals(stray);
  return length;
}

Recovery stray_report(const Stray *stray) {
  Text opener, closer, rest = rest_of(stray);
  const Rule *quoted = find_quoted(stray, &opener, &closer);
  if (quoted) return report_quoted(stray, quoted, opener, closer);

  size_t length = 0;
  uint32_t character = utf8_next(rest, &length);
  const CharacterFacts *facts = character_facts(character);
  if (!facts && character < 0x80) return (Recovery){report_ascii(stray), false};
  if (facts && facts->sort == CHARACTER_SPACE && skips_spaces(stray))
    return (Recovery){length, false};
  report_character(stray, character, length, facts);
  bool is_quote = facts && facts->sort == CHARACTER_QUOTE;
  return (Recovery){is_quote ? quotation_length(rest, length, facts->plain)
                             : row_length(stray, character, length),
                    false};
}
