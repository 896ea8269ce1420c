#include "rewrite.h"

// A node whose children are being rewritten. Their results gather on a stack, from `first_result`.
typedef struct {
  Node *node;
  uint32_t next_child;
  bool is_spliced; // Its results simply stay there, among its parent's.
  size_t first_result, generation;
} Open;

typedef struct {
  Match *match;
  Rewriter *rewriter;
  void *context;
  Vec(Open) path;
  Nodes results;
} Rewriting;

static bool may_go_on(const Match *match) {
  return *match->work <= match->work_limit && !report_failed(&match->unit->language->report);
}

static Node *replacement(Rewriting *rewriting, Node *node, size_t generation) {
  Match *match = rewriting->match;
  ++*match->work;
  if (!may_go_on(match) || map_find(&match->kept, (uintptr_t)node)) return NULL;
  return rewriting->rewriter(rewriting->context, match, node, generation);
}

static void open_node(Rewriting *rewriting, Node *node, Open parent) {
  size_t generation = parent.generation;
  for (Node *next; (next = replacement(rewriting, node, generation)); generation++) node = next;
  bool is_spliced = generation > parent.generation && node_is_list(node) && parent.node &&
                    node_is_list(parent.node);
  if (node->count || is_spliced)
    vec_push(&rewriting->path, (Open){node, 0, is_spliced, rewriting->results.count, generation});
  else
    vec_push(&rewriting->results, node);
}

static void close_node(Rewriting *rewriting) {
  Open open = vec_pop(&rewriting->path);
  if (open.is_spliced) return;
  Node *node = open.node, **children = rewriting->results.items + open.first_result;
  size_t count = rewriting->results.count - open.first_result;
  if (count != node->count || memcmp(children, node->children, count * sizeof *children) != 0)
    node = node_new(&rewriting->match->unit->arena, node->kind, node->span, count, children);
  rewriting->results.count = open.first_result;
  vec_push(&rewriting->results, node);
}

static void refuse_size(const Rewriting *rewriting, const Node *tree) {
  Span span = rewriting->path.count ? vec_last(&rewriting->path).node->span : tree->span;
  Report *report = &rewriting->match->unit->report;
  report_failure(report, STATUS_LIMIT, span, "the program grows too large when it is expanded");
  report_hint(report, "the limit for a program of this size is %zu nodes",
              rewriting->match->work_limit);
}

Node *rewrite_tree(Match *match, Node *tree, Rewriter *rewriter, void *context) {
  Rewriting rewriting = {match, rewriter, context, .path = {0}};
  vec_reserve(&rewriting.results, 1);
  open_node(&rewriting, tree, (Open){0});
  while (rewriting.path.count && may_go_on(match)) {
    Open *open = &vec_last(&rewriting.path);
    if (open->next_child == open->node->count) {
      close_node(&rewriting);
    } else {
      Node *child = open->node->children[open->next_child++];
      open_node(&rewriting, child, *open);
    }
  }
  if (*match->work > match->work_limit && unit_status(match->unit) == STATUS_OK)
    refuse_size(&rewriting, tree);
  Node *result = may_go_on(match) ? rewriting.results.items[0] : NULL;
  map_free(&match->kept);
  vec_free(&rewriting.path);
  vec_free(&rewriting.results);
  return result;
}
