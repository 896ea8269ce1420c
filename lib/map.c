#include "map.h"

static size_t home_of(const Map *map, uint64_t key) {
  key = (key ^ key >> 32) * 0x9E3779B97F4A7C15;
  return (size_t)(key >> 32) & (map->capacity - 1);
}

// The key's entry, or the unused one where it would go.
static MapEntry *probe(const Map *map, uint64_t key) {
  size_t i = home_of(map, key);
  while (map->entries[i].used && map->entries[i].key != key) i = (i + 1) & (map->capacity - 1);
  return &map->entries[i];
}

static void grow(Map *map) {
  Map old = *map;
  map->capacity = old.capacity ? old.capacity * 2 : 8;
  map->entries = memory_zeroed(map->capacity, sizeof *map->entries);
  for (size_t i = 0; i < old.capacity; i++)
    if (old.entries[i].used) *probe(map, old.entries[i].key) = old.entries[i];
  free(old.entries);
}

MapEntry *map_find(const Map *map, uint64_t key) {
  if (map->count == 0) return NULL;
  MapEntry *entry = probe(map, key);
  return entry->used ? entry : NULL;
}

MapEntry *map_entry(Map *map, uint64_t key) {
  if (map->count * 3 >= map->capacity * 2) grow(map);
  MapEntry *entry = probe(map, key);
  if (!entry->used) {
    *entry = (MapEntry){.key = key, .number = 0, .used = true};
    map->count++;
  }
  return entry;
}

void *map_get(const Map *map, uint64_t key) {
  const MapEntry *entry = map_find(map, key);
  return entry ? entry->pointer : NULL;
}

void map_put(Map *map, uint64_t key, void *pointer) { map_entry(map, key)->pointer = pointer; }

// Entries after the hole may have probed past it, so they are placed anew.
void map_remove(Map *map, uint64_t key) {
  MapEntry *entry = map_find(map, key);
  if (!entry) return;
  entry->used = false;
  map->count--;
  size_t mask = map->capacity - 1;
  for (size_t i = (size_t)(entry - map->entries + 1) & mask; map->entries[i].used;
       i = (i + 1) & mask) {
    MapEntry moved = map->entries[i];
    map->entries[i].used = false;
    *probe(map, moved.key) = moved;
  }
}

void map_free(Map *map) {
  free(map->entries);
  *map = (Map){0};
}

MapEntry *map_next(const Map *map, size_t index) {
  while (index < map->capacity && !map->entries[index].used) index++;
  return index < map->capacity ? &map->entries[index] : NULL;
}
