#include "closed_form.h"

#include "symbolic.h"

// One round of a loop, as a function of the cells that it changes.
typedef struct {
  int first, count; // Its unknowns, one for each of those cells.
  size_t cells[UNKNOWN_LIMIT];
  Affine start[UNKNOWN_LIMIT]; // The cells' values before the loop,
  Affine next[UNKNOWN_LIMIT];  // and after a round that began with the unknowns.
  Affine spare[UNKNOWN_LIMIT];
} Round;

static Runtime *runtime_of(const Solver *solver) { return solver->vm->machine.runtime; }

static Affine *value_of(Solver *solver, size_t cell) { return &solver->cells.items[cell].value; }

static bool has_cell(const Round *round, size_t cell) {
  for (int i = 0; i < round->count; i++)
    if (round->cells[i] == cell) return true;
  return false;
}

// Takes back a trial round, and gives an unknown to each further cell that it had changed.
static void take_back(Solver *solver, Round *round, size_t first_change) {
  size_t ends = solver->stack.count, count = solver->changes.count - first_change;
  for (size_t i = 0; i < count; i++)
    vec_push(&solver->stack, *value_of(solver, solver->changes.items[first_change + i].cell));
  for (size_t i = solver->changes.count; i-- > first_change;)
    *value_of(solver, solver->changes.items[i].cell) = solver->changes.items[i].before;

  for (size_t i = 0; i < count && !solver->gave_up; i++) {
    size_t cell = solver->changes.items[first_change + i].cell;
    if (!solver->cells.items[cell].is_live || has_cell(round, cell)) continue;
    if (affine_equal(value_of(solver, cell), &solver->stack.items[ends + i])) continue;
    if (round->first + round->count == UNKNOWN_LIMIT) {
      symbolic_give_up(solver);
      break;
    }
    round->cells[round->count] = cell;
    round->start[round->count++] = *value_of(solver, cell);
  }
  solver->changes.count = first_change;
  solver->stack.count = ends;
}

// Supposes at first that the body changes nothing, and tries again until the guess holds.
static void find_round(Solver *solver, const Expr *body, Round *round) {
  round->first = solver->unknown_count;
  round->count = 0;
  for (int guessed = -1; guessed < round->count && !solver->gave_up;) {
    guessed = round->count;
    size_t first_change = solver->changes.count;
    solver->unknown_count = round->first + guessed;
    for (int i = 0; i < guessed; i++) {
      Affine unknown = affine_unknown(round->first + i);
      symbolic_assign(solver, round->cells[i], &unknown);
    }
    symbolic_run(solver, body);
    for (int i = 0; i < guessed; i++) round->next[i] = *value_of(solver, round->cells[i]);
    take_back(solver, round, first_change);
  }
  solver->unknown_count = round->first;
}

// values = next(values)
static void apply_round(Solver *solver, Round *round, Affine *values) {
  for (int i = 0; i < round->count; i++)
    round->spare[i] =
        affine_substitute(runtime_of(solver), &round->next[i], round->first, round->count, values);
  memcpy(values, round->spare, (size_t)round->count * sizeof *values);
  solver->work += round->count > 0;
}

// Leaves the result in `round->start`.
static void repeat_constant_times(Solver *solver, Round *round, Value count) {
  Runtime *runtime = runtime_of(solver);
  // Halving a huge count over and over would cost more than all the rest.
  bool only_adds = true;
  for (int i = 0; i < round->count; i++)
    only_adds &= affine_is_offset_of(&round->next[i], round->first + i);
  if (only_adds) {
    for (int i = 0; i < round->count; i++)
      round->next[i].constant = number_multiply(runtime, round->next[i].constant, count);
    count = small_value(1);
  }
  while (count != small_value(0)) {
    if (number_modulo(runtime, count, small_value(2)) != small_value(0))
      apply_round(solver, round, round->start);
    count = number_divide(runtime, count, small_value(2));
    if (count != small_value(0)) apply_round(solver, round, round->next);
  }
}

static bool counts_up(const Round *round, int i) {
  return affine_is_offset_of(&round->next[i], round->first + i) &&
         number_compare(round->next[i].constant, small_value(0)) != ORDER_LESS;
}

static bool is_zero(const Affine *value) {
  return affine_is_constant(value) && value->constant == small_value(0);
}

// With an unknown count, two things stay affine: a counter, and the copy of a counter that is one
// round late, which is how the textbooks define the predecessor.
static Affine after_unknown_rounds(Runtime *runtime, const Round *round, int i,
                                   const Affine *count) {
  if (counts_up(round, i)) {
    Affine growth = affine_scale(runtime, count, round->next[i].constant);
    return affine_add(runtime, &round->start[i], &growth);
  }
  uint32_t unknowns = count->unknowns;
  for (int k = 0; k < round->count; k++) {
    Affine counter = affine_unknown(round->first + k);
    if (counts_up(round, k) && affine_equal(&round->next[i], &counter) &&
        is_zero(&round->start[k]) && is_zero(&round->start[i])) {
      Affine all_but_one = affine_monus(runtime, count, small_value(1));
      return affine_scale(runtime, &all_but_one, round->next[k].constant);
    }
    unknowns |= round->start[k].unknowns | round->next[k].unknowns;
  }
  return affine_opaque(unknowns & (uint32_t)(((uint64_t)1 << round->first) - 1));
}

// A Round is too large for the C stack, and would leak from malloc on a fault.
static Round *round_at_depth(Solver *solver) {
  MapEntry *entry = map_entry(&solver->rounds_by_depth, (uint64_t)solver->depth);
  if (!entry->pointer) entry->pointer = ARENA_NEW(&runtime_of(solver)->arena, Round);
  return entry->pointer;
}

void closed_form_repeat(Solver *solver, const Expr *body, const Affine *count) {
  if (solver->gave_up || is_zero(count)) return;
  Round *round = round_at_depth(solver);
  double sibling_rounds = solver->rounds;
  solver->rounds = 1;
  find_round(solver, body, round);
  if (solver->gave_up) return;
  if (affine_is_constant(count)) {
    solver->rounds *= number_to_double(count->constant);
    repeat_constant_times(solver, round, count->constant);
  }
  if (solver->rounds < sibling_rounds) solver->rounds = sibling_rounds;
  for (int i = 0; i < round->count; i++) {
    Affine end = affine_is_constant(count)
                     ? round->start[i]
                     : after_unknown_rounds(runtime_of(solver), round, i, count);
    symbolic_assign(solver, round->cells[i], &end);
  }
}

// A cell that a round only writes may stay opaque: the last round, which the machine does, sets it.
static bool skip_all_but_last_round(Solver *solver, const Expr *body, Value count) {
  Round *round = round_at_depth(solver);
  find_round(solver, body, round);
  if (solver->gave_up) return false;
  uint32_t read = 0;
  for (int i = 0; i < round->count; i++) read |= round->next[i].unknowns;
  repeat_constant_times(solver, round, number_subtract(runtime_of(solver), count, small_value(1)));
  for (int i = 0; i < round->count; i++)
    if (round->start[i].is_opaque && read >> i & 1) return false;
  for (int i = 0; i < round->count; i++)
    if (!round->start[i].is_opaque)
      *solver->cells.items[round->cells[i]].address = round->start[i].constant;
  return true;
}

static void free_solver(void *resource) {
  Solver *solver = resource;
  vec_free(&solver->cells);
  vec_free(&solver->changes);
  vec_free(&solver->stack);
  map_free(&solver->cell_numbers);
  map_free(&solver->rounds_by_depth);
}

static Solver *fresh_solver(Vm *vm) {
  if (!vm->solver) {
    vm->solver = ARENA_NEW(&vm->machine.runtime->arena, Solver);
    arena_defer(&vm->machine.runtime->arena, free_solver, vm->solver);
  }
  Solver *solver = vm->solver;
  solver->cells.count = solver->changes.count = solver->stack.count = 0;
  map_free(&solver->cell_numbers);
  solver->vm = vm;
  solver->environment = vm->frame->environment;
  solver->unknown_count = solver->depth = 0;
  solver->work = 0;
  solver->rounds = 1;
  solver->gave_up = false;
  return solver;
}

void closed_form_try(Vm *vm, CountedLoop *loop, Value *count) {
  enum { ROUNDS_PER_WORK = 16 }; // What the machine gets done while the solver does one thing.
  if (!is_integer(*count) || number_compare(*count, small_value(loop->worthwhile)) == ORDER_LESS)
    return;
  Solver *solver = fresh_solver(vm);
  bool solved = skip_all_but_last_round(solver, loop->body, *count);
  double rounds = solver->rounds * number_to_double(*count);
  if (!solved)
    loop->worthwhile = solver->work * ROUNDS_PER_WORK;
  else if (rounds < (double)(solver->work * ROUNDS_PER_WORK))
    loop->worthwhile = 2 * as_small(*count);
  if (solved) *count = small_value(1);
}
