// Loops in closed form: `repeat` with a count of 10^18 need not count.
//
// When a counted loop is about to start, its body is run symbolically (symbolic.c). Variables that
// it leaves alone keep their actual values, so their conditions are decided and their products are
// constants; those that it changes become unknowns. If a round then turns out to be an affine
// function of the unknowns, n rounds are its n-th power, found by repeated squaring
// (closed_form.c). Inner loops and calls are followed in the same way. At the first thing that does
// not fit, such as output or a test of an unknown, the attempt is given up with nothing changed,
// and the loop runs.
#pragma once

#include "vm.h"

typedef struct CountedLoop {
  const Expr *body;
  int64_t worthwhile; // The least count to try; it rises when an attempt did not pay.
} CountedLoop;

// For the loop that the current frame is about to start. May do all rounds but the last, and set
// `*count` to 1.
void closed_form_try(Vm *vm, CountedLoop *loop, Value *count);
