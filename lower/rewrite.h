// Rewrites a tree from the root down, as a macro expander does.
#pragma once

#include "pattern.h"

// Gives what is to stand in the place of `node`, or NULL to keep it and go on with its children.
// `generation` counts the replacements, here and further up, that have led to this node.
typedef Node *Rewriter(void *context, Match *match, Node *node, size_t generation);

// Each replacement is offered to `rewriter` again. A list that replaces an item of a list is
// spliced into it. `match` has the unit and the budget. Gives NULL, after telling the unit why,
// only if it could not go on; a mistake in the program does not stop it.
Node *rewrite_tree(Match *match, Node *tree, Rewriter *rewriter, void *context);
