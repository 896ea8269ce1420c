// Fuzzes streams, in MessagePack and in JSON.
#include "exercise.h"

int LLVMFuzzerInitialize(int *argc, char ***argv) {
  (void)argc, (void)argv;
  exercise_start();
  return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  exercise_stream((Text){(const char *)data, size});
  return 0;
}
