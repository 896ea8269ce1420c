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
  bool is_hanging;      // The one that began on the opener's line is still going on.
  bool awaits_while;    // The latest statement began with `do`.
  bool is_interface, may_have_parameters;
} Block;

typedef struct {
  Report *report;
  const Source *source;
  Tokens out;
  Vec(Block) blocks;
  int line_indent, type_brackets;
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

// `words` stand between blanks.
static bool is_word(const Layout *layout, Token token, const char *words) {
  if (token.kind != KIND_NAME) return false;
  Text word = source_slice(layout->source, token.span);
  const char *found = memmem(words, strlen(words), word.chars, word.length);
  while (found && (found[-1] != ' ' || found[word.length] != ' '))
    found = memmem(found + 1, strlen(found + 1), word.chars, word.length);
  return found;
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

static void complain(Layout *layout, Token token, const char *message, const char *hint) {
  layout->has_failed = true;
  report_error(layout->report, token.span, "%s", message);
  report_hint(layout->report, "%s", hint);
}

static void refuse(Layout *layout, Token token, const char *message, const char *hint) {
  complain(layout, token, message, hint);
  Span opener = vec_last(&layout->blocks).opener;
  if (span_exists(opener)) report_note(layout->report, opener, "the block opens here");
}

static void refuse_single_space(Layout *layout, Token token) {
  refuse(layout, token, "the indentation changes by a single space here",
         "line it up with the statement before, or indent it by two spaces or more");
}

static void separate(Layout *layout) {
  Block *block = &vec_last(&layout->blocks);
  if (!block->has_code) return;
  block->may_have_parameters = block->is_hanging = block->awaits_while = false;
  uint32_t end = vec_last(&layout->out).span.end;
  vec_push(&layout->out, (Token){symbol_of("newline"), .span = {end, end}});
}

// After code on the opening brace's own line, indentation cannot tell whether the next line goes on
// with it, so the tokens have to.
static bool continues(const Layout *layout, Token token) {
  return follows(layout, "',' '.' ':' '=' ':=' operator additive multiplicative ") ||
         is_among(token, "'.' '->' 'alias' 'exclude' operator additive multiplicative ") ||
         is_word(layout, token, " then else elseif do times case catch finally ") ||
         (vec_last(&layout->blocks).awaits_while && is_word(layout, token, " while "));
}

static void separate_unless_continued(Layout *layout, Token token) {
  if (!vec_last(&layout->blocks).is_hanging || !continues(layout, token)) separate(layout);
}

static void begin_body(Layout *layout, Block *block, Token token, int indent) {
  if (span_exists(block->opener) && indent <= block->statement_indent)
    refuse(layout, token, "this line is inside a block, and must be indented",
           "indent it further than the line with the '{', or close the block before it");
  else if (span_exists(block->opener) && indent < block->statement_indent + LEAST_STEP)
    refuse_single_space(layout, token);
  block->indent = indent;
  block->is_hanging = block->has_code && !block->is_interface;
  separate_unless_continued(layout, token);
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
    separate_unless_continued(layout, token);
  }
}

static void open_block(Layout *layout, Token brace) {
  const Block *around = &vec_last(&layout->blocks);
  int statement_indent = around->indent == UNKNOWN ? around->statement_indent : around->indent;
  bool is_interface = follows(layout, "'interface'");
  vec_push(&layout->blocks,
           (Block){brace.span, statement_indent, layout->line_indent, UNKNOWN,
                   .is_interface = is_interface, .may_have_parameters = !is_interface});
}

// A block's statements begin after its parameters, and need not be lined up with them.
static void follow_parameters(Block *block, Token token) {
  bool ends_them = block->may_have_parameters && !block->brackets && is_among(token, "'->'");
  if (ends_them) block->indent = UNKNOWN;
  if (ends_them || is_among(token, "'method' 'class' 'trait'")) block->may_have_parameters = false;
  block->has_code = !ends_them;
}

static void follow_brackets(Layout *layout, Token token) {
  Block *block = &vec_last(&layout->blocks);
  follow_parameters(block, token);
  block->awaits_while |= is_word(layout, token, " do ") && follows(layout, "'{' '->' newline ");
  if (is_among(token, "'(' '[' '[[' string_start ")) block->brackets++;
  if (is_among(token, "')' ']' ']]' string_end ") && block->brackets > 0) block->brackets--;
  layout->type_brackets += is_among(token, "'[['") - is_among(token, "']]'");
  if (is_among(token, "'{'")) open_block(layout, token);
  if (is_among(token, "'}'") && layout->blocks.count > 1) layout->blocks.count--;
}

// Two slips that the grammar could only report vaguely.
static void check_slips(Layout *layout, Token token) {
  if (layout->type_brackets < 0)
    complain(layout, token, "']]' ends type arguments", "to close two sequences, write '] ]'");
  else if (is_word(layout, token, " if ") && layout->out.count &&
           is_word(layout, vec_last(&layout->out), " else "))
    complain(layout, token, "Grace has no 'else if'", "write: elseif { ... } then { ... }");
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
    if (!layout.has_failed) check_slips(&layout, token);
    vec_push(&layout.out, token);
  }
  vec_free(&layout.blocks);
  vec_free(tokens);
  *tokens = layout.out;
}
