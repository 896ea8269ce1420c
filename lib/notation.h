// The notation that all of a language's files share, so that they look and fail alike.
//
// A file is a series of entries. An entry starts in the first column and goes on over indented
// lines; `#` starts a comment. Each file's reader takes the words of an entry one by one:
//
//   for (Notation in = notation_open(...); notation_next_entry(&in);)
//     if (notation_accept(&in, "token")) read_token(&in); else ...
//
// After a mistake the rest of the entry reads as its end, so a reader needs no error path of its
// own, and the next entry is read as if nothing had happened.
#pragma once

#include "report.h"
#include "tree.h"

typedef enum {
  WORD_END,         // Of the entry.
  WORD_NAME,        // Letters, digits and `_`, with `-` between letters.
  WORD_NUMBER,      // 12, 1.5
  WORD_STRING,      // "text" with the escapes \" \\ \n \t \u{...}
  WORD_PUNCTUATION, // One character, or one of => -> ... == != <= >= //
} WordKind;

typedef struct {
  WordKind kind;
  Symbol text; // A string's without its quotes and escapes.
  Span span;
  bool follows_blank;
} Word;

typedef struct {
  Report *report;
  Arena *arena; // For terms.
  const Source *source;
  Word word;     // The next word, not yet taken.
  Span previous; // Of the word last taken.
  size_t offset; // After `word`.
  bool failed;   // In this entry.
} Notation;

Notation notation_open(Report *report, Arena *arena, const Source *source);
// Moves to the next entry, reporting words left over in this one.
bool notation_next_entry(Notation *in);
static inline bool notation_at_end(const Notation *in) { return in->word.kind == WORD_END; }

// Whether the next word is this name or punctuation.
bool notation_sees(const Notation *in, const char *word);
Word notation_take(Notation *in);
bool notation_accept(Notation *in, const char *word);
// The same where the word could also start a term: not if a parenthesis adjoins it.
bool notation_accept_heading(Notation *in, const char *word);
bool notation_expect(Notation *in, const char *word);
// Takes a word of this kind, or reports "expected WHAT" and gives one of kind WORD_END.
Word notation_expect_kind(Notation *in, WordKind kind, const char *what);
// Takes one of the NULL-ended `choices` and gives its index, or reports the choices and gives -1.
int notation_choose(Notation *in, const char *const *choices);
// Takes /a regular expression/ as a WORD_STRING, with its text as written between the slashes.
// `notation_sees(in, "/")` tells that one is next.
Word notation_pattern(Notation *in);
// Takes a string, or else everything up to the next blank, as a WORD_STRING: `.lw`, `:=`.
Word notation_bare(Notation *in);

// Reports a mistake, unless this entry already has one, and skips the rest of the entry.
void notation_fail(Notation *in, Span span, const char *format, ...) CHECKS_FORMAT(3);
void notation_expected(Notation *in, const char *what);
