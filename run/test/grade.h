// Runs a suite's trials, each as `lw run` in processes of its own, so that nothing that one program
// does can harm another. A program runs in its own folder, as it did for its author.
#pragma once

#include "format.h"

typedef struct {
  Vec(const char *) run_options; // For `lw run`, as in "--timeout=10".
  double timeout;                // The one among the `run_options`.
  bool trims;
  size_t jobs;
  const Format *format;
} Grading;

// Writes the verdicts to standard output, and says whether all passed.
bool grade(Suite *suite, const Grading *grading);
