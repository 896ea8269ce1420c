// Arithmetic and order. Integers and floats never mix.
#include <math.h>

#include "builtins.h"

static void expect_alike(Oz *oz, const Value *arguments) {
  if (is_float(arguments[0]) == is_float(arguments[1])) return;
  Value detail =
      TUPLE(oz->runtime, "kernel", atom("type"), VALUE_UNIT, list_of(oz->runtime, arguments, 2),
            atom("number"), small_value(2), atom("nil"));
  const char *first = error_quote(oz, arguments[0]), *second = error_quote(oz, arguments[1]);
  error_raise(oz, error_value(oz, detail),
              "integers and floats do not mix: convert %s or %s with IntToFloat or FloatToInt",
              first, second);
}

#define ARITHMETIC(name, operation)                                                                \
  BUILTIN(name) {                                                                                  \
    expect_alike(oz, arguments);                                                                   \
    return operation(oz->runtime, arguments[0], arguments[1]);                                     \
  }
ARITHMETIC(add, number_add)
ARITHMETIC(subtract, number_subtract)
ARITHMETIC(multiply, number_multiply)
ARITHMETIC(quotient, number_quotient)
ARITHMETIC(remainder_of, number_remainder)

BUILTIN(divide) {
  for (int i = 0; i < 2; i++)
    if (!is_float(arguments[i])) error_type(oz, "a float ('div' divides integers)", arguments[i]);
  return number_divide(oz->runtime, arguments[0], arguments[1]);
}

static bool is_negative(Value number) {
  return number_compare(number, small_value(0)) == ORDER_LESS;
}

BUILTIN(power) {
  expect_alike(oz, arguments);
  if (is_integer(arguments[1]) && is_negative(arguments[1]))
    error_type(oz, "a natural number", arguments[1]);
  return number_power(oz->runtime, arguments[0], arguments[1]);
}

BUILTIN(negate) { return number_negate(oz->runtime, arguments[0]); }
BUILTIN(absolute) { return is_negative(arguments[0]) ? negate(oz, arguments) : arguments[0]; }
BUILTIN(is_even) {
  return boolean_value(number_modulo(oz->runtime, arguments[0], small_value(2)) == small_value(0));
}
BUILTIN(is_odd) { return boolean_value(is_even(oz, arguments) == VALUE_FALSE); }
BUILTIN(is_natural) { return boolean_value(!is_negative(arguments[0])); }
BUILTIN(to_float) { return float_value(oz->runtime, number_to_double(arguments[0])); }
BUILTIN(to_integer) { return integer_from_double(oz->runtime, nearbyint(as_float(arguments[0]))); }

#define FLOAT_FUNCTION(name)                                                                       \
  BUILTIN(name##_of) { return float_value(oz->runtime, name(as_float(arguments[0]))); }
FLOAT_FUNCTION(sqrt)
FLOAT_FUNCTION(exp)
FLOAT_FUNCTION(log)
FLOAT_FUNCTION(sin)
FLOAT_FUNCTION(cos)
FLOAT_FUNCTION(tan)
FLOAT_FUNCTION(asin)
FLOAT_FUNCTION(acos)
FLOAT_FUNCTION(atan)
FLOAT_FUNCTION(sinh)
FLOAT_FUNCTION(cosh)
FLOAT_FUNCTION(tanh)
FLOAT_FUNCTION(floor)
FLOAT_FUNCTION(ceil)
FLOAT_FUNCTION(nearbyint)

BUILTIN(atan2_of) {
  return float_value(oz->runtime, atan2(as_float(arguments[0]), as_float(arguments[1])));
}

static Order order_of(Oz *oz, const Value *arguments) {
  if (is_symbol(arguments[0])) {
    int sign = feature_compare(arguments[0], expect(oz, arguments[1], 'a'));
    return sign < 0 ? ORDER_LESS : sign > 0 ? ORDER_GREATER : ORDER_EQUAL;
  }
  if (!is_number(arguments[0])) error_type(oz, "a number or an atom", arguments[0]);
  expect(oz, arguments[1], 'n');
  expect_alike(oz, arguments);
  return number_compare(arguments[0], arguments[1]);
}

#define COMPARISON(name, one, other)                                                               \
  BUILTIN(name) {                                                                                  \
    Order order = order_of(oz, arguments);                                                         \
    return boolean_value(order == (one) || order == (other));                                      \
  }
COMPARISON(at_most, ORDER_LESS, ORDER_EQUAL)
COMPARISON(at_least, ORDER_GREATER, ORDER_EQUAL)

BUILTIN(less) { return boolean_value(order_of(oz, arguments) == ORDER_LESS); }
BUILTIN(greater) { return boolean_value(order_of(oz, arguments) == ORDER_GREATER); }
BUILTIN(maximum) { return arguments[order_of(oz, arguments) == ORDER_LESS]; }
BUILTIN(minimum) { return arguments[order_of(oz, arguments) == ORDER_GREATER]; }

const Builtin number_builtins[] = {
    {"Number.+", "nn>", add},
    {"Number.-", "nn>", subtract},
    {"Number.*", "nn>", multiply},
    {"Number.~", "n>", negate},
    {"Float./", "nn>", divide},
    {"Int.div", "ii>", quotient},
    {"Int.mod", "ii>", remainder_of},
    {"Float.mod", "ff>", remainder_of},
    {"Pow Number.pow", "nn>", power},
    {"Abs Number.abs", "n>", absolute},
    {"IsEven Int.isEven", "i>", is_even},
    {"IsOdd Int.isOdd", "i>", is_odd},
    {"IsNat Int.isNat", "i>", is_natural},
    {"IntToFloat Int.toFloat", "i>", to_float},
    {"FloatToInt Float.toInt", "f>", to_integer},
    {"Sqrt Float.sqrt", "f>", sqrt_of},
    {"Exp Float.exp", "f>", exp_of},
    {"Log Float.log", "f>", log_of},
    {"Sin Float.sin", "f>", sin_of},
    {"Cos Float.cos", "f>", cos_of},
    {"Tan Float.tan", "f>", tan_of},
    {"Asin Float.asin", "f>", asin_of},
    {"Acos Float.acos", "f>", acos_of},
    {"Atan Float.atan", "f>", atan_of},
    {"Atan2 Float.atan2", "ff>", atan2_of},
    {"Float.sinh", "f>", sinh_of},
    {"Float.cosh", "f>", cosh_of},
    {"Float.tanh", "f>", tanh_of},
    {"Floor Float.floor", "f>", floor_of},
    {"Ceil Float.ceil", "f>", ceil_of},
    {"Round Float.round", "f>", nearbyint_of},
    {"Value.<", "dd>", less},
    {"Value.=<", "dd>", at_most},
    {"Value.>", "dd>", greater},
    {"Value.>=", "dd>", at_least},
    {"Max Value.max", "dd>", maximum},
    {"Min Value.min", "dd>", minimum},
    {0},
};
