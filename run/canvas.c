#include "canvas.h"

#include <errno.h>
#include <fcntl.h>
#include <strings.h>
#include <unistd.h>

const char *canvas_format(const char *path) {
  const char *dot = strrchr(path, '.');
  if (dot && strcasecmp(dot, ".svg") == 0) return "svg";
  return dot && strcasecmp(dot, ".png") == 0 ? "png" : NULL;
}

bool canvas_is_stream(const Canvas *canvas) {
  return canvas->path && strcmp(canvas->path, "-") == 0;
}

static Viewer start_picture(Unit *unit, const char *path) {
  int file = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  if (file < 0) {
    report_failure(&unit->report, STATUS_USAGE, NO_SPAN, "cannot write %s: %s", path,
                   strerror(errno));
    return (Viewer){0};
  }
  Viewer viewer = viewer_start(unit, canvas_format(path), file);
  close(file);
  return viewer;
}

bool canvas_open(Canvas *canvas, Unit *unit) {
  if (!canvas->path) return true;
  if (!canvas_is_stream(canvas))
    canvas->viewer = start_picture(unit, canvas->path);
  else if (isatty(STDOUT_FILENO))
    canvas->viewer = viewer_start(unit, NULL, STDOUT_FILENO);
  else
    canvas->viewer.pipe = stdout;
  if (canvas->viewer.pipe) stream_begin(&canvas->writer, unit, STREAM_DRAWING, canvas->viewer.pipe);
  return canvas->viewer.pipe != NULL;
}

void canvas_draw(Canvas *canvas, const Shape *shape) {
  if (shape->kind == SHAPE_TURTLE) return;
  canvas->has_shapes |= shape->kind != SHAPE_CLEAR;
  if (canvas->viewer.pipe) shape_pack(&canvas->writer.packer, shape);
}

Status canvas_close(Canvas *canvas, Status status) {
  if (!canvas->path && canvas->has_shapes && isatty(STDERR_FILENO))
    fputs("hint: this program draws; to see the picture, add --draw picture.svg\n", stderr);
  if (!canvas->viewer.pipe) return STATUS_OK;
  stream_end(&canvas->writer, canvas_is_stream(canvas) ? status : STATUS_OK);
  return canvas->viewer.process ? viewer_finish(canvas->viewer) : STATUS_OK;
}
