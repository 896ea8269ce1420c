// A drawing as PNG: its SVG, painted by librsvg. That runs as a program of its own, since loading
// it with its fonts would slow down every other use of lw-show.
#include <errno.h>
#include <unistd.h>

#include "drawing.h"
#include "lib/viewer.h"

static void paint(Unit *unit, FILE *svg, FILE *file) {
  char *arguments[] = {"rsvg-convert", "--unlimited", NULL};
  pid_t painter = 0;
  int error = viewer_spawn(&painter, arguments, fileno(svg), fileno(file));
  if (error) {
    report_failure(&unit->report, STATUS_USAGE, NO_SPAN, "cannot start %s, which paints PNG: %s",
                   arguments[0], strerror(error));
    report_hint(&unit->report, "install librsvg2-bin, or ask for SVG");
  } else if (viewer_wait(painter) != STATUS_OK) {
    report_failure(&unit->report, STATUS_USAGE, NO_SPAN, "%s could not make the PNG", arguments[0]);
  }
}

void view_drawing_png(Unit *unit, StreamReader *reader, FILE *file) {
  FILE *svg = tmpfile();
  if (svg) view_drawing_svg(unit, reader, svg);
  if (!svg || fflush(svg) != 0 || lseek(fileno(svg), 0, SEEK_SET) != 0)
    report_failure(&unit->report, STATUS_USAGE, NO_SPAN, "cannot use a temporary file: %s",
                   strerror(errno));
  if (svg && unit_status(unit) != STATUS_USAGE) paint(unit, svg, file);
  if (svg) fclose(svg);
}
