#include "text.h"

#include <ctype.h>
#include <stdio.h>

Text text_trim(Text text) {
  while (text.length && isspace((unsigned char)text.chars[0])) text.chars++, text.length--;
  while (text.length && isspace((unsigned char)text.chars[text.length - 1])) text.length--;
  return text;
}

// FNV-1a: nothing is quicker on the short names that are mostly hashed.
uint64_t text_hash(Text text) {
  uint64_t hash = 0xCBF29CE484222325;
  for (size_t i = 0; i < text.length; i++) hash = (hash ^ (uint8_t)text.chars[i]) * 0x100000001B3;
  return hash ^ hash >> 32;
}

char *text_keep(Arena *arena, Text text) {
  char *copy = arena_allocate(arena, text.length + 1);
  if (text.length) memcpy(copy, text.chars, text.length);
  return copy;
}

char *text_format(Arena *arena, const char *format, ...) {
  Buffer buffer = {0};
  va_list arguments;
  va_start(arguments, format);
  buffer_vformat(&buffer, format, arguments);
  va_end(arguments);
  char *string = text_keep(arena, buffer_text(&buffer));
  vec_free(&buffer);
  return string;
}

void buffer_add(Buffer *buffer, Text text) {
  vec_reserve(buffer, text.length + 1);
  if (text.length) memcpy(buffer->items + buffer->count, text.chars, text.length);
  buffer_truncate(buffer, buffer->count + text.length);
}

void buffer_add_string(Buffer *buffer, const char *string) { buffer_add(buffer, text_of(string)); }

void buffer_add_byte(Buffer *buffer, char byte) { buffer_add(buffer, (Text){&byte, 1}); }

void buffer_add_character(Buffer *buffer, uint32_t character) {
  if (character >= UTF8_INVALID || (character >= 0xD800 && character <= 0xDFFF)) character = 0xFFFD;
  static const uint8_t leaders[] = {0, 0xC0, 0xE0, 0xF0};
  int rest = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
  buffer_add_byte(buffer, (char)(leaders[rest] | character >> 6 * rest));
  while (rest--) buffer_add_byte(buffer, (char)(0x80 | (character >> 6 * rest & 0x3F)));
}

void buffer_format(Buffer *buffer, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  buffer_vformat(buffer, format, arguments);
  va_end(arguments);
}

void buffer_vformat(Buffer *buffer, const char *format, va_list arguments) {
  va_list again;
  va_copy(again, arguments);
  vec_reserve(buffer, 64);
  size_t room = buffer->capacity - buffer->count;
  int written = vsnprintf(buffer->items + buffer->count, room, format, arguments);
  size_t length = written < 0 ? 0 : (size_t)written;
  if (length >= room) {
    vec_reserve(buffer, length + 1);
    vsnprintf(buffer->items + buffer->count, length + 1, format, again);
  }
  va_end(again);
  buffer_truncate(buffer, buffer->count + length);
}

void buffer_add_excerpt(Buffer *buffer, Text text, size_t width) {
  size_t offset = 0;
  for (; offset < text.length && width > 0; width--) {
    uint32_t character = utf8_next(text, &offset);
    if (character == '\n')
      buffer_add_string(buffer, "\\n");
    else if (character == '\t')
      buffer_add_string(buffer, "\\t");
    else if (character_is_control(character))
      buffer_format(buffer, "\\x%02X", character);
    else
      buffer_add_character(buffer, character);
  }
  if (offset < text.length) buffer_add_string(buffer, "...");
}

void buffer_truncate(Buffer *buffer, size_t count) {
  buffer->count = count;
  if (buffer->items) buffer->items[count] = '\0';
}

uint32_t utf8_next(Text text, size_t *offset) {
  static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
  uint8_t leader = (uint8_t)text.chars[(*offset)++];
  if (leader < 0x80) return leader;
  size_t rest = (leader >= 0xC0) + (leader >= 0xE0) + (leader >= 0xF0);
  if (rest == 0 || leader >= 0xF8 || rest > text.length - *offset) return UTF8_INVALID;
  uint32_t character = leader & 0x3F >> rest;
  for (size_t i = 0; i < rest; i++) {
    if (!utf8_continues(text.chars[*offset + i])) return UTF8_INVALID;
    character = character << 6 | (text.chars[*offset + i] & 0x3F);
  }
  bool is_surrogate = character >= 0xD800 && character <= 0xDFFF;
  if (character < smallest[rest] || character >= UTF8_INVALID || is_surrogate) return UTF8_INVALID;
  *offset += rest;
  return character;
}

static bool are_eight_ascii(const char *chars) {
  uint64_t bytes;
  memcpy(&bytes, chars, sizeof bytes);
  return (bytes & 0x8080808080808080) == 0;
}

bool utf8_is_valid(Text text) {
  for (size_t offset = 0; offset < text.length;) {
    if (text.length - offset >= 8 && are_eight_ascii(text.chars + offset))
      offset += 8;
    else if (utf8_next(text, &offset) == UTF8_INVALID)
      return false;
  }
  return true;
}

size_t utf8_count(Text text) {
  size_t count = 0;
  for (size_t i = 0; i < text.length; i++) count += !utf8_continues(text.chars[i]);
  return count;
}
