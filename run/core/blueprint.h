// What the reader makes of an `object` form and of a request. lib/object.h has the objects.
#pragma once

#include "lib/object.h"

// A place in the program that makes a request. Most places meet one shape of receiver all their
// life, so each remembers the member that it found last: an inline cache.
typedef struct {
  uintptr_t shape;
  Member member;
  uint64_t name;
  int32_t count;  // Of the arguments, without the receiver.
  bool is_inside; // It may reach private members.
} Site;

// An `alias`, or with no new name an `exclude`.
typedef struct {
  uint64_t old_name, new_name;
  bool is_private;
} Renaming;

typedef struct {
  Renaming *items;
  uint32_t count;
} Renamings;

typedef struct {
  uint64_t name;
  Member member; // Its slot counts from the first one after the parents'.
} Definition;

// The class that a blueprint gave with these parents.
typedef struct Lineage {
  const Class *class;
  struct Lineage *next;
  const Class *parents[];
} Lineage;

// The children of its FORM_OBJECT are the parents, the fields' first values, and the FORM_LAMBDAs
// of the methods. Its own slots are those of the fields, and last one for the methods' environment.
typedef struct {
  const char *name;
  uint32_t parent_count, value_count, method_count, slot_count, definition_count;
  Renamings *renamings;  // For each parent.
  uint32_t *value_slots; // For each first value.
  Definition *definitions;
  Lineage *lineages;
} Blueprint;
