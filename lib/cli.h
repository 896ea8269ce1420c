// Command lines, read the same way by every program.
#pragma once

#include "report.h"

#define LW_VERSION "0.1.0"

typedef struct {
  const char *name;     // Without the dashes.
  char letter;          // Or 0.
  const char *argument; // Its name in the help, or NULL for a switch.
  const char *help;
  const char **value; // Receives the argument; a switch receives its own name.
} Option;

typedef struct {
  const char *name;     // "lw-lex"
  const char *operands; // "[FILE]"; NULL if it takes none.
  const char *summary;
  const Option *options; // Ended by a zeroed one.
} Command;

typedef struct {
  char **items;
  size_t count;
} Operands;

// Options may stand anywhere before `--`; a negative number is an operand. Answers --help and
// --version, and refuses wrong usage, by ending the process.
Operands cli_parse(const Command *command, int argc, char **argv);
_Noreturn void cli_usage_error(const char *format, ...) CHECKS_FORMAT(1);
// An option's argument as a whole number or as a positive one with decimals; else a usage error.
uint64_t cli_whole_number(const char *option, const char *argument);
double cli_positive_number(const char *option, const char *argument);
// What `main` returns: `status`, unless standard output could not be written.
int cli_finish(Status status);
