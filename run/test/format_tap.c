// The Test Anything Protocol: a line for each trial, and comments under one that failed.
#include "format.h"

// An unescaped "# TODO" in the name of a student's file would turn a failure into a pass.
static void write_escaped(FILE *file, const char *name) {
  Buffer harmless = {0};
  buffer_add_excerpt(&harmless, text_of(name), SIZE_MAX);
  vec_each (byte, &harmless) {
    if (*byte == '#' || *byte == '\\') fputc('\\', file);
    fputc(*byte, file);
  }
  vec_free(&harmless);
}

static void write_plan(const Suite *suite, FILE *file) {
  fprintf(file, "TAP version 13\n1..%zu\n", suite->trials.count + suite->untested.count);
}

static void write_trial(const Suite *suite, const Trial *trial, FILE *file) {
  size_t number = (size_t)(trial - suite->trials.items) + 1;
  fprintf(file, "%s %zu - ", trial->result == RESULT_PASS ? "ok" : "not ok", number);
  write_escaped(file, trial->program);
  if (suite->cases.count) {
    fputs(": ", file);
    write_escaped(file, trial->test_case->name);
  }
  fputc('\n', file);
  format_write_lines(file, "# ", trial->reason);
  format_write_lines(file, "#   ", trial->details);
}

static void write_program(const Suite *suite, Trials trials, FILE *file) {
  vec_each (trial, &trials) write_trial(suite, trial, file);
}

static void write_untested(const Suite *suite, FILE *file) {
  size_t number = suite->trials.count;
  vec_each (program, &suite->untested) {
    fprintf(file, "ok %zu - ", ++number);
    write_escaped(file, *program);
    fputs(" # SKIP has no .out or .err\n", file);
  }
}

const Format format_tap = {"tap", write_plan, write_program, write_untested};
