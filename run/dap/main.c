// lw-dap: the debugger, for editors.
#include "adapter.h"

static const char *language;

static const Command command = {
    "lw-dap",
    NULL,
    "Speaks the Debug Adapter Protocol on standard input and output.",
    (const Option[]){
        {"language", 'l', "LANG", "for a launch that names none; by default the extension tells",
         &language},
        {0},
    },
};

int main(int argc, char **argv) {
  cli_parse(&command, argc, argv);
  return cli_finish(adapter_run(language));
}
