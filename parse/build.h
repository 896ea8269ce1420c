// What a reduction makes of the nodes that its symbols left on the parser's stack of values.
//
// A literal leaves no node there, a token or a rule one, and a list one for each element. So the
// rules of a list need do nothing at all, and a list of any length is built once, by the production
// that it is a part of.
#pragma once

#include "grammar.h"

// Where a production's child is among the symbols of the rule that is reduced.
typedef struct {
  int symbol; // -1 for a list that this rule leaves out, being empty.
  bool is_list;
} ChildPlace;

// A production's template, made quick to fill in.
typedef struct Blueprint {
  enum { BLUEPRINT_NODE, BLUEPRINT_LEAF, BLUEPRINT_CHILD, BLUEPRINT_SPLICE } form;
  Symbol kind, text;
  size_t child;
  size_t count;
  const struct Blueprint *parts;
} Blueprint;

typedef struct Build {
  size_t child_count;
  const ChildPlace *places;
  Blueprint blueprint;
  bool is_plain; // Kind($1, $2, ...), as most are.
} Build;

// NULL if the production just passes its one child on, or has none.
const Build *build_plan(Arena *arena, const Production *production, const ChildPlace *places);
Node *build_node(Arena *arena, const Blueprint *blueprint, Node *const *children, Span span);
