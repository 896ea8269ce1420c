// The collected heap that all machines share: precise, mark and sweep, and it never moves objects.
//
// Allocating never collects. It only asks for attention, and the machine collects at its next
// `runtime_poll`, where it knows all its roots. So a primitive can keep values in C variables
// without registering them. With LW_GC_STRESS set, every allocation asks for a collection, for
// as long as the heap is small, and sanitizers see each object as a block of its own.
#pragma once

#include "memory.h"

typedef struct Runtime Runtime;
typedef uint64_t Value;

typedef struct Object {
  const struct ObjectType *type;
} Object;

typedef struct ObjectType {
  const char *name; // For messages, with its article: "a list".
  // Calls `heap_mark` on each value in the object. The collector borrows a bit of `type` while it
  // runs, so this must not look at any object's type. NULL if there are no values.
  void (*trace)(Runtime *runtime, Object *object);
  // Gives back what the object owns outside the heap, touching no other object. May be NULL.
  void (*release)(Runtime *runtime, Object *object);
} ObjectType;

enum { HEAP_GRAIN = 8, HEAP_SMALLEST = 16, HEAP_LARGEST_SMALL = 256 };

typedef struct FreeCell {
  const ObjectType *no_type;
  struct FreeCell *next;
} FreeCell;

typedef struct {
  FreeCell *free_cells[HEAP_LARGEST_SMALL / HEAP_GRAIN + 1]; // By size in grains.
  struct Page *pages;
  struct Page *pages_with_room[HEAP_LARGEST_SMALL / HEAP_GRAIN + 1]; // Found by the last sweep.
  struct LargeObject *large_objects;
  Vec(Object *) unscanned; // Marked, but not yet traced.
  size_t size;             // Bytes in use, with those outside the heap that `heap_resize` counts.
  size_t next_collection;
  size_t limit;
  bool stressed;
} Heap;

static inline size_t heap_grains(size_t size) {
  return ((size < HEAP_SMALLEST ? HEAP_SMALLEST : size) + HEAP_GRAIN - 1) / HEAP_GRAIN;
}

// The caller fills in every field but the type. Most callers want `heap_allocate` of runtime.h.
void *heap_allocate_slowly(Runtime *runtime, const ObjectType *type, size_t size);
// `realloc` for a stack or an array that a program can grow, so that --max-memory counts it.
// A `new_size` of 0 frees the block.
void *heap_resize(Runtime *runtime, void *block, size_t old_size, size_t new_size);
// Counts memory that was allocated in some other way. Its owner takes it off `size` again.
void heap_count(Runtime *runtime, size_t size);
// Ends the run unless there is room for so many more bytes.
void heap_require(Runtime *runtime, size_t size);

// Both ignore what is not an object.
void heap_mark(Runtime *runtime, Value value);
void heap_mark_object(Runtime *runtime, const void *pointer);

void heap_start(Heap *heap, size_t limit);
void heap_collect(Runtime *runtime);
void heap_free(Runtime *runtime);
