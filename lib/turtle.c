#include "turtle.h"

#include <math.h>

static void free_corners(void *turtle) { vec_free(&((Turtle *)turtle)->corners); }

Turtle *turtle_of(Runtime *runtime) {
  if (runtime->turtle) return runtime->turtle;
  Turtle *turtle = runtime->turtle = ARENA_NEW(&runtime->arena, Turtle);
  *turtle = (Turtle){.is_shown = true, .pen_is_down = true, .pen_width = 1, .label_height = 14};
  arena_defer(&runtime->arena, free_corners, turtle);
  return turtle;
}

static void draw(Runtime *runtime, Shape shape) {
  if (runtime->host->draw) runtime->host->draw(runtime->host, &shape);
}

static void draw_pose(Runtime *runtime) {
  const Turtle *turtle = turtle_of(runtime);
  draw(runtime, (Shape){SHAPE_TURTLE, &turtle->position, 1, .heading = turtle->heading,
                        .is_shown = turtle->is_shown});
}

static void draw_line(Runtime *runtime, Point from, Point to) {
  const Turtle *turtle = turtle_of(runtime);
  draw(runtime, (Shape){SHAPE_LINE, (Point[]){from, to}, 2, .colour = turtle->colour,
                        .width = turtle->pen_width});
}

static void require_finite(Runtime *runtime, double a, double b) {
  if (!isfinite(a) || !isfinite(b))
    runtime_fail(runtime, FAULT_BOUNDS, "the turtle cannot go so far");
}

static void add_corner(Runtime *runtime, Turtle *turtle) {
  heap_require(runtime, turtle->corners.count * sizeof(Corner));
  vec_push(&turtle->corners, (Corner){turtle->position, turtle->pen_is_down});
}

void turtle_move_to(Runtime *runtime, Point target) {
  Turtle *turtle = turtle_of(runtime);
  require_finite(runtime, target.x, target.y);
  if (turtle->pen_is_down) draw_line(runtime, turtle->position, target);
  turtle->position = target;
  if (turtle->is_filling) add_corner(runtime, turtle);
  draw_pose(runtime);
}

void turtle_forward(Runtime *runtime, double distance) {
  const Turtle *turtle = turtle_of(runtime);
  Point from = turtle->position, way = turtle_direction(turtle->heading);
  turtle_move_to(runtime, (Point){from.x + distance * way.x, from.y + distance * way.y});
}

void turtle_face(Runtime *runtime, double heading) {
  require_finite(runtime, heading, 0);
  turtle_of(runtime)->heading = turtle_reduce(heading);
  draw_pose(runtime);
}

void turtle_turn(Runtime *runtime, double clockwise) {
  turtle_face(runtime, turtle_of(runtime)->heading + clockwise);
}

void turtle_arc(Runtime *runtime, double angle, double radius) {
  const Turtle *turtle = turtle_of(runtime);
  require_finite(runtime, angle, radius);
  if (!turtle->pen_is_down) return;
  draw(runtime, (Shape){SHAPE_ARC, &turtle->position, 1, .colour = turtle->colour,
                        .width = turtle->pen_width, .size = fabs(radius),
                        .heading = turtle->heading + (radius < 0 ? 180 : 0), .angle = angle});
}

void turtle_show(Runtime *runtime, bool is_shown) {
  turtle_of(runtime)->is_shown = is_shown;
  draw_pose(runtime);
}

// Text runs the way that the turtle faces, so it is level at a heading of 90.
void turtle_label(Runtime *runtime, Text text) {
  const Turtle *turtle = turtle_of(runtime);
  draw(runtime, (Shape){SHAPE_LABEL, &turtle->position, 1, .colour = turtle->colour,
                        .size = turtle->label_height,
                        .heading = turtle_reduce(turtle->heading - 90), .text = text});
}

void turtle_begin_fill(Runtime *runtime) {
  Turtle *turtle = turtle_of(runtime);
  turtle->is_filling = true;
  turtle->corners.count = 0;
  add_corner(runtime, turtle);
}

// The polygon covers half the width of its outline, which is therefore drawn again.
void turtle_end_fill(Runtime *runtime, Colour colour) {
  Turtle *turtle = turtle_of(runtime);
  if (!turtle->is_filling) return;
  turtle->is_filling = false;
  Points points = {0};
  vec_each (corner, &turtle->corners) vec_push(&points, corner->point);
  draw(runtime, (Shape){SHAPE_POLYGON, points.items, points.count, .colour = colour});
  vec_free(&points);
  const Corner *corners = turtle->corners.items;
  for (size_t i = 1; i < turtle->corners.count; i++)
    if (corners[i].is_stroked) draw_line(runtime, corners[i - 1].point, corners[i].point);
}

void turtle_set_background(Runtime *runtime, Colour colour) {
  draw(runtime, (Shape){SHAPE_BACKGROUND, .colour = colour});
}

void turtle_clear(Runtime *runtime) { draw(runtime, (Shape){.kind = SHAPE_CLEAR}); }

double turtle_reduce(double heading) {
  double rest = fmod(heading, 360);
  if (rest < 0) rest += 360;
  return rest > 0 && rest < 360 ? rest : 0;
}

Point turtle_direction(double heading) {
  static const Point axes[] = {{0, 1}, {1, 0}, {0, -1}, {-1, 0}};
  double reduced = turtle_reduce(heading), radians = reduced * M_PI / 180;
  int quarter = (int)(reduced / 90);
  return reduced == quarter * 90 ? axes[quarter] : (Point){sin(radians), cos(radians)};
}
