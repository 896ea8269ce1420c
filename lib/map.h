// A hash table from numbers (symbols, addresses, pairs of either half) to pointers or numbers.
#pragma once

#include "memory.h"

typedef struct {
  uint64_t key;
  union {
    void *pointer;
    uint64_t number;
  };
  bool used;
} MapEntry;

// A zeroed Map is empty.
typedef struct {
  MapEntry *entries;
  size_t count, capacity;
} Map;

static inline uint64_t map_pair(uint32_t high, uint32_t low) { return (uint64_t)high << 32 | low; }

// An entry's address holds until the map next changes.
MapEntry *map_find(const Map *map, uint64_t key);
// Adds a zeroed entry if the key is new.
MapEntry *map_entry(Map *map, uint64_t key);
// The key's pointer, or NULL.
void *map_get(const Map *map, uint64_t key);
void map_put(Map *map, uint64_t key, void *pointer);
void map_remove(Map *map, uint64_t key);
void map_free(Map *map);

// The used entry at or after `index`, or NULL.
MapEntry *map_next(const Map *map, size_t index);
// In no particular order. The loop's body must not add or remove keys.
#define map_each(entry, map)                                                                       \
  for (MapEntry *entry = map_next(map, 0); entry;                                                  \
       entry = map_next(map, (size_t)(entry - (map)->entries) + 1))
