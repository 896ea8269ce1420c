// What `lw test` is to do: programs, the cases that each must pass, and room for the verdicts.
#pragma once

#include "lib/cli.h"

// The files NAME.in, NAME.out and NAME.err.
typedef struct {
  const char *name;
  const char *input_path; // NULL for no input.
  Text output, error;     // With `chars` NULL where there is no such file.
} Case;

typedef enum {
  RESULT_PENDING,
  RESULT_PASS,
  RESULT_WRONG,  // It ran, but did not do what the case expects.
  RESULT_ERROR,  // It has a mistake that the case does not expect.
  RESULT_LIMIT,  // It was stopped.
  RESULT_BROKEN, // It could not be run.
} Result;

// One program on one case.
typedef struct {
  const char *program;
  const Case *test_case;
  Result result;
  const char *reason;  // One line; empty for a pass.
  const char *details; // Whole lines. Like the reason, they are safe to show on a terminal.
  double seconds;
} Trial;

// The trials of one program.
typedef struct {
  const Trial *items;
  size_t count;
} Trials;

// A zeroed Suite is empty.
typedef struct {
  Vec(const Case *) cases;    // Those of --cases. Without them, each program has one of its own.
  Vec(Trial) trials;          // Program by program.
  Vec(const char *) untested; // Programs with neither NAME.out nor NAME.err.
  Arena arena;
} Suite;

// These end the process with a usage error if the teacher's own files are amiss. `language` may be
// NULL; then a program is known by its extension.
void suite_add_tests(Suite *suite, const char *path, const char *language);
void suite_add_cases(Suite *suite, const char *folder);
// A submission that is missing or unreadable only fails its trials.
void suite_add_submissions(Suite *suite, const char *path);
void suite_free(Suite *suite);

// The trials of the program whose first trial is at `index`.
Trials suite_trials_at(const Suite *suite, size_t index);
size_t trials_count(Trials trials, Result result);
// NULL if all passed.
const Trial *trials_first_failure(Trials trials);
const char *result_name(Result result);
