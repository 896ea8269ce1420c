#include "number.h"

#include <math.h>

#include "big.h"

Value integer_value(Runtime *runtime, int64_t integer) {
  if (integer >= SMALL_MIN && integer <= SMALL_MAX) return small_value(integer);
  BigView view;
  return big_value(runtime, big_view_int64(&view, integer));
}

Value integer_from_double(Runtime *runtime, double number) {
  if (!isfinite(number))
    runtime_fail(runtime, FAULT_TYPE, "%s has no integer value",
                 isnan(number) ? "NaN" : "infinity");
  if (fabs(number) < 0x1p62) return small_value((int64_t)number);
  mpz_set_d(big_begin(runtime, 128), number);
  return big_end(runtime);
}

// GMP's own conversion cuts bits off. Here the top 64 bits are kept, and the lowest of them is set
// if any below were, so that the processor rounds as if it had seen them all.
static double big_to_double(mpz_srcptr integer) {
  size_t bits = mpz_sizeinbase(integer, 2), dropped = bits > 64 ? bits - 64 : 0;
  if (bits > 1024) return mpz_sgn(integer) * (double)INFINITY;
  mpz_t magnitude;
  mpz_roinit_n(magnitude, mpz_limbs_read(integer), (mp_size_t)mpz_size(integer));
  uint64_t top = mpz_scan1(magnitude, 0) < dropped;
  for (size_t bit = 0; bit < 64; bit++)
    top |= (uint64_t)mpz_tstbit(magnitude, dropped + bit) << bit;
  return mpz_sgn(integer) * ldexp((double)top, (int)dropped);
}

double number_to_double(Value number) {
  if (is_small(number)) return (double)as_small(number);
  BigView view;
  return is_float(number) ? as_float(number) : big_to_double(big_view(&view, number));
}

typedef void BigOperation(mpz_ptr result, mpz_srcptr a, mpz_srcptr b);

static Value apply(Runtime *runtime, BigOperation *operation, Value a, Value b) {
  BigView a_view, b_view;
  mpz_srcptr x = big_view(&a_view, a), y = big_view(&b_view, b);
  operation(big_begin(runtime, big_bytes(x) + big_bytes(y)), x, y);
  return big_end(runtime);
}

static bool either_is_float(Value a, Value b) { return is_float(a) || is_float(b); }

Value number_add(Runtime *runtime, Value a, Value b) {
  if (are_small(a, b)) return integer_value(runtime, as_small(a) + as_small(b));
  if (either_is_float(a, b)) return float_value(runtime, number_to_double(a) + number_to_double(b));
  return apply(runtime, mpz_add, a, b);
}

Value number_subtract(Runtime *runtime, Value a, Value b) {
  if (are_small(a, b)) return integer_value(runtime, as_small(a) - as_small(b));
  if (either_is_float(a, b)) return float_value(runtime, number_to_double(a) - number_to_double(b));
  return apply(runtime, mpz_sub, a, b);
}

Value number_multiply(Runtime *runtime, Value a, Value b) {
  int64_t product;
  if (are_small(a, b) && !__builtin_mul_overflow(as_small(a), as_small(b), &product))
    return integer_value(runtime, product);
  if (either_is_float(a, b)) return float_value(runtime, number_to_double(a) * number_to_double(b));
  return apply(runtime, mpz_mul, a, b);
}

Value number_negate(Runtime *runtime, Value a) {
  return is_float(a) ? float_value(runtime, -as_float(a))
                     : number_subtract(runtime, small_value(0), a);
}

static Value apply_division(Runtime *runtime, BigOperation *operation, Value a, Value b) {
  if (b == small_value(0)) runtime_fail(runtime, FAULT_DIVISION, "division by zero");
  return apply(runtime, operation, a, b);
}

static bool divide_as_words(Value a, Value b) { return are_small(a, b) && b != small_value(0); }

Value number_divide(Runtime *runtime, Value a, Value b) {
  if (divide_as_words(a, b)) {
    int64_t x = as_small(a), y = as_small(b);
    return integer_value(runtime, x / y - (x % y != 0 && (x < 0) != (y < 0)));
  }
  if (either_is_float(a, b)) return float_value(runtime, number_to_double(a) / number_to_double(b));
  return apply_division(runtime, mpz_fdiv_q, a, b);
}

Value number_modulo(Runtime *runtime, Value a, Value b) {
  if (divide_as_words(a, b)) {
    int64_t y = as_small(b), rest = as_small(a) % y;
    return small_value(rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest);
  }
  if (!either_is_float(a, b)) return apply_division(runtime, mpz_fdiv_r, a, b);
  double y = number_to_double(b), rest = fmod(number_to_double(a), y);
  return float_value(runtime, rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest);
}

Value number_quotient(Runtime *runtime, Value a, Value b) {
  if (divide_as_words(a, b)) return integer_value(runtime, as_small(a) / as_small(b));
  if (!either_is_float(a, b)) return apply_division(runtime, mpz_tdiv_q, a, b);
  return float_value(runtime, trunc(number_to_double(a) / number_to_double(b)));
}

Value number_remainder(Runtime *runtime, Value a, Value b) {
  if (divide_as_words(a, b)) return small_value(as_small(a) % as_small(b));
  if (!either_is_float(a, b)) return apply_division(runtime, mpz_tdiv_r, a, b);
  return float_value(runtime, fmod(number_to_double(a), number_to_double(b)));
}

Value number_power(Runtime *runtime, Value base, Value exponent) {
  double times = number_to_double(exponent);
  if (either_is_float(base, exponent) || times < 0)
    return float_value(runtime, pow(number_to_double(base), times));
  BigView base_view, exponent_view;
  mpz_srcptr x = big_view(&base_view, base), n = big_view(&exponent_view, exponent);
  // Only 0, 1 and -1 survive a huge exponent, and for them it matters only whether it is odd.
  bool stays_small = mpz_cmpabs_ui(x, 1) <= 0;
  unsigned long count = stays_small && times > 0 ? 2UL - mpz_tstbit(n, 0) : mpz_get_ui(n);
  double bytes = stays_small ? 1 : (double)mpz_sizeinbase(x, 2) * times / 8;
  mpz_pow_ui(big_begin(runtime, bytes < 0x1p29 ? (size_t)bytes : SIZE_MAX), x, count);
  return big_end(runtime);
}

static Order order_of(int sign) {
  return sign < 0 ? ORDER_LESS : sign > 0 ? ORDER_GREATER : ORDER_EQUAL;
}

Order number_compare(Value a, Value b) {
  if (are_small(a, b)) return order_of(((int64_t)a > (int64_t)b) - ((int64_t)a < (int64_t)b));
  if ((is_float(a) && isnan(as_float(a))) || (is_float(b) && isnan(as_float(b)))) return ORDER_NONE;
  if (is_float(a) && is_float(b))
    return order_of((as_float(a) > as_float(b)) - (as_float(a) < as_float(b)));
  BigView a_view, b_view;
  if (is_float(b)) return order_of(mpz_cmp_d(big_view(&a_view, a), as_float(b)));
  if (is_float(a)) return order_of(-order_of(mpz_cmp_d(big_view(&b_view, b), as_float(a))));
  return order_of(mpz_cmp(big_view(&a_view, a), big_view(&b_view, b)));
}
