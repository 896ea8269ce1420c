// Small questions about the grammar's nodes, and the canonical names of methods.
#include "names.h"

Node *bare(const Node *node) {
  while (node_is(node, "Terminated") || node_is(node, "Parentheses")) node = node->children[0];
  return (Node *)node;
}

Node *items_of(const Node *node) { return node->children[node->count - 1]; }

bool is_method_like(const Node *item) {
  return node_is(item, "Method") || node_is(item, "OnceMethod") || node_is(item, "Class") ||
         node_is(item, "Trait");
}

bool is_reuse(const Node *item) { return node_is(item, "Inherit") || node_is(item, "Use"); }

bool is_annotated(const Node *annotations, const char *word) {
  const Node *list = optional(annotations);
  for (uint32_t i = 0; list && i < list->count; i++)
    if (list->children[i]->text == symbol_of(word)) return true;
  return false;
}

Symbol operator_spelling(Symbol written) {
  static const char *const equivalents[][2] = {{"≤", "<="}, {"≥", ">="}, {"≠", "!="}};
  for (size_t i = 0; i < COUNT_OF(equivalents); i++)
    if (text_is(symbol_text(written), equivalents[i][0])) return symbol_of(equivalents[i][1]);
  return written;
}

const char *missing_word(const Node *parts, uint32_t index) {
  const Node *before = parts->children[index - 1];
  if (!node_is(before, "Part")) return NULL;
  Text word = symbol_text(before->children[0]->text);
  if (text_is(word, "if") || text_is(word, "elseif")) return "then";
  if (text_is(word, "while") || text_is(word, "for")) return "do";
  return text_is(word, "repeat") ? "times" : NULL;
}

static Symbol canonical_name(const char *prefix, const Node *parts, const char *infix) {
  Buffer name = {0};
  buffer_add_string(&name, prefix);
  for (uint32_t i = 0; i < parts->count; i++) {
    const Node *part = parts->children[i];
    if (node_is(part, "Unnamed")) {
      const char *word = missing_word(parts, i);
      buffer_format(&name, "%s(_)", word ? word : "");
      continue;
    }
    buffer_format(&name, "%s%s", symbol_name(operator_spelling(part->children[0]->text)), infix);
    uint32_t count = part->children[2]->count;
    for (uint32_t j = 0; j < count; j++) buffer_add_string(&name, j ? ",_" : "(_");
    if (count) buffer_add_byte(&name, ')');
  }
  Symbol symbol = symbol_intern(buffer_text(&name));
  vec_free(&name);
  return symbol;
}

Symbol message_name(const Node *parts) { return canonical_name("", parts, ""); }

Symbol header_name(const Node *header) {
  return canonical_name(node_is(header, "Prefixed") ? "prefix" : "", header->children[0],
                        node_is(header, "Writer") ? ":=" : "");
}

const Node *header_word(const Node *header) {
  return header->children[0]->children[0]->children[0];
}

Symbol name_with(Resolver *resolver, Symbol name, const char *suffix) {
  return symbol_of(text_format(resolver->arena, "%s%s", symbol_name(name), suffix));
}

Node *make_string(Resolver *resolver, Symbol text) {
  return node_leaf(resolver->arena, KIND_STRING, text, NO_SPAN);
}

Node *make_name(Resolver *resolver, Symbol text, Span span) {
  return node_leaf(resolver->arena, KIND_NAME, text, span);
}

Node *make_fresh(Resolver *resolver, const char *text) {
  Node *name = make_name(resolver, symbol_of(text), NO_SPAN);
  name->mark = unit_fresh_mark(resolver->unit);
  return name;
}

Node *make_list(Resolver *resolver, Nodes *items) {
  Node *list = node_new(resolver->arena, KIND_LIST, NO_SPAN, items->count, items->items);
  vec_free(items);
  return list;
}
