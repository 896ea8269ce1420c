// Could a tree have come from the grammar? A script may have made it, and the rules and plugins
// after the parser rely on the shapes that they were written for.
#pragma once

#include "lib/map.h"
#include "lib/unit.h"

// False after telling the unit why. A lowered tree passes, since its level has no grammar.
bool shape_check(Unit *unit, const Node *tree);

// The same for a tree of any level. Says nothing if it is not `loud`. Adds each node's Fit
// (classify.h) to `fits`, by the node's address, unless that is NULL.
bool shape_fits(Unit *unit, const Node *tree, bool loud, Map *fits);
