// lw-lex: a source file in, a stream of tokens out.

#include "lex.h"
#include "lib/cli.h"
#include "lib/stream.h"
#include "listing.h"

static void lex_file(Unit *unit, const char *path, const char *language) {
  if (language && !(unit->language = language_open(&unit->report, language))) return;
  if (!language && strcmp(path, "-") == 0) {
    report_failure(&unit->report, STATUS_USAGE, NO_SPAN, "no FILE was given, and no language");
    report_hint(&unit->report, "name a file, or the language of standard input with -l LANG");
    return;
  }
  const Source *source = report_read_source(&unit->report, path);
  if (source && !language) unit->language = language_for_file(&unit->report, path);
  if (source && unit->language) lex_source(unit, source, &unit->tokens);
}

static Status list_languages(void) {
  Report report = {0};
  listing_write(stdout, &report);
  report_print(&report, stderr);
  Status status = report.status;
  report_free(&report);
  return status;
}

int main(int argc, char **argv) {
  const char *language = NULL, *list = NULL;
  const Option options[] = {
      {"language", 'l', "LANG", "a name or folder; by default the extension tells", &language},
      {"list", 0, NULL, "list the languages", &list},
      {0},
  };
  Command command = {"lw-lex", "[FILE]", "Cuts FILE, or standard input, into tokens.", options};
  Operands files = cli_parse(&command, argc, argv);
  size_t most_files = list ? 0 : 1;
  if (files.count > most_files) cli_usage_error("unexpected '%s'", files.items[most_files]);
  if (list) return cli_finish(list_languages());

  Unit unit = {0};
  lex_file(&unit, files.count ? files.items[0] : "-", language);
  return stream_finish(&unit, STREAM_TOKENS);
}
