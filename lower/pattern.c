// Matches patterns and builds templates.
#include "functions.h"

#define EACH_SLOT(slot, slots)                                                                     \
  for (uint64_t rest_ = (slots), slot; rest_ && (slot = (uint64_t)__builtin_ctzll(rest_), true);   \
       rest_ &= rest_ - 1)

static Node *new_node(Match *match, Symbol kind, size_t count, Node *const *children) {
  *match->work += 1 + count / 4;
  return node_new(&match->unit->arena, kind, match->node->span, count, children);
}

static bool match_repeat(Match *match, const Term *repeat, Node *const *items, size_t count) {
  Node *lists[SLOT_LIMIT], *earlier[SLOT_LIMIT];
  EACH_SLOT (slot, repeat->slots)
    earlier[slot] = match->slots[slot], lists[slot] = new_node(match, KIND_LIST, count, NULL);
  for (size_t i = 0; i < count; i++) {
    EACH_SLOT (slot, repeat->slots) match->slots[slot] = NULL;
    if (!pattern_match(match, repeat->children[0], items[i])) return false;
    EACH_SLOT (slot, repeat->slots) lists[slot]->children[i] = match->slots[slot];
  }
  bool agrees = true;
  EACH_SLOT (slot, repeat->slots) {
    agrees &= !earlier[slot] || tree_equal(earlier[slot], lists[slot]);
    match->slots[slot] = lists[slot];
  }
  return agrees;
}

static bool match_children(Match *match, const Term *pattern, Node *node) {
  uint32_t repeat = 0;
  while (repeat < pattern->count && pattern->children[repeat]->form != TERM_REPEAT) repeat++;
  bool has_repeat = repeat < pattern->count;
  if (has_repeat ? node->count < pattern->count - 1 : node->count != pattern->count) return false;
  // The single items first, since they fail sooner.
  uint32_t shift = node->count - pattern->count;
  for (uint32_t i = 0; i < pattern->count; i++)
    if (i != repeat &&
        !pattern_match(match, pattern->children[i], node->children[i < repeat ? i : i + shift]))
      return false;
  return !has_repeat ||
         match_repeat(match, pattern->children[repeat], node->children + repeat, shift + 1);
}

static bool match_either(Match *match, const Term *pattern, Node *node) {
  Node *before[SLOT_LIMIT];
  memcpy(before, match->slots, sizeof before);
  for (uint32_t i = 0; i < pattern->count; i++) {
    if (pattern_match(match, pattern->children[i], node)) return true;
    memcpy(match->slots, before, sizeof before);
  }
  return false;
}

bool pattern_match(Match *match, const Term *pattern, Node *node) {
  switch (pattern->form) {
  case TERM_NODE: return node->kind == pattern->kind && match_children(match, pattern, node);
  case TERM_LEAF: return node->kind == pattern->kind && node_identity(node) == pattern->text;
  case TERM_EITHER: return match_either(match, pattern, node);
  case TERM_BINDING:
    return pattern_match(match, pattern->children[1], node) &&
           pattern_match(match, pattern->children[0], node);
  default:
    if (pattern->slot < 0) return true;
    if (match->slots[pattern->slot]) return tree_equal(match->slots[pattern->slot], node);
    match->slots[pattern->slot] = node;
    return true;
  }
}

void pattern_forget(Match *match, const Term *pattern) {
  EACH_SLOT (slot, pattern->slots) match->slots[slot] = NULL;
}

bool head_match(Match *match, const Head *head, Node *node) {
  match->node = node;
  match->mark = NO_MARK;
  memset(match->slots, 0, (size_t)head->slot_count * sizeof *match->slots);
  if (!pattern_match(match, head->pattern, node)) return false;
  for (const Guard *guard = head->guards; guard < head->guards + head->guard_count; guard++)
    if (pattern_match(match, guard->pattern, template_build(match, guard->template)) !=
        guard->must_match)
      return false;
  return true;
}

void template_refuse(Match *match, const Term *term, const char *problem) {
  Report *report = &match->unit->language->report;
  if (!report_failed(report)) report_error(report, term->span, "%s", problem);
}

static void splice(Match *match, const Term *repeat, Nodes *items) {
  const Node *list = template_build(match, repeat->children[0]);
  if (!node_is_list(list)) template_refuse(match, repeat, "what stands before '...' is no list");
  for (uint32_t i = 0; i < list->count; i++) vec_push(items, list->children[i]);
}

static void build_repeat(Match *match, const Term *repeat, Nodes *items) {
  if (!repeat->slots) {
    splice(match, repeat, items);
    return;
  }
  Node *lists[SLOT_LIMIT];
  uint32_t count = match->slots[__builtin_ctzll(repeat->slots)]->count;
  EACH_SLOT (slot, repeat->slots) {
    lists[slot] = match->slots[slot];
    if (lists[slot]->count == count) continue;
    template_refuse(match, repeat, "the lists under this '...' differ in length");
    return;
  }
  for (uint32_t i = 0; i < count; i++) {
    EACH_SLOT (slot, repeat->slots) match->slots[slot] = lists[slot]->children[i];
    vec_push(items, template_build(match, repeat->children[0]));
  }
  EACH_SLOT (slot, repeat->slots) match->slots[slot] = lists[slot];
}

// A node of the first `count` of the template's children.
static Node *build_children(Match *match, const Term *template, Symbol kind, uint32_t count) {
  Nodes items = {0};
  for (uint32_t i = 0; i < count; i++) {
    if (template->children[i]->form == TERM_REPEAT)
      build_repeat(match, template->children[i], &items);
    else
      vec_push(&items, template_build(match, template->children[i]));
  }
  Node *node = new_node(match, kind, items.count, items.items);
  vec_free(&items);
  return node;
}

Node *template_leaf(Match *match, Symbol kind, Symbol text, uint32_t mark) {
  Node *leaf = new_node(match, kind, 0, NULL);
  leaf->text = text;
  leaf->mark = mark;
  return leaf;
}

static Node *build_call(Match *match, const Term *call) {
  Node *arguments =
      build_children(match, call, KIND_LIST, call->count - call->function->takes_pattern);
  if (call->function->arity == ANY_ARITY ||
      arguments->count + call->function->takes_pattern == (uint32_t)call->function->arity)
    return call->function->call(match, call, arguments);
  template_refuse(match, call, "this function is given the wrong number of arguments");
  return arguments;
}

Node *template_build(Match *match, const Term *template) {
  switch (template->form) {
  case TERM_VARIABLE: return match->slots[template->slot];
  case TERM_LEAF: return template_leaf(match, template->kind, template->text, NO_MARK);
  case TERM_CALL: return build_call(match, template);
  case TERM_DOLLAR:
    if (match->mark == NO_MARK) match->mark = unit_fresh_mark(match->unit);
    return template_leaf(match, KIND_NAME, template->text, match->mark);
  default: return build_children(match, template, template->kind, template->count);
  }
}
