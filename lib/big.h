// The bridge between integer values and GMP, for number.c and number_text.c.
#pragma once

#include <gmp.h>

#include "runtime.h"

// Any integer as GMP wants to read it, without a copy.
typedef struct {
  mpz_t integer;
  mp_limb_t limbs[sizeof(uint64_t) / sizeof(mp_limb_t)];
} BigView;

mpz_srcptr big_view(BigView *view, Value integer);
mpz_srcptr big_view_int64(BigView *view, int64_t integer);
size_t big_bytes(mpz_srcptr integer);
// The low 64 bits of the magnitude.
uint64_t big_low_bits(mpz_srcptr integer);
// Small if it fits, else a copy in the heap.
Value big_value(Runtime *runtime, mpz_srcptr integer);

// Brackets a computation whose result may take `bytes`: it is refused if they would pass the limit
// on memory, and an interrupt may drop it half-way. `big_begin` gives the place for the result.
mpz_ptr big_begin(Runtime *runtime, size_t bytes);
void big_pause(Runtime *runtime);
// Pauses, and gives the result as a value.
Value big_end(Runtime *runtime);
