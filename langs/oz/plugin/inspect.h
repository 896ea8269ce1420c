// What a debugger or tracer sees of the machine. lib/machine.h describes most of these.
#pragma once

#include "oz.h"

size_t inspect_depth(Machine *machine, uint32_t thread);
Frame inspect_frame(Machine *machine, FrameRef reference);
void inspect_variables(Machine *machine, FrameRef reference, BindingVisitor *visitor);
void inspect_store(Machine *machine, BindingVisitor *visitor);
const char *inspect_parts(Machine *machine, Value value, BindingVisitor *visitor);
void inspect_places(Machine *machine, PlaceVisitor *visitor);
void inspect_threads(Machine *machine, ThreadVisitor *visitor);
bool inspect_set(Machine *machine, FrameRef reference, const char *name, Value value);
bool inspect_set_part(Machine *machine, Value whole, const char *name, Value value);

// For an entry: what the name means in the interrupted frame, or else in the store.
OuterLookup inspect_lookup;
// Says where the thread waits, and for which variable.
void inspect_warn_of_block(Oz *oz, const Thread *thread);

// Goes through the identifiers of a frame: its own from the innermost, and then the captured ones.
const Identifier *frame_first_identifier(const CallFrame *frame, const Identifier *environment);
const Identifier *frame_next_identifier(const CallFrame *frame, const Identifier *identifier);
Value *frame_place(const Thread *thread, const CallFrame *frame, const Identifier *identifier);
