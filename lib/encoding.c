#include "encoding.h"

typedef struct {
  size_t width; // Bytes in a code unit.
  bool big_endian;
} Encoding;

enum { BYTE_ORDER_MARK = 0xFEFF, DOS_END_OF_FILE = 0x1A };

static uint32_t next_unit(Text bytes, size_t *offset, Encoding encoding) {
  if (bytes.length - *offset < encoding.width) {
    *offset = bytes.length;
    return UTF8_INVALID;
  }
  uint32_t unit = 0;
  for (size_t i = 0; i < encoding.width; i++) {
    size_t index = encoding.big_endian ? i : encoding.width - 1 - i;
    unit = unit << 8 | (uint8_t)bytes.chars[*offset + index];
  }
  *offset += encoding.width;
  return unit;
}

// Programs are mostly ASCII, which in a wide encoding has zeros where no other text has them.
static bool looks_like(Text bytes, Encoding encoding) {
  size_t offset = 0, units = 0, narrow = 0;
  for (; offset < bytes.length && units < 200; units++) {
    uint32_t unit = next_unit(bytes, &offset, encoding);
    if (units == 0 && unit == BYTE_ORDER_MARK) return true;
    narrow += unit > 0 && unit < 0x80;
  }
  return bytes.length % encoding.width == 0 && narrow * 2 > units;
}

static Encoding detect(Text bytes) {
  static const Encoding wide[] = {{4, false}, {4, true}, {2, false}, {2, true}};
  for (size_t i = 0; i < COUNT_OF(wide); i++)
    if (looks_like(bytes, wide[i])) return wide[i];
  return (Encoding){1, false};
}

// Windows-1252 is Latin-1 but for these.
static uint32_t from_windows_1252(uint8_t byte) {
  static const uint16_t from_0x80[] = {
      0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021, 0x2C6,  0x2030, 0x160,
      0x2039, 0x152,  0x8D,   0x17D,  0x8F,   0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E,  0x178};
  return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

static uint32_t next_character(Text bytes, size_t *offset, Encoding encoding) {
  if (encoding.width == 1) {
    uint32_t character = utf8_next(bytes, offset);
    if (character != UTF8_INVALID) return character;
    return from_windows_1252((uint8_t)bytes.chars[*offset - 1]);
  }
  uint32_t high = next_unit(bytes, offset, encoding);
  if (high < 0xD800 || high > 0xDBFF) return high;
  size_t after = *offset;
  uint32_t low = next_unit(bytes, &after, encoding);
  if (low < 0xDC00 || low > 0xDFFF) return UTF8_INVALID;
  *offset = after;
  return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
}

void encoding_normalise(Buffer *out, Text bytes) {
  Encoding encoding = detect(bytes);
  size_t start = out->count;
  uint32_t previous = 0;
  for (size_t offset = 0; offset < bytes.length;) {
    uint32_t character = next_character(bytes, &offset, encoding);
    bool dropped = (character == BYTE_ORDER_MARK && out->count == start) ||
                   (character == '\n' && previous == '\r') ||
                   (character == DOS_END_OF_FILE && offset == bytes.length);
    if (!dropped) buffer_add_character(out, character == '\r' ? '\n' : character);
    previous = character;
  }
}

bool encoding_is_guessed(Text bytes) { return detect(bytes).width == 1 && !utf8_is_valid(bytes); }

bool encoding_is_normal(Text bytes) {
  if (bytes.length == 0) return true;
  bool has_mark = bytes.length >= 3 && memcmp(bytes.chars, "\xEF\xBB\xBF", 3) == 0;
  return !has_mark && bytes.chars[bytes.length - 1] != DOS_END_OF_FILE &&
         detect(bytes).width == 1 && !memchr(bytes.chars, '\r', bytes.length) &&
         utf8_is_valid(bytes);
}
