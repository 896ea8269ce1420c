// The recursion is as deep as groups nest, which the grammar's reader limits.
#include "alike.h"

static bool alike_items(Items a, Items b);

static bool alike_item(const Item *a, const Item *b) {
  if (a->kind != b->kind || a->token != b->token || a->mark != b->mark) return false;
  if (a->kind == ITEM_RULE) return a->rule == b->rule || alike_groups(a->rule, b->rule);
  return a->kind != ITEM_LIST ||
         (a->may_be_empty == b->may_be_empty && a->may_repeat == b->may_repeat &&
          alike_item(a->element, b->element) && alike_items(a->separator, b->separator));
}

static bool alike_items(Items a, Items b) {
  bool alike = a.count == b.count;
  for (size_t i = 0; alike && i < a.count; i++) alike = alike_item(&a.items[i], &b.items[i]);
  return alike;
}

static bool alike_productions(const Production *a, const Production *b) {
  return alike_items(a->items, b->items) && a->precedence == b->precedence &&
         a->error == b->error && a->hint == b->hint &&
         (a->template && b->template ? tree_equal(a->template, b->template)
                                     : a->template == b->template);
}

bool alike_groups(const GrammarRule *a, const GrammarRule *b) {
  if (a->name || b->name) return false;
  const Production *left = a->productions, *right = b->productions;
  for (; left && right && alike_productions(left, right); right = right->next) left = left->next;
  return !left && !right;
}
