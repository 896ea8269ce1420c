// A line typed at the debugger or the REPL, taken through the stages.
#pragma once

#include "lib/machine.h"

// The names that code in the frame can use; without a frame, those that a REPL has defined.
Symbols entry_names(Machine *machine, const FrameRef *frame);
// Lowers a parsed entry or program so that it can use those. NULL after telling the unit why.
Node *entry_lower(Machine *machine, const FrameRef *frame, Node *tree);
// Parses and lowers. `is_unfinished` is as in ParseOptions.
Node *entry_read(Machine *machine, const FrameRef *frame, Text text, bool *is_unfinished);

// Finds the variable of this name as the frame sees it; without a frame, in the store.
bool entry_find_variable(Machine *machine, const FrameRef *frame, const char *name, Binding *found);
