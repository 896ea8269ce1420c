// The core's operations that have no instruction of their own.
#pragma once

#include "lib/plugin.h"

// Each table is ended by a zeroed Primitive, and the list of them by NULL.
extern const Primitive number_primitives[], sequence_primitives[], io_primitives[],
    object_primitives[], drawing_primitives[];
extern const Primitive *const core_primitives[];

// These give the value back, or fail the run if it is something else.
Value expect_number(Runtime *runtime, Value value);
Value expect_integer(Runtime *runtime, Value value);
Text expect_text(Runtime *runtime, Value value);
List *expect_list(Runtime *runtime, Value value);

_Noreturn void refuse_arity(Runtime *runtime, const char *name, int32_t wanted, int32_t given);

// The values as `write` writes them, in `runtime->text`.
Text join_values(Runtime *runtime, const Value *values, size_t count, Text separator);
