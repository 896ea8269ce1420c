// Replaces each import by what the scopes file takes from the imported file.
#pragma once

#include <limits.h>

#include "scopes.h"

// `folder` confines the imports, and may be NULL. Gives NULL after telling the unit why.
Node *imports_expand(Match *match, const Scopes *scopes, Node *tree, const char *folder);

// The path of the file that the leaf `name` means, or NULL.
const char *imports_find(Unit *unit, const Node *name, const char *folder,
                         char real_path[PATH_MAX]);
// Reports that there is no such file.
void imports_refuse(Unit *unit, const Node *name, const char *folder);
// NULL after telling the unit why.
Node *imports_parse(Unit *unit, const Node *name, const char *path);
