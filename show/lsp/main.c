// lw lsp: the language server, on standard input and output.
#include <unistd.h>

#include "lib/cli.h"
#include "server.h"

int main(int argc, char **argv) {
  const char *language = NULL, *ignored = NULL;
  const Option options[] = {
      {"language", 'l', "LANG", "a name or folder; by default each file's extension tells",
       &language},
      {"stdio", 0, NULL, "changes nothing; some editors always pass it", &ignored},
      {0},
  };
  Command command = {"lw lsp", NULL, "Serves an editor by the Language Server Protocol.", options};
  cli_parse(&command, argc, argv);
  if (isatty(STDIN_FILENO)) cli_usage_error("this command is for an editor to start");
  Status status = server_run(stdin, stdout, language);
  if (status == STATUS_USAGE)
    fputs("lw lsp: error: a message is cut off, or has no Content-Length header\n", stderr);
  return cli_finish(status);
}
