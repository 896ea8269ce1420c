// The tracer's copy of what the reader of the trace knows. Comparing the machine with it gives the
// changes. To keep the time of a step bounded, only so much of the state is looked at.
#pragma once

#include "lib/machine.h"
#include "lib/map.h"
#include "lib/record.h"

// The items of one of a record's arrays, packed before it is known how many they are.
typedef struct {
  Buffer bytes;
  size_t count;
} Section;

// Starts an item: a map of so many fields.
Packer section_add(Section *section, size_t fields);

typedef struct {
  Symbol name;
  Value value;
  uint64_t text_hash, object; // `object` is 0 for a simple value.
  uint64_t seen_at;
} Slot;

// A frame with its variables, or an object with its parts.
typedef struct {
  uint64_t id;
  Value value; // Of an object.
  uint64_t seen_at;
  Vec(Slot) slots;
} Holder;

typedef Vec(Holder) Holders;

typedef struct {
  Roots roots; // What is in a slot must not be freed, or another value might get its address.
  Machine *machine;
  Map stacks;  // The Holders of each thread's frames.
  Map objects; // The Holder of each compound value.
  Map rows;    // A hash of each row of the panels.
  Vec(Holder *) unscanned;
  uint64_t now, last_object;
  Buffer text;

  size_t popped;
  Section pushed, created, changed, changed_rows;
} Mirror;

void mirror_start(Mirror *mirror, Machine *machine);
// Fills the sections with what has changed since the last call.
void mirror_update(Mirror *mirror);
void mirror_free(Mirror *mirror);
