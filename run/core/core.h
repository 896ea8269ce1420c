// The core's machine, which runs every language that has none of its own.
#pragma once

#include "lib/machine.h"

extern const MachineType core_machine;
