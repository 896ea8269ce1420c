// Borrowed text, text under construction, and UTF-8.
#pragma once

#include <stdarg.h>
#include <string.h>

#include "memory.h"

// Bytes that belong to someone else. They need not end in a NUL, and may contain one.
typedef struct {
  const char *chars;
  size_t length;
} Text;

// The two arguments of printf's "%.*s".
#define TEXT_ARGS(text) (int)(text).length, (text).chars

static inline Text text_of(const char *string) { return (Text){string, strlen(string)}; }
static inline bool text_equal(Text a, Text b) {
  return a.length == b.length && (a.length == 0 || memcmp(a.chars, b.chars, a.length) == 0);
}
static inline bool text_is(Text text, const char *string) {
  return text_equal(text, text_of(string));
}
// False for an offset past the end.
static inline bool text_has_at(Text text, size_t offset, Text part) {
  return offset <= text.length && part.length <= text.length - offset &&
         text_equal((Text){text.chars + offset, part.length}, part);
}
Text text_trim(Text text);
uint64_t text_hash(Text text);
// The copy ends in a NUL.
char *text_keep(Arena *arena, Text text);
char *text_format(Arena *arena, const char *format, ...) CHECKS_FORMAT(2);

// Once anything was added, a NUL follows the `count` bytes. A zeroed Buffer is empty.
typedef Vec(char) Buffer;

void buffer_add(Buffer *buffer, Text text);
void buffer_add_string(Buffer *buffer, const char *string);
void buffer_add_byte(Buffer *buffer, char byte);
void buffer_add_character(Buffer *buffer, uint32_t character);
void buffer_format(Buffer *buffer, const char *format, ...) CHECKS_FORMAT(2);
void buffer_vformat(Buffer *buffer, const char *format, va_list arguments);
// Adds text that is safe to quote in a message: one line, no control characters, at most `width`
// characters and then an ellipsis.
void buffer_add_excerpt(Buffer *buffer, Text text, size_t width);
void buffer_truncate(Buffer *buffer, size_t count);
static inline const char *buffer_string(const Buffer *buffer) {
  return buffer->count && buffer->items ? buffer->items : "";
}
static inline Text buffer_text(const Buffer *buffer) {
  return (Text){buffer_string(buffer), buffer->count};
}

enum { UTF8_INVALID = 0x110000 };

// The character at `*offset`, which moves past it; UTF8_INVALID, moving one byte, if there is none.
uint32_t utf8_next(Text text, size_t *offset);
bool utf8_is_valid(Text text);
size_t utf8_count(Text text);
static inline bool utf8_continues(char byte) { return (byte & 0xC0) == 0x80; }
static inline bool character_is_control(uint32_t character) {
  return character < 0x20 || (character >= 0x7F && character < 0xA0);
}
