// JUnit's XML, which build servers show: a test suite for each program. A program that could not
// be run is an <error>, and any other that did not pass a <failure>.
#include "format.h"
#include "lib/markup.h"

static void write_attribute(FILE *file, const char *name, const char *value) {
  fprintf(file, " %s=\"", name);
  markup_write_xml(file, text_of(value));
  fputc('"', file);
}

static void write_failure(const Trial *trial, FILE *file) {
  const char *element = trial->result == RESULT_BROKEN ? "error" : "failure";
  fprintf(file, "      <%s type=\"%s\"", element, result_name(trial->result));
  write_attribute(file, "message", trial->reason);
  fputc('>', file);
  markup_write_xml(file, text_of(trial->details));
  fprintf(file, "</%s>\n", element);
}

static void write_trial(const Trial *trial, FILE *file) {
  fputs("    <testcase", file);
  write_attribute(file, "classname", trial->program);
  write_attribute(file, "name", trial->test_case->name);
  fprintf(file, " time=\"%.3f\"%s>\n", trial->seconds, trial->result == RESULT_PASS ? "/" : "");
  if (trial->result == RESULT_PASS) return;
  write_failure(trial, file);
  fputs("    </testcase>\n", file);
}

static void write_program(const Suite *suite, Trials trials, FILE *file) {
  (void)suite;
  size_t errors = trials_count(trials, RESULT_BROKEN);
  size_t failures = trials.count - errors - trials_count(trials, RESULT_PASS);
  fputs("  <testsuite", file);
  write_attribute(file, "name", trials.items->program);
  fprintf(file, " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\">\n", trials.count, failures,
          errors);
  vec_each (trial, &trials) write_trial(trial, file);
  fputs("  </testsuite>\n", file);
}

static void write_untested(const char *program, FILE *file) {
  fputs("  <testsuite", file);
  write_attribute(file, "name", program);
  fputs(" tests=\"1\" failures=\"0\" errors=\"0\" skipped=\"1\">\n    <testcase", file);
  write_attribute(file, "name", program);
  fputs("><skipped message=\"has no .out or .err\"/></testcase>\n  </testsuite>\n", file);
}

static void begin(const Suite *suite, FILE *file) {
  (void)suite;
  fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n", file);
}

static void end(const Suite *suite, FILE *file) {
  vec_each (program, &suite->untested) write_untested(*program, file);
  fputs("</testsuites>\n", file);
}

const Format format_junit = {"junit", begin, write_program, end};
