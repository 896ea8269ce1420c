// Replaces each import by what the scopes file takes from the imported file.
#pragma once

#include "scopes.h"

// `folder` confines the imports, and may be NULL. Gives NULL after telling the unit why.
Node *imports_expand(Match *match, const Scopes *scopes, Node *tree, const char *folder);
