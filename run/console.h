// The host of a program that runs in a process of its own: standard output, and input from the
// command line, a file or the terminal.
#pragma once

#include "lib/cli.h"
#include "lib/runtime.h"

typedef struct {
  Host host;
  const Runtime *runtime; // To tell an interrupt from a broken file. The caller sets it.
  Operands values;        // Each is a line of input.
  size_t values_used;
  FILE *input; // NULL until it is needed, if it is to be the terminal.
  FILE *output;
  struct Canvas *canvas; // Takes the drawing. The caller may set it.
  Buffer decoded;        // All of an input that cannot be read by lines, as UTF-16 cannot.
  size_t decoded_used;
  bool has_begun, line_is_open;
} Console;

// Input comes from the values if there are any, else from `input_path`, else from the terminal.
// A file that cannot be read is a usage error.
Console console_open(Operands values, const char *input_path, FILE *output);
// Warns of values that the program never asked for.
void console_warn_of_unused(const Console *console, Report *report);
// Offers the values, or an input file, from the start again.
void console_rewind(Console *console);
void console_close(Console *console);

// Options with the argument of --seed; if that is NULL, with a seed that differs from run to run.
RunOptions console_seeded(const char *seed);
