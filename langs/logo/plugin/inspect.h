// Looking into a machine that stands still. MachineType says what each of these does.
#pragma once

#include "logo.h"

size_t inspect_depth(Machine *machine, uint32_t thread);
Frame inspect_frame(Machine *machine, FrameRef frame);
void inspect_variables(Machine *machine, FrameRef frame, BindingVisitor *visitor);
void inspect_store(Machine *machine, BindingVisitor *visitor);
const char *inspect_parts(Machine *machine, Value value, BindingVisitor *visitor);
void inspect_places(Machine *machine, PlaceVisitor *visitor);
bool inspect_set(Machine *machine, FrameRef frame, const char *name, Value value);
bool inspect_set_part(Machine *machine, Value whole, const char *name, Value value);

// What `Logo.hidden` has from here on was hidden by frames inside this one.
size_t inspect_hidden_end(const Logo *logo, FrameRef frame);
