// The quick cases of the operators, for the machine's loop: small integers and inline floats.
//
// Small integers are worked on with their tags in place: 2x+1 and 2y+1 add up to 2(x+y)+1 once one
// tag is taken off, and the processor's overflow is then exactly that of 63 bits. Each function
// stores its result and returns true, or returns false to leave the case to operators.c.
#pragma once

#include "lib/value.h"

#define QUICK static inline __attribute__((always_inline)) bool

QUICK are_inline_floats(Value a, Value b) { return (((a ^ 2) | (b ^ 2)) & 3) == 0; }

QUICK keep_float(double number, Value *result) {
  *result = try_inline_float(number);
  return is_inline_float(*result);
}

#define ON_FLOATS(a, operator, b, result)                                                          \
  (are_inline_floats(a, b) && keep_float(as_inline_float(a) operator as_inline_float(b), result))

QUICK quick_add(Value a, Value b, Value *result) {
  if (UNLIKELY(!are_small(a, b))) return ON_FLOATS(a, +, b, result);
  return !__builtin_add_overflow((int64_t)a, (int64_t)(b - 1), (int64_t *)result);
}

QUICK quick_sub(Value a, Value b, Value *result) {
  if (UNLIKELY(!are_small(a, b))) return ON_FLOATS(a, -, b, result);
  return !__builtin_sub_overflow((int64_t)a, (int64_t)(b - 1), (int64_t *)result);
}

QUICK quick_mul(Value a, Value b, Value *result) {
  if (UNLIKELY(!are_small(a, b))) return ON_FLOATS(a, *, b, result);
  bool overflows = __builtin_mul_overflow(as_small(a), (int64_t)(b - 1), (int64_t *)result);
  *result |= 1;
  return !overflows;
}

QUICK quick_monus(Value a, Value b, Value *result) {
  *result = a > b ? a - b + 1 : small_value(0);
  return are_small(a, b) && (int64_t)(a | b) >= 0;
}

// With no negative operand all ways of rounding agree. Many processors divide 32 bits much faster.
QUICK divides_plainly(Value a, Value b) { return (int64_t)(a | b) >= 0 && b != small_value(0); }
QUICK are_narrow(Value a, Value b) { return (a | b) >> 33 == 0; }

#define PLAINLY(a, operator, b)                                                                    \
  small_value(are_narrow(a, b) ? (uint32_t)((a) >> 1) operator(uint32_t)((b) >> 1)                 \
                               : as_small(a)                                                       \
                                 operator as_small(b))

QUICK quick_div(Value a, Value b, Value *result) {
  if (UNLIKELY(!are_small(a, b))) return ON_FLOATS(a, /, b, result);
  if (UNLIKELY(!divides_plainly(a, b))) return false;
  *result = PLAINLY(a, /, b);
  return true;
}

QUICK quick_mod(Value a, Value b, Value *result) {
  if (UNLIKELY(!are_small(a, b) || !divides_plainly(a, b))) return false;
  *result = PLAINLY(a, %, b);
  return true;
}
