#include "build.h"

#include "lib/term.h"

static Blueprint blueprint_of(Arena *arena, const Node *term) {
  switch (term_form(term)) {
  case TERM_LEAF: return (Blueprint){BLUEPRINT_LEAF, .kind = term->kind, .text = term->text};
  case TERM_DOLLAR: return (Blueprint){BLUEPRINT_CHILD, .child = template_child_index(term)};
  case TERM_REPEAT:
    return (Blueprint){BLUEPRINT_SPLICE, .child = template_child_index(term->children[0])};
  default: break;
  }
  Blueprint *parts = ARENA_ARRAY(arena, Blueprint, term->count);
  for (uint32_t i = 0; i < term->count; i++) parts[i] = blueprint_of(arena, term->children[i]);
  return (Blueprint){BLUEPRINT_NODE, term->kind, .count = term->count, .parts = parts};
}

const Build *build_plan(Arena *arena, const Production *production, const ChildPlace *places) {
  if (!production->template) return NULL;
  size_t count = production->child_count;
  Blueprint blueprint = blueprint_of(arena, production->template);
  if (blueprint.form == BLUEPRINT_CHILD && count == 1 && !places[0].is_list) return NULL;
  Build build = {count, arena_copy(arena, places, count * sizeof *places), blueprint,
                 blueprint.form == BLUEPRINT_NODE && blueprint.count == count};
  for (size_t i = 0; i < count && build.is_plain; i++)
    build.is_plain = blueprint.parts[i].form == BLUEPRINT_CHILD && blueprint.parts[i].child == i;
  return arena_copy(arena, &build, sizeof build);
}

static bool is_spliced(const Blueprint *part, Node *const *children) {
  return part->form == BLUEPRINT_SPLICE && node_is_list(children[part->child]);
}

Node *build_node(Arena *arena, const Blueprint *blueprint, Node *const *children, Span span) {
  if (blueprint->form == BLUEPRINT_LEAF)
    return node_leaf(arena, blueprint->kind, blueprint->text, span);
  if (blueprint->form != BLUEPRINT_NODE) return children[blueprint->child];
  const Blueprint *end = blueprint->parts + blueprint->count;
  size_t count = 0;
  for (const Blueprint *part = blueprint->parts; part < end; part++)
    count += is_spliced(part, children) ? children[part->child]->count : 1;
  Node *node = node_new(arena, blueprint->kind, span, count, NULL), **next = node->children;
  for (const Blueprint *part = blueprint->parts; part < end; part++) {
    if (!is_spliced(part, children))
      *next++ = build_node(arena, part, children, span);
    else
      for (uint32_t i = 0; i < children[part->child]->count; i++)
        *next++ = children[part->child]->children[i];
  }
  return node;
}
