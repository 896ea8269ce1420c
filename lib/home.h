// Where lw's own files are. They are found from the running program, so the tree can be moved:
//
//   bin/                  the programs
//   lib/lw/langs/NAME/    the installed languages
//   lib/lw/plugins/       their plugins
#pragma once

#include "text.h"

// The path of `relative` under the folder that holds bin/ and lib/.
char *home_path(Arena *arena, const char *relative);
// For a program that does not lie in bin/, or a build with no path of its own.
void home_set(const char *folder);
