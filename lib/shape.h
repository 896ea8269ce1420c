// What a drawing is made of. share/doc/drawing.md has the records.
//
// The plane is the turtle's: x to the right, y upwards, and headings in degrees clockwise from up.
#pragma once

#include "text.h"

// Plugins see this header, and need not see those of MessagePack.
struct msgpack_packer;
struct msgpack_object;

typedef struct {
  double x, y;
} Point;

typedef uint32_t Colour; // 0xRRGGBB

typedef enum {
  SHAPE_LINE,       // Between its two points.
  SHAPE_ARC,        // Around its point, with the radius `size`, from `heading` on by `angle`.
  SHAPE_LABEL,      // From its point on, `size` high and turned clockwise by `heading`.
  SHAPE_POLYGON,    // Filled.
  SHAPE_BACKGROUND, // Has only a colour.
  SHAPE_CLEAR,      // Takes away all before it but the background.
  SHAPE_TURTLE,     // No part of the picture: where the turtle now is, if `is_shown`.
  SHAPE_KIND_COUNT,
} ShapeKind;

typedef struct Shape {
  ShapeKind kind;
  const Point *points;
  size_t point_count;
  Colour colour;
  double width; // Of the pen.
  double size, heading, angle;
  bool is_shown;
  Text text;
} Shape;

typedef Vec(Point) Points;

const char *shape_kind_name(ShapeKind kind);
void shape_pack(struct msgpack_packer *packer, const Shape *shape);
// False if the record is no shape. The shape's points are put in `points`.
bool shape_unpack(const struct msgpack_object *record, Shape *shape, Points *points);
