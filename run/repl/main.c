// lw-repl: tries out a language line by line.
#include "repl.h"
#include "run/console.h"

static const char *language, *input, *seed;

static const Command command = {
    "lw-repl",
    "LANG",
    "Reads entries of a language, runs them, and prints their values. ':help' tells more.",
    (const Option[]){
        {"language", 'l', "LANG", "the same as the operand", &language},
        {"input", 0, "FILE", "what the entries read", &input},
        {"seed", 0, "N", "fix random numbers, and choose an order of threads", &seed},
        {0},
    },
};

int main(int argc, char **argv) {
  Operands operands = cli_parse(&command, argc, argv);
  if (operands.count + (language != NULL) != 1)
    cli_usage_error("name one language; 'lw langs' lists them");
  return cli_finish(repl_run(language ? language : operands.items[0], input, console_seeded(seed)));
}
