// Runs a program step by step and writes a trace stream. share/doc/trace.md has the format.
#pragma once

#include "lib/runtime.h"

typedef struct Tracer Tracer;

// The program's input comes from `input`; its output and its drawing go into the trace.
Tracer *tracer_new(Host *input);
// The host to give the runtime, which must be `observed` and `traced`.
Host *tracer_host(Tracer *tracer);
// Writes the whole stream. If the unit has failed, there need be no machine.
void tracer_run(Tracer *tracer, Unit *unit, struct Machine *machine, FILE *file);
void tracer_free(Tracer *tracer);
