// The trees that a grammar can build, described without its tokens.
//
// A sort is a set of trees: the leaves of one kind, the nodes of one kind whose children fill
// certain slots, or a union of other sorts. Each rule, production and list has one.
#pragma once

#include "bitset.h"
#include "grammar.h"

enum { NO_CHILD = -1 };

// A place for one child, or for a run of them.
typedef struct {
  int sort;
  bool may_be_empty, may_repeat;
  int child;       // Which of the production's children goes here, or NO_CHILD.
  bool is_spliced; // That child's items go here, as for `$1...`.
} Slot;

typedef struct {
  enum { SORT_UNION, SORT_LEAF, SORT_NODE } form;
  Symbol kind;
  Symbol text; // Of a leaf; NO_SYMBOL for any.
  const Slot *slots;
  int slot_count;
  Vec(int) unions; // That it is a part of.
} Sort;

// The first sorts are those of the grammar's rules, by their numbers.
typedef struct {
  const Grammar *grammar;
  Vec(Sort) all;
  Map of_productions;
} Sorts;

// Freed with the arena.
const Sorts *sorts_new(Arena *arena, const Grammar *grammar);
// For a production that has a template.
int sorts_of_production(const Sorts *sorts, const Production *production);
// Adds a sort to a set, with all the unions that it is a part of.
void sorts_add(const Sorts *sorts, uint64_t *set, int sort);
