// The ways to write the verdicts. A format is told of each program in order, as soon as its trials
// are over, so a long run shows its results as it goes.
#pragma once

#include "suite.h"

typedef struct {
  const char *name;
  void (*begin)(const Suite *suite, FILE *file); // May be NULL, as may `end`.
  void (*program)(const Suite *suite, Trials trials, FILE *file);
  void (*end)(const Suite *suite, FILE *file);
} Format;

extern const Format format_text, format_tap, format_junit, format_csv;

// Writes a file's name on one line, and with nothing in it that a terminal would obey.
void format_write_name(FILE *file, const char *name);
// Writes each line of `lines` after `prefix`.
void format_write_lines(FILE *file, const char *prefix, const char *lines);
