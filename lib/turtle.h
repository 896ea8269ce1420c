// The turtle, for any language that draws. It keeps a pose and a pen, and hands each shape to the
// host as it is made, so a drawing takes no memory here. The plane has no edges.
#pragma once

#include "runtime.h"
#include "shape.h"

typedef struct {
  Point point;
  bool is_stroked; // The pen was down on the way here.
} Corner;

// A language sets the pen's fields as it likes; the pose changes through the functions below.
typedef struct Turtle {
  Point position;
  double heading; // From 0 to below 360.
  bool is_shown;

  bool pen_is_down;
  Colour colour;
  double pen_width, label_height;

  bool is_filling;
  Vec(Corner) corners; // Of the shape that is being filled.
} Turtle;

// At first it is at 0 0 and faces up, with a black pen that is down.
Turtle *turtle_of(Runtime *runtime);

// These fail the run if a number is not finite.
void turtle_move_to(Runtime *runtime, Point target);
void turtle_forward(Runtime *runtime, double distance);
void turtle_face(Runtime *runtime, double heading);
void turtle_turn(Runtime *runtime, double clockwise);
// Around the turtle, which stays where it is, and from its heading on.
void turtle_arc(Runtime *runtime, double angle, double radius);

void turtle_show(Runtime *runtime, bool is_shown);
void turtle_label(Runtime *runtime, Text text);
// Fills the polygon that the turtle walks between the two calls.
void turtle_begin_fill(Runtime *runtime);
void turtle_end_fill(Runtime *runtime, Colour colour);
void turtle_set_background(Runtime *runtime, Colour colour);
void turtle_clear(Runtime *runtime);

// The sine and cosine of an angle in degrees, as x and y. Exact at multiples of 90.
Point turtle_direction(double heading);
// The same angle, from 0 to below 360.
double turtle_reduce(double heading);
// A colour's English name in any case, or "#rrggbb".
bool turtle_parse_colour(Text text, Colour *colour);
