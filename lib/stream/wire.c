#include "wire.h"

static uint64_t big_endian(const uint8_t *bytes, size_t size) {
  uint64_t number = 0;
  for (size_t i = 0; i < size; i++) number = number << 8 | bytes[i];
  return number;
}

WireHead wire_head(const uint8_t *bytes, size_t available) {
  // From 0xC0 on: how many bytes hold a length, how many always follow, and what a length counts.
  enum { BYTES, ITEMS, PAIRS };
  static const struct {
    uint8_t length_size, fixed_size, counts;
  } forms[32] = {
      [0x04] = {1, 0, BYTES}, [0x05] = {2, 0, BYTES}, [0x06] = {4, 0, BYTES},
      [0x07] = {1, 1, BYTES}, [0x08] = {2, 1, BYTES}, [0x09] = {4, 1, BYTES},
      [0x0A] = {0, 4, BYTES}, [0x0B] = {0, 8, BYTES}, [0x0C] = {0, 1, BYTES},
      [0x0D] = {0, 2, BYTES}, [0x0E] = {0, 4, BYTES}, [0x0F] = {0, 8, BYTES},
      [0x10] = {0, 1, BYTES}, [0x11] = {0, 2, BYTES}, [0x12] = {0, 4, BYTES},
      [0x13] = {0, 8, BYTES}, [0x14] = {0, 2, BYTES}, [0x15] = {0, 3, BYTES},
      [0x16] = {0, 5, BYTES}, [0x17] = {0, 9, BYTES}, [0x18] = {0, 17, BYTES},
      [0x19] = {1, 0, BYTES}, [0x1A] = {2, 0, BYTES}, [0x1B] = {4, 0, BYTES},
      [0x1C] = {2, 0, ITEMS}, [0x1D] = {4, 0, ITEMS}, [0x1E] = {2, 0, PAIRS},
      [0x1F] = {4, 0, PAIRS},
  };
  if (available == 0) return (WireHead){0};
  uint8_t first = bytes[0];
  if (first < 0x80 || first >= 0xE0) return (WireHead){1, 0};
  if (first < 0x90) return (WireHead){1, (uint64_t)(first & 0x0F) * 2};
  if (first < 0xA0) return (WireHead){1, first & 0x0F};
  if (first < 0xC0) return (WireHead){1 + (size_t)(first & 0x1F), 0};
  size_t length_size = forms[first & 0x1F].length_size, counts = forms[first & 0x1F].counts;
  if (available <= length_size) return (WireHead){0};
  uint64_t length = big_endian(bytes + 1, length_size);
  size_t size = 1 + length_size + forms[first & 0x1F].fixed_size;
  if (counts == BYTES)
    return (WireHead){size + (size_t)(length < INT32_MAX ? length : INT32_MAX), 0};
  return (WireHead){size, length * counts};
}

int32_t wire_take_long_integer(WireIntegers *integers) {
  uint8_t first = integers->next < integers->end ? *integers->next : 0;
  if (first >= 0xCC && first <= 0xD3) {
    size_t size = (size_t)1 << (first & 3);
    int64_t integer = (int64_t)big_endian(integers->next + 1, size);
    bool is_negative = first >= 0xD0 && integers->next[1] >= 0x80;
    if (is_negative && size < sizeof integer) integer -= (int64_t)1 << (8 * size);
    integers->next += 1 + size;
    if (integer > INT32_MIN && integer <= INT32_MAX) return (int32_t)integer;
  }
  integers->is_damaged = true;
  integers->next = integers->end;
  return 0;
}
