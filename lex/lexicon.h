// What the parser, the printer and the editors may ask about a language's tokens. The file that it
// all comes from is described in share/doc/lexicon.md.
#pragma once

#include "lib/language.h"
#include "lib/token.h"

typedef struct Lexicon Lexicon;

typedef enum {
  STYLE_KEYWORD,
  STYLE_NUMBER,
  STYLE_STRING,
  STYLE_COMMENT,
  STYLE_VARIABLE,
  STYLE_OPERATOR,
  STYLE_PUNCTUATION,
  STYLE_TYPE,
  STYLE_FUNCTION,
  STYLE_CONSTANT,
  STYLE_COUNT,
} Style;

// As a lexicon writes them: "keyword", "number" and so on, and then NULL.
extern const char *const style_names[STYLE_COUNT + 1];

typedef struct {
  Symbol kind;             // As in a Token.
  Symbol spelling;         // A literal's canonical one; NO_SYMBOL for a class.
  const char *description; // For messages: "an integer", "'while'", "the end of the line".
  Style style;
  bool is_keyword;
  bool is_implied; // By layout or a plugin's filter: it has no text of its own.
} TokenKind;

typedef struct {
  const TokenKind *items;
  size_t count;
} TokenKinds;

typedef struct {
  Text opener;
  Text closer; // Empty if the comment ends with its line.
  bool nests;
} CommentSyntax;

typedef struct {
  const CommentSyntax *items;
  size_t count;
} CommentSyntaxes;

// Read once, and kept as long as the language. NULL after telling `language->report` why.
const Lexicon *lexicon_of(Language *language);

// In the order of declaration.
TokenKinds lexicon_kinds(const Lexicon *lexicon);
// NULL if the lexicon has no such kind.
const TokenKind *lexicon_kind(const Lexicon *lexicon, Symbol kind);
// The kind of the literal that may be spelt so, be it by an alias; else NO_SYMBOL.
Symbol lexicon_literal(const Lexicon *lexicon, Text spelling);
// These two take any kind, also one that the lexicon does not know.
const char *lexicon_describe(const Lexicon *lexicon, Symbol kind);
Style lexicon_style(const Lexicon *lexicon, Symbol kind);
CommentSyntaxes lexicon_comments(const Lexicon *lexicon);

// Whether `text`, which is valid UTF-8, lexes as exactly one token, and of this kind.
bool lexicon_is_token(const Lexicon *lexicon, Symbol kind, Text text);
// Whether `right` would run into the token `left` if no blank stood between them.
bool lexicon_needs_blank(const Lexicon *lexicon, Text left, Text right);
// Adds a token of this kind that has this value: a string gets its quotes and escapes back. If
// there is no such token, as for a name that is a keyword, it adds nothing and returns false.
bool lexicon_spell(const Lexicon *lexicon, Symbol kind, Text value, Buffer *out);
