// lw-debug: runs a program step by step, forwards and backwards.
#include "debugger.h"

static DebugOptions options;
static const char *seed;

static const Command command = {
    "lw-debug",
    "FILE [VALUE...]",
    "Debugs a program. Commands come from standard input; 'help' lists them.",
    (const Option[]){
        {"language", 'l', "LANG", "a name or folder; by default the extension tells",
         &options.language},
        {"input", 0, "FILE", "the program's input, if there are no VALUEs", &options.input},
        {"seed", 0, "N", "fix random numbers, and choose an order of threads", &seed},
        {0},
    },
};

int main(int argc, char **argv) {
  Operands operands = cli_parse(&command, argc, argv);
  if (operands.count == 0) cli_usage_error("which FILE is to be debugged?");
  options.path = operands.items[0];
  options.values = (Operands){operands.items + 1, operands.count - 1};
  options.options = console_seeded(seed);
  return cli_finish(debugger_run(options));
}
