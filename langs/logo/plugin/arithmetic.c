// Arithmetic, random numbers and ranges. An input is refused if the result would not be finite.
#include "logo.h"

static Value finite_result(Logo *logo, double result, Value blamed) {
  if (!isfinite(result)) fail_input(logo, blamed);
  return numeral_value(logo, result);
}

static double degrees(double radians) { return radians * 180 / M_PI; }

static double modulo(double a, double b) {
  double rest = fmod(a, b);
  return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}

// Each defines a primitive by a formula, of `x` or of `x` and `y`.
#define UNARY(name, formula)                                                                       \
  static BUILTIN(name) {                                                                           \
    double x = want_number(logo, inputs[0]);                                                       \
    return finite_result(logo, formula, inputs[0]);                                                \
  }
#define BINARY(name, formula)                                                                      \
  static BUILTIN(name) {                                                                           \
    double x = want_number(logo, inputs[0]), y = want_number(logo, inputs[1]);                     \
    return finite_result(logo, formula, inputs[1]);                                                \
  }

UNARY(minus, -x)
UNARY(reciprocal, 1 / x)
UNARY(absolute, fabs(x))
UNARY(truncated, trunc(x))
UNARY(rounded, round(x))
UNARY(square_root, sqrt(x))
UNARY(exponential, exp(x))
UNARY(logarithm_10, log10(x))
UNARY(logarithm, log(x))
UNARY(sine, turtle_direction(x).x)
UNARY(cosine, turtle_direction(x).y)
UNARY(tangent, turtle_direction(x).x / turtle_direction(x).y)
UNARY(arc_sine, degrees(asin(x)))
UNARY(arc_cosine, degrees(acos(x)))
UNARY(radian_sine, sin(x))
UNARY(radian_cosine, cos(x))
BINARY(difference, x - y)
BINARY(ratio, x / y)
BINARY(power, pow(x, y))
BINARY(remainder_of, fmod(x, y))
BINARY(modulo_of, modulo(x, y))

static BUILTIN(quotient) { return (count == 1 ? reciprocal : ratio)(logo, inputs, count); }
static BUILTIN(pi) { return numeral_value(logo, M_PI); }

// The variant says whether it is the product.
static BUILTIN(accumulate) {
  bool multiplies = logo_variant(logo);
  double total = multiplies;
  for (size_t i = 0; i < count; i++) {
    double number = want_number(logo, inputs[i]);
    total = multiplies ? total * number : total + number;
    if (!isfinite(total)) fail_input(logo, inputs[i]);
  }
  return numeral_value(logo, total);
}

// The variant says whether it is in degrees.
static BUILTIN(arc_tangent) {
  double x = want_number(logo, inputs[0]);
  double angle = count == 1 ? atan(x) : atan2(want_number(logo, inputs[1]), x);
  return numeral_value(logo, logo_variant(logo) ? degrees(angle) : angle);
}

// The variant is the operator of C.
static BUILTIN(bitwise) {
  int operation = logo_variant(logo);
  int64_t bits = operation == '|' || operation == '^' ? 0 : -1;
  for (size_t i = 0; i < count; i++) {
    int64_t input = want_integer(logo, inputs[i]);
    bits = operation == '&' ? bits & input : operation == '|' ? bits | input : bits ^ input;
  }
  return numeral_value(logo, (double)bits);
}

// The variant says whether a shift to the right brings in zeros, into a word of 32 bits.
static BUILTIN(shift) {
  int64_t bits = want_integer(logo, inputs[0]);
  double places = fmax(-64, fmin((double)want_integer(logo, inputs[1]), 2000));
  if (logo_variant(logo) && bits < 0 && places < 0) bits = (uint32_t)bits;
  return finite_result(logo, floor(ldexp((double)bits, (int)places)), inputs[1]);
}

static BUILTIN(random_number) {
  int64_t low = count > 1 ? want_integer(logo, inputs[0]) : 0;
  int64_t choices = want_integer(logo, inputs[count - 1]) - low + (count > 1);
  if (choices <= 0) fail_input(logo, inputs[count - 1]);
  return numeral_value(
      logo, (double)(low + (int64_t)(runtime_random(logo->runtime) % (uint64_t)choices)));
}

static BUILTIN(rerandom) {
  logo->runtime->random_state = count ? (uint64_t)want_integer(logo, inputs[0]) : 0;
  return NOTHING;
}

static Value sequence(Logo *logo, double from, double step, size_t count) {
  heap_require(logo->runtime,
               count < SIZE_MAX / 2 / sizeof(Pair) ? count * sizeof(Pair) : SIZE_MAX / 2);
  Value list = VALUE_NIL;
  while (count-- > 0) list = pair_new(logo, numeral_value(logo, from + step * (double)count), list);
  return list;
}

static BUILTIN(integer_sequence) {
  double from = want_number(logo, inputs[0]), to = want_number(logo, inputs[1]);
  return sequence(logo, from, from > to ? -1 : 1, (size_t)fmin(fabs(to - from) + 1, INT32_MAX));
}

static BUILTIN(rational_sequence) {
  double from = want_number(logo, inputs[0]), to = want_number(logo, inputs[1]);
  size_t length = want_count(logo, inputs[2]);
  if (!isfinite(to - from)) fail_input(logo, inputs[1]);
  return sequence(logo, from, length > 1 ? (to - from) / (double)(length - 1) : 0, length);
}

static BUILTIN(form) {
  enum { WIDEST = 1000 };
  double number = want_number(logo, inputs[0]);
  for (size_t i = 1; i < count; i++)
    if (want_count(logo, inputs[i]) > WIDEST) fail_input(logo, inputs[i]);
  buffer_truncate(&logo->letters, 0);
  buffer_format(&logo->letters, "%*.*f", (int)want_count(logo, inputs[1]),
                (int)want_count(logo, inputs[2]), number);
  return word_new(logo, buffer_text(&logo->letters));
}

const Builtin arithmetic_builtins[] = {
    {"sum +", {0, 2, MANY}, accumulate, false},
    {"product *", {0, 2, MANY}, accumulate, true},
    {"difference -", {2, 2, 2}, difference, 0},
    {"quotient /", {1, 2, 2}, quotient, 0},
    {"remainder %", {2, 2, 2}, remainder_of, 0},
    {"modulo", {2, 2, 2}, modulo_of, 0},
    {"power ^", {2, 2, 2}, power, 0},
    {"minus", {1, 1, 1}, minus, 0},
    {"| abs", {1, 1, 1}, absolute, 0},
    {"int", {1, 1, 1}, truncated, 0},
    {"round", {1, 1, 1}, rounded, 0},
    {"sqrt", {1, 1, 1}, square_root, 0},
    {"exp", {1, 1, 1}, exponential, 0},
    {"log10", {1, 1, 1}, logarithm_10, 0},
    {"ln", {1, 1, 1}, logarithm, 0},
    {"sin", {1, 1, 1}, sine, 0},
    {"cos", {1, 1, 1}, cosine, 0},
    {"| tan", {1, 1, 1}, tangent, 0},
    {"| arcsin", {1, 1, 1}, arc_sine, 0},
    {"| arccos", {1, 1, 1}, arc_cosine, 0},
    {"arctan", {1, 1, 2}, arc_tangent, true},
    {"radsin", {1, 1, 1}, radian_sine, 0},
    {"radcos", {1, 1, 1}, radian_cosine, 0},
    {"radarctan", {1, 1, 2}, arc_tangent, false},
    {"| pi", {0, 0, 0}, pi, 0},
    {"bitand", {0, 2, MANY}, bitwise, '&'},
    {"bitor", {0, 2, MANY}, bitwise, '|'},
    {"bitxor", {0, 2, MANY}, bitwise, '^'},
    {"bitnot", {1, 1, 1}, bitwise, '~'},
    {"ashift", {2, 2, 2}, shift, false},
    {"lshift", {2, 2, 2}, shift, true},
    {"random", {1, 1, 2}, random_number, 0},
    {"rerandom", {0, 0, 1}, rerandom, 0},
    {"| iseq", {2, 2, 2}, integer_sequence, 0},
    {"| rseq", {3, 3, 3}, rational_sequence, 0},
    {"form", {3, 3, 3}, form, 0},
    {0},
};
