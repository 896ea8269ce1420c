// Fuzzes source text in the language that LW_FUZZ_LANGUAGE names.
#include "exercise.h"
#include "graft.h"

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

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed) {
  Text program = {(const char *)data, size};
  size_t grafted = seed % 2 ? graft(language, program, program, seed, data, room) : 0;
  return grafted ? grafted : LLVMFuzzerMutate(data, size, room);
}

size_t LLVMFuzzerCustomCrossOver(const uint8_t *host, size_t host_size, const uint8_t *donor,
                                 size_t donor_size, uint8_t *out, size_t room, unsigned seed) {
  return graft(language, (Text){(const char *)host, host_size},
               (Text){(const char *)donor, donor_size}, seed, out, room);
}
