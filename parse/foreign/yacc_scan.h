// The words of a Bison, Jison or goyacc file. Code, in whichever language, is one word.
#pragma once

#include "lib/report.h"

typedef enum {
  YACC_END, // Of the file; also all that follows a mistake.
  YACC_NAME,
  YACC_LITERAL, // 'x' or "text"
  YACC_NUMBER,
  YACC_DIRECTIVE, // %token
  YACC_SECTION,   // %%
  YACC_CODE,      // {...}, %{...%}, and Jison's `-> ...` and %lex section
  YACC_TAG,       // <type> or [name]
  YACC_PUNCTUATION,
} YaccKind;

typedef struct {
  Report *report;
  const Source *source;
  YaccKind kind; // Of the next word, not yet taken.
  Text text;
  Span span, previous;
} YaccScanner;

YaccScanner yacc_scan_start(Report *report, const Source *source);
void yacc_advance(YaccScanner *in);
static inline bool yacc_sees(const YaccScanner *in, const char *word) {
  return text_is(in->text, word);
}
bool yacc_accept(YaccScanner *in, const char *word);
// Whether the next words are `name:`.
bool yacc_sees_rule(const YaccScanner *in);
// Reports the first mistake only, at the next word.
void yacc_fail(YaccScanner *in, const char *message);
