// lw-lower: checks a tree's names, and rewrites it to a lower level.
#include "lib/cli.h"
#include "lib/stream.h"
#include "lower.h"

static const char *language;
static LowerOptions options;

static const Command command = {
    "lw-lower",
    NULL,
    "Checks the tree on standard input, and rewrites its macros and sugar.",
    (const Option[]){
        {"language", 'l', "LANG", "a name or folder, in the place of the stream's", &language},
        {"to", 0, "LEVEL", "one of the language's levels; by default its last", &options.level},
        {"imports", 0, "DIR", "look for imported files in this folder only", &options.imports},
        {0},
    },
};

int main(int argc, char **argv) {
  cli_parse(&command, argc, argv);
  Unit unit = {0};
  if (stream_read_unit(&unit, stdin, STREAM_TREE, language))
    unit.tree = lower_tree(&unit, unit.tree, options);
  return stream_finish(&unit, STREAM_TREE);
}
