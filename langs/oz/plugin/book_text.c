// Kernel statements on one line. Each level writes something before it goes deeper, so the limit on
// the length bounds the recursion.
#include "book.h"

// In a layout, a digit stands for that child.
static const char *layout_of(const Node *node) {
  static const char *const layouts[][2] = {
      {"Unify", "0=1"},
      {"Local", "local 0 in 1 end"},
      {"Apply", "{0 1}"},
      {"If", "if 0 then 1 2 end"},
      {"Else", "else 0"},
      {"Case", "case 0 of 1 2 end"},
      {"Clause", "0 then 2"},
      {"Thread", "thread 0 end"},
      {"Try", "try 0 catch 1 end"},
      {"Raise", "raise 0 end"},
      {"Assign", "0:=1"},
      {"Proc", "proc {$ 2 end"},
      {"Routine", "0} 1"},
      {"Binary", "012"},
      {"Unary", "01"},
      {"Cons", "0|1"},
      {"Record", "0(12)"},
      {"Field", "0:1"},
      {"Open", " ..."},
      {"Closed", ""},
      {"Body", "1"},
      {"Tuple", "0"},
      {"Wildcard", "_"},
      {"Skip", "skip"},
      {"True", "true"},
      {"False", "false"},
      {"Unit", "unit"},
  };
  for (size_t i = 0; i < COUNT_OF(layouts); i++)
    if (node_is(node, layouts[i][0])) return layouts[i][1];
  return "...";
}

void book_write_identifier(Buffer *out, const Node *name) {
  buffer_add(out, symbol_text(name->text));
  if (node_is_fresh(name)) buffer_format(out, "_%u", name->mark - FIRST_FRESH_MARK + 1);
}

static void write_leaf(Buffer *out, const Node *leaf, const Node *parent) {
  Text text = symbol_text(leaf->text);
  bool is_operator = leaf->kind == KIND_STRING && parent &&
                     (node_is(parent, "Binary") || node_is(parent, "Unary"));
  if (leaf->kind == KIND_NAME)
    book_write_identifier(out, leaf);
  else if (is_operator)
    buffer_format(out, text.chars[0] >= 'a' && text.chars[0] <= 'z' ? " %s " : "%s", text.chars);
  else if (leaf->kind == KIND_STRING)
    buffer_format(out, "\"%.40s\"", text.chars);
  else if (leaf->kind == KIND_INTEGER || leaf->kind == KIND_FLOAT)
    buffer_format(out, "%s%.40s", text.chars[0] == '-' ? "~" : "",
                  text.chars + (text.chars[0] == '-'));
  else
    print_atom(out, text);
}

static void write_node(Buffer *out, const Node *node, const Node *parent, uint32_t first,
                       size_t end, int depth) {
  enum { DEEPEST = 100 };
  if (node_is_leaf(node) || depth == DEEPEST) return write_leaf(out, node, parent);
  for (uint32_t i = first; node_is_list(node) && i < node->count && out->count < end; i++) {
    if (i > first) buffer_add_byte(out, parent && node_is(parent, "Tuple") ? '#' : ' ');
    write_node(out, node->children[i], node, 0, end, depth + 1);
  }
  for (const char *c = node_is_list(node) ? "" : layout_of(node); *c && out->count < end; c++) {
    uint32_t index = (uint32_t)(*c - '0');
    if (*c == '}' && out->count && vec_last(out) == ' ') out->count--;
    if (index < node->count && index < 10)
      write_node(out, node->children[index], node, 0, end, depth + 1);
    else
      buffer_add_byte(out, *c);
  }
}

void book_write_statement(Buffer *out, const Node *statement, uint32_t first, size_t limit) {
  size_t end = out->count + limit;
  bool is_catch = node_is(statement, "Clause");
  if (is_catch) buffer_add_string(out, "catch ");
  write_node(out, statement, NULL, first, end, 0);
  if (out->count >= end)
    buffer_add_string(out, " ...");
  else if (is_catch)
    buffer_add_string(out, " end");
}
