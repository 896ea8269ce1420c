// A term goes on one line if it fits. Otherwise its children go one below the other: a list's
// after its bracket, a node's indented, but for the short ones at its front:
//
//   while(less('i, 10),
//     [step(print('i)),
//      step(set('i, add('i, 1)))])
#include "terms.h"

#include <ctype.h>

// The indentation has a limit, or a deep tree's text would be quadratic.
enum { LINE_WIDTH = 80, DEEPEST_INDENT = 60 };

typedef struct {
  size_t indent; // Of the children that start a line.
  bool fits;     // On one line.
  bool has_broken;
} OpenTerm;

typedef struct {
  Buffer *out;
  size_t line_start;
  Vec(OpenTerm) open;
  Buffer scratch;
} TermWriter;

static void add_quoted(Buffer *out, Text text) {
  buffer_add_byte(out, '"');
  for (size_t offset = 0; offset < text.length;) {
    uint32_t character = utf8_next(text, &offset);
    if (character == '"' || character == '\\')
      buffer_format(out, "\\%c", (char)character);
    else if (character == '\n' || character == '\t')
      buffer_add_string(out, character == '\n' ? "\\n" : "\\t");
    else if (character_is_control(character))
      buffer_format(out, "\\u{%X}", character);
    else
      buffer_add_character(out, character);
  }
  buffer_add_byte(out, '"');
}

static bool is_plain_name(Text text) {
  for (size_t i = 0; i < text.length; i++)
    if (!isalnum((uint8_t)text.chars[i]) && text.chars[i] != '_') return false;
  return text.length && !isdigit((uint8_t)text.chars[0]);
}

static bool is_plain_number(const Node *leaf) {
  Text text = symbol_text(leaf->text);
  size_t length = strspn(text.chars, "0123456789");
  if (leaf->kind == KIND_INTEGER) return length && length == text.length;
  if (leaf->kind != KIND_FLOAT || length == 0 || text.chars[length] != '.') return false;
  size_t decimals = strspn(text.chars + length + 1, "0123456789");
  return decimals && length + 1 + decimals == text.length;
}

static void add_unmarked_leaf(Buffer *out, const Node *leaf) {
  Text text = symbol_text(leaf->text);
  if (leaf->kind == KIND_NAME && is_plain_name(text)) {
    buffer_format(out, "'%s", text.chars);
  } else if (is_plain_number(leaf)) {
    buffer_add(out, text);
  } else {
    if (leaf->kind != KIND_STRING) buffer_add_excerpt(out, symbol_text(leaf->kind), SIZE_MAX);
    add_quoted(out, text);
  }
}

static void add_leaf(Buffer *out, const Node *leaf) {
  if (node_is_fresh(leaf)) {
    buffer_add_byte(out, '$');
    buffer_add_excerpt(out, symbol_text(leaf->text), SIZE_MAX);
    buffer_format(out, "_%u", leaf->mark);
    return;
  }
  if (leaf->mark == MARK_APART) buffer_add_string(out, "@apart(");
  add_unmarked_leaf(out, leaf);
  if (leaf->mark == MARK_APART) buffer_add_byte(out, ')');
}

static void add_opening(Buffer *out, const Node *node) {
  if (node_is_leaf(node)) {
    add_leaf(out, node);
    return;
  }
  if (!node_is_list(node)) buffer_add_excerpt(out, symbol_text(node->kind), SIZE_MAX);
  buffer_add_byte(out, node_is_list(node) ? '[' : '(');
}

static void add_closing(Buffer *out, const Node *node) {
  if (!node_is_leaf(node)) buffer_add_byte(out, node_is_list(node) ? ']' : ')');
}

// Gives up at the margin, so it takes constant time.
static bool fits_from(TermWriter *writer, const Node *node, size_t column) {
  Buffer *line = &writer->scratch;
  buffer_truncate(line, 0);
  Walk walk = walk_start(node);
  while (column + line->count <= LINE_WIDTH && walk_next(&walk)) {
    if (walk.entering && walk.index) buffer_add_string(line, ", ");
    (walk.entering ? add_opening : add_closing)(line, walk.node);
  }
  walk_stop(&walk);
  return column + line->count <= LINE_WIDTH;
}

static size_t column_of(const TermWriter *writer) {
  return writer->out->count - writer->line_start;
}

// Once a child went on a new line, the rest follow it.
static bool stays_on_line(TermWriter *writer, const Walk *walk) {
  const OpenTerm *parent = &vec_last(&writer->open);
  if (parent->fits || walk->index == 0) return true;
  if (parent->has_broken || node_is_list(walk->parent)) return false;
  bool is_last = walk->index + 1 == walk->parent->count;
  return !(is_last && walk->index > 1) && fits_from(writer, walk->node, column_of(writer) + 3);
}

static void separate(TermWriter *writer, const Walk *walk) {
  if (stays_on_line(writer, walk)) {
    if (walk->index) buffer_add_string(writer->out, ", ");
    return;
  }
  OpenTerm *parent = &vec_last(&writer->open);
  parent->has_broken = true;
  writer->line_start = writer->out->count + 2;
  buffer_format(writer->out, ",\n%*s", (int)parent->indent, "");
}

// The blanks and brackets with which the line starts.
static size_t margin_of(const TermWriter *writer) {
  const char *line = buffer_string(writer->out) + writer->line_start;
  size_t margin = 0;
  while (margin < DEEPEST_INDENT && (line[margin] == ' ' || line[margin] == '[')) margin++;
  return margin;
}

// Terms that open on one line, as in `step(while(`, share one step of indentation.
static size_t indent_for(const TermWriter *writer, const Node *node) {
  size_t indent = node_is_list(node) ? column_of(writer) + 1 : margin_of(writer) + 2;
  return indent < DEEPEST_INDENT ? indent : DEEPEST_INDENT;
}

static void enter(TermWriter *writer, const Walk *walk) {
  if (writer->open.count) separate(writer, walk);
  bool fits = (writer->open.count && vec_last(&writer->open).fits) ||
              fits_from(writer, walk->node, column_of(writer));
  vec_push(&writer->open, (OpenTerm){fits ? 0 : indent_for(writer, walk->node), fits, false});
  add_opening(writer->out, walk->node);
}

static void leave(TermWriter *writer, const Node *node) {
  add_closing(writer->out, node);
  bool has_broken = vec_pop(&writer->open).has_broken;
  if (has_broken && writer->open.count) vec_last(&writer->open).has_broken = true;
}

void terms_write(const Node *tree, Buffer *out) {
  TermWriter writer = {.out = out, .line_start = out->count};
  for (Walk walk = walk_start(tree); walk_next(&walk);) {
    if (walk.entering)
      enter(&writer, &walk);
    else if (writer.open.count)
      leave(&writer, walk.node);
  }
  buffer_add_byte(out, '\n');
  vec_free(&writer.open);
  vec_free(&writer.scratch);
}
