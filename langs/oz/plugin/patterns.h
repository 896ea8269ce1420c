// Finds the variables that a pattern or a declaration part introduces.
#pragma once

#include <lw/plugin.h>

typedef struct {
  Unit *unit;
  Nodes names;
  Map seen;
  Vec(Node **) unvisited;
} Introduced;

// The pattern is the pass's own copy, and is changed: a variable that comes again becomes `!X`, and
// a `$` becomes `*result`, if that is asked for.
void introduce_pattern(Introduced *introduced, Node **pattern, Node **result);
// Only replaces a `$`, as in the arguments of a call.
void find_result_place(Introduced *introduced, Node **phrase, Node **result);
void introduce_declarations(Introduced *introduced, Node *phrases);
void introduce_name(Introduced *introduced, Node *name);
// Gives the list of names, and starts afresh.
Node *introduced_take(Introduced *introduced);
