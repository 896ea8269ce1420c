// Finds the sorts that a tree belongs to, from its leaves up: a tree automaton.
#pragma once

#include "sorts.h"

// What is known of a node whose first children have been seen.
typedef struct Fit {
  const uint64_t *sorts; // That the node is of, if it has no more children.
  bool is_of_some_sort;
  bool is_hopeless; // Whatever children follow.

  const uint64_t *places; // The slots that the next child could go in.
  // The last step from here, which is mostly the next one too.
  const struct Fit *last_child;
  struct Fit *last_result;
  uint32_t number;
} Fit;

typedef struct Classifier Classifier;

// Kept as long as the language. NULL after telling `language->report` why.
Classifier *classifier_of(Language *language);
const Sorts *classifier_sorts(const Classifier *classifier);

// For a leaf, or for a node before its first child.
Fit *classify_start(Classifier *classifier, const Node *node);
Fit *classify_new_step(Classifier *classifier, Fit *before, const Fit *child);
static inline Fit *classify_step(Classifier *classifier, Fit *before, const Fit *child) {
  return before->last_child == child ? before->last_result
                                     : classify_new_step(classifier, before, child);
}
