// Input, output, exceptions and the end of the program.
#include "builtins.h"

// Lines of Browse that are complete were asked for earlier, so they come first.
static Value show(Oz *oz, Value value, bool is_virtual_string, const char *end) {
  Buffer *text = &oz->runtime->text;
  browse_flush(oz, false);
  buffer_truncate(text, 0);
  if (is_virtual_string)
    expect_virtual_string(oz, value);
  else
    print_value(oz, text, value, SIZE_MAX, NULL);
  buffer_add_string(text, end);
  runtime_write(oz->runtime, buffer_text(text));
  return VALUE_UNSET;
}

BUILTIN(show_value) { return show(oz, arguments[0], false, "\n"); }
BUILTIN(print_only) { return show(oz, arguments[0], false, ""); }
BUILTIN(show_info) { return show(oz, arguments[0], true, "\n"); }
BUILTIN(print_info) { return show(oz, arguments[0], true, ""); }
BUILTIN(browse) { return browse_add(oz, arguments[0]), VALUE_UNSET; }
BUILTIN(answer) { return oz->runtime->result = arguments[0]; }

BUILTIN(print_error) {
  return fputs(expect_virtual_string(oz, arguments[0]).chars, stderr), VALUE_UNSET;
}
BUILTIN(show_error) {
  return fprintf(stderr, "%s\n", expect_virtual_string(oz, arguments[0]).chars), VALUE_UNSET;
}

// Without its end, or false when there is none.
BUILTIN(read_line) {
  Text line;
  browse_flush(oz, false);
  return runtime_read_line(oz->runtime, text_of(""), &line) ? string_of(oz->runtime, line)
                                                            : VALUE_FALSE;
}

BUILTIN(no_file) {
  Value detail = TUPLE(oz->runtime, "os", atom("os"), atom("open"), arguments[0]);
  error_raise(oz, TUPLE(oz->runtime, "system", detail),
              "cannot open %s: lw's Oz has no files but stdin, stdout and stderr",
              error_quote(oz, arguments[0]));
}

BUILTIN(random_number) { return small_value((int64_t)(runtime_random(oz->runtime) >> 33)); }

BUILTIN(set_seed) {
  if (arguments[0] != small_value(0)) oz->runtime->random_state = (uint64_t)as_small(arguments[0]);
  return VALUE_UNSET;
}

BUILTIN(exit_program) {
  oz->has_exited = true;
  if (arguments[0] != small_value(0))
    error_raise(oz, VALUE_UNIT, "the program exited with status %s", error_quote(oz, arguments[0]));
  thread_suspend(oz, VALUE_UNSET);
}

BUILTIN(raise_value) { error_throw(oz, arguments[0]); }
BUILTIN(raise_error) { error_throw(oz, error_value(oz, arguments[0])); }

static Value no_else(Oz *oz, Value subject) {
  return error_value(oz,
                     TUPLE(oz->runtime, "kernel", atom("noElse"), VALUE_UNIT, VALUE_UNIT, subject));
}

BUILTIN(missing_else) {
  error_raise(oz, no_else(oz, VALUE_FALSE),
              "this 'if' must have a value, but its test is false and it has no 'else'");
}
BUILTIN(no_match) {
  error_raise(oz, no_else(oz, arguments[0]), "no pattern matches %s",
              error_quote(oz, arguments[0]));
}

void error_arity(Oz *oz, Value procedure, size_t given) {
  Value detail = TUPLE(oz->runtime, "kernel", atom("arity"), procedure, atom("nil"));
  uint32_t arity = is_procedure(procedure) ? procedure_arity(procedure) : 1;
  error_raise(oz, error_value(oz, detail),
              "%s takes %u argument%s, but is given %zu (a function's result counts as one)",
              error_quote(oz, procedure), arity, arity == 1 ? "" : "s", given);
}

const Builtin system_builtins[] = {
    {"Show System.show", "_", show_value},
    {"Print System.print", "_", print_only},
    {"System.showInfo", "_", show_info},
    {"System.printInfo", "_", print_info},
    {"System.showError", "_", show_error},
    {"System.printError", "_", print_error},
    {"Browse Browser.browse", "_", browse},
    {"Inspect Inspector.inspect", "_", browse},
    {"OS.rand", ">", random_number},
    {"OS.srand", "s", set_seed},
    {"Application.exit", "s", exit_program},
    {"Raise Exception.raise", "_", raise_value},
    {"Exception.raiseError", "_", raise_error},
    {"`ReadLine`", ">", read_line},
    {"`NoFile`", "d", no_file},
    {"`Answer`", "_", answer},
    {"`NoElse`", "", missing_else},
    {"`NoMatch`", "_", no_match},
    {0},
};
