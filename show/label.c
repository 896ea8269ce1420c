#include "label.h"

static void add_leaf_text(Buffer *out, const Node *leaf, size_t width) {
  Text text = symbol_text(leaf->text);
  bool has_unclear_ends = text.length == 0 || text_trim(text).length != text.length;
  const char *quote = leaf->kind == KIND_STRING || has_unclear_ends ? "\"" : "";
  buffer_add_string(out, node_is_fresh(leaf) ? "$" : quote);
  buffer_add_excerpt(out, text, width);
  if (node_is_fresh(leaf))
    buffer_format(out, "_%u", leaf->mark);
  else
    buffer_add_string(out, quote);
}

void label_node(Label *label, const Node *node, size_t width) {
  buffer_truncate(&label->kind, 0);
  buffer_truncate(&label->text, 0);
  if (node_is_list(node))
    buffer_add_string(&label->kind, node->count ? "[...]" : "[]");
  else
    buffer_add_excerpt(&label->kind, symbol_text(node->kind), width);
  if (node_is_leaf(node)) add_leaf_text(&label->text, node, width);
}

void label_free(Label *label) {
  vec_free(&label->kind);
  vec_free(&label->text);
}
