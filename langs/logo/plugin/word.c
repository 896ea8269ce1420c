// Words, and the numbers among them.
#include <ctype.h>

#include "logo.h"

const ObjectType logo_word_type = {"a word", NULL, NULL};

Value word_new(Logo *logo, Text text) {
  Word *word = heap_allocate(logo->runtime, &logo_word_type, sizeof(Word) + text.length + 1);
  word->name = NULL;
  word->spelling = NO_SYMBOL;
  word->length = text.length;
  if (text.length) memcpy(word->chars, text.chars, text.length);
  word->chars[text.length] = '\0';
  return object_value(word);
}

Value word_from_spelling(Logo *logo, Text spelling) {
  Word *word = as_object(word_new(logo, spelling));
  word->length = 0;
  for (size_t i = 0; i < spelling.length; i++) {
    if (spelling.chars[i] == '|') continue;
    if (spelling.chars[i] == '\\' && i + 1 < spelling.length) i++;
    word->chars[word->length++] = spelling.chars[i];
  }
  word->chars[word->length] = '\0';
  if (word->length < spelling.length) word->spelling = symbol_intern(spelling);
  return object_value(word);
}

Value word_join(Logo *logo, Value words) {
  Buffer *text = &logo->runtime->text;
  buffer_truncate(text, 0);
  chain_each (cell, words) {
    buffer_add(text, TEXT_OF(want_word(logo, first_of(cell))));
    heap_require(logo->runtime, text->count);
  }
  return word_new(logo, buffer_text(text));
}

Text word_text(Value word, Digits *room) {
  if (is_boolean(word)) return text_of(word == VALUE_TRUE ? "true" : "false");
  if (is_spelt(word))
    return (Text){((Word *)as_object(word))->chars, ((Word *)as_object(word))->length};
  snprintf(room->chars, sizeof room->chars, "%.15g", number_to_double(word));
  return text_of(room->chars);
}

// Of the Latin-1, Greek and Cyrillic alphabets, whose small letters lie 32 after the capitals.
static bool is_capital(uint32_t letter) {
  return (letter >= 'A' && letter <= 'Z') || (letter >= 0xC0 && letter <= 0xDE && letter != 0xD7) ||
         (letter >= 0x391 && letter <= 0x3A9 && letter != 0x3A2) ||
         (letter >= 0x410 && letter <= 0x42F);
}

uint32_t character_lower(uint32_t character) {
  return is_capital(character) ? character + 32 : character;
}
uint32_t character_upper(uint32_t character) {
  return is_capital(character - 32) ? character - 32 : character;
}

Order text_compare(Text a, Text b, bool ignores_case) {
  size_t in_a = 0, in_b = 0;
  while (in_a < a.length && in_b < b.length) {
    uint32_t left = utf8_next(a, &in_a), right = utf8_next(b, &in_b);
    if (ignores_case) left = character_lower(left), right = character_lower(right);
    if (left != right) return left < right ? ORDER_LESS : ORDER_GREATER;
  }
  return in_a < a.length ? ORDER_GREATER : in_b < b.length ? ORDER_LESS : ORDER_EQUAL;
}

bool word_is(Value value, const char *lower_case) {
  return is_word(value) && text_compare(TEXT_OF(value), text_of(lower_case), true) == ORDER_EQUAL;
}

Value numeral_value(Logo *logo, double number) {
  if (fabs(number) < (double)WHOLE_LIMIT && number == (double)(int64_t)number)
    return small_value((int64_t)number);
  return float_value(logo->runtime, number);
}

static size_t skip_digits(Text text, size_t offset) {
  while (offset < text.length && isdigit((uint8_t)text.chars[offset])) offset++;
  return offset;
}

static bool has_one_of(Text text, size_t offset, char one, char other) {
  return offset < text.length && (text.chars[offset] == one || text.chars[offset] == other);
}

size_t numeral_length(Text text) {
  size_t end = skip_digits(text, 0);
  if (has_one_of(text, end, '.', '.')) end = skip_digits(text, end + 1);
  if (end == 0 || (end == 1 && text.chars[0] == '.')) return 0;
  if (!has_one_of(text, end, 'e', 'E')) return end;
  size_t digits = end + 1 + has_one_of(text, end + 1, '+', '-');
  return skip_digits(text, digits) > digits ? skip_digits(text, digits) : end;
}

bool numeral_read(Value value, double *number) {
  if (is_number(value)) return *number = number_to_double(value), true;
  if (!is_spelt(value)) return false;
  const Word *word = as_object(value);
  size_t sign = word->chars[0] == '-';
  Text digits = {word->chars + sign, word->length - sign};
  if (digits.length == 0 || numeral_length(digits) != digits.length) return false;
  *number = strtod(word->chars, NULL);
  return isfinite(*number);
}
