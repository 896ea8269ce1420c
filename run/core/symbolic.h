// Runs expressions on affine values, without touching the machine. See closed_form.h.
#pragma once

#include "affine.h"
#include "vm.h"

// A variable as the symbolic run sees it.
typedef struct {
  Value *address; // In the machine; NULL for a variable declared during the symbolic run.
  bool is_live;
  Affine value;
} Cell;

typedef struct {
  size_t cell;
  Affine before;
} Change;

typedef struct Solver {
  Vm *vm;
  Environment *environment; // The machine's, as seen from the code being run.
  Vec(Cell) cells;
  Map cell_numbers;    // By address, or for a cell with none by its Variable.
  Vec(Change) changes; // Every assignment, so that a trial round can be taken back.
  Vec(Affine) stack;   // Arguments, and other values in passing.
  Map rounds_by_depth; // closed_form.c's tables.
  int unknown_count;
  int depth; // Limited, which is what makes recursion harmless here.
  int64_t work;
  double rounds; // About how many the machine would do for the loop last solved.
  bool gave_up;
} Solver;

Affine symbolic_run(Solver *solver, const Expr *expr);
void symbolic_assign(Solver *solver, size_t cell, const Affine *value);
// Gives something to return.
Affine symbolic_give_up(Solver *solver);
bool symbolic_is_natural(const Affine *value);

// In closed_form.c: has the effect of `count` rounds.
void closed_form_repeat(Solver *solver, const Expr *body, const Affine *count);
