// Runs a production's template backwards: which children would it have built this tree from?
#pragma once

#include "parse/classify.h"

// What a symbol of the grammar is to stand for. Nothing, for one that gives no child.
typedef struct {
  const Node *node;   // NULL for a run of items that is no list by itself.
  Node *const *items; // The node's children, or the run.
  uint32_t count;
  bool is_something;
} Subject;

static inline Subject subject_of(const Node *node) {
  return (Subject){node, node->children, node->count, true};
}
static inline Subject subject_run(Node *const *items, uint32_t count) {
  return (Subject){NULL, items, count, true};
}

typedef struct {
  const Sorts *sorts;
  Map fits; // Of every node, as `shape_fits` finds them.
} Sorting;

bool subject_is_of_sort(const Sorting *sorting, Subject subject, int sort);
// Fills in the production's `children`, which start as nothing.
bool subject_take_apart(const Sorting *sorting, const Production *production, Subject subject,
                        Subject *children);
