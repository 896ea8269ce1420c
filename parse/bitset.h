// Sets of small numbers, many of one size in a row.
#pragma once

#include "lib/memory.h"

typedef struct {
  uint64_t *words;
  size_t width; // Words in each set.
} Bitsets;

static inline Bitsets bitsets_new(Arena *arena, size_t count, size_t bits) {
  size_t width = (bits + 63) / 64;
  return (Bitsets){ARENA_ARRAY(arena, uint64_t, count * width), width};
}
static inline uint64_t *bitsets_at(Bitsets sets, size_t index) {
  return sets.words + index * sets.width;
}

static inline bool bitset_has(const uint64_t *set, int member) {
  return set[member / 64] >> member % 64 & 1;
}
static inline void bitset_add(uint64_t *set, int member) {
  set[member / 64] |= (uint64_t)1 << member % 64;
}
static inline void bitset_remove(uint64_t *set, int member) {
  set[member / 64] &= ~((uint64_t)1 << member % 64);
}
static inline void bitset_unite(uint64_t *set, const uint64_t *other, size_t width) {
  for (size_t i = 0; i < width; i++) set[i] |= other[i];
}

// The least member from `from` on, or -1.
static inline int bitset_next(const uint64_t *set, size_t width, int from) {
  for (size_t word = (size_t)from / 64; word < width; word++, from = 0) {
    uint64_t rest = set[word] >> from % 64 << from % 64;
    if (rest) return (int)word * 64 + __builtin_ctzll(rest);
  }
  return -1;
}

#define BITSET_EACH(member, set, width)                                                            \
  for (int member = bitset_next(set, width, 0); member >= 0;                                       \
       member = bitset_next(set, width, member + 1))
