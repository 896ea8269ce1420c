// Regular expressions: all that the lexer asks of PCRE2.
#pragma once

#include "lib/notation.h"

// The working memory that the patterns of one lexicon share.
typedef struct Matcher Matcher;

typedef struct {
  Symbol written;
  Span span;
  Text prefix, suffix; // What every match starts and ends with, as far as is plain to see.
  uint32_t group_count;
  bool looks_behind;

  Matcher *matcher;
  void *code;
  bool is_tuned, is_native;
  // For a tuned pattern of the shape [first][rest]*: by byte, whether it is in [rest].
  bool *run;
} Regex;

enum { PATTERN_GROUP_LIMIT = 9 };

// What `pattern_match` gives when it ran out of memory or patience, and so has no answer.
#define PATTERN_GAVE_UP UINT32_MAX

Matcher *matcher_new(Arena *arena);
// Takes a /pattern/; NULL after a mistake. Unless `anchored`, it is for `pattern_replace`.
Regex *regex_read(Notation *in, Matcher *matcher, bool anchored);

// Whether a match could begin with `start`, or be a part of it.
bool regex_may_start(const Regex *pattern, Text start);
uint32_t regex_match_slowly(Regex *pattern, Text text, size_t offset);
// What a group captures in the match at `offset`.
Text regex_capture(Regex *pattern, Text text, size_t offset, uint32_t group);
// Adds `text` with every match replaced. False if the replacement is not well formed.
bool regex_replace(const Regex *pattern, Text text, Text replacement, Buffer *out);

// The length of the match at `offset`, where `pattern_may_start`; 0 if there is none. A NUL follows
// `text`. Most tokens are names, numbers and blanks, which a table scans faster than PCRE2 starts.
static inline uint32_t regex_match(Regex *pattern, Text text, size_t offset) {
  const uint8_t *start = (const uint8_t *)text.chars + offset, *end = start + 1;
  if (pattern->run && *start < 0x80) {
    while (pattern->run[*end]) end++;
    if (LIKELY(*end > 0 && *end < 0x80)) return (uint32_t)(end - start);
  }
  return regex_match_slowly(pattern, text, offset);
}
