// Decides where lines end. The grammar's marks come first, with one exception: a short block in the
// middle of a line stays on it if it was written so. Where the marks say nothing, the author's
// breaks stay, unless they only tear a short statement apart.
#include "manuscript.h"

enum { SHORT_STATEMENT = 48, SHORT_CONSTRUCT = 100 };

static bool author_broke(const Manuscript *manuscript, const Piece *piece) {
  Text gap = piece_gap(manuscript, piece);
  return memchr(gap.chars, '\n', gap.length) != NULL;
}

static bool is_broken(const Piece *piece) { return piece->spacing >= SPACING_BREAK; }

// A line break that the lexer made a token of must stay one.
static void break_at_implied_tokens(Manuscript *manuscript) {
  for (size_t i = 1; i < manuscript->pieces.count; i++) {
    Piece *piece = &manuscript->pieces.items[i];
    if (piece[-1].text.length || !piece->text.length) continue;
    if (!is_broken(piece) && (!manuscript->source || author_broke(manuscript, piece)))
      piece->spacing = SPACING_BREAK;
  }
}

static bool can_stay_on_one_line(const Manuscript *manuscript, Construct construct) {
  const Piece *first = &manuscript->pieces.items[construct.first];
  const Piece *end = &manuscript->pieces.items[construct.end];
  if (!manuscript->source || construct.first == 0 || first == end || is_broken(first)) return false;
  if (author_broke(manuscript, first) && piece_is_keyword(manuscript, first)) return false;
  size_t width = first->text.length;
  for (const Piece *piece = first + 1; piece < end; piece++) {
    width += piece->text.length + 1;
    if (width > SHORT_CONSTRUCT || author_broke(manuscript, piece)) return false;
    if (is_broken(piece) && !piece->opens && !piece->closes) return false;
  }
  return true;
}

static void keep_on_one_line(Manuscript *manuscript, Construct construct) {
  for (uint32_t i = construct.first + 1; i < construct.end; i++) {
    Piece *piece = &manuscript->pieces.items[i];
    if (is_broken(piece)) piece->spacing = SPACING_BLANK;
    piece->opens = piece->closes = false;
  }
}

// What holds in every language, and so needs no mark.
static void glue_punctuation(Manuscript *manuscript) {
  for (size_t i = 1; i < manuscript->pieces.count; i++) {
    Piece *piece = &manuscript->pieces.items[i];
    bool is_empty_pair = piece_is_among(piece - 1, "([{") && piece_is_among(piece, ")]}") &&
                         text_trim(piece_gap(manuscript, piece)).length == 0;
    if (is_empty_pair) piece->opens = piece->closes = false;
    if (is_empty_pair ||
        (!is_broken(piece) && (piece_is_among(piece, ",;)]") || piece_is_among(piece - 1, "(["))))
      piece->spacing = SPACING_GLUE;
  }
}

// One grammar may have both `print(x)` and `if (x)` as a name and its arguments. Only the author
// knows which is which.
static void keep_arguments_glued(Manuscript *manuscript) {
  const BnfSymbol *terminals = manuscript->table->bnf->symbols.items;
  for (size_t i = 1; manuscript->source && i < manuscript->pieces.count; i++) {
    Piece *piece = &manuscript->pieces.items[i];
    if (piece->spacing == SPACING_BLANK && piece->is_literal && piece_is_among(piece, "([") &&
        terminals[piece[-1].terminal].name == KIND_NAME && piece->gap.start == piece->gap.end)
      piece->spacing = SPACING_GLUE;
  }
}

static bool keeps_break(const Manuscript *manuscript, Piece *piece, bool is_in_short_statement) {
  if (!manuscript->has_marked_breaks) return true;
  bool ends_heading =
      piece[1].opens && piece[1].anchor < (size_t)(piece - manuscript->pieces.items);
  bool starts_block = piece[1].opens && !ends_heading;
  if (piece_is_among(piece, ",;") || (piece[1].opens && piece_is_among(piece, "{"))) return false;
  if (piece->closes || (ends_heading && !piece->stands_apart)) return false;
  if (starts_block) piece->hangs = false;
  return piece->stands_apart || starts_block || !is_in_short_statement;
}

// From one marked break to the next.
static void weigh_statement(Manuscript *manuscript, Piece *first, const Piece *end) {
  size_t width = 0;
  for (const Piece *piece = first; piece < end; piece++) width += piece->text.length + 1;
  for (Piece *piece = first + 1; piece < end; piece++)
    piece->is_kept =
        author_broke(manuscript, piece) && keeps_break(manuscript, piece, width <= SHORT_STATEMENT);
}

static void follow_marks(Manuscript *manuscript) {
  vec_each (construct, &manuscript->constructs)
    if (can_stay_on_one_line(manuscript, *construct)) keep_on_one_line(manuscript, *construct);
  glue_punctuation(manuscript);
  keep_arguments_glued(manuscript);
  Piece *first = manuscript->pieces.items, *last = &vec_last(&manuscript->pieces);
  for (Piece *piece = first + 1; piece <= last; piece++) {
    if (!is_broken(piece) && piece < last) continue;
    weigh_statement(manuscript, first, piece);
    first = piece;
  }
}

static void follow_author(Manuscript *manuscript) {
  vec_each (piece, &manuscript->pieces) {
    if (!piece->text.length) {
      piece->spacing = SPACING_BLANK;
    } else if (author_broke(manuscript, piece)) {
      piece->is_kept = true;
    } else {
      piece->spacing = piece_gap(manuscript, piece).length ? SPACING_BLANK : SPACING_GLUE;
    }
  }
}

void breaks_decide(Manuscript *manuscript, LayoutManner manner) {
  break_at_implied_tokens(manuscript);
  (manner == BY_MARKS ? follow_marks : follow_author)(manuscript);
}
