// Logo's words for lw's turtle.
#include "logo.h"

static Turtle *turtle(Logo *logo) { return turtle_of(logo->runtime); }

static Point want_point(Logo *logo, Value input) {
  Point point = {0};
  if (!is_pair(input) || chain_count(input) != 2 || !numeral_read(first_of(input), &point.x) ||
      !numeral_read(first_of(rest_of(input)), &point.y))
    fail_input(logo, input);
  return point;
}

// Positions are given to six decimals, which hides the rounding of sines.
static Value tidy(Logo *logo, double number) {
  return numeral_value(logo, fabs(number) < 1e9 ? round(number * 1e6) / 1e6 : number);
}

static Value two(Logo *logo, double a, double b) {
  return chain_from(logo, (Value[]){tidy(logo, a), tidy(logo, b)}, 2);
}

// Red, green and blue, each in percent.
static Colour want_mixture(Logo *logo, Value input) {
  Colour colour = 0;
  if (chain_count(want_list(logo, input)) != 3) fail_input(logo, input);
  chain_each (cell, input) {
    double percent = -1;
    if (!numeral_read(first_of(cell), &percent) || percent < 0 || percent > 100)
      fail_input(logo, input);
    colour = colour << 8 | (Colour)round(percent * 255 / 100);
  }
  return colour;
}

// `Logo.palette` has the numbers that the program has set, and their colours, in turns.
static Colour numbered_colour(Logo *logo, Value input) {
  static const char *const names[] = {"black",  "blue",   "green",  "cyan", "red",    "magenta",
                                      "yellow", "white",  "brown",  "tan",  "forest", "aqua",
                                      "salmon", "purple", "orange", "grey"};
  size_t number = want_count(logo, input);
  for (Value cell = logo->palette; cell != VALUE_NIL; cell = rest_of(rest_of(cell)))
    if (first_of(cell) == small_value((int64_t)number))
      return (Colour)as_small(first_of(rest_of(cell)));
  Colour colour = 0;
  turtle_parse_colour(text_of(names[number % COUNT_OF(names)]), &colour);
  return colour;
}

static Colour want_colour(Logo *logo, Value input) {
  Colour colour = 0;
  if (!is_word(input)) return want_mixture(logo, input);
  return turtle_parse_colour(TEXT_OF(input), &colour) ? colour : numbered_colour(logo, input);
}

static double want_size(Logo *logo, Value input) {
  double size = want_number(logo, is_pair(input) ? first_of(input) : input);
  if (size < 0) fail_input(logo, input);
  return size;
}

// The eraser is a pen in the background's colour.
static void fill_pen(Logo *logo) {
  turtle(logo)->colour = want_colour(logo, logo->is_erasing ? logo->background : logo->pen_colour);
}

// Defines a primitive that is run for its effect. A variant is a sign, or a truth.
#define COMMAND(name, ...)                                                                         \
  static BUILTIN(name) {                                                                           \
    __VA_ARGS__;                                                                                   \
    return NOTHING;                                                                                \
  }
#define NUMBER(index) want_number(logo, inputs[index])

COMMAND(forward, turtle_forward(logo->runtime, NUMBER(0) * logo_variant(logo)))
COMMAND(turn, turtle_turn(logo->runtime, NUMBER(0) * logo_variant(logo)))
COMMAND(set_heading, turtle_face(logo->runtime, NUMBER(0)))
COMMAND(set_position, turtle_move_to(logo->runtime, want_point(logo, inputs[0])))
COMMAND(set_xy, turtle_move_to(logo->runtime, (Point){NUMBER(0), NUMBER(1)}))
COMMAND(set_x, turtle_move_to(logo->runtime, (Point){NUMBER(0), turtle(logo)->position.y}))
COMMAND(set_y, turtle_move_to(logo->runtime, (Point){turtle(logo)->position.x, NUMBER(0)}))
COMMAND(arc, turtle_arc(logo->runtime, NUMBER(0), NUMBER(1)))
COMMAND(clean, turtle_clear(logo->runtime))
COMMAND(show_turtle, turtle_show(logo->runtime, logo_variant(logo)))
COMMAND(lower_pen, turtle(logo)->pen_is_down = logo_variant(logo))
COMMAND(set_pen_size, turtle(logo)->pen_width = want_size(logo, inputs[0]))
COMMAND(set_label_height, turtle(logo)->label_height = want_size(logo, inputs[0]))

static BUILTIN(home) {
  Point at = turtle(logo)->position;
  if (at.x != 0 || at.y != 0) turtle_move_to(logo->runtime, (Point){0, 0});
  turtle_face(logo->runtime, 0);
  return NOTHING;
}

static BUILTIN(clear_screen) {
  home(logo, inputs, count);
  return clean(logo, inputs, count);
}

static BUILTIN(set_pen_mode) {
  logo->is_erasing = logo_variant(logo);
  turtle(logo)->pen_is_down = true;
  fill_pen(logo);
  return NOTHING;
}

static BUILTIN(set_pen_colour) {
  want_colour(logo, inputs[0]);
  logo->pen_colour = inputs[0];
  fill_pen(logo);
  return NOTHING;
}

static BUILTIN(set_background) {
  turtle_set_background(logo->runtime, want_colour(logo, inputs[0]));
  logo->background = inputs[0];
  fill_pen(logo);
  return NOTHING;
}

static BUILTIN(set_palette) {
  Value number = small_value((int64_t)want_count(logo, inputs[0]));
  logo->palette = pair_new(
      logo, number, pair_new(logo, small_value(want_colour(logo, inputs[1])), logo->palette));
  return NOTHING;
}

static BUILTIN(palette) {
  Colour colour = numbered_colour(logo, inputs[0]);
  Value percents = VALUE_NIL;
  for (int i = 0; i < 3; i++, colour >>= 8)
    percents = pair_new(logo, numeral_value(logo, round((colour & 0xFF) / 2.55)), percents);
  return percents;
}

static BUILTIN(label) {
  Buffer *text = &logo->runtime->text;
  buffer_truncate(text, 0);
  data_print(logo, text, inputs[0]);
  turtle_label(logo->runtime, buffer_text(text));
  return NOTHING;
}

static CONTINUATION(filling) {
  Colour colour = want_colour(logo, slots[0]);
  want_nothing(logo, result);
  if (result != PENDING) return turtle_end_fill(logo->runtime, colour), NOTHING;
  turtle_begin_fill(logo->runtime);
  return activation_run(logo, slots[1]);
}

static BUILTIN(filled) { return activation_continue(logo, filling, count, count); }

static BUILTIN(position) { return two(logo, turtle(logo)->position.x, turtle(logo)->position.y); }
static BUILTIN(x_coordinate) { return tidy(logo, turtle(logo)->position.x); }
static BUILTIN(y_coordinate) { return tidy(logo, turtle(logo)->position.y); }
static BUILTIN(is_shown) { return boolean_value(turtle(logo)->is_shown); }
static BUILTIN(is_pen_down) { return boolean_value(turtle(logo)->pen_is_down); }
static BUILTIN(pen_colour) { return logo->pen_colour; }
static BUILTIN(background) { return logo->background; }
static BUILTIN(pen_size) { return two(logo, turtle(logo)->pen_width, turtle(logo)->pen_width); }
static BUILTIN(pen_mode) { return word_new(logo, text_of(logo->is_erasing ? "erase" : "paint")); }

static BUILTIN(heading) {
  return numeral_value(logo, turtle_reduce(round(turtle(logo)->heading * 1e10) / 1e10));
}

static BUILTIN(towards) {
  Point from = turtle(logo)->position, to = want_point(logo, inputs[0]);
  return numeral_value(logo, turtle_reduce(atan2(to.x - from.x, to.y - from.y) * 180 / M_PI));
}

// There is no window to arrange.
static BUILTIN(do_nothing) { return NOTHING; }

const Builtin graphics_builtins[] = {
    {"forward fd | f", {1, 1, 1}, forward, 1},
    {"back bk | b backward", {1, 1, 1}, forward, -1},
    {"right rt | r", {1, 1, 1}, turn, 1},
    {"left lt | l", {1, 1, 1}, turn, -1},
    {"setheading seth", {1, 1, 1}, set_heading, 0},
    {"setpos", {1, 1, 1}, set_position, 0},
    {"setxy", {2, 2, 2}, set_xy, 0},
    {"setx", {1, 1, 1}, set_x, 0},
    {"sety", {1, 1, 1}, set_y, 0},
    {"home", {0, 0, 0}, home, 0},
    {"arc", {2, 2, 2}, arc, 0},
    {"label", {1, 1, 1}, label, 0},
    {"filled", {2, 2, 2}, filled, 0},
    {"clean", {0, 0, 0}, clean, 0},
    {"clearscreen cs", {0, 0, 0}, clear_screen, 0},
    {"showturtle st", {0, 0, 0}, show_turtle, true},
    {"hideturtle ht", {0, 0, 0}, show_turtle, false},
    {"pendown pd", {0, 0, 0}, lower_pen, true},
    {"penup pu", {0, 0, 0}, lower_pen, false},
    {"penpaint ppt", {0, 0, 0}, set_pen_mode, false},
    {"penerase pe", {0, 0, 0}, set_pen_mode, true},
    {"setpencolor setpc | setcolor", {1, 1, 1}, set_pen_colour, 0},
    {"setbackground setbg | setscreencolor setsc", {1, 1, 1}, set_background, 0},
    {"setpalette", {2, 2, 2}, set_palette, 0},
    {"setpensize | setwidth setpw", {1, 1, 1}, set_pen_size, 0},
    {"setlabelheight", {1, 1, 1}, set_label_height, 0},
    {"pos", {0, 0, 0}, position, 0},
    {"| xcor", {0, 0, 0}, x_coordinate, 0},
    {"| ycor", {0, 0, 0}, y_coordinate, 0},
    {"heading", {0, 0, 0}, heading, 0},
    {"towards", {1, 1, 1}, towards, 0},
    {"shownp shown?", {0, 0, 0}, is_shown, 0},
    {"pendownp pendown?", {0, 0, 0}, is_pen_down, 0},
    {"pencolor pc", {0, 0, 0}, pen_colour, 0},
    {"background bg", {0, 0, 0}, background, 0},
    {"palette", {1, 1, 1}, palette, 0},
    {"pensize", {0, 0, 0}, pen_size, 0},
    {"penmode", {0, 0, 0}, pen_mode, 0},
    {"| window wrap fence fullscreen fs splitscreen ss textscreen ts cleartext ct refresh "
     "norefresh",
     {0, 0, 0},
     do_nothing,
     0},
    {0},
};
