// Takes a unit from its tree to a machine that is ready to run, and runs it.
#pragma once

#include "lib/machine.h"

// Lowers what has not been lowered yet, and loads it into the language's machine. A unit with no
// tree gives an empty program. `imports` confines imports to a folder, and may be NULL. Returns
// NULL after telling the unit why.
Machine *run_load(Runtime *runtime, const char *imports);

// Runs to the end, or to a fault, which it tells the unit of.
bool run_to_end(Machine *machine);

// Writes the main program's variables to the host, one `name = value` a line.
void run_write_store(Machine *machine);
