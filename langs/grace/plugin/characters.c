// The methods of strings that look at what their characters are. C's own classes depend on the
// locale, which must not change what a program does, so the cases of Latin, Greek and Cyrillic
// letters are listed here.
#include <math.h>

#include "values.h"

// Every `stride`th character from `first` to `last` is a capital, `distance` before its small one.
static const struct {
  uint32_t first, last, stride, distance;
} capitals[] = {
    {'A', 'Z', 1, 32},     {0xC0, 0xD6, 1, 32},   {0xD8, 0xDE, 1, 32},   {0x100, 0x12E, 2, 1},
    {0x132, 0x136, 2, 1},  {0x139, 0x147, 2, 1},  {0x14A, 0x176, 2, 1},  {0x179, 0x17D, 2, 1},
    {0x391, 0x3A1, 1, 32}, {0x3A3, 0x3A9, 1, 32}, {0x400, 0x40F, 1, 80}, {0x410, 0x42F, 1, 32},
};

static uint32_t in_case(uint32_t character, bool is_upper) {
  for (size_t i = 0; i < COUNT_OF(capitals); i++) {
    uint32_t capital = is_upper ? character - capitals[i].distance : character;
    if (capital >= capitals[i].first && capital <= capitals[i].last &&
        (capital - capitals[i].first) % capitals[i].stride == 0)
      return is_upper ? capital : capital + capitals[i].distance;
  }
  return character;
}

static bool is_space(uint32_t c) {
  return c == ' ' || (c >= '\t' && c <= '\r') || c == 0xA0 || (c >= 0x2000 && c <= 0x200A) ||
         c == 0x2028 || c == 0x202F || c == 0x3000;
}

static bool is_letter(uint32_t c) {
  if (c < 0xC0) return (c | 32) >= 'a' && (c | 32) <= 'z';
  bool is_symbol =
      c == 0xD7 || c == 0xF7 || (c >= 0x2000 && c < 0x3040) || (c >= 0x1F000 && c < 0x20000);
  return !is_symbol;
}

static uint32_t initial(Value string) {
  size_t offset = 0;
  return as_text(string).length ? utf8_next(as_text(string), &offset) : 0;
}

static Value convert(Runtime *runtime, Text text, bool is_upper, bool initials_only) {
  Buffer *result = fresh_text(runtime);
  uint32_t previous = ' ';
  for (size_t offset = 0; offset < text.length;) {
    uint32_t character = utf8_next(text, &offset);
    bool changes = !initials_only || is_space(previous);
    buffer_add_character(result, changes ? in_case(character, is_upper) : character);
    previous = character;
  }
  return string_of_text(runtime);
}

static PRIMITIVE(as_upper) { return convert(runtime, as_text(RECEIVER), true, false); }
static PRIMITIVE(as_lower) { return convert(runtime, as_text(RECEIVER), false, false); }
static PRIMITIVE(capitalized) { return convert(runtime, as_text(RECEIVER), true, true); }
static PRIMITIVE(starts_with_letter) { return boolean_value(is_letter(initial(RECEIVER))); }
static PRIMITIVE(starts_with_space) { return boolean_value(is_space(initial(RECEIVER))); }
static PRIMITIVE(starts_with_period) { return boolean_value(initial(RECEIVER) == '.'); }
static PRIMITIVE(starts_with_digit) { return boolean_value(initial(RECEIVER) - '0' < 10); }
static PRIMITIVE(trim) { return string_value(runtime, text_trim(as_text(RECEIVER))); }

static PRIMITIVE(ord) {
  return float_value(runtime, as_text(RECEIVER).length ? (double)initial(RECEIVER) : NAN);
}

static PRIMITIVE(as_number) {
  Text text = text_trim(as_text(RECEIVER));
  if (text_is(text, "infinity") || text_is(text, "-infinity"))
    return float_value(runtime, text.chars[0] == '-' ? -INFINITY : INFINITY);
  Value number = number_parse(runtime, text);
  return float_value(runtime, number == VALUE_UNSET ? NAN : number_to_double(number));
}

void write_escaped(Buffer *out, Text text) {
  static const char plain[] = "\"\\{}\n\t\r", letters[] = "\"\\{}ntr";
  for (size_t i = 0; i < text.length; i++) {
    const char *special = memchr(plain, text.chars[i], sizeof plain - 1);
    if (special)
      buffer_format(out, "\\%c", letters[special - plain]);
    else if ((uint8_t)text.chars[i] < ' ')
      buffer_format(out, "\\u%04X", text.chars[i]);
    else
      buffer_add_byte(out, text.chars[i]);
  }
}

static PRIMITIVE(quoted) {
  write_escaped(fresh_text(runtime), as_text(RECEIVER));
  return string_of_text(runtime);
}

const Primitive character_methods[] = {
    {"asUpper", 0, as_upper},
    {"asLower", 0, as_lower},
    {"capitalized", 0, capitalized},
    {"startsWithLetter", 0, starts_with_letter},
    {"startsWithSpace", 0, starts_with_space},
    {"startsWithPeriod", 0, starts_with_period},
    {"startsWithDigit", 0, starts_with_digit},
    {"trim", 0, trim},
    {"ord", 0, ord},
    {"asNumber", 0, as_number},
    {"quoted", 0, quoted},
    {0},
};
