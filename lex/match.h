// Finds the rule that wins at one position of a text.
#pragma once

#include "rule.h"

typedef enum {
  MATCH_WHOLE,
  MATCH_UNCLOSED, // A comment that runs to the end of the text.
  MATCH_GAVE_UP,  // The candidate's pattern had no answer, so nobody knows which rule wins.
} MatchEnding;

typedef struct {
  const Candidate *candidate; // NULL if no rule matches.
  uint32_t length;
  MatchEnding ending;
} Match;

// The rules that could match a text which starts with `byte`, in the order in which they win ties.
const Candidate *match_list_candidates(const Lexicon *lexicon, const State *state, uint8_t byte);
static inline const Candidate *match_candidates(const Lexicon *lexicon, const State *state,
                                                uint8_t byte) {
  const Candidate *known = state->candidates[byte];
  return LIKELY(known) ? known : match_list_candidates(lexicon, state, byte);
}

// The states whose rules hold in this one.
StateSet match_scope(const Lexicon *lexicon, const State *state);
Match match_comment(const Candidate *candidate, Text text, size_t offset);

static inline char ascii_lower(char c) { return c >= 'A' && c <= 'Z' ? (char)(c + 'a' - 'A') : c; }

static inline bool is_word_byte(char c) {
  return (ascii_lower(c) >= 'a' && ascii_lower(c) <= 'z') || (c >= '0' && c <= '9') || c == '_';
}

// Whether `chars` start with the rule's literal. It has no NUL, so it stops at the end of a text.
static inline bool match_spelling(const Rule *rule, const char *chars) {
  for (size_t i = 0; i < rule->literal.length; i++) {
    char wanted = rule->literal.chars[i];
    if (chars[i] != wanted && !(rule->is_caseless && ascii_lower(chars[i]) == ascii_lower(wanted)))
      return false;
  }
  return true;
}

static inline uint32_t match_literal(const Rule *rule, const char *chars) {
  if (!match_spelling(rule, chars)) return 0;
  if (rule->ends_word && is_word_byte(chars[rule->literal.length])) return 0;
  return (uint32_t)rule->literal.length;
}

static inline Match match_candidate(const Candidate *candidate, Text text, size_t offset) {
  const Rule *rule = candidate->rule;
  if (rule->literal.length)
    return (Match){candidate, match_literal(rule, text.chars + offset), MATCH_WHOLE};
  if (rule->role == ROLE_COMMENT) return match_comment(candidate, text, offset);
  uint32_t length = regex_match(rule->pattern, text, offset);
  return (Match){candidate, length, length == PATTERN_GAVE_UP ? MATCH_GAVE_UP : MATCH_WHOLE};
}

// `offset` is before the end of `text`, which a NUL follows.
__attribute__((always_inline)) static inline Match
match_longest(const Lexicon *lexicon, const State *state, Text text, size_t offset) {
  Match best = {0};
  for (const Candidate *candidate = match_candidates(lexicon, state, (uint8_t)text.chars[offset]);
       candidate->rule; candidate++) {
    Match match = match_candidate(candidate, text, offset);
    if (match.length > best.length) best = match;
  }
  return best;
}
