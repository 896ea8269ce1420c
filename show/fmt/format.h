// Lays a program out neatly, and changes nothing else.
#pragma once

#include "lib/unit.h"

// `source` is the unit's only one. Gives false after telling the unit why: it has syntax errors, or
// the result would not be the same program.
bool format_source(Unit *unit, const Source *source, Buffer *out);
// Adds the text with its line ends written as `line_end`.
void format_add_lines(Buffer *out, Text text, const char *line_end);
