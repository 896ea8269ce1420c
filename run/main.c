// lw-run: runs a tree.
#include <unistd.h>

#include "canvas.h"
#include "console.h"
#include "lib/stream.h"
#include "lib/viewer.h"
#include "run.h"
#include "signals.h"
#include "trace/trace.h"

static struct {
  const char *language, *imports, *input, *store, *trace, *draw, *seed, *no_closed_forms;
  const char *max_steps, *max_memory, *timeout;
} given;

static const Command command = {
    "lw-run",
    "[VALUE...]",
    "Runs the tree on standard input. The program reads the VALUEs, else --input, else the "
    "terminal.",
    (const Option[]){
        {"language", 'l', "LANG", "a name or folder, in the place of the stream's",
         &given.language},
        {"imports", 0, "DIR", "look for imported files in this folder only", &given.imports},
        {"input", 0, "FILE", "the program's input", &given.input},
        {"store", 0, NULL, "print the main program's variables after the run", &given.store},
        {"trace", 0, NULL, "write a stream of the steps, for lw-show", &given.trace},
        {"draw", 0, "FILE", "write the drawing to a .svg or .png file; with -, as a stream",
         &given.draw},
        {"seed", 0, "N", "fix random numbers, and choose an order of threads", &given.seed},
        {"max-steps", 0, "N", "stop after so many steps", &given.max_steps},
        {"max-memory", 0, "MB", "stop if the program needs more (1024)", &given.max_memory},
        {"timeout", 0, "SECONDS", "stop after so much time", &given.timeout},
        {"no-closed-forms", 0, NULL, "let every loop really count", &given.no_closed_forms},
        {0},
    },
};

static uint64_t limit(const char *option, const char *argument) {
  uint64_t number = argument ? cli_whole_number(option, argument) : 0;
  if (argument && (number == 0 || number > INT64_MAX))
    cli_usage_error("--%s takes a number from 1 to 2^63", option);
  return number;
}

static RunOptions run_options(void) {
  enum { MOST_MEGABYTES = 1 << 30 };
  uint64_t megabytes = limit("max-memory", given.max_memory);
  RunOptions options = console_seeded(given.seed);
  options.observed = options.traced = given.trace != NULL;
  options.keeps_store = given.store != NULL;
  options.no_closed_forms = given.no_closed_forms != NULL;
  options.max_steps = limit("max-steps", given.max_steps);
  options.max_memory = (size_t)(megabytes < MOST_MEGABYTES ? megabytes : MOST_MEGABYTES) << 20;
  return options;
}

static void run(Machine *machine, Console *console) {
  Runtime *runtime = machine->runtime;
  if (!run_to_end(machine)) return;
  console_warn_of_unused(console, &runtime->unit->report);
  if (!given.store) return;
  if (console->line_is_open) runtime_write(runtime, text_of("\n"));
  run_write_store(machine);
}

static void trace(Tracer *tracer, Unit *unit, Machine *machine) {
  bool is_shown = isatty(STDOUT_FILENO);
  Viewer viewer = is_shown ? viewer_start(unit, NULL, STDOUT_FILENO) : (Viewer){.pipe = stdout};
  if (viewer.pipe) tracer_run(tracer, unit, machine, viewer.pipe);
  if (is_shown) viewer_finish(viewer);
}

static Canvas chosen_canvas(void) {
  Canvas canvas = {.path = given.draw};
  if (given.draw && given.trace) cli_usage_error("a trace has the drawing in it; leave out --draw");
  if (given.draw && !canvas_is_stream(&canvas) && !canvas_format(given.draw))
    cli_usage_error("--draw takes a name that ends in .svg or .png, or -");
  return canvas;
}

int main(int argc, char **argv) {
  Operands values = cli_parse(&command, argc, argv);
  RunOptions options = run_options();
  double timeout = given.timeout ? cli_positive_number("timeout", given.timeout) : 0;
  Canvas canvas = chosen_canvas();
  Console console = console_open(values, given.input, canvas_is_stream(&canvas) ? stderr : stdout);
  console.canvas = &canvas;
  Tracer *tracer = given.trace ? tracer_new(&console.host) : NULL;

  Unit unit = {0};
  Runtime *runtime = runtime_new(&unit, tracer ? tracer_host(tracer) : &console.host, options);
  console.runtime = runtime;
  Machine *machine = NULL;
  if (stream_read_unit(&unit, stdin, STREAM_TREE, given.language)) {
    if (timeout > 0) signals_set_timeout(runtime, timeout);
    machine = run_load(runtime, given.imports);
  }
  unit_print_messages(&unit);
  // A program that cannot start leaves an older picture alone, but a stream passes the failure on.
  if ((machine || canvas_is_stream(&canvas)) && !canvas_open(&canvas, &unit)) machine = NULL;
  if (tracer)
    trace(tracer, &unit, machine);
  else if (machine)
    run(machine, &console);

  signals_cancel_timeout();
  runtime_free(runtime);
  tracer_free(tracer);
  console_close(&console);
  fflush(stdout); // The output so far comes before a message.
  Status drawn = canvas_close(&canvas, unit_status(&unit));
  int status = stream_finish_quietly(&unit);
  return status ? status : (int)drawn;
}
