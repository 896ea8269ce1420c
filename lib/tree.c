#include "tree.h"

Node *node_leaf(Arena *arena, Symbol kind, Symbol text, Span span) {
  Node *leaf = ARENA_NEW(arena, Node);
  *leaf = (Node){.kind = kind, .text = text, .span = span};
  return leaf;
}

Node *node_new(Arena *arena, Symbol kind, Span span, size_t count, Node *const *children) {
  Node *node = arena_allocate(arena, sizeof *node + count * sizeof(Node *));
  *node = (Node){.kind = kind, .count = (uint32_t)count, .span = span};
  for (size_t i = 0; children && i < count; i++) node->children[i] = children[i];
  return node;
}

Node *node_copy(Arena *arena, const Node *node) {
  return arena_copy(arena, node, sizeof *node + node->count * sizeof(Node *));
}

bool node_is(const Node *node, const char *kind) {
  return strcmp(symbol_name(node->kind), kind) == 0;
}

static bool look_alike(const Node *a, const Node *b) {
  return a->kind == b->kind && a->count == b->count && node_identity(a) == node_identity(b);
}

bool tree_equal(const Node *a, const Node *b) {
  Walk left = walk_start(a), right = walk_start(b);
  bool equal = true;
  while (equal && walk_next(&left) && walk_next(&right)) equal = look_alike(left.node, right.node);
  walk_stop(&left);
  walk_stop(&right);
  return equal;
}

Walk walk_start(const Node *root) { return (Walk){.node = (Node *)root}; }

static bool arrive(Walk *walk, bool entering) {
  walk->entering = entering;
  walk->depth = walk->path.count - 1;
  walk->node = walk->path.items[walk->depth].node;
  const WalkLevel *above = walk->depth ? &walk->path.items[walk->depth - 1] : NULL;
  walk->parent = above ? above->node : NULL;
  walk->index = above ? above->next_child - 1 : 0;
  return true;
}

static bool descend(Walk *walk, Node *node) {
  vec_push(&walk->path, (WalkLevel){node, 0});
  return arrive(walk, true);
}

bool walk_next(Walk *walk) {
  if (walk->path.count == 0) return walk->node && descend(walk, walk->node);
  if (!walk->entering && --walk->path.count == 0) {
    walk_stop(walk);
    return false;
  }
  WalkLevel *level = &vec_last(&walk->path);
  if (level->next_child == level->node->count) return arrive(walk, false);
  return descend(walk, level->node->children[level->next_child++]);
}

void walk_skip_children(Walk *walk) { vec_last(&walk->path).next_child = walk->node->count; }

void walk_stop(Walk *walk) {
  vec_free(&walk->path);
  walk->node = NULL;
}
