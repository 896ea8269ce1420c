// What the fuzz targets share: each function takes its input through all that can follow it.
#pragma once

#include "lib/stream.h"

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names.
int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
// NOLINTEND(readability-identifier-naming)

// Loads the plugins, whose coverage libFuzzer must know of before it starts, and sets up the timer.
void exercise_start(void);
// False if some stage blamed the language or a stream, which no program should bring about.
bool exercise_source(Language *language, Text bytes);
void exercise_stream(Text bytes);
