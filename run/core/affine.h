// Affine functions of a few unknown natural numbers, for putting loops in closed form.
//
// An Affine stands for max(0, constant + the sum of coefficient times unknown), with natural
// coefficients. The maximum matters only if the constant is negative: that is how a truncated
// subtraction is kept. What cannot be written so is opaque, and remembers only what it depends on.
#pragma once

#include "lib/number.h"

enum { UNKNOWN_LIMIT = 32 };

typedef struct {
  uint32_t unknowns; // A bit for each that it depends on; only those have coefficients.
  bool is_opaque;
  Value constant;
  Value coefficients[UNKNOWN_LIMIT];
} Affine;

static inline Affine affine_constant(Value constant) { return (Affine){.constant = constant}; }
static inline Affine affine_opaque(uint32_t unknowns) {
  return (Affine){.unknowns = unknowns, .is_opaque = true};
}
static inline bool affine_is_constant(const Affine *a) { return !a->is_opaque && !a->unknowns; }
Affine affine_unknown(int index);
bool affine_equal(const Affine *a, const Affine *b);
// Whether it is that unknown plus its constant, and nothing else.
bool affine_is_offset_of(const Affine *a, int index);

Affine affine_add(Runtime *runtime, const Affine *a, const Affine *b);
Affine affine_scale(Runtime *runtime, const Affine *a, Value factor);
Affine affine_monus(Runtime *runtime, const Affine *a, Value amount);
// Puts `values` in the places of the `count` unknowns from `first` on, which are the last in use.
Affine affine_substitute(Runtime *runtime, const Affine *a, int first, int count,
                         const Affine *values);
