// Rewrites a tree from the root down, as a macro expander does.
#pragma once

#include "pattern.h"

// Gives what is to stand in the place of `node`, or NULL to keep it and go on with its children.
typedef Node *Rewriter(void *context, Match *match, Node *node);

// Each replacement is offered to `rewriter` again. A list that replaces an item of a list is
// spliced into it. `match` has the unit and the budget; gives NULL after telling the unit why.
Node *rewrite_tree(Match *match, Node *tree, Rewriter *rewriter, void *context);
