#include "memory.h"

#include <stdio.h>
#include <string.h>
#include <sys/mman.h>

#include "report.h"

static _Noreturn void out_of_memory(void) {
  fprintf(stderr, "%s: error: the system has no more memory\n", report_program_name);
  exit(STATUS_LIMIT);
}

// Filling a large block page by page costs more in faults than the work that fills it.
static void *prefer_huge_pages(void *block, size_t bytes) {
#if defined(MADV_HUGEPAGE) && !defined(__EMSCRIPTEN__)
  enum { PAGE = 4 << 10, LARGE_BLOCK = 4 << 20 };
  size_t lead = (uintptr_t)block % PAGE;
  if (bytes >= LARGE_BLOCK) madvise((char *)block - lead, lead + bytes, MADV_HUGEPAGE);
#endif
  (void)bytes;
  return block;
}

void *memory_zeroed(size_t count, size_t size) {
  void *block = calloc(count ? count : 1, size ? size : 1);
  if (!block) out_of_memory();
  return prefer_huge_pages(block, count * size);
}

void *memory_resize(void *block, size_t count, size_t size) {
  size_t bytes;
  if (__builtin_mul_overflow(count, size, &bytes)) out_of_memory();
  block = realloc(block, bytes ? bytes : 1);
  if (!block) out_of_memory();
  return prefer_huge_pages(block, bytes);
}

void *vec_grow(void *items, size_t *capacity, size_t wanted, size_t size) {
  size_t doubled = *capacity ? *capacity * 2 : 8;
  *capacity = doubled > wanted ? doubled : wanted;
  return memory_resize(items, *capacity, size);
}

typedef struct ArenaChunk {
  struct ArenaChunk *next;
  _Alignas(8) char bytes[];
} ArenaChunk;

typedef struct ArenaCleanup {
  struct ArenaCleanup *next;
  void (*cleanup)(void *);
  void *resource;
} ArenaCleanup;

enum { SMALLEST_CHUNK = 4 << 10, LARGEST_CHUNK = 16 << 20 };

// Chunks grow with the arena, so small arenas stay small and large ones seldom ask for more.
static void add_chunk(Arena *arena, size_t wanted) {
  size_t size = arena->size < LARGEST_CHUNK ? arena->size + SMALLEST_CHUNK : LARGEST_CHUNK;
  if (size < wanted) size = wanted;
  ArenaChunk *chunk = memory_zeroed(1, sizeof *chunk + size);
  chunk->next = arena->chunks;
  arena->chunks = chunk;
  arena->next = chunk->bytes;
  arena->end = chunk->bytes + size;
  arena->size += size;
}

void *arena_allocate(Arena *arena, size_t size) {
  size = (size + 7) & ~(size_t)7;
  if (!arena->next || size > (size_t)(arena->end - arena->next)) add_chunk(arena, size);
  void *block = arena->next;
  arena->next += size;
  return block;
}

void *arena_copy(Arena *arena, const void *bytes, size_t size) {
  void *block = arena_allocate(arena, size);
  if (size) memcpy(block, bytes, size);
  return block;
}

void arena_defer(Arena *arena, void (*cleanup)(void *), void *resource) {
  ArenaCleanup *entry = ARENA_NEW(arena, ArenaCleanup);
  *entry = (ArenaCleanup){arena->cleanups, cleanup, resource};
  arena->cleanups = entry;
}

void arena_free(Arena *arena) {
  for (ArenaCleanup *entry = arena->cleanups; entry; entry = entry->next)
    entry->cleanup(entry->resource);
  for (ArenaChunk *chunk = arena->chunks, *next; chunk; chunk = next) {
    next = chunk->next;
    free(chunk);
  }
  *arena = (Arena){0};
}
