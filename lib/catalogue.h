// Where languages are looked for: the folders of LW_PATH in order, then the installed ones. A
// folder in LW_PATH is a language itself, or holds languages.
#pragma once

#include "symbol.h"

bool catalogue_is_language(const char *folder);
// The folder of the first language with this name, or with this extension; else NULL.
const char *catalogue_find(Arena *arena, const char *name);
const char *catalogue_find_extension(Arena *arena, const char *extension);
