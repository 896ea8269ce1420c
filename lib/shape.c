#include "shape.h"

#include <math.h>

#include "record.h"

// The fields that each kind has, and how many points at least.
enum { COLOUR = 1, WIDTH = 2, SIZE = 4, HEADING = 8, ANGLE = 16, SHOWN = 32, TEXT = 64 };
static const struct {
  const char *name;
  unsigned fields;
  size_t points;
} kinds[SHAPE_KIND_COUNT] = {
    [SHAPE_LINE] = {"line", COLOUR | WIDTH, 2},
    [SHAPE_ARC] = {"arc", COLOUR | WIDTH | SIZE | HEADING | ANGLE, 1},
    [SHAPE_LABEL] = {"label", COLOUR | SIZE | HEADING | TEXT, 1},
    [SHAPE_POLYGON] = {"polygon", COLOUR, 1},
    [SHAPE_BACKGROUND] = {"background", COLOUR, 0},
    [SHAPE_CLEAR] = {"clear", 0, 0},
    [SHAPE_TURTLE] = {"turtle", HEADING | SHOWN, 1},
};

const char *shape_kind_name(ShapeKind kind) { return kinds[kind].name; }

static void pack_number_field(Packer *packer, const char *key, double number) {
  pack_string(packer, key);
  msgpack_pack_double(packer, number);
}

void shape_pack(Packer *packer, const Shape *shape) {
  unsigned fields = kinds[shape->kind].fields;
  msgpack_pack_map(packer, 2 + (size_t)__builtin_popcount(fields));
  pack_text_field(packer, "shape", text_of(kinds[shape->kind].name));
  pack_string(packer, "points");
  msgpack_pack_array(packer, 2 * shape->point_count);
  for (size_t i = 0; i < shape->point_count; i++) {
    msgpack_pack_double(packer, shape->points[i].x);
    msgpack_pack_double(packer, shape->points[i].y);
  }
  if (fields & COLOUR) pack_integer_field(packer, "colour", shape->colour);
  if (fields & WIDTH) pack_number_field(packer, "width", shape->width);
  if (fields & SIZE) pack_number_field(packer, "size", shape->size);
  if (fields & HEADING) pack_number_field(packer, "heading", shape->heading);
  if (fields & ANGLE) pack_number_field(packer, "angle", shape->angle);
  if (fields & TEXT) pack_text_field(packer, "text", shape->text);
  if (!(fields & SHOWN)) return;
  pack_string(packer, "shown");
  (shape->is_shown ? msgpack_pack_true : msgpack_pack_false)(packer);
}

// Sums and products of such numbers stay finite.
static double bounded(const Record *number) {
  return fmax(-1e15, fmin(record_number(number), 1e15));
}

bool shape_unpack(const Record *record, Shape *shape, Points *points) {
  ShapeKind kind = 0;
  Text name = record_text(record_field(record, "shape"));
  while (kind < SHAPE_KIND_COUNT && !text_is(name, kinds[kind].name)) kind++;
  const Record *numbers = record_field(record, "points");
  points->count = 0;
  for (size_t i = 0; i + 1 < record_count(numbers); i += 2)
    vec_push(points,
             (Point){bounded(record_item(numbers, i)), bounded(record_item(numbers, i + 1))});
  if (kind == SHAPE_KIND_COUNT || points->count < kinds[kind].points) return false;
  *shape = (Shape){kind, points->items, points->count,
                   .colour = (Colour)record_integer(record_field(record, "colour")) & 0xFFFFFF,
                   .width = fabs(bounded(record_field(record, "width")))};
  if (kind == SHAPE_LINE) return true;
  shape->size = fabs(bounded(record_field(record, "size")));
  shape->heading = bounded(record_field(record, "heading"));
  shape->angle = bounded(record_field(record, "angle"));
  shape->is_shown = record_is_true(record_field(record, "shown"));
  shape->text = record_text(record_field(record, "text"));
  return true;
}
