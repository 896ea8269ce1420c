// The turtle, so that a language without a plugin can draw.
#include <math.h>

#include "primitives.h"

static double as_double(Runtime *runtime, Value value) {
  return number_to_double(expect_number(runtime, value));
}

static double as_size(Runtime *runtime, Value value) {
  double size = as_double(runtime, value);
  if (!isfinite(size) || size < 0)
    runtime_fail(runtime, FAULT_BOUNDS, "a size must be finite, and not negative");
  return size;
}

static Colour as_colour(Runtime *runtime, Value value) {
  Colour colour = 0;
  if (turtle_parse_colour(expect_text(runtime, value), &colour)) return colour;
  runtime_fail(runtime, FAULT_TYPE, "this needs a colour, such as \"red\" or \"#ff8000\"");
}

// Defines a primitive that is run for its effect.
#define COMMAND(name, effect)                                                                      \
  static PRIMITIVE(name) {                                                                         \
    effect;                                                                                        \
    return VALUE_NIL;                                                                              \
  }
#define NUMBER(index) as_double(runtime, arguments[index])

COMMAND(forward, turtle_forward(runtime, NUMBER(0)))
COMMAND(turn, turtle_turn(runtime, NUMBER(0)))
COMMAND(face, turtle_face(runtime, NUMBER(0)))
COMMAND(move_to, turtle_move_to(runtime, (Point){NUMBER(0), NUMBER(1)}))
COMMAND(arc, turtle_arc(runtime, NUMBER(0), NUMBER(1)))
COMMAND(label, turtle_label(runtime, join_values(runtime, arguments, count, (Text){0})))
COMMAND(pen_up, turtle_of(runtime)->pen_is_down = false)
COMMAND(pen_down, turtle_of(runtime)->pen_is_down = true)
COMMAND(colour, turtle_of(runtime)->colour = as_colour(runtime, arguments[0]))
COMMAND(width, turtle_of(runtime)->pen_width = as_size(runtime, arguments[0]))
COMMAND(label_height, turtle_of(runtime)->label_height = as_size(runtime, arguments[0]))
COMMAND(background, turtle_set_background(runtime, as_colour(runtime, arguments[0])))
COMMAND(begin_fill, turtle_begin_fill(runtime))
COMMAND(end_fill, turtle_end_fill(runtime, as_colour(runtime, arguments[0])))
COMMAND(clear, turtle_clear(runtime))
COMMAND(show, turtle_show(runtime, true))
COMMAND(hide, turtle_show(runtime, false))

static PRIMITIVE(x) { return float_value(runtime, turtle_of(runtime)->position.x); }
static PRIMITIVE(y) { return float_value(runtime, turtle_of(runtime)->position.y); }
static PRIMITIVE(heading) { return float_value(runtime, turtle_of(runtime)->heading); }

const Primitive drawing_primitives[] = {
    {"turtle_forward", 1, forward},
    {"turtle_turn", 1, turn},
    {"turtle_face", 1, face},
    {"turtle_move_to", 2, move_to},
    {"turtle_arc", 2, arc},
    {"turtle_label", ANY_COUNT, label},
    {"turtle_pen_up", 0, pen_up},
    {"turtle_pen_down", 0, pen_down},
    {"turtle_colour", 1, colour},
    {"turtle_width", 1, width},
    {"turtle_label_height", 1, label_height},
    {"turtle_background", 1, background},
    {"turtle_begin_fill", 0, begin_fill},
    {"turtle_end_fill", 1, end_fill},
    {"turtle_clear", 0, clear},
    {"turtle_show", 0, show},
    {"turtle_hide", 0, hide},
    {"turtle_x", 0, x},
    {"turtle_y", 0, y},
    {"turtle_heading", 0, heading},
    {0},
};
