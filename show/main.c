// lw-show: any stream in, something for people out.
#include <errno.h>
#include <unistd.h>

#include "lib/cli.h"
#include "view.h"

static void show(Unit *unit, StreamReader *reader, const char *format) {
  StreamKind kind = stream_kind(reader);
  const View *view = view_find(kind, format);
  if (!view) {
    report_failure(&unit->report, STATUS_USAGE, NO_SPAN, "a %s stream cannot be shown as %s",
                   stream_kind_name(kind), format);
    report_hint(&unit->report, "it can be shown as %s", view_formats(&unit->arena, kind));
  } else if (view->is_binary && isatty(STDOUT_FILENO)) {
    report_failure(&unit->report, STATUS_USAGE, NO_SPAN, "%s is not for a terminal", view->format);
    report_hint(&unit->report, "send it to a file: > picture.%s", view->format);
  } else {
    view->write(unit, reader, stdout);
  }
}

static void show_stream(Unit *unit, FILE *input, const char *format, const char *language) {
  StreamReader *reader = stream_open(unit, input, STREAM_ANY, language);
  if (reader) show(unit, reader, format);
  // JSON is a stream too, so it passes a failure on.
  if (!reader && format && strcmp(format, "json") == 0)
    stream_write_json(unit, STREAM_TREE, NULL, stdout);
  stream_close(reader);
}

int main(int argc, char **argv) {
  Unit unit = {0};
  const char *format = NULL, *language = NULL, *formats = view_formats(&unit.arena, STREAM_ANY);
  const Option options[] = {
      {"format", 'f', "FORMAT", formats, &format},
      {"language", 'l', "LANG", "a name or folder, in the place of the stream's", &language},
      {0},
  };
  Command command = {"lw-show", "[STREAM]",
                     "Shows tokens, a tree, a trace or a drawing, from a pipe or a saved STREAM.",
                     options};
  Operands files = cli_parse(&command, argc, argv);
  if (files.count > 1) cli_usage_error("unexpected '%s'", files.items[1]);
  if (!view_find(STREAM_ANY, format))
    cli_usage_error("there is no format '%s', only %s", format, formats);

  bool is_piped = files.count == 0 || strcmp(files.items[0], "-") == 0;
  FILE *input = is_piped ? stdin : fopen(files.items[0], "rb");
  if (input)
    show_stream(&unit, input, format, language);
  else
    report_failure(&unit.report, STATUS_USAGE, NO_SPAN, "cannot read %s: %s", files.items[0],
                   strerror(errno));
  if (input && !is_piped) fclose(input);
  return stream_finish_quietly(&unit);
}
