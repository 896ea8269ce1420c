// A token's value is text again: numbers come out in plain decimal, whatever their size, and
// strings as the characters that they stand for. So no later stage knows a language's notation.
#include "convert.h"

#include <ctype.h>
#include <gmp.h>

enum { LOWEST_RADIX = 2, HIGHEST_RADIX = 36 };

// In the order of ConversionKind.
static const char *const names[] = {"lower",   "upper", "unquote", "unescape", "group",
                                    "replace", "radix", "code",    NULL};

static uint32_t read_number(Notation *in, const char *what, uint32_t lowest, uint32_t highest) {
  Word word = notation_expect_kind(in, WORD_NUMBER, what);
  char *end;
  unsigned long number = strtoul(symbol_name(word.text), &end, 10);
  if (*end || number < lowest || number > highest)
    notation_fail(in, word.span, "expected %s from %u to %u", what, lowest, highest);
  return (uint32_t)number;
}

static Symbol read_text(Notation *in, const char *what) {
  Word word = notation_expect_kind(in, WORD_STRING, what);
  if (symbol_text(word.text).length == 0) notation_fail(in, word.span, "this must not be empty");
  return word.text;
}

static uint32_t read_group(Notation *in, const Regex *pattern, bool is_first) {
  if (!is_first) notation_fail(in, in->previous, "'group' must be the first conversion");
  uint32_t group = read_number(in, "a group", 1, PATTERN_GROUP_LIMIT);
  if (group > pattern->group_count)
    notation_fail(in, in->previous, "the pattern has no group %u", group);
  return group;
}

static void read_replace(Notation *in, Matcher *matcher, Conversion *conversion) {
  if (notation_sees(in, "/"))
    conversion->pattern = regex_read(in, matcher, false);
  else
    conversion->text = read_text(in, "the \"text\" or /pattern/ to replace");
  conversion->replacement = notation_expect_kind(in, WORD_STRING, "a \"replacement\"").text;
}

static bool sees_conversion(const Notation *in) {
  for (const char *const *name = names; *name; name++)
    if (notation_sees(in, *name)) return true;
  return false;
}

void conversions_read(Notation *in, const Regex *pattern, Conversions *conversions) {
  do {
    int choice = notation_choose(in, names);
    if (choice < 0) return;
    Conversion conversion = {.kind = (ConversionKind)choice};
    if (choice == CONVERT_GROUP) conversion.number = read_group(in, pattern, !conversions->count);
    if (choice == CONVERT_REPLACE) read_replace(in, pattern->matcher, &conversion);
    if (choice == CONVERT_RADIX && in->word.kind == WORD_STRING)
      conversion.text = read_text(in, "a separator");
    else if (choice == CONVERT_RADIX)
      conversion.number = read_number(in, "a radix", LOWEST_RADIX, HIGHEST_RADIX);
    vec_push(conversions, conversion);
  } while (sees_conversion(in));
}

void convert_replace(Text text, Text old, Text replacement, Buffer *out) {
  const char *next = text.chars, *end = text.chars + text.length;
  for (const char *found; (found = memmem(next, (size_t)(end - next), old.chars, old.length));) {
    buffer_add(out, (Text){next, (size_t)(found - next)});
    buffer_add(out, replacement);
    next = found + old.length;
  }
  buffer_add(out, (Text){next, (size_t)(end - next)});
}

bool convert_radix(Text digits, int from, int to, Buffer *out) {
  size_t start = out->count;
  buffer_add(out, digits); // GMP wants a NUL after them.
  mpz_t number;
  bool is_number = mpz_init_set_str(number, out->items + start, from) == 0;
  buffer_truncate(out, start);
  if (is_number) {
    vec_reserve(out, mpz_sizeinbase(number, to) + 2);
    buffer_truncate(out, start + strlen(mpz_get_str(out->items + start, to, number)));
  }
  mpz_clear(number);
  return is_number;
}

static bool refuse(Converter *converter, const char *before, Text quoted, const char *after) {
  buffer_truncate(&converter->mistake, 0);
  buffer_format(&converter->mistake, "%s'", before);
  buffer_add_excerpt(&converter->mistake, quoted, 30);
  buffer_format(&converter->mistake, "'%s", after);
  return false;
}

static bool unescape(Converter *converter, Text text, Buffer *out) {
  Text unknown = escapes_read(converter->escapes, text, out);
  if (unknown.length == 0) return true;
  Text token = converter->culprit;
  if (unknown.chars >= token.chars && unknown.chars < token.chars + token.length)
    converter->culprit = unknown;
  bool wants_digits = unknown.length == 2 && strchr("xXuU", unknown.chars[1]);
  return wants_digits ? refuse(converter, "", unknown, " needs a character's code in hexadecimal")
                      : refuse(converter, "there is no escape ", unknown, "");
}

// Takes "16x" off "16xFF", and gives 16; else 0.
static int take_radix(Text *text, Text separator) {
  int radix = 0;
  size_t at = 0;
  while (at < text->length && radix <= HIGHEST_RADIX && isdigit((uint8_t)text->chars[at]))
    radix = radix * 10 + text->chars[at++] - '0';
  if (radix < LOWEST_RADIX || radix > HIGHEST_RADIX || !text_has_at(*text, at, separator)) return 0;
  *text = (Text){text->chars + at + separator.length, text->length - at - separator.length};
  return radix;
}

static bool to_decimal(Converter *converter, const Conversion *conversion, Text text, Buffer *out) {
  int radix = (int)conversion->number;
  if (conversion->text) {
    size_t sign = text_has_at(text, 0, text_of("-"));
    buffer_add(out, (Text){"-", sign});
    text = (Text){text.chars + sign, text.length - sign};
    radix = take_radix(&text, symbol_text(conversion->text));
  }
  if (!radix) return refuse(converter, "the base of ", converter->culprit, " must be from 2 to 36");
  if (convert_radix(text, radix, 10, out)) return true;
  refuse(converter, "", text, " is no number in base ");
  buffer_format(&converter->mistake, "%d", radix);
  return false;
}

static bool replace(Converter *converter, const Conversion *conversion, Text text, Buffer *out) {
  Text replacement = symbol_text(conversion->replacement);
  if (conversion->pattern)
    return regex_replace(conversion->pattern, text, replacement, out) ||
           refuse(converter, "the lexicon's replacement ", replacement, " fails on this token");
  convert_replace(text, symbol_text(conversion->text), replacement, out);
  return true;
}

static void change_case(Text text, int (*change)(int), Buffer *out) {
  buffer_add(out, text);
  vec_each (byte, out) *byte = (char)change((uint8_t)*byte);
}

static Text unquote(Text text) {
  size_t start = 0, end = text.length;
  if (start < end) utf8_next(text, &start);
  while (end > start && utf8_continues(text.chars[--end])) {
  }
  return (Text){text.chars + start, end - start};
}

// For the conversions that make a new text.
static bool rewrite(Converter *converter, const Conversion *conversion, Text text, Buffer *out) {
  size_t start = 0;
  switch (conversion->kind) {
  case CONVERT_LOWER: change_case(text, tolower, out); return true;
  case CONVERT_UPPER: change_case(text, toupper, out); return true;
  case CONVERT_UNESCAPE: return unescape(converter, text, out);
  case CONVERT_REPLACE: return replace(converter, conversion, text, out);
  case CONVERT_RADIX: return to_decimal(converter, conversion, text, out);
  default:
    if (text.length == 0) return refuse(converter, "", converter->culprit, " has no character");
    buffer_format(out, "%u", utf8_next(text, &start));
    return true;
  }
}

// The value so far may lie in `current`, so the new one is made in `next`.
static bool rewrite_value(Converter *converter, const Conversion *conversion) {
  Buffer result = converter->next;
  buffer_truncate(&result, 0);
  bool succeeded = rewrite(converter, conversion, converter->value, &result);
  converter->next = converter->current;
  converter->current = result;
  converter->value = buffer_text(&result);
  return succeeded;
}

bool converter_run(Converter *converter, const Conversions *conversions, Regex *pattern, Text text,
                   size_t offset, size_t length) {
  converter->value = converter->culprit = (Text){text.chars + offset, length};
  vec_each (conversion, conversions) {
    if (conversion->kind == CONVERT_GROUP)
      converter->value = regex_capture(pattern, text, offset, conversion->number);
    else if (conversion->kind == CONVERT_UNQUOTE)
      converter->value = unquote(converter->value);
    else if (!rewrite_value(converter, conversion))
      return false;
  }
  return true;
}

void converter_free(Converter *converter) {
  vec_free(&converter->mistake);
  vec_free(&converter->current);
  vec_free(&converter->next);
}
