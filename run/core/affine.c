#include "affine.h"

#define ZERO small_value(0)
#define ONE small_value(1)

static bool has(const Affine *a, int index) { return a->unknowns >> index & 1; }

static Order sign_of(Value number) { return number_compare(number, ZERO); }

static bool is_zero(const Affine *a) { return affine_is_constant(a) && a->constant == ZERO; }

static bool is_truncated(const Affine *a) { return sign_of(a->constant) == ORDER_LESS; }

Affine affine_unknown(int index) {
  Affine unknown = {.unknowns = (uint32_t)1 << index, .constant = ZERO};
  unknown.coefficients[index] = ONE;
  return unknown;
}

bool affine_equal(const Affine *a, const Affine *b) {
  if (a->is_opaque || b->is_opaque || a->unknowns != b->unknowns) return false;
  for (int i = 0; i < UNKNOWN_LIMIT; i++)
    if (has(a, i) && !value_equal(a->coefficients[i], b->coefficients[i])) return false;
  return is_integer(a->constant) && is_integer(b->constant) &&
         value_equal(a->constant, b->constant);
}

bool affine_is_offset_of(const Affine *a, int index) {
  return !a->is_opaque && a->unknowns == (uint32_t)1 << index && a->coefficients[index] == ONE;
}

Affine affine_add(Runtime *runtime, const Affine *a, const Affine *b) {
  if (is_zero(a) || is_zero(b)) return is_zero(a) ? *b : *a;
  if (a->is_opaque || b->is_opaque || is_truncated(a) || is_truncated(b))
    return affine_opaque(a->unknowns | b->unknowns);
  Affine sum = *a;
  sum.unknowns |= b->unknowns;
  sum.constant = number_add(runtime, a->constant, b->constant);
  for (int i = 0; i < UNKNOWN_LIMIT; i++)
    if (has(b, i))
      sum.coefficients[i] =
          number_add(runtime, has(a, i) ? a->coefficients[i] : ZERO, b->coefficients[i]);
  return sum;
}

Affine affine_scale(Runtime *runtime, const Affine *a, Value factor) {
  if (factor == ZERO) return affine_constant(ZERO);
  Affine product = *a;
  if (a->is_opaque || factor == ONE) return product;
  product.constant = number_multiply(runtime, a->constant, factor);
  for (int i = 0; i < UNKNOWN_LIMIT; i++)
    if (has(a, i)) product.coefficients[i] = number_multiply(runtime, a->coefficients[i], factor);
  return product;
}

Affine affine_monus(Runtime *runtime, const Affine *a, Value amount) {
  Affine difference = *a;
  if (a->is_opaque) return difference;
  difference.constant = number_subtract(runtime, a->constant, amount);
  return !a->unknowns && is_truncated(&difference) ? affine_constant(ZERO) : difference;
}

Affine affine_substitute(Runtime *runtime, const Affine *a, int first, int count,
                         const Affine *values) {
  Affine sum = *a;
  sum.unknowns &= (uint32_t)(((uint64_t)1 << first) - 1);
  sum.constant = ZERO;
  for (int i = 0; i < count; i++) {
    if (!has(a, first + i)) continue;
    Affine term =
        affine_scale(runtime, &values[i], a->is_opaque ? ONE : a->coefficients[first + i]);
    sum = affine_add(runtime, &sum, &term);
  }
  if (a->is_opaque) return sum;
  if (is_truncated(a)) return affine_monus(runtime, &sum, number_negate(runtime, a->constant));
  Affine constant = affine_constant(a->constant);
  return affine_add(runtime, &sum, &constant);
}
