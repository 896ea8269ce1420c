#include "patterns.h"

void introduce_name(Introduced *introduced, Node *name) {
  if (name->kind == KIND_NAME && !map_entry(&introduced->seen, node_identity(name))->number++)
    vec_push(&introduced->names, name);
}

static void visit_later(Introduced *introduced, Node *node, uint32_t first, uint32_t end) {
  while (end-- > first) vec_push(&introduced->unvisited, &node->children[end]);
}

// The next part that has none of its own, from left to right; NULL at the end.
static Node **next_part(Introduced *introduced) {
  static const char *const compounds[] = {"[]", "Cons", "Tuple", "List", "Unify", "Group"};
  while (introduced->unvisited.count) {
    Node **place = vec_pop(&introduced->unvisited), *node = *place;
    bool is_compound = false;
    for (size_t i = 0; i < COUNT_OF(compounds); i++) is_compound |= node_is(node, compounds[i]);
    if (is_compound)
      visit_later(introduced, node, 0, node->count);
    else if (node_is(node, "Record") || node_is(node, "Field") ||
             (node_is(node, "Body") && node->count == 2))
      visit_later(introduced, node, 1, 2);
    else if (node_is(node, "Default"))
      visit_later(introduced, node, 0, 1);
    else
      return place;
  }
  return NULL;
}

static void replace_dollar(Introduced *introduced, Node **place, Node **result) {
  if (!result || *result || !node_is(*place, "Dollar")) return;
  *place = *result =
      node_leaf(&introduced->unit->arena, KIND_NAME, symbol_of("Result"), (*place)->span);
  (*result)->mark = unit_fresh_mark(introduced->unit);
}

void introduce_pattern(Introduced *introduced, Node **pattern, Node **result) {
  vec_push(&introduced->unvisited, pattern);
  for (Node **place; (place = next_part(introduced));) {
    replace_dollar(introduced, place, result);
    if ((*place)->kind == KIND_NAME && map_find(&introduced->seen, node_identity(*place)))
      *place = NODE(&introduced->unit->arena, "Escape", (*place)->span, *place);
    introduce_name(introduced, *place);
  }
}

void find_result_place(Introduced *introduced, Node **phrase, Node **result) {
  vec_push(&introduced->unvisited, phrase);
  for (Node **place; (place = next_part(introduced));) replace_dollar(introduced, place, result);
}

// The statements of a `local` among the declarations declare too, but not that local's own names.
void introduce_declarations(Introduced *introduced, Node *phrases) {
  Map hidden = {0};
  Nodes left = {0};
  vec_push(&left, phrases);
  while (left.count) {
    Node *phrase = vec_pop(&left);
    if (node_is(phrase, "Group")) phrase = phrase->children[0];
    if (node_is(phrase, "Local") || node_is(phrase, "Body")) {
      for (uint32_t i = 0; phrase->count == 3 && i < phrase->children[2]->count; i++)
        map_entry(&hidden, node_identity(phrase->children[2]->children[i]));
      phrase = phrase->children[1];
    }
    for (uint32_t i = node_is_list(phrase) ? phrase->count : 0; i-- > 0;)
      vec_push(&left, phrase->children[i]);
    bool is_routine = node_is(phrase, "Proc") || node_is(phrase, "Fun");
    if (is_routine || node_is(phrase, "Class") || node_is(phrase, "Functor") ||
        node_is(phrase, "Unify"))
      vec_push(&introduced->unvisited, &phrase->children[is_routine]);
    else if (phrase->kind == KIND_NAME)
      vec_push(&introduced->unvisited, &phrase);
    for (Node **place; (place = next_part(introduced));)
      if (!map_find(&hidden, node_identity(*place))) introduce_name(introduced, *place);
  }
  vec_free(&left);
  map_free(&hidden);
}

Node *introduced_take(Introduced *introduced) {
  Node *list = node_new(&introduced->unit->arena, KIND_LIST, NO_SPAN, introduced->names.count,
                        introduced->names.items);
  introduced->names.count = 0;
  map_free(&introduced->seen);
  return list;
}
