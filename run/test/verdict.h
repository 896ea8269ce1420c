// Holds what a run did against what its case expects.
#pragma once

#include "pool.h"
#include "suite.h"

// Both fill in the trial's result, reason and details, with their text in `arena`.
void verdict_judge(Trial *trial, const Job *job, Arena *arena);
void verdict_cannot_run(Trial *trial, const char *obstacle, Arena *arena);
