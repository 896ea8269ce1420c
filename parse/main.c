// lw-parse: builds a tree from tokens.
#include "lib/cli.h"
#include "lib/stream.h"
#include "parse.h"

static const char *language;

static const Command command = {
    "lw-parse",
    NULL,
    "Builds a tree from the tokens on standard input.",
    (const Option[]){
        {"language", 'l', "LANG", "a name or folder, in the place of the stream's", &language},
        {0},
    },
};

int main(int argc, char **argv) {
  cli_parse(&command, argc, argv);
  Unit unit = {0};
  if (stream_read_unit(&unit, stdin, STREAM_TOKENS, language))
    unit.tree =
        parse_tokens(&unit, unit.report.sources.files.items[0], &unit.tokens, (ParseOptions){0});
  return stream_finish(&unit, STREAM_TREE);
}
