// The off-side rule, as a pass over finished tokens: wherever a line break lies between two of
// them, the new line's indentation is compared with a stack of those of the open blocks.
//
// Editors differ on the width of a tab. So indentation is measured twice, with tabs as wide as one
// space and as eight, and is refused unless both measures tell the same.
#include "layout.h"

enum { WIDE_TAB = 8, NO_BREAK_SPACE = 0xA0 };

typedef struct {
  size_t narrow, wide;
} Indent;

typedef struct {
  const Layout *layout;
  const Source *source;
  Report *report;
  const Spans *joins;
  size_t next_join;
  size_t open_brackets;
  Vec(Indent) blocks;
  Tokens out;
  Symbol newline, indent, dedent;
} Pass;

static const struct {
  const char *name, *description;
  LayoutKind needs;
} implied_kinds[] = {
    {"newline", "the end of the line", LAYOUT_LINES},
    {"indent", "an indented line", LAYOUT_INDENTATION},
    {"dedent", "the end of the block", LAYOUT_INDENTATION},
};

void layout_choose(Lexicon *lexicon, LayoutKind kind) {
  for (size_t i = 0; i < COUNT_OF(implied_kinds); i++) {
    Symbol name = symbol_of(implied_kinds[i].name);
    if (kind >= implied_kinds[i].needs)
      *lexicon_add_kind(lexicon, name) = (TokenKind){.kind = name,
                                                     .description = implied_kinds[i].description,
                                                     .style = STYLE_PUNCTUATION,
                                                     .is_implied = true};
    else if (lexicon->layout.kind >= implied_kinds[i].needs)
      lexicon_remove_kind(lexicon, name);
  }
  lexicon->layout.kind = kind;
  lexicon->layout.openers.count = lexicon->layout.closers.count = 0;
}

static void imply(Pass *pass, Symbol kind, uint32_t position) {
  vec_push(&pass->out, (Token){.kind = kind, .span = {position, position}});
}

static bool is_joined(Pass *pass, uint32_t position) {
  const Span *joins = pass->joins->items;
  while (pass->next_join < pass->joins->count && joins[pass->next_join].end <= position)
    pass->next_join++;
  return pass->next_join < pass->joins->count && joins[pass->next_join].start <= position;
}

// The position after the last line break in the gap that counts; 0 if there is none.
static uint32_t find_line_start(Pass *pass, Span gap) {
  const char *chars = source_slice(pass->source, gap).chars;
  uint32_t line_start = 0;
  for (uint32_t position = gap.start; position < gap.end; position++)
    if (chars[position - gap.start] == '\n' && !is_joined(pass, position))
      line_start = position + 1;
  return line_start;
}

static Indent measure(Text margin) {
  Indent indent = {0};
  for (size_t offset = 0; offset < margin.length; indent.narrow++) {
    uint32_t character = utf8_next(margin, &offset);
    if (character != ' ' && character != '\t' && character < NO_BREAK_SPACE) break;
    indent.wide += character == '\t' ? WIDE_TAB - indent.wide % WIDE_TAB : 1;
  }
  return indent;
}

static int compare(size_t a, size_t b) { return (a > b) - (a < b); }

// Which way the line lies from the innermost block.
static int compare_with_block(Pass *pass, Indent indent, bool *is_ambiguous) {
  Indent block = vec_last(&pass->blocks);
  int order = compare(indent.wide, block.wide);
  *is_ambiguous |= order != compare(indent.narrow, block.narrow);
  return order;
}

// `previous_end` is where the blocks that this line closes have their last token.
static void indent_line(Pass *pass, Span margin, uint32_t previous_end) {
  Indent indent = measure(source_slice(pass->source, margin));
  bool is_ambiguous = false;
  int order = compare_with_block(pass, indent, &is_ambiguous);
  if (order > 0) imply(pass, pass->indent, margin.end);
  bool goes_back = order < 0;
  for (; order < 0; order = compare_with_block(pass, indent, &is_ambiguous)) {
    pass->blocks.count--;
    imply(pass, pass->dedent, previous_end);
  }
  if (order > 0) vec_push(&pass->blocks, indent);
  Span start = {margin.end, margin.end};
  if (is_ambiguous)
    report_error(pass->report, start, "tabs and spaces are mixed in the indentation here");
  else if (goes_back && order > 0)
    report_error(pass->report, start, "this line does not line up with any block around it");
}

static void pass_token(Pass *pass, Token token, uint32_t previous_end) {
  bool is_first = pass->out.count == 0;
  uint32_t line_start = find_line_start(pass, (Span){previous_end, token.span.start});
  if (is_first && !line_start) line_start = previous_end;
  if (line_start && pass->open_brackets == 0) {
    if (!is_first) imply(pass, pass->newline, previous_end);
    if (pass->layout->kind == LAYOUT_INDENTATION)
      indent_line(pass, (Span){line_start, token.span.start}, previous_end);
  }
  if (pass->open_brackets && symbols_contain(&pass->layout->closers, token.kind))
    pass->open_brackets--;
  else if (symbols_contain(&pass->layout->openers, token.kind))
    pass->open_brackets++;
  vec_push(&pass->out, token);
}

void layout_insert(const Layout *layout, const Source *source, const Spans *joins, Tokens *tokens,
                   Report *report) {
  Pass pass = {.layout = layout, .source = source, .report = report, .joins = joins};
  pass.newline = symbol_of("newline");
  pass.indent = symbol_of("indent");
  pass.dedent = symbol_of("dedent");
  vec_push(&pass.blocks, (Indent){0});
  uint32_t end = source->base;
  vec_each (token, tokens) {
    pass_token(&pass, *token, end);
    end = token->span.end;
  }
  // In an open bracket the text just stops, which tells the parser what is missing.
  if (tokens->count && pass.open_brackets == 0) {
    imply(&pass, pass.newline, end);
    while (--pass.blocks.count > 0) imply(&pass, pass.dedent, end);
  }
  vec_free(&pass.blocks);
  vec_free(tokens);
  *tokens = pass.out;
}
