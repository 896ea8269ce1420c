// Numbers. The machine does + - * / and the comparisons itself; they come here only when they are
// requested in another way, or with an argument that is no number.
#include <inttypes.h>
#include <math.h>

#include "values.h"

void write_number(Buffer *out, double number) {
  if (isinf(number)) {
    buffer_add_string(out, number < 0 ? "-infinity" : "infinity");
  } else if (isnan(number) || fabs(number) >= 1e15) {
    float_write(out, number);
  } else if (number == trunc(number)) {
    buffer_format(out, "%" PRId64, (int64_t)number);
  } else {
    char rounded[32];
    snprintf(rounded, sizeof rounded, "%.6f", number);
    float_write(out, strtod(rounded, NULL));
  }
}

// It is never negative. Whole numbers take a short cut, because `fmod` is slow.
static double remainder_of(double a, double b) {
  bool are_narrow = a >= 0 && a <= UINT32_MAX && b >= 1 && b <= UINT32_MAX;
  if (are_narrow && a == (uint32_t)a && b == (uint32_t)b) return (uint32_t)a % (uint32_t)b;
  double rest = fmod(a, b);
  return rest < 0 ? rest + fabs(b) : rest;
}

static double quotient_of(double a, double b) { return b < 0 ? ceil(a / b) : floor(a / b); }

#define UNARY(name, result)                                                                        \
  static PRIMITIVE(name) {                                                                         \
    double x = as_float(RECEIVER);                                                                 \
    return result;                                                                                 \
  }
#define BINARY(name, result)                                                                       \
  static PRIMITIVE(name) {                                                                         \
    double x = as_float(RECEIVER), y = expect_number(runtime, arguments[1]);                       \
    return result;                                                                                 \
  }
#define NUMBER(number) float_value(runtime, number)

// clang-format off
BINARY(sum,         NUMBER(x + y))
BINARY(difference,  NUMBER(x - y))
BINARY(product,     NUMBER(x * y))
BINARY(ratio,       NUMBER(x / y))
BINARY(rest,        NUMBER(remainder_of(x, y)))
BINARY(quotient,    NUMBER(quotient_of(x, y)))
BINARY(power,       NUMBER(pow(x, y)))
BINARY(compare,     NUMBER((x > y) - (x < y)))
BINARY(is_less,     boolean_value(x < y))
BINARY(is_at_most,  boolean_value(x <= y))
BINARY(is_greater,  boolean_value(x > y))
BINARY(is_at_least, boolean_value(x >= y))
UNARY(negation,     NUMBER(-x))
UNARY(absolute,     NUMBER(fabs(x)))
UNARY(sign,         NUMBER(isnan(x) ? x : (x > 0) - (x < 0)))
UNARY(truncated,    NUMBER(trunc(x)))
UNARY(rounded,      NUMBER(x - floor(x) >= 0.5 ? ceil(x) : floor(x)))
UNARY(round_down,   NUMBER(floor(x)))
UNARY(round_up,     NUMBER(ceil(x)))
UNARY(square_root,  NUMBER(sqrt(x)))
UNARY(sine,         NUMBER(sin(x)))
UNARY(cosine,       NUMBER(cos(x)))
UNARY(tangent,      NUMBER(tan(x)))
UNARY(arcsine,      NUMBER(asin(x)))
UNARY(arccosine,    NUMBER(acos(x)))
UNARY(arctangent,   NUMBER(atan(x)))
UNARY(exponential,  NUMBER(exp(x)))
UNARY(log_base_e,   NUMBER(log(x)))
UNARY(log_base_2,   NUMBER(log2(x)))
UNARY(log_base_10,  NUMBER(log10(x)))
UNARY(is_whole,     boolean_value(isfinite(x) && x == trunc(x)))
UNARY(is_even,      boolean_value(remainder_of(x, 2) == 0))
UNARY(is_odd,       boolean_value(remainder_of(x, 2) == 1))
UNARY(is_nan,       boolean_value(isnan(x)))
// clang-format on

static int expect_between(Runtime *runtime, Value value, int least, int most, const char *what) {
  double number = expect_whole(runtime, value);
  if (number < least || number > most)
    runtime_fail(runtime, "RequestError", "%s must be from %d to %d", what, least, most);
  return (int)number;
}

static PRIMITIVE(with_decimals) {
  double x = as_float(RECEIVER);
  int decimals = expect_between(runtime, arguments[1], 0, 100, "the number of decimals");
  if (!(fabs(x) < 1e21)) return as_string(runtime, arguments, 1);
  // C rounds an exact half to the even digit, but people round it away from zero.
  if (remainder_of(ldexp(x, decimals + 1), 2) == 1) x = nextafter(x, x * 2);
  buffer_format(fresh_text(runtime), "%.*f", decimals, x + 0.0);
  return string_of_text(runtime);
}

static PRIMITIVE(in_base) {
  double left = fabs(expect_whole(runtime, RECEIVER));
  int base = expect_between(runtime, arguments[1], 2, 36, "a base");
  Buffer *digits = fresh_text(runtime);
  do {
    buffer_add_byte(digits, "0123456789abcdefghijklmnopqrstuvwxyz"[(int)fmod(left, base)]);
    left = floor(left / base);
  } while (left > 0);
  if (as_float(RECEIVER) < 0) buffer_add_byte(digits, '-');
  vec_reverse_from(digits, 0);
  return string_of_text(runtime);
}

const Primitive number_methods[] = {
    {"+(_)", 1, sum},
    {"-(_)", 1, difference},
    {"*(_)", 1, product},
    {"/(_)", 1, ratio},
    {"%(_)", 1, rest},
    {"÷(_)", 1, quotient},
    {"^(_)", 1, power},
    {"compare(_)", 1, compare},
    {"<(_)", 1, is_less},
    {"<=(_)", 1, is_at_most},
    {">(_)", 1, is_greater},
    {">=(_)", 1, is_at_least},
    {"prefix-", 0, negation},
    {"abs", 0, absolute},
    {"sgn", 0, sign},
    {"truncated", 0, truncated},
    {"rounded", 0, rounded},
    {"floor", 0, round_down},
    {"ceiling", 0, round_up},
    {"sqrt", 0, square_root},
    {"sin", 0, sine},
    {"cos", 0, cosine},
    {"tan", 0, tangent},
    {"asin", 0, arcsine},
    {"acos", 0, arccosine},
    {"atan", 0, arctangent},
    {"exp", 0, exponential},
    {"ln", 0, log_base_e},
    {"lg", 0, log_base_2},
    {"log10", 0, log_base_10},
    {"isInteger", 0, is_whole},
    {"isEven", 0, is_even},
    {"isOdd", 0, is_odd},
    {"isNaN", 0, is_nan},
    {"inBase(_)", 1, in_base},
    {"asStringDecimals(_)", 1, with_decimals},
    {0},
};

// The count of a `repeat`, as one of the core's integers.
PRIMITIVE(rounds) { return integer_from_double(runtime, expect_whole(runtime, arguments[0])); }

// An end of a range.
PRIMITIVE(bound) {
  expect_whole(runtime, arguments[0]);
  return arguments[0];
}

PRIMITIVE(random_fraction) { return NUMBER(ldexp((double)(runtime_random(runtime) >> 11), -53)); }
