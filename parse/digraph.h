// DeRemer and Pennello's one tool: given a set for each node of a graph, adds to it the sets of all
// the nodes that it reaches. Each edge is followed once, since all nodes of a cycle get the same
// set.
#pragma once

#include "bitset.h"

typedef struct {
  int from, to;
} Edge;

typedef Vec(Edge) Edges;

void digraph_close(Bitsets sets, size_t node_count, const Edges *edges);
