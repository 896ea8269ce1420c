#include "big.h"

#include "number.h"

enum { LIMB_BITS = sizeof(mp_limb_t) * 8, LIMBS_IN_64_BITS = 64 / LIMB_BITS };

// The limbs lie in the object, so the collector counts them and has nothing to release.
typedef struct {
  Object object;
  mp_size_t signed_count; // Negative for a negative integer, as in GMP.
  mp_limb_t limbs[];
} Big;

const ObjectType big_type = {.name = "an integer"};

mpz_srcptr big_view_int64(BigView *view, int64_t integer) {
  uint64_t magnitude = integer < 0 ? -(uint64_t)integer : (uint64_t)integer;
  for (int i = 0; i < LIMBS_IN_64_BITS; i++)
    view->limbs[i] = (mp_limb_t)(magnitude >> i * LIMB_BITS);
  return mpz_roinit_n(view->integer, view->limbs,
                      integer < 0 ? -LIMBS_IN_64_BITS : LIMBS_IN_64_BITS);
}

mpz_srcptr big_view(BigView *view, Value integer) {
  if (is_small(integer)) return big_view_int64(view, as_small(integer));
  const Big *big = as_object(integer);
  return mpz_roinit_n(view->integer, big->limbs, big->signed_count);
}

size_t big_bytes(mpz_srcptr integer) { return mpz_size(integer) * sizeof(mp_limb_t); }

uint64_t big_low_bits(mpz_srcptr integer) {
  uint64_t bits = 0;
  for (int i = 0; i < LIMBS_IN_64_BITS; i++)
    bits |= (uint64_t)mpz_getlimbn(integer, i) << i * LIMB_BITS;
  return bits;
}

Value big_value(Runtime *runtime, mpz_srcptr integer) {
  bool negative = mpz_sgn(integer) < 0;
  uint64_t magnitude = big_low_bits(integer);
  if (big_bytes(integer) <= sizeof magnitude && magnitude <= (uint64_t)SMALL_MAX + negative)
    return small_value(negative ? -(int64_t)magnitude : (int64_t)magnitude);
  Big *big = heap_allocate(runtime, &big_type, sizeof *big + big_bytes(integer));
  big->signed_count = (mp_size_t)mpz_size(integer) * (negative ? -1 : 1);
  memcpy(big->limbs, mpz_limbs_read(integer), big_bytes(integer));
  return object_value(big);
}

typedef struct Scratch {
  mpz_t result;
  bool in_use; // Still set if a computation was dropped: `result` may then be half changed.
} Scratch;

// GMP's allocation functions take no context.
static Runtime *computing;

// A signal handler must not jump out of malloc.
static void *resize_uninterrupted(void *block, size_t old_size, size_t new_size) {
  (void)old_size;
  if (computing) computing->interruptible = false;
  if (new_size)
    block = memory_resize(block, 1, new_size);
  else
    free(block);
  if (computing) {
    runtime_check_interrupt(computing);
    computing->interruptible = true;
  }
  return new_size ? block : NULL;
}

static void *allocate_uninterrupted(size_t size) { return resize_uninterrupted(NULL, 0, size); }

static void free_uninterrupted(void *block, size_t size) { resize_uninterrupted(block, size, 0); }

static void free_scratch(void *resource) {
  Scratch *scratch = resource;
  computing = NULL;
  if (!scratch->in_use) mpz_clear(scratch->result);
}

mpz_ptr big_begin(Runtime *runtime, size_t bytes) {
  // GMP aborts on integers of 2^31 limbs. Its work space and our copy take about twice the result.
  heap_require(runtime, (uint64_t)bytes >> 32 || bytes > SIZE_MAX / 3 ? SIZE_MAX : bytes * 3);
  runtime_check_interrupt(runtime);
  computing = NULL;
  if (!runtime->scratch || runtime->scratch->in_use) {
    mp_set_memory_functions(allocate_uninterrupted, resize_uninterrupted, free_uninterrupted);
    runtime->scratch = ARENA_NEW(&runtime->arena, Scratch);
    mpz_init(runtime->scratch->result);
    arena_defer(&runtime->arena, free_scratch, runtime->scratch);
  }
  runtime->scratch->in_use = true;
  computing = runtime->escape ? runtime : NULL;
  runtime->interruptible = computing != NULL;
  return runtime->scratch->result;
}

void big_pause(Runtime *runtime) {
  runtime->interruptible = false;
  runtime->scratch->in_use = false;
  computing = NULL;
}

Value big_end(Runtime *runtime) {
  big_pause(runtime);
  return big_value(runtime, runtime->scratch->result);
}
