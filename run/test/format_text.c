// For people: a line for each program, and under it what went wrong.
#include "difference.h"
#include "format.h"

void format_write_name(FILE *file, const char *name) {
  Buffer harmless = {0};
  buffer_add_excerpt(&harmless, text_of(name), SIZE_MAX);
  fputs(buffer_string(&harmless), file);
  vec_free(&harmless);
}

void format_write_lines(FILE *file, const char *prefix, const char *lines) {
  for (Text rest = text_of(lines), line; text_take_line(&rest, &line);)
    fprintf(file, "%s%.*s\n", prefix, TEXT_ARGS(line));
}

static void write_heading(const Suite *suite, Trials trials, FILE *file) {
  size_t passed = trials_count(trials, RESULT_PASS);
  const char *word = passed == trials.count ? "pass" : "FAIL";
  if (terminal_wants_colour(file))
    fprintf(file, "\033[1;%dm%s\033[0m  ", passed == trials.count ? 32 : 31, word);
  else
    fprintf(file, "%s  ", word);
  format_write_name(file, trials.items->program);
  if (suite->cases.count) fprintf(file, "  %zu of %zu", passed, trials.count);
  fputc('\n', file);
}

static bool fail_alike(const Trial *a, const Trial *b) {
  return strcmp(a->reason, b->reason) == 0 && strcmp(a->details, b->details) == 0;
}

// A syntax error fails every case, and is told once. Returns the first trial that it left out.
static const Trial *write_case_names(const Trial *first, Trials trials, FILE *file) {
  const Trial *end = first + 1;
  while (end < trials.items + trials.count && fail_alike(first, end)) end++;
  if (trials.count > 1 && (size_t)(end - first) == trials.count) {
    fputs("every case", file);
  } else {
    fputs(end - first > 1 ? "cases " : "case ", file);
    for (const Trial *trial = first; trial < end; trial++) {
      if (trial > first) fputs(", ", file);
      format_write_name(file, trial->test_case->name);
    }
  }
  fputs(": ", file);
  return end;
}

static void write_program(const Suite *suite, Trials trials, FILE *file) {
  write_heading(suite, trials, file);
  for (const Trial *trial = trials.items, *next; trial < trials.items + trials.count;
       trial = next) {
    next = trial + 1;
    if (trial->result == RESULT_PASS) continue;
    fputs("      ", file);
    if (suite->cases.count) next = write_case_names(trial, trials, file);
    fprintf(file, "%s\n", trial->reason);
    format_write_lines(file, "        ", trial->details);
  }
}

static void write_untested(const Suite *suite, FILE *file) {
  vec_each (program, &suite->untested) {
    fputs("skip  ", file);
    format_write_name(file, *program);
    fputs("  has no .out or .err\n", file);
  }
}

static void write_tally(const Suite *suite, FILE *file) {
  size_t passed = 0, failed = 0;
  for (size_t index = 0; index < suite->trials.count; index += suite_trials_at(suite, index).count)
    if (trials_first_failure(suite_trials_at(suite, index)))
      failed++;
    else
      passed++;
  write_untested(suite, file);
  fprintf(file, "%zu passed, %zu failed", passed, failed);
  if (suite->untested.count) fprintf(file, ", %zu skipped", suite->untested.count);
  fputc('\n', file);
}

const Format format_text = {"text", NULL, write_program, write_tally};
