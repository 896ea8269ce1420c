// Programs of several files.
#pragma once

#include <lw/plugin.h>

// Gives the program with the files that it inserts or imports in it.
Node *files_gather(Unit *unit, Node *tree);
