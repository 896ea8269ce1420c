// Operations on numbers.
#include <math.h>

#include "primitives.h"

#define NUMBER(index) expect_number(runtime, arguments[index])

static PRIMITIVE(power) { return number_power(runtime, NUMBER(0), NUMBER(1)); }
static PRIMITIVE(quotient) { return number_quotient(runtime, NUMBER(0), NUMBER(1)); }
static PRIMITIVE(remainder_of) { return number_remainder(runtime, NUMBER(0), NUMBER(1)); }
static PRIMITIVE(negate) { return number_negate(runtime, NUMBER(0)); }
static PRIMITIVE(to_float) { return float_value(runtime, number_to_double(NUMBER(0))); }

static PRIMITIVE(absolute) {
  bool is_negative = number_compare(NUMBER(0), small_value(0)) == ORDER_LESS;
  return is_negative ? number_negate(runtime, arguments[0]) : arguments[0];
}

static PRIMITIVE(odd) {
  Value rest = number_modulo(runtime, expect_integer(runtime, arguments[0]), small_value(2));
  return boolean_value(rest == small_value(1));
}

static Value to_integer(Runtime *runtime, Value number, double (*rounding)(double)) {
  return is_integer(number) ? number : integer_from_double(runtime, rounding(as_float(number)));
}

static PRIMITIVE(floor_of) { return to_integer(runtime, NUMBER(0), floor); }
static PRIMITIVE(round_of) { return to_integer(runtime, NUMBER(0), round); }

#define FLOAT_FUNCTION(name)                                                                       \
  static PRIMITIVE(name##_of) { return float_value(runtime, name(number_to_double(NUMBER(0)))); }

FLOAT_FUNCTION(sqrt)
FLOAT_FUNCTION(sin)
FLOAT_FUNCTION(cos)
FLOAT_FUNCTION(atan)
FLOAT_FUNCTION(exp)
FLOAT_FUNCTION(log)

static PRIMITIVE(random_below) {
  Value bound = expect_integer(runtime, arguments[0]);
  if (!is_small(bound) || as_small(bound) <= 0)
    runtime_fail(runtime, FAULT_BOUNDS, "a random number needs a bound above 0 and below 2^62");
  return small_value((int64_t)(runtime_random(runtime) % (uint64_t)as_small(bound)));
}

const Primitive number_primitives[] = {
    {"pow", 2, power},
    {"quotient", 2, quotient},
    {"remainder", 2, remainder_of},
    {"neg", 1, negate},
    {"abs", 1, absolute},
    {"odd", 1, odd},
    {"to_float", 1, to_float},
    {"floor", 1, floor_of},
    {"round", 1, round_of},
    {"sqrt", 1, sqrt_of},
    {"sin", 1, sin_of},
    {"cos", 1, cos_of},
    {"atan", 1, atan_of},
    {"exp", 1, exp_of},
    {"log", 1, log_of},
    {"random", 1, random_below},
    {0},
};
