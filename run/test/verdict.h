// Holds what a run did against what its case expects.
#pragma once

#include "pool.h"
#include "suite.h"

// Both fill in the trial's result, reason and details, with their text in `arena`. With `trims`,
// blanks at the end of a line or of the output do not count.
void verdict_judge(Trial *trial, const Job *job, bool trims, Arena *arena);
void verdict_cannot_run(Trial *trial, const char *obstacle, Arena *arena);
