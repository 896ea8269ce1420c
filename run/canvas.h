// Where lw-run sends a drawing: to standard output as a stream, or through lw-show into a picture.
#pragma once

#include "lib/shape.h"
#include "lib/stream.h"
#include "lib/viewer.h"

// Start with `(Canvas){.path = ...}`.
typedef struct Canvas {
  const char *path; // "-" for a stream; NULL if nobody wants the drawing.
  Viewer viewer;
  StreamWriter writer;
  bool has_shapes;
} Canvas;

// "svg" or "png", by the extension; else NULL.
const char *canvas_format(const char *path);
bool canvas_is_stream(const Canvas *canvas);
// False after telling the unit why.
bool canvas_open(Canvas *canvas, Unit *unit);
void canvas_draw(Canvas *canvas, const Shape *shape);
// Gives lw-show's status. A program that failed still leaves what it had drawn.
Status canvas_close(Canvas *canvas, Status status);
