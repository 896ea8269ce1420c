// lw-pl0: prints a tree as PL/0.
#include "lib/cli.h"
#include "lib/stream.h"
#include "pl0.h"

static const char *language, *imports;

static const Command command = {
    "lw-pl0",
    NULL,
    "Translates the tree on standard input to PL/0.",
    (const Option[]){
        {"language", 'l', "LANG", "a name or folder, in the place of the stream's", &language},
        {"imports", 0, "DIR", "look for imported files in this folder only", &imports},
        {0},
    },
};

int main(int argc, char **argv) {
  cli_parse(&command, argc, argv);
  Unit unit = {0};
  Buffer source = {0};
  if (stream_read_unit(&unit, stdin, STREAM_TREE, language) &&
      pl0_translate(&unit, imports, &source))
    fwrite(source.items, 1, source.count, stdout);
  vec_free(&source);
  return stream_finish_quietly(&unit);
}
