// Tarjan's search for strongly connected components, with a stack in the place of recursion.
#include "digraph.h"

#include <limits.h>

enum { UNSEEN = 0, DONE = INT_MAX };

typedef struct {
  int node, depth;
} Visit;

typedef struct {
  Bitsets sets;
  const Edges *edges;
  int *next_edge_of_node, *next_edge; // Linked lists of edge numbers plus one.
  int *lowest;                        // The least depth in `open` that a node is known to reach.
  Vec(int) open;
  Vec(Visit) path;
} Search;

static void begin_visit(Search *search, int node) {
  vec_push(&search->open, node);
  search->lowest[node] = (int)search->open.count;
  vec_push(&search->path, (Visit){node, search->lowest[node]});
}

static void end_visit(Search *search) {
  Visit visit = vec_pop(&search->path);
  if (search->lowest[visit.node] != visit.depth) return;
  while ((int)search->open.count >= visit.depth) {
    int member = vec_pop(&search->open);
    search->lowest[member] = DONE;
    bitset_unite(bitsets_at(search->sets, (size_t)member),
                 bitsets_at(search->sets, (size_t)visit.node), search->sets.width);
  }
}

// An edge to an unseen node is looked at again after that node's visit.
static void follow_edge(Search *search, int node) {
  int edge = search->next_edge_of_node[node] - 1, target = search->edges->items[edge].to;
  if (search->lowest[target] == UNSEEN) {
    begin_visit(search, target);
    return;
  }
  if (search->lowest[target] < search->lowest[node]) search->lowest[node] = search->lowest[target];
  bitset_unite(bitsets_at(search->sets, (size_t)node), bitsets_at(search->sets, (size_t)target),
               search->sets.width);
  search->next_edge_of_node[node] = search->next_edge[edge];
}

void digraph_close(Bitsets sets, size_t node_count, const Edges *edges) {
  int *numbers = memory_zeroed(2 * node_count + edges->count, sizeof *numbers);
  Search search = {sets, edges, numbers, numbers + 2 * node_count, .lowest = numbers + node_count};
  for (size_t i = 0; i < edges->count; i++) {
    search.next_edge[i] = search.next_edge_of_node[edges->items[i].from];
    search.next_edge_of_node[edges->items[i].from] = (int)i + 1;
  }
  vec_each (edge, edges) {
    if (search.lowest[edge->from] == UNSEEN) begin_visit(&search, edge->from);
    while (search.path.count) {
      int node = vec_last(&search.path).node;
      if (search.next_edge_of_node[node])
        follow_edge(&search, node);
      else
        end_visit(&search);
    }
  }
  vec_free(&search.open);
  vec_free(&search.path);
  free(numbers);
}
