// A drawing as SVG.
//
// The picture's size stands in its first line, but is known only after the last shape. So the
// elements wait in a temporary file, and memory stays flat however many there are.
#include <errno.h>
#include <math.h>

#include "drawing.h"
#include "lib/markup.h"
#include "lib/turtle.h"

// Viewers refuse very long attributes, and very large pictures.
enum { SEGMENTS_A_PATH = 500, LONGEST_SIDE = 2000, MARGIN = 10 };

typedef struct {
  FILE *body;
  Colour background;
  bool has_bounds;
  Point low, high;
  // Lines with one pen share a path, which is open while it has segments.
  size_t segments;
  Colour colour;
  double width;
  Point end;
} Picture;

static void include(Picture *picture, Point point, double reach) {
  if (!picture->has_bounds) picture->low = picture->high = point;
  picture->has_bounds = true;
  Point low = picture->low, high = picture->high;
  picture->low = (Point){fmin(low.x, point.x - reach), fmin(low.y, point.y - reach)};
  picture->high = (Point){fmax(high.x, point.x + reach), fmax(high.y, point.y + reach)};
}

// To a thousandth, and never "-0".
static double rounded(double number) { return round(number * 1000) / 1000 + 0.0; }

// SVG's y points down.
static void write_point(Picture *picture, const char *before, Point point) {
  fprintf(picture->body, "%s%.15g %.15g", before, rounded(point.x), rounded(-point.y));
}

static Point step_from(Point start, double heading, double distance) {
  Point way = turtle_direction(heading);
  return (Point){start.x + distance * way.x, start.y + distance * way.y};
}

static void close_path(Picture *picture) {
  if (picture->segments) fputs("\"/>\n", picture->body);
  picture->segments = 0;
}

static void start_segment(Picture *picture, const Shape *shape, Point from) {
  if (shape->colour != picture->colour || shape->width != picture->width ||
      picture->segments == SEGMENTS_A_PATH)
    close_path(picture);
  bool is_first = picture->segments++ == 0;
  picture->colour = shape->colour;
  picture->width = shape->width;
  if (is_first)
    fprintf(picture->body, "<path stroke=\"#%06x\" stroke-width=\"%g\" d=\"", shape->colour,
            shape->width);
  if (is_first || from.x != picture->end.x || from.y != picture->end.y)
    write_point(picture, "M", from);
  include(picture, from, shape->width / 2);
}

static void end_segment(Picture *picture, const char *command, Point to) {
  write_point(picture, command, to);
  include(picture, to, picture->width / 2);
  picture->end = to;
}

// It is cut at the axes, where a circle reaches furthest. No piece is then a whole circle either,
// which SVG could not tell from nothing.
static void add_arc(Picture *picture, const Shape *arc) {
  double sweep = fmin(fabs(arc->angle), 360);
  double at = turtle_reduce(arc->angle < 0 ? arc->heading - sweep : arc->heading), end = at + sweep;
  start_segment(picture, arc, step_from(arc->points[0], at, arc->size));
  do {
    at = fmin(end, (floor(at / 90) + 1) * 90);
    fprintf(picture->body, "A%.15g %.15g 0 0 1", rounded(arc->size), rounded(arc->size));
    end_segment(picture, " ", step_from(arc->points[0], at, arc->size));
  } while (at < end);
}

// The font is the viewer's, so widths are a guess: in a monospaced one, a close guess.
static double label_width(const Shape *label) {
  enum { FIRST_WIDE_CHARACTER = 0x1100 };
  double width = 0;
  for (size_t offset = 0; offset < label->text.length;)
    width += utf8_next(label->text, &offset) < FIRST_WIDE_CHARACTER ? 0.62 : 1.2;
  return width * label->size;
}

static void add_label(Picture *picture, const Shape *label) {
  close_path(picture);
  write_point(picture, "<text transform=\"translate(", label->points[0]);
  fprintf(picture->body, ") rotate(%g)\" font-size=\"%g\" fill=\"#%06x\">", label->heading,
          label->size, label->colour);
  markup_write_xml(picture->body, label->text);
  fputs("</text>\n", picture->body);
  Point ends[] = {label->points[0],
                  step_from(label->points[0], label->heading + 90, label_width(label))};
  for (size_t i = 0; i < COUNT_OF(ends); i++) {
    include(picture, step_from(ends[i], label->heading, label->size), 0);
    include(picture, step_from(ends[i], label->heading, -label->size / 4), 0);
  }
}

static void add_polygon(Picture *picture, const Shape *polygon) {
  close_path(picture);
  fprintf(picture->body, "<polygon fill=\"#%06x\" points=\"", polygon->colour);
  for (size_t i = 0; i < polygon->point_count; i++) {
    write_point(picture, i ? " " : "", polygon->points[i]);
    include(picture, polygon->points[i], 0);
  }
  fputs("\"/>\n", picture->body);
}

static void add_shape(Picture *picture, const Shape *shape) {
  switch (shape->kind) {
  case SHAPE_LINE:
    start_segment(picture, shape, shape->points[0]);
    end_segment(picture, "L", shape->points[1]);
    break;
  case SHAPE_ARC: add_arc(picture, shape); break;
  case SHAPE_LABEL: add_label(picture, shape); break;
  case SHAPE_POLYGON: add_polygon(picture, shape); break;
  case SHAPE_BACKGROUND: picture->background = shape->colour; break;
  case SHAPE_CLEAR:
    *picture = (Picture){.body = picture->body, .background = picture->background};
    fseek(picture->body, 0, SEEK_SET);
    break;
  default: break;
  }
}

static void write_head(const Picture *picture, FILE *file) {
  double left = floor(picture->low.x) - MARGIN, top = floor(-picture->high.y) - MARGIN;
  double width = ceil(picture->high.x) + MARGIN - left;
  double height = ceil(-picture->low.y) + MARGIN - top;
  double scale = fmin(1, LONGEST_SIDE / fmax(width, height));
  fprintf(file,
          "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%g\" height=\"%g\" "
          "viewBox=\"%.0f %.0f %.0f %.0f\">\n",
          fmax(1, round(width * scale)), fmax(1, round(height * scale)), left, top, width, height);
  fprintf(file, "<rect x=\"%.0f\" y=\"%.0f\" width=\"%.0f\" height=\"%.0f\" fill=\"#%06x\"/>\n",
          left, top, width, height, picture->background);
  fputs("<g fill=\"none\" fill-rule=\"evenodd\" stroke-linecap=\"round\" stroke-linejoin=\"round\" "
        "font-family=\"monospace\" xml:space=\"preserve\">\n",
        file);
}

// After a `clear`, the file may hold more than what counts: that ends where writing stopped.
static bool copy_body(FILE *body, FILE *file) {
  char block[BUFSIZ];
  long left = ftell(body);
  if (ferror(body) || fseek(body, 0, SEEK_SET) != 0) return false;
  while (left > 0) {
    size_t wanted = left < BUFSIZ ? (size_t)left : BUFSIZ;
    if (fread(block, 1, wanted, body) != wanted) return false;
    fwrite(block, 1, wanted, file);
    left -= (long)wanted;
  }
  return true;
}

static void add_shapes(Picture *picture, StreamReader *reader) {
  Points points = {0};
  Shape shape;
  for (const Record *record; (record = stream_next(reader));) {
    if (shape_unpack(record, &shape, &points))
      add_shape(picture, &shape);
    else
      stream_refuse(reader, "a record of the drawing is no shape");
  }
  close_path(picture);
  vec_free(&points);
}

void view_drawing_svg(Unit *unit, StreamReader *reader, FILE *file) {
  Picture picture = {.body = tmpfile(), .background = 0xFFFFFF};
  bool is_kept = picture.body != NULL;
  if (is_kept) add_shapes(&picture, reader);
  if (is_kept && unit_status(unit) != STATUS_USAGE) {
    write_head(&picture, file);
    is_kept = copy_body(picture.body, file);
    fputs("</g>\n</svg>\n", file);
  }
  if (!is_kept)
    report_failure(&unit->report, STATUS_USAGE, NO_SPAN, "cannot use a temporary file: %s",
                   strerror(errno));
  if (picture.body) fclose(picture.body);
}
