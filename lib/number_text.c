// Numbers to and from text.
#include <ctype.h>
#include <inttypes.h>
#include <math.h>

#include "big.h"
#include "number.h"

static int digit_value(char c) {
  if (isdigit((uint8_t)c)) return c - '0';
  return isalpha((uint8_t)c) ? tolower((uint8_t)c) - 'a' + 10 : 36;
}

static size_t skip_sign(Text text, size_t offset) {
  return offset +
         (offset < text.length && (text.chars[offset] == '-' || text.chars[offset] == '+'));
}

static size_t skip_digits(Text text, size_t offset, int radix) {
  while (offset < text.length && digit_value(text.chars[offset]) < radix) offset++;
  return offset;
}

// GMP and strtod want a NUL at the end. A string in the heap has one, and cannot leak.
static const char *terminated(Runtime *runtime, Text text) {
  return as_text(string_value(runtime, text)).chars;
}

Value integer_parse(Runtime *runtime, Text text, int radix) {
  size_t start = skip_sign(text, 0);
  if (start == text.length || skip_digits(text, start, radix) < text.length) return VALUE_UNSET;
  bool negative = text.chars[0] == '-';
  Text digits = {text.chars + start, text.length - start};
  if (digits.length <= 11) { // 36^11 is below 2^62.
    int64_t integer = 0;
    for (size_t i = 0; i < digits.length; i++)
      integer = integer * radix + digit_value(digits.chars[i]);
    return small_value(negative ? -integer : integer);
  }
  const char *string = terminated(runtime, digits);
  mpz_ptr result = big_begin(runtime, digits.length);
  mpz_set_str(result, string, radix);
  if (negative) mpz_neg(result, result);
  return big_end(runtime);
}

static bool is_decimal(Text text) {
  size_t start = skip_sign(text, 0), end = skip_digits(text, start, 10);
  bool has_point = end < text.length && text.chars[end] == '.';
  if (has_point) end = skip_digits(text, end + 1, 10);
  if (end - start == has_point) return false;
  if (end == text.length) return true;
  size_t exponent = skip_sign(text, end + 1);
  return tolower((uint8_t)text.chars[end]) == 'e' && exponent < text.length &&
         skip_digits(text, exponent, 10) == text.length;
}

Value number_parse(Runtime *runtime, Text text) {
  Value integer = integer_parse(runtime, text, 10);
  if (integer != VALUE_UNSET || !is_decimal(text)) return integer;
  return float_value(runtime, strtod(terminated(runtime, text), NULL));
}

static void big_write(Runtime *runtime, Buffer *out, Value number) {
  BigView view;
  mpz_srcptr integer = big_view(&view, number);
  vec_reserve(out, mpz_sizeinbase(integer, 10) + 2);
  big_begin(runtime, 0);
  mpz_get_str(out->items + out->count, 10, integer);
  big_pause(runtime);
  out->count += strlen(out->items + out->count);
}

void number_write(Runtime *runtime, Buffer *out, Value number) {
  if (is_small(number))
    buffer_format(out, "%" PRId64, as_small(number));
  else if (is_float(number))
    float_write(out, as_float(number));
  else
    big_write(runtime, out, number);
}

// Any decimal of up to 15 digits survives the trip through a normal double, so for those the search
// starts there, and shorter answers show as trailing zeros.
Decimal float_shortest(double number) {
  char text[32];
  number = fabs(number);
  int count = isnormal(number) ? 15 : 1;
  for (;; count++) {
    snprintf(text, sizeof text, "%#.*e", count - 1, number);
    if (count == 17 || strtod(text, NULL) == number) break;
  }
  Decimal decimal = {.digits = {text[0]}, .point = (int)strtol(text + count + 2, NULL, 10) + 1};
  memcpy(decimal.digits + 1, text + 2, (size_t)count - 1);
  while (count > 1 && decimal.digits[count - 1] == '0') decimal.digits[--count] = '\0';
  return decimal;
}

void float_write(Buffer *out, double number) {
  static const char zeros[] = "000000000000000000000";
  if (number < 0) buffer_add_byte(out, '-');
  if (!isfinite(number)) {
    buffer_add_string(out, isnan(number) ? "NaN" : "Infinity");
    return;
  }
  Decimal decimal = float_shortest(number);
  const char *digits = decimal.digits;
  int count = (int)strlen(digits), point = decimal.point;
  if (point > 21 || point <= -6)
    buffer_format(out, "%c%s%se%+d", digits[0], count > 1 ? "." : "", digits + 1, point - 1);
  else if (point <= 0)
    buffer_format(out, "0.%.*s%s", -point, zeros, digits);
  else if (point >= count)
    buffer_format(out, "%s%.*s", digits, point - count, zeros);
  else
    buffer_format(out, "%.*s.%s", point, digits, digits + point);
}
