// Grace's layout. Braces say where a block ends, and indentation has to agree with them. Within a
// block, a line at the block's own indentation starts a statement, and one that is indented further
// continues the last. Within other brackets, line breaks mean nothing.
#include "grace.h"

enum { UNKNOWN = -1, LEAST_STEP = 2 };

// A pair of braces that is open, or the whole file.
typedef struct {
  Span opener;
  int statement_indent; // Of the statement that the opener is in,
  int line_indent;      // and of its line, which may continue that statement.
  int indent;           // Of the block's statements.
  int brackets;         // How many others are open inside it.
  bool has_code;        // A statement has begun in it.
  bool is_interface;
} Block;

typedef struct {
  Report *report;
  const Source *source;
  Tokens out;
  Vec(Block) blocks;
  int line_indent;
  bool has_failed; // After one mistake, more would only be its echoes.
} Layout;

// `kinds` lists literals in their quotes, and classes of tokens between blanks.
static bool is_among(Token token, const char *kinds) {
  Text kind = symbol_text(token.kind);
  const char *found = strstr(kinds, kind.chars);
  return found && (kind.chars[0] == '\'' || (found[-1] == ' ' && found[kind.length] == ' '));
}

static bool follows(const Layout *layout, const char *kinds) {
  return layout->out.count && is_among(vec_last(&layout->out), kinds);
}

// The number of spaces before the token, or UNKNOWN if it is not the first of its line.
static int indent_of(const Layout *layout, Token token) {
  uint32_t from = layout->out.count ? vec_last(&layout->out).span.end : layout->source->base;
  Text gap = source_slice(layout->source, (Span){from, token.span.start});
  int indent = layout->out.count ? UNKNOWN : 0;
  for (size_t offset = 0; offset < gap.length;) {
    uint32_t character = utf8_next(gap, &offset);
    if (character == '\n' || character == 0x2028)
      indent = 0;
    else if (indent != UNKNOWN)
      indent++;
  }
  return indent;
}

static void refuse(Layout *layout, Token token, const char *message, const char *hint) {
  layout->has_failed = true;
  report_error(layout->report, token.span, "%s", message);
  report_hint(layout->report, "%s", hint);
  Span opener = vec_last(&layout->blocks).opener;
  if (span_exists(opener)) report_note(layout->report, opener, "the block opens here");
}

static void refuse_single_space(Layout *layout, Token token) {
  refuse(layout, token, "the indentation changes by a single space here",
         "line it up with the statement before, or indent it by two spaces or more");
}

static void separate(Layout *layout) {
  if (!vec_last(&layout->blocks).has_code) return;
  uint32_t end = vec_last(&layout->out).span.end;
  vec_push(&layout->out, (Token){symbol_of("newline"), .span = {end, end}});
}

// If there is code after the opening brace, the first line of its own usually continues that.
static void begin_body(Layout *layout, Block *block, Token token, int indent) {
  if (span_exists(block->opener) && indent <= block->statement_indent)
    refuse(layout, token, "this line is inside a block, and must be indented",
           "indent it further than the line with the '{', or close the block before it");
  else if (span_exists(block->opener) && indent < block->statement_indent + LEAST_STEP)
    refuse_single_space(layout, token);
  block->indent = indent;
  if (block->is_interface || follows(layout, "';'") ||
      is_among(token, "'def' 'var' 'method' 'return'"))
    separate(layout);
}

static void begin_line(Layout *layout, Token token, int indent) {
  Block *block = &vec_last(&layout->blocks);
  if (block->brackets > 0) return;
  if (is_among(token, "'}'")) {
    if (span_exists(block->opener) && indent != block->statement_indent &&
        indent != block->line_indent)
      refuse(layout, token, "this '}' is not lined up with the line of its '{'",
             "indent it like that line, or look for a missing brace in between");
  } else if (block->indent == UNKNOWN) {
    begin_body(layout, block, token, indent);
  } else if (abs(indent - block->indent) == 1) {
    refuse_single_space(layout, token);
  } else if (indent < block->indent) {
    refuse(layout, token, "this line is indented less than the statements before it",
           span_exists(block->opener) ? "line it up with them, or close the block with '}' first"
                                      : "line it up with them");
  } else if (indent == block->indent || follows(layout, "';'")) {
    separate(layout);
  }
}

static void open_block(Layout *layout, Token brace) {
  const Block *around = &vec_last(&layout->blocks);
  int statement_indent = around->indent == UNKNOWN ? around->statement_indent : around->indent;
  vec_push(&layout->blocks, (Block){brace.span, statement_indent, layout->line_indent, UNKNOWN,
                                    .is_interface = follows(layout, "'interface'")});
}

static void follow_brackets(Layout *layout, Token token) {
  Block *block = &vec_last(&layout->blocks);
  // The first arrow may end a block's parameters, after which its statements are still to come.
  bool ends_parameters = is_among(token, "'->'") && !block->is_interface && !block->brackets;
  block->has_code = !ends_parameters;
  if (is_among(token, "'(' '[' '[[' string_start ")) block->brackets++;
  if (is_among(token, "')' ']' ']]' string_end ") && block->brackets > 0) block->brackets--;
  if (is_among(token, "'{'")) open_block(layout, token);
  if (is_among(token, "'}'") && layout->blocks.count > 1) layout->blocks.count--;
}

void layout_filter(Unit *unit, const Source *source, Tokens *tokens) {
  Layout layout = {&unit->report, source, .has_failed = false};
  vec_push(&layout.blocks, (Block){.indent = UNKNOWN});
  for (size_t i = 0; i < tokens->count && !layout.has_failed; i++) {
    Token token = tokens->items[i];
    int indent = indent_of(&layout, token);
    if (indent != UNKNOWN)
      begin_line(&layout, token, layout.line_indent = indent);
    else if (follows(&layout, "';'") && !is_among(token, "'}'"))
      separate(&layout);
    follow_brackets(&layout, token);
    vec_push(&layout.out, token);
  }
  vec_free(&layout.blocks);
  vec_free(tokens);
  *tokens = layout.out;
}
