// What a debugger or tracer sees of the core's machine. lib/machine.h describes these.
#pragma once

#include "vm.h"

size_t inspect_depth(Machine *machine, uint32_t thread);
Frame inspect_frame(Machine *machine, FrameRef frame);
void inspect_variables(Machine *machine, FrameRef frame, BindingVisitor *visitor);
void inspect_store(Machine *machine, BindingVisitor *visitor);
const char *inspect_parts(Machine *machine, Value value, BindingVisitor *visitor);
void inspect_places(Machine *machine, PlaceVisitor *visitor);
bool inspect_set(Machine *machine, FrameRef frame, const char *name, Value value);
bool inspect_set_part(Machine *machine, Value whole, const char *name, Value value);

// The frame's innermost environment; the program's if there is no such frame.
Environment *inspect_environment(Vm *vm, FrameRef frame);
