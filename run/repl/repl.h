// Reads entries, runs them, and prints their values.
#pragma once

#include "lib/runtime.h"

Status repl_run(const char *language, RunOptions options);
