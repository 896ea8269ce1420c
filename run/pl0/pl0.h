// Translates a core program to PL/0.
#pragma once

#include "lib/unit.h"

// Lowers the unit's tree if need be, and adds its translation to `out`. Returns false after telling
// the unit what PL/0 cannot express. `imports` is as for lowering, and may be NULL.
bool pl0_translate(Unit *unit, const char *imports, Buffer *out);
