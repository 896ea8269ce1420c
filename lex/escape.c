#include "escape.h"

#include <ctype.h>

static const char letters[] = "abefnrtv", meanings[] = "\a\b\033\f\n\r\t\v";

static int digit_value(char c) {
  if (isdigit((uint8_t)c)) return c - '0';
  return isxdigit((uint8_t)c) ? tolower((uint8_t)c) - 'a' + 10 : 16;
}

// Adds the character whose number stands at `start`. Gives where the digits end, or 0.
static size_t read_code(Text text, size_t start, int radix, size_t fewest, size_t most,
                        Buffer *out) {
  uint32_t code = 0;
  size_t end = start;
  for (; end < text.length && end - start < most && digit_value(text.chars[end]) < radix; end++)
    code = code * (uint32_t)radix + (uint32_t)digit_value(text.chars[end]);
  if (end - start < fewest || code >= UTF8_INVALID || (code >= 0xD800 && code <= 0xDFFF)) return 0;
  buffer_add_character(out, code);
  return end;
}

static size_t read_unicode(Text text, Buffer *out) {
  if (!text_has_at(text, 1, text_of("{"))) return read_code(text, 1, 16, 4, 4, out);
  size_t end = read_code(text, 2, 16, 1, 6, out);
  return end && text_has_at(text, end, text_of("}")) ? end + 1 : 0;
}

static size_t read_usual(Text text, Buffer *out) {
  char first = text.chars[0];
  if (first == 'x' || first == 'X') return read_code(text, 1, 16, 2, 2, out);
  if (first == 'u') return read_unicode(text, out);
  if (first == 'U') return read_code(text, 1, 16, 6, 6, out);
  if (isdigit((uint8_t)first)) return read_code(text, 0, 8, 1, 3, out);
  const char *letter = memchr(letters, first, sizeof letters - 1);
  if (!letter && isalpha((uint8_t)first)) return 0;
  buffer_add(out, (Text){letter ? &meanings[letter - letters] : &first, 1});
  return 1;
}

// `text` follows the backslash. Gives how much of it the escape takes; 0 if it is none.
static size_t read_escape(const Escapes *own, Text text, Buffer *out) {
  for (size_t i = own->count; i-- > 0;) {
    Text letter = symbol_text(own->items[i].letter);
    if (!text_has_at(text, 0, letter)) continue;
    buffer_add(out, symbol_text(own->items[i].meaning));
    return letter.length;
  }
  return text.length ? read_usual(text, out) : 0;
}

Text escapes_read(const Escapes *own, Text text, Buffer *out) {
  const char *next = text.chars, *end = text.chars + text.length;
  for (const char *backslash; (backslash = memchr(next, '\\', (size_t)(end - next)));) {
    buffer_add(out, (Text){next, (size_t)(backslash - next)});
    Text after = {backslash + 1, (size_t)(end - backslash - 1)};
    size_t length = read_escape(own, after, out);
    if (length == 0) return (Text){backslash, after.length ? 2 : 1};
    next = after.chars + length;
  }
  buffer_add(out, (Text){next, (size_t)(end - next)});
  return text_of("");
}

static void write_escape(const Escapes *own, char byte, Buffer *out) {
  const char *meaning = memchr(meanings, byte, sizeof meanings - 1);
  Text letter = {meaning ? &letters[meaning - meanings] : &byte, 1};
  bool is_usable = meaning || !iscntrl((uint8_t)byte);
  vec_each (escape, own)
    if (text_equal(symbol_text(escape->letter), letter)) is_usable = false;
  if (is_usable)
    buffer_format(out, "\\%c", letter.chars[0]);
  else
    buffer_format(out, "\\x%02X", (uint8_t)byte);
}

void escapes_write(const Escapes *own, Text text, const char *special, Buffer *out) {
  for (size_t i = 0; i < text.length; i++) {
    char byte = text.chars[i];
    if (byte == '\\' || iscntrl((uint8_t)byte) || ((uint8_t)byte < 0x80 && strchr(special, byte)))
      write_escape(own, byte, out);
    else
      buffer_add_byte(out, byte);
  }
}
