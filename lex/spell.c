// The way back, from a value to a token, for whoever prints programs.
//
// A pattern cannot be run backwards, so this guesses and checks: it undoes a rule's conversions,
// with the quotes that the pattern shows, and lexes the result to see if the value comes back.
#include "match.h"

typedef struct {
  const Lexicon *lexicon;
  const Rule *rule;
  Text opener, closer;
  const char *special; // What gets a backslash.
} Guess;

static const State *state_with(const Lexicon *lexicon, Symbol kind) {
  StateSet states = 0;
  vec_each (rule, &lexicon->rules)
    if ((*rule)->kind == kind) states |= (*rule)->states;
  vec_each (state, &lexicon->states)
    if (match_scope(lexicon, state) & states) return state;
  return NULL;
}

// The rule that makes one token of this kind of all the text, or NULL.
static const Rule *rule_in(const Lexicon *lexicon, const State *state, Symbol kind,
                           const Buffer *text) {
  if (!state || text->count == 0) return NULL;
  Match match = match_longest(lexicon, state, buffer_text(text), 0);
  bool fits = match.length == text->count && match.candidate->rule->kind == kind;
  return fits ? match.candidate->rule : NULL;
}

static const Rule *rule_for(const Lexicon *lexicon, Symbol kind, const Buffer *text) {
  return rule_in(lexicon, state_with(lexicon, kind), kind, text);
}

bool lexicon_is_token(const Lexicon *lexicon, Symbol kind, Text text) {
  Buffer copy = {0};
  buffer_add(&copy, text);
  bool is_token = rule_for(lexicon, kind, &copy) != NULL;
  vec_free(&copy);
  return is_token;
}

bool lexicon_needs_blank(const Lexicon *lexicon, Text left, Text right) {
  if (left.length == 0 || right.length == 0) return false;
  const State *state = &lexicon->states.items[STATE_DEFAULT];
  Buffer text = {0};
  buffer_add(&text, left);
  Match alone = match_longest(lexicon, state, buffer_text(&text), 0);
  buffer_add(&text, right);
  Match joined = match_longest(lexicon, state, buffer_text(&text), 0);
  vec_free(&text);
  return joined.length != alone.length || joined.candidate != alone.candidate;
}

// Of text that was just deleted, only the pattern's ends tell where it stood.
static void undo_replace(const Guess *guess, const Conversion *conversion, Text value,
                         Buffer *out) {
  Text old = symbol_text(conversion->text), replacement = symbol_text(conversion->replacement);
  if (conversion->text && replacement.length) {
    convert_replace(value, replacement, old, out);
    return;
  }
  if (conversion->text && text_equal(old, guess->opener)) buffer_add(out, old);
  buffer_add(out, value);
  if (conversion->text && text_equal(old, guess->closer)) buffer_add(out, old);
}

static void undo_radix(const Conversion *conversion, Text value, Buffer *out) {
  if (conversion->text) buffer_format(out, "10%s", symbol_name(conversion->text));
  convert_radix(value, 10, conversion->text ? 10 : (int)conversion->number, out);
}

static void undo(const Guess *guess, const Conversion *conversion, const Buffer *in, Buffer *out) {
  Text value = buffer_text(in);
  switch (conversion->kind) {
  case CONVERT_UNESCAPE: escapes_write(&guess->lexicon->escapes, value, guess->special, out); break;
  case CONVERT_REPLACE: undo_replace(guess, conversion, value, out); break;
  case CONVERT_RADIX: undo_radix(conversion, value, out); break;
  case CONVERT_CODE: buffer_add_character(out, (uint32_t)strtoul(value.chars, NULL, 10)); break;
  case CONVERT_UNQUOTE:
  case CONVERT_GROUP:
    buffer_add(out, guess->opener);
    buffer_add(out, value);
    buffer_add(out, guess->closer);
    break;
  default: buffer_add(out, value); break;
  }
}

static Buffer undo_all(const Guess *guess, Text value) {
  Buffer text = {0};
  buffer_add(&text, value);
  for (size_t i = guess->rule->conversions.count; i-- > 0;) {
    Buffer earlier = {0};
    undo(guess, &guess->rule->conversions.items[i], &text, &earlier);
    vec_free(&text);
    text = earlier;
  }
  return text;
}

static bool reads_back(const Lexicon *lexicon, Symbol kind, const Buffer *text, Text value) {
  const Rule *rule = rule_for(lexicon, kind, text);
  Converter converter = {.escapes = &lexicon->escapes};
  bool is_same = rule &&
                 converter_run(&converter, &rule->conversions, rule->pattern, buffer_text(text), 0,
                               text->count) &&
                 text_equal(converter.value, value);
  converter_free(&converter);
  return is_same;
}

static bool try_guess(const Guess *guess, Text value, Buffer *out) {
  Buffer text = undo_all(guess, value);
  bool is_right = reads_back(guess->lexicon, guess->rule->kind, &text, value);
  if (is_right) buffer_add(out, buffer_text(&text));
  vec_free(&text);
  return is_right;
}

// Escapes more and more, until the pattern is content.
static bool try_quotes(Guess guess, Text opener, Text closer, Text value, Buffer *out) {
  const char *specials[] = {closer.chars, "\"{}$", "\"'`{}$#%&()*+,/:;<=>?@[]^|~ "};
  guess.opener = opener;
  guess.closer = closer;
  for (size_t i = 0; i < COUNT_OF(specials); i++) {
    guess.special = specials[i];
    if (try_guess(&guess, value, out)) return true;
  }
  return false;
}

static bool try_rule(const Lexicon *lexicon, const Rule *rule, Text value, Buffer *out) {
  Guess guess = {.lexicon = lexicon, .rule = rule};
  return try_quotes(guess, rule->pattern->prefix, rule->pattern->suffix, value, out) ||
         try_quotes(guess, text_of("\""), text_of("\""), value, out) ||
         try_quotes(guess, text_of("'"), text_of("'"), value, out);
}

// A pattern that looks behind or ahead may match nothing that stands alone, so this guesses what is
// around it.
static bool try_context(const Lexicon *lexicon, const Rule *rule, Text value, Buffer *out) {
  const State *state = state_with(lexicon, rule->kind);
  if (!state || !rule->pattern || value.length == 0) return false;
  Buffer text = {0};
  buffer_add_byte(&text, ' ');
  buffer_add(&text, value);
  buffer_add_byte(&text, ' ');
  bool fits = false;
  for (char neighbour = ' '; !fits && neighbour <= '~'; neighbour++) {
    text.items[0] = vec_last(&text) = neighbour;
    Match match = match_longest(lexicon, state, buffer_text(&text), 1);
    fits = match.length == value.length && match.candidate->rule == rule;
  }
  if (fits) buffer_add(out, value);
  vec_free(&text);
  return fits;
}

// What is a keyword in one state may be a plain word in another.
static bool try_other_states(const Lexicon *lexicon, Symbol kind, Text value, Buffer *out) {
  Buffer text = {0};
  buffer_add(&text, value);
  bool fits = false;
  vec_each (state, &lexicon->states) {
    const Rule *rule = rule_in(lexicon, state, kind, &text);
    fits |= rule && rule->conversions.count == 0;
  }
  if (fits) buffer_add(out, value);
  vec_free(&text);
  return fits;
}

bool lexicon_spell(const Lexicon *lexicon, Symbol kind, Text value, Buffer *out) {
  const TokenKind *known = lexicon_kind(lexicon, kind);
  if (known && known->spelling) {
    buffer_add(out, symbol_text(known->spelling));
    return true;
  }
  // Most values are their own spelling.
  Guess plain = {.lexicon = lexicon, .rule = &(Rule){.kind = kind}};
  if (try_guess(&plain, value, out)) return true;
  vec_each (entry, &lexicon->rules) {
    const Rule *rule = *entry;
    if (rule->kind != kind || !rule->states) continue;
    if (rule->conversions.count ? try_rule(lexicon, rule, value, out)
                                : try_context(lexicon, rule, value, out))
      return true;
  }
  return try_other_states(lexicon, kind, value, out);
}
