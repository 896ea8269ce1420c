// What the fuzz targets share: each function takes its input through all that can follow it.
#pragma once

#include "lib/stream.h"

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names.
int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t room);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed);
size_t LLVMFuzzerCustomCrossOver(const uint8_t *host, size_t host_size, const uint8_t *donor,
                                 size_t donor_size, uint8_t *out, size_t room, unsigned seed);
// NOLINTEND(readability-identifier-naming)

// Loads the plugins, whose coverage libFuzzer must know of before it starts, and sets up the timer.
void exercise_start(void);
// False if some stage blamed the language or a stream, which no program should bring about.
bool exercise_source(Language *language, Text bytes);
void exercise_stream(Text bytes);
