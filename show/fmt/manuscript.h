// Tokens on their way to becoming neat text. Only the gaps between them are decided here, so the
// spelling, the brackets and the comments that an author chose all stay.
//
//   marks.c    parses the tokens, and notes at each gap what the grammar's layout marks say
//   breaks.c   weighs that against the author's own line breaks
//   typeset.c  writes the lines, with the comments
#pragma once

#include "parse/table.h"

typedef enum { SPACING_BLANK, SPACING_GLUE, SPACING_BREAK, SPACING_BLANK_LINE } Spacing;

// A token, and the gap before it.
typedef struct {
  Text text; // Empty if layout implies the token.
  Span gap;  // In the source, if there is one.
  int terminal;
  Spacing spacing;
  // A line that starts here is indented `depth` steps more than the one that the anchor is on.
  uint32_t anchor;
  int depth;
  bool opens, closes; // An indented block.
  bool hangs;         // An unmarked break here continues a line, and so goes one step further in,
  bool has_sibling;   // unless the first item of the same list starts a line too.
  uint32_t sibling;
  bool stands_apart; // Before or after a statement, where a break is always the author's choice.
  bool is_literal;   // Of the production that the gap is in, and not just the start of a part.
  bool is_kept;      // The author's break stays, though no mark asks for one.
  // Set when it is written.
  bool starts_line;
  int indent;
} Piece;

// The pieces of a production that closes a block, as with `end`.
typedef struct {
  uint32_t first, end;
} Construct;

typedef struct {
  const Grammar *grammar;
  const Lexicon *lexicon;
  const Table *table;
  int indent_width;
  const Source *source;      // NULL if the tokens come from a tree.
  Spans comments;            // Borrowed.
  Vec(Piece) pieces;         // The last is the end of the input.
  Vec(Construct) constructs; // Inner ones first.
  bool has_marked_breaks;
} Manuscript;

typedef enum {
  BY_MARKS,
  BY_AUTHOR, // Only indents, and evens out blanks: for a lexer to which the rest matters.
} LayoutManner;

// For a language whose grammar is sound.
Manuscript manuscript_new(Language *language);
// Once only. False if the tokens are no program.
bool manuscript_lay_out(Manuscript *manuscript, LayoutManner manner, Buffer *out);
void manuscript_free(Manuscript *manuscript);

bool marks_apply(Manuscript *manuscript);
void breaks_decide(Manuscript *manuscript, LayoutManner manner);
void typeset(Manuscript *manuscript, Buffer *out);

bool piece_is_keyword(const Manuscript *manuscript, const Piece *piece);
// Whether it is one of these characters.
static inline bool piece_is_among(const Piece *piece, const char *characters) {
  return piece->text.length == 1 && strchr(characters, piece->text.chars[0]);
}
static inline Text piece_gap(const Manuscript *manuscript, const Piece *piece) {
  return span_exists(piece->gap) ? source_slice(manuscript->source, piece->gap) : text_of("");
}
