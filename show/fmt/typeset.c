// Writes the pieces as lines. A comment keeps its place: after code on the same line, or on a line
// of its own, indented like the code that it stands before.
#include "manuscript.h"
#include "remarks.h"

// Indentation has a limit, or the text of a deep tree would be quadratic. The limit is far off
// where the lexer may need to see every step.
enum { DEEPEST = 40, DEEPEST_THAT_COUNTS = 500 };

// A comment after code.
typedef struct {
  size_t offset, column, line;
} Aside;

typedef struct {
  Manuscript *manuscript;
  Buffer text;
  size_t line, line_start;
  int indent, deepest;
  Text previous; // The token before, if nothing has come between.
  Remarks remarks;
  size_t aside_start, aside_end; // Of the last one written.
  Vec(Aside) asides;             // Those that end their lines.
} Setter;

// What the marks say of the gap before a token, those at implied tokens before it included.
typedef struct {
  Spacing spacing;
  bool opens, closes;
} Gap;

static int indent_of(const Setter *setter, const Piece *piece, bool is_marked) {
  const Piece *pieces = setter->manuscript->pieces.items;
  if (piece == pieces || piece->terminal == END_OF_INPUT) return 0;
  if (!is_marked && piece->has_sibling && pieces[piece->sibling].starts_line)
    return pieces[piece->sibling].indent;
  int indent = pieces[piece->anchor].indent + piece->depth + (!is_marked && piece->hangs);
  return indent < 0 ? 0 : indent < setter->deepest ? indent : setter->deepest;
}

static void end_line(Setter *setter) {
  Text line = {setter->text.items + setter->line_start, setter->text.count - setter->line_start};
  if (setter->aside_end == setter->text.count && !memchr(line.chars, '\n', line.length)) {
    size_t column = utf8_count((Text){line.chars, setter->aside_start - setter->line_start});
    vec_push(&setter->asides, (Aside){setter->aside_start, column, setter->line});
  }
  buffer_add_byte(&setter->text, '\n');
  setter->line++;
}

static void start_line(Setter *setter, bool after_blank_line, int indent) {
  if (setter->text.count) end_line(setter);
  if (setter->text.count && after_blank_line) end_line(setter);
  setter->line_start = setter->text.count;
  buffer_format(&setter->text, "%*s", indent * setter->manuscript->indent_width, "");
}

static void add_aside(Setter *setter, Text text) {
  setter->aside_start = setter->text.count;
  buffer_add_byte(&setter->text, ' ');
  buffer_add(&setter->text, text);
  setter->aside_end = setter->text.count;
}

// A blank line that a mark asks for goes before the comments, which belong to what follows. There
// is none at the edge of a block. Gives the line breaks that the author put after the last remark.
static size_t add_remarks(Setter *setter, Gap *gap, int indent) {
  for (;;) {
    Remark remark = remarks_next(&setter->remarks);
    if (remark.text.length == 0) return remark.line_breaks;
    setter->previous = text_of("");
    if (remark.line_breaks == 0 && setter->text.count) {
      add_aside(setter, remark.text);
      continue;
    }
    bool wants_blank_line = remark.line_breaks > 1 || gap->spacing == SPACING_BLANK_LINE;
    start_line(setter, wants_blank_line && !gap->opens, indent + gap->closes);
    buffer_add(&setter->text, remark.text);
    *gap = (Gap){gap->closes ? SPACING_BREAK : SPACING_BLANK, false, gap->closes};
  }
}

static bool needs_blank(const Setter *setter, Gap gap, Text text) {
  if (setter->text.count == 0) return false;
  return gap.spacing != SPACING_GLUE || setter->previous.length == 0 ||
         lexicon_needs_blank(setter->manuscript->lexicon, setter->previous, text);
}

static void add_piece(Setter *setter, Piece *piece, Gap gap) {
  int indent = indent_of(setter, piece, gap.spacing >= SPACING_BREAK);
  size_t line_before = setter->line, count_before = setter->text.count;
  setter->remarks.rest = piece->gap;
  size_t line_breaks = add_remarks(setter, &gap, indent);
  if (piece->terminal == END_OF_INPUT) return;
  bool follows_remark = setter->text.count > count_before;
  if (gap.spacing >= SPACING_BREAK || (line_breaks && (piece->is_kept || follows_remark))) {
    bool wants_blank_line = line_breaks > 1 || gap.spacing == SPACING_BLANK_LINE;
    start_line(setter, wants_blank_line && !gap.opens && !gap.closes, indent);
  } else if (needs_blank(setter, gap, piece->text)) {
    buffer_add_byte(&setter->text, ' ');
  }
  piece->starts_line = setter->line > line_before || count_before == 0;
  if (piece->starts_line) setter->indent = indent;
  buffer_add(&setter->text, piece->text);
  setter->previous = piece->text;
}

// Comments at the ends of neighbouring lines start in one column.
static void copy_aligned(const Setter *setter, Buffer *out) {
  enum { WIDEST_PADDING = 40 };
  const Aside *asides = setter->asides.items;
  size_t copied = 0, count = setter->asides.count;
  for (size_t first = 0, end = 0; first < count; first = end) {
    size_t column = asides[end++].column;
    for (; end < count && asides[end].line == asides[end - 1].line + 1; end++)
      if (asides[end].column > column) column = asides[end].column;
    for (const Aside *aside = asides + first; aside < asides + end; copied = aside++->offset) {
      size_t padding = column - aside->column;
      buffer_add(out, (Text){setter->text.items + copied, aside->offset - copied});
      buffer_format(out, "%*s", padding <= WIDEST_PADDING ? (int)padding : 0, "");
    }
  }
  buffer_add(out, (Text){buffer_string(&setter->text) + copied, setter->text.count - copied});
}

void typeset(Manuscript *manuscript, Buffer *out) {
  const Span *comments = manuscript->comments.items;
  Setter setter = {manuscript, .deepest = DEEPEST,
                   .remarks = {manuscript->source, comments,
                               comments ? comments + manuscript->comments.count : NULL, NO_SPAN}};
  Gap gap = {0};
  vec_each (piece, &manuscript->pieces) {
    gap = (Gap){piece->spacing > gap.spacing ? piece->spacing : gap.spacing,
                gap.opens || piece->opens, gap.closes || piece->closes};
    if (piece->terminal == END_OF_INPUT) gap.closes = false;
    if (piece->text.length || piece->terminal == END_OF_INPUT) {
      add_piece(&setter, piece, gap);
      gap = (Gap){0};
    } else {
      setter.deepest = DEEPEST_THAT_COUNTS;
      if (piece->spacing >= SPACING_BREAK) setter.indent = indent_of(&setter, piece, true);
    }
    piece->indent = setter.indent;
  }
  if (setter.text.count) end_line(&setter);
  copy_aligned(&setter, out);
  vec_free(&setter.text);
  vec_free(&setter.asides);
}
