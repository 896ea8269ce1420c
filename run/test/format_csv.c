// A table for a spreadsheet: a row for each program, with a column for each shared case.
#include "format.h"

static bool starts_formula(const char *text) {
  text += strspn(text, " \"");
  return *text && strchr("=+-@", *text);
}

// Students choose their files' names, and a spreadsheet would run one that reads as a formula. An
// apostrophe makes it text. Where ";" is the separator, a cell may begin after one of those too.
static void write_cell(FILE *file, const char *text) {
  Buffer harmless = {0};
  buffer_add_excerpt(&harmless, text_of(text), SIZE_MAX);
  const char *cell = buffer_string(&harmless);
  const char *quote = strpbrk(cell, ",;\" ") ? "\"" : "";
  fputs(quote, file);
  for (const char *c = cell; *c; c++) {
    if ((c == cell || c[-1] == ';') && starts_formula(c)) fputc('\'', file);
    if (*c == '"') fputc('"', file);
    fputc(*c, file);
  }
  fputs(quote, file);
  vec_free(&harmless);
}

static void write_header(const Suite *suite, FILE *file) {
  fputs("program,result,passed,total,reason", file);
  vec_each (test_case, &suite->cases) {
    fputc(',', file);
    write_cell(file, (*test_case)->name);
  }
  fputc('\n', file);
}

static void write_program(const Suite *suite, Trials trials, FILE *file) {
  const Trial *failure = trials_first_failure(trials);
  write_cell(file, trials.items->program);
  fprintf(file, ",%s,%zu,%zu,", result_name(failure ? failure->result : RESULT_PASS),
          trials_count(trials, RESULT_PASS), trials.count);
  if (failure) write_cell(file, failure->reason);
  if (suite->cases.count)
    vec_each (trial, &trials) fprintf(file, ",%s", result_name(trial->result));
  fputc('\n', file);
}

static void write_untested(const Suite *suite, FILE *file) {
  vec_each (program, &suite->untested) {
    write_cell(file, *program);
    fputs(",skip,0,0,has no .out or .err\n", file);
  }
}

const Format format_csv = {"csv", write_header, write_program, write_untested};
