// Trees: the one shape in which programs travel from the parser, through every level, to the core.
//
// A node is a leaf with a text, a list, or a kind with children. Nodes live in an arena, and may be
// shared: a pass builds new nodes and leaves the old ones alone. A tree is as deep as its program
// is nested, so nothing walks one by recursion in C; a Walk does it with a stack of its own.
#pragma once

#include "source.h"
#include "symbol.h"

typedef struct Node {
  Symbol kind; // KIND_LIST for a list; for a leaf, its token's kind.
  Symbol text; // NO_SYMBOL unless this is a leaf.
  // Keeps names hygienic: two names are the same only if their texts and marks are. Students' names
  // have no mark.
  uint32_t mark;
  uint32_t count;
  Span span;
  struct Node *children[];
} Node;

// MARK_APART puts a student's name in a second name space, for languages in which a routine and a
// variable may share one. Marks from FIRST_FRESH_MARK on are names that lowering made up.
enum { NO_MARK, MARK_APART, FIRST_FRESH_MARK };

typedef Vec(Node *) Nodes;

Node *node_leaf(Arena *arena, Symbol kind, Symbol text, Span span);
// With `children` NULL, the caller fills them in.
Node *node_new(Arena *arena, Symbol kind, Span span, size_t count, Node *const *children);
// A copy of this node alone, with the same children.
Node *node_copy(Arena *arena, const Node *node);
// NODE(arena, "add", span, left, right)
#define NODE(arena, kind, span, ...)                                                               \
  node_new(arena, symbol_of(kind), span, COUNT_OF(((Node *[]){NULL, __VA_ARGS__})) - 1,            \
           (Node *[]){NULL, __VA_ARGS__} + 1)

static inline bool node_is_leaf(const Node *node) { return node->text != NO_SYMBOL; }
static inline bool node_is_list(const Node *node) { return node->kind == KIND_LIST; }
static inline bool node_is_fresh(const Node *node) { return node->mark >= FIRST_FRESH_MARK; }
// What makes two names the same, as a key for a Map.
static inline uint64_t node_identity(const Node *name) {
  return (uint64_t)name->mark << 32 | name->text;
}
bool node_is(const Node *node, const char *kind);
// Compares all but the spans.
bool tree_equal(const Node *a, const Node *b);

// Meets every node twice, before and after its children:
//
//   for (Walk walk = walk_start(tree); walk_next(&walk);)
//     if (walk.entering) visit(walk.node);
typedef struct {
  Node *node;
  uint32_t next_child;
} WalkLevel;

typedef struct {
  Node *node;
  bool entering;
  Node *parent;   // NULL at the root.
  uint32_t index; // Of `node` in `parent`.
  size_t depth;   // 0 at the root.
  Vec(WalkLevel) path;
} Walk;

Walk walk_start(const Node *root);
// Frees the walk when it returns false.
bool walk_next(Walk *walk);
// On entering a node: go straight on to leaving it.
void walk_skip_children(Walk *walk);
// Frees a walk that is left early.
void walk_stop(Walk *walk);
