// The little of MessagePack's encoding that is done by hand, beside msgpack-c.
//
// msgpack-c reserves memory for whatever length a value claims, so a value is measured here before
// the library sees it. And the batches of integers, which are nearly all of a large stream, are
// coded here without an object for each.
#pragma once

#include "../text.h"

typedef struct {
  size_t size;     // Of the head, with the payload of a string or number.
  uint64_t values; // How many follow as its items.
} WireHead;

// Needs up to five bytes, and gives a size of 0 if fewer are there than it needs.
WireHead wire_head(const uint8_t *bytes, size_t available);

// Writes up to WIRE_INTEGER_SIZE bytes, and gives the place after them.
enum { WIRE_INTEGER_SIZE = 5 };
static inline uint8_t *wire_put_integer(uint8_t *out, int32_t integer) {
  if (LIKELY(integer >= -32 && integer < 128)) {
    *out = (uint8_t)integer;
    return out + 1;
  }
  bool is_short = integer == (int16_t)integer;
  *out++ = is_short ? 0xD1 : 0xD2;
  for (int shift = is_short ? 8 : 24; shift >= 0; shift -= 8)
    *out++ = (uint8_t)((uint32_t)integer >> shift);
  return out;
}

// The items of an array that has been measured.
typedef struct {
  const uint8_t *next, *end;
  bool is_damaged; // One was missing, or no integer of 32 bits.
} WireIntegers;

int32_t wire_take_long_integer(WireIntegers *integers);
static inline int32_t wire_take_integer(WireIntegers *integers) {
  if (LIKELY(integers->next < integers->end && (int8_t)*integers->next >= -32))
    return (int8_t)*integers->next++;
  return wire_take_long_integer(integers);
}
