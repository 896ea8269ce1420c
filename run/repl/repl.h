// Reads entries, runs them, and prints their values.
#pragma once

#include "lib/runtime.h"

// `input` is a file for the entries to read from; if it is NULL, they share standard input.
Status repl_run(const char *language, const char *input, RunOptions options);
