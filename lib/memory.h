// Memory for the tools themselves: checked allocation, arenas and growable arrays. A running
// program's values live elsewhere, in the collected heap of heap.h.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define CHECKS_FORMAT(position) __attribute__((format(printf, position, (position) + 1)))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

// Neither returns NULL: when the system has no more memory, the process ends with exit status 3.
__attribute__((returns_nonnull)) void *memory_zeroed(size_t count, size_t size);
__attribute__((returns_nonnull)) void *memory_resize(void *block, size_t count, size_t size);

// An arena hands out zeroed memory and takes it all back at once, which suits trees: nodes are
// shared freely and nobody owns one. A zeroed Arena is ready to use.
typedef struct {
  struct ArenaChunk *chunks;
  struct ArenaCleanup *cleanups;
  char *next, *end;
  size_t size; // Bytes taken from the system so far, for those who set a budget.
} Arena;

#define ARENA_NEW(arena, Type) ((Type *)arena_allocate(arena, sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_allocate(arena, sizeof(Type) * (count)))

__attribute__((returns_nonnull)) void *arena_allocate(Arena *arena, size_t size);
__attribute__((returns_nonnull)) void *arena_copy(Arena *arena, const void *bytes, size_t size);
// Has `arena_free` call `cleanup(resource)`, latest first, for what a library allocated.
void arena_defer(Arena *arena, void (*cleanup)(void *), void *resource);
void arena_free(Arena *arena);

// A growable array; a zeroed one is empty. The macros evaluate `vec` more than once.
#define Vec(Type)                                                                                  \
  struct {                                                                                         \
    Type *items;                                                                                   \
    size_t count, capacity;                                                                        \
  }

#define vec_reserve(vec, more)                                                                     \
  ((vec)->count + (more) > (vec)->capacity                                                         \
       ? (void)((vec)->items = vec_grow((vec)->items, &(vec)->capacity, (vec)->count + (more),     \
                                        sizeof *(vec)->items))                                     \
       : (void)0)
// The item is evaluated first, so it may come from the same array.
#define vec_push(vec, ...)                                                                         \
  do {                                                                                             \
    __typeof__(*(vec)->items) pushed_ = (__VA_ARGS__);                                             \
    vec_reserve(vec, 1);                                                                           \
    (vec)->items[(vec)->count++] = pushed_;                                                        \
  } while (0)
#define vec_pop(vec) ((vec)->items[--(vec)->count])
#define vec_last(vec) ((vec)->items[(vec)->count - 1])
#define vec_free(vec) (free((vec)->items), (vec)->items = NULL, (vec)->count = (vec)->capacity = 0)
// Declares `item` as a pointer to each item in turn. The loop's body must not grow the array.
#define vec_each(item, vec)                                                                        \
  for (__typeof__(&*(vec)->items) item = (vec)->items; item && item < (vec)->items + (vec)->count; \
       item++)
#define vec_reverse_from(vec, start)                                                               \
  for (size_t low_ = (start), high_ = (vec)->count; low_ + 1 < high_; low_++, high_--) {           \
    __typeof__(*(vec)->items) swapped_ = (vec)->items[low_];                                       \
    (vec)->items[low_] = (vec)->items[high_ - 1];                                                  \
    (vec)->items[high_ - 1] = swapped_;                                                            \
  }
// A copy of the items that lives as long as the arena.
#define vec_keep(vec, arena) arena_copy(arena, (vec)->items, (vec)->count * sizeof *(vec)->items)

__attribute__((returns_nonnull)) void *vec_grow(void *items, size_t *capacity, size_t wanted,
                                                size_t size);
