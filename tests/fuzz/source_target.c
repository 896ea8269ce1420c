// Fuzzes source text in the language that LW_FUZZ_LANGUAGE names.
#include "exercise.h"

static Language *language;

int LLVMFuzzerInitialize(int *argc, char ***argv) {
  (void)argc, (void)argv;
  exercise_start();
  Report report = {0};
  const char *name = getenv("LW_FUZZ_LANGUAGE");
  language = language_open(&report, name ? name : "$LW_FUZZ_LANGUAGE");
  report_print(&report, stderr);
  if (!language) exit(STATUS_USAGE);
  report_free(&report);
  return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (!exercise_source(language, (Text){(const char *)data, size})) abort();
  return 0;
}
