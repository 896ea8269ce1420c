// What lowering does for a plugin's passes: see `Loader` in lib/plugin.h.
#pragma once

#include "lib/plugin.h"

// Makes `unit->loader`, in the unit's arena. `folder` confines imports, and may be NULL.
void loader_install(Unit *unit, const char *folder);
