// Says where a program's output first differs from what was expected, in a student's terms.
#pragma once

#include "lib/text.h"

// False if the two are the same, but for a line end at the very end. Otherwise it adds one line
// without its end to `reason`, and whole lines to `details`.
bool difference_explain(Text expected, Text printed, Buffer *reason, Buffer *details);

// Moves the first line of `rest` to `line`, without its end. False if there is none.
bool text_take_line(Text *rest, Text *line);
