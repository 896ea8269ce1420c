// The third stage: brings in imports, checks names, and rewrites the tree level by level.
#pragma once

#include "lib/unit.h"

typedef struct {
  const char *level;   // NULL for the last.
  const char *imports; // The folder that imported files must lie in; NULL for anywhere.
  // Set for an entry of the REPL or debugger: the names that it may use without declaring them.
  // An entry starts from its source, whatever `unit->level` is, and leaves that alone.
  const Symbols *known;
} LowerOptions;

// Lowers a tree of `unit->level`, and sets that to the level reached. A tree that is there already
// comes back as it is. Returns NULL after telling the unit why.
Node *lower_tree(Unit *unit, Node *tree, LowerOptions options);
