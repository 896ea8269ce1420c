// lw fmt: lays programs out neatly, on standard output or in place.
#include <errno.h>

#include "format.h"
#include "lib/cli.h"
#include "rewrite_file.h"

typedef struct {
  const char *language, *write, *check;
} Options;

// At the first place where the two differ.
static void report_untidy(Unit *unit, const Source *source, Text neat) {
  uint32_t same = 0;
  while (same < source->text.length && same < neat.length &&
         source->text.chars[same] == neat.chars[same])
    same++;
  report_error(&unit->report, (Span){source->base + same, source->base + same},
               "this is not laid out as 'lw fmt' would");
  report_hint(&unit->report, "run: lw fmt --write %s", source->name);
}

static void deliver(Unit *unit, const Source *source, Text neat, const Options *options) {
  bool is_neat = text_equal(neat, source->text);
  if (options->check && !is_neat) report_untidy(unit, source, neat);
  if (options->write && !is_neat && !rewrite_file(source->name, neat))
    report_failure(&unit->report, STATUS_USAGE, NO_SPAN, "cannot write %s: %s", source->name,
                   strerror(errno));
  if (!options->check && !options->write) fwrite(neat.chars, 1, neat.length, stdout);
}

static void format_file(Unit *unit, const char *path, const Options *options) {
  const Source *source = report_read_source(&unit->report, path);
  if (!source) return;
  unit->language = options->language ? language_open(&unit->report, options->language)
                                     : language_for_file(&unit->report, path);
  Buffer neat = {0};
  if (unit->language && format_source(unit, source, &neat))
    deliver(unit, source, buffer_text(&neat), options);
  vec_free(&neat);
}

static void check_usage(Operands files, const Options *options) {
  if (options->write && options->check) cli_usage_error("--write and --check do not go together");
  vec_each (path, &files) {
    if (strcmp(*path, "-") != 0) continue;
    if (options->write) cli_usage_error("--write needs a FILE");
    if (!options->language)
      cli_usage_error("name a FILE, or the language of standard input with -l");
  }
}

int main(int argc, char **argv) {
  Options chosen = {0};
  const Option options[] = {
      {"write", 'w', NULL, "change the files, instead of printing the result", &chosen.write},
      {"check", 0, NULL, "only report files that would change, with exit status 1", &chosen.check},
      {"language", 'l', "LANG", "a name or folder; by default the extension tells",
       &chosen.language},
      {0},
  };
  Command command = {"lw fmt", "[FILE...]", "Lays programs out neatly, and keeps their comments.",
                     options};
  Operands files = cli_parse(&command, argc, argv);
  char *standard_input = "-";
  if (files.count == 0) files = (Operands){&standard_input, 1};
  check_usage(files, &chosen);

  Status worst = STATUS_OK;
  vec_each (path, &files) {
    Unit unit = {0};
    format_file(&unit, *path, &chosen);
    unit_print_messages(&unit);
    if (unit_status(&unit) > worst) worst = unit_status(&unit);
    unit_free(&unit);
    language_free(unit.language);
  }
  return cli_finish(worst);
}
