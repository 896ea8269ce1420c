// Signals that end or pause a run.
#pragma once

#include "lib/runtime.h"

// Interrupts the runtime when so much time has passed on the clock.
void signals_set_timeout(Runtime *runtime, double seconds);
void signals_cancel_timeout(void);
