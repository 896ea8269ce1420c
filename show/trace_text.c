// A trace as text: a line for each step, and under it what the step did.
#include <inttypes.h>
#include <math.h>

#include "lib/map.h"
#include "lib/shape.h"
#include "view.h"

enum { STATEMENT_WIDTH = 70, VALUE_WIDTH = 2000 };

typedef struct {
  int64_t key;
  char *text;
  bool is_faded;
} Row;

typedef struct {
  Symbol title;
  Vec(Row) rows; // In the order of their keys.
  bool has_changed;
} Panel;

typedef struct {
  const Sources *sources;
  FILE *file;
  Buffer line;
  Map stacks; // The names of each thread's frames, as Symbols.
  Symbols *frames;
  Vec(Panel) panels;
  Points points;
} Printer;

static void begin_detail(Printer *printer, const char *start) {
  buffer_format(&printer->line, "%9s%s", "", start);
}

static void add_text(Printer *printer, const Record *record, const char *key) {
  buffer_add_excerpt(&printer->line, record_text(record_field(record, key)), VALUE_WIDTH);
}

static void end_line(Printer *printer) {
  fprintf(printer->file, "%s\n", buffer_string(&printer->line));
  printer->line.count = 0;
}

static void print_output(Printer *printer, Text output) {
  while (output.length) {
    const char *end = memchr(output.chars, '\n', output.length);
    size_t length = end ? (size_t)(end - output.chars) : output.length;
    begin_detail(printer, "> ");
    buffer_add_excerpt(&printer->line, (Text){output.chars, length}, SIZE_MAX);
    end_line(printer);
    output = (Text){output.chars + length + (end != NULL), output.length - length - (end != NULL)};
  }
}

// To three decimals, and never -0.
static double rounded(double number) { return round(number * 1000) / 1000 + 0.0; }

static void print_shape(Printer *printer, const Record *record) {
  Shape shape;
  if (!shape_unpack(record, &shape, &printer->points)) return;
  begin_detail(printer, shape_kind_name(shape.kind));
  for (size_t i = 0; i < shape.point_count && i < 2; i++)
    buffer_format(&printer->line, " %s %g %g",
                  i                          ? "to"
                  : shape.kind == SHAPE_LINE ? "from"
                                             : "at",
                  rounded(shape.points[i].x), rounded(shape.points[i].y));
  if (shape.kind == SHAPE_TURTLE)
    buffer_format(&printer->line, ", heading %g", rounded(shape.heading));
  end_line(printer);
}

static void print_frames(Printer *printer, const Record *record) {
  Symbols *frames = printer->frames;
  for (int64_t count = record_integer(record_field(record, "pop")); count > 0 && frames->count;
       count--) {
    Symbol name = vec_pop(frames);
    if (symbol_text(name).length == 0) continue;
    begin_detail(printer, "return from ");
    buffer_add_excerpt(&printer->line, symbol_text(name), VALUE_WIDTH);
    end_line(printer);
  }
  const Record *pushed = record_field(record, "push");
  for (size_t i = 0; i < record_count(pushed); i++) {
    vec_push(frames, symbol_intern(record_text(record_field(record_item(pushed, i), "name"))));
    if (symbol_text(vec_last(frames)).length == 0) continue;
    begin_detail(printer, "call ");
    add_text(printer, record_item(pushed, i), "name");
    end_line(printer);
  }
}

// The parts of objects are left out: a variable's text already shows them.
static void print_change(Printer *printer, const Record *change) {
  if (!record_field(change, "frame") || !record_field(change, "value")) return;
  begin_detail(printer, "");
  add_text(printer, change, "name");
  buffer_add_string(&printer->line, " = ");
  add_text(printer, change, "value");
  uint64_t frame = (uint64_t)record_integer(record_field(change, "frame"));
  bool is_outer = printer->frames->count && frame < printer->frames->count - 1;
  if (is_outer && symbol_text(printer->frames->items[frame]).length) {
    buffer_add_string(&printer->line, "  in ");
    buffer_add_excerpt(&printer->line, symbol_text(printer->frames->items[frame]), VALUE_WIDTH);
  }
  end_line(printer);
}

static Panel *panel_titled(Printer *printer, Symbol title) {
  vec_each (panel, &printer->panels)
    if (panel->title == title) return panel;
  vec_push(&printer->panels, (Panel){.title = title});
  return &vec_last(&printer->panels);
}

static void change_row(Printer *printer, const Record *change) {
  Panel *panel = panel_titled(printer, symbol_intern(record_text(record_field(change, "panel"))));
  Row row = {record_integer(record_field(change, "key")), NULL,
             record_is_true(record_field(change, "faded"))};
  size_t place = panel->rows.count;
  while (place > 0 && panel->rows.items[place - 1].key >= row.key) place--;
  vec_reserve(&panel->rows, 1);
  Row *at = panel->rows.items + place;
  if (place < panel->rows.count && at->key == row.key) {
    free(at->text);
    memmove(at, at + 1, (--panel->rows.count - place) * sizeof *at);
  }
  panel->has_changed = true;
  if (!record_field(change, "text")) return;
  Buffer text = {0};
  buffer_add_excerpt(&text, record_text(record_field(change, "text")), VALUE_WIDTH);
  buffer_add_string(&text, "");
  row.text = text.items;
  memmove(at + 1, at, (panel->rows.count++ - place) * sizeof *at);
  *at = row;
}

// A long panel shows only its two ends, so that the text grows with the steps alone.
static void print_panel(Printer *printer, Panel *panel) {
  enum { ROWS_AT_EACH_END = 12 };
  panel->has_changed = false;
  if (panel->rows.count == 0) return;
  begin_detail(printer, "");
  buffer_add_excerpt(&printer->line, symbol_text(panel->title), VALUE_WIDTH);
  buffer_add_byte(&printer->line, ':');
  end_line(printer);
  for (size_t i = 0, count = panel->rows.count; i < count; i++) {
    bool is_gap = i == ROWS_AT_EACH_END && count > 2 * ROWS_AT_EACH_END + 1;
    if (is_gap)
      fprintf(printer->file, "%11s... %zu more\n", "", count - 2 * (size_t)ROWS_AT_EACH_END);
    else
      fprintf(printer->file, "%11s%s%s\n", "", panel->rows.items[i].text,
              panel->rows.items[i].is_faded ? "  (unreachable)" : "");
    if (is_gap) i = count - ROWS_AT_EACH_END - 1;
  }
}

static void print_step(Printer *printer, const Record *record) {
  Span span = record_span(record_field(record, "at"));
  Location at = sources_locate(printer->sources, span.start);
  Text statement = sources_slice(printer->sources, span),
       kind = record_text(record_field(record, "kind"));
  const char *line_end = memchr(statement.chars, '\n', statement.length);
  if (line_end) statement.length = (size_t)(line_end - statement.chars);
  buffer_format(&printer->line, "%-6" PRId64 " ", record_integer(record_field(record, "step")));
  if (at.source) buffer_add_excerpt(&printer->line, text_of(at.source->name), VALUE_WIDTH);
  buffer_format(&printer->line, ":%u  ", at.line);
  buffer_add_excerpt(&printer->line, statement, STATEMENT_WIDTH);
  if (!text_is(kind, "statement")) {
    buffer_add_string(&printer->line, "  [");
    add_text(printer, record, "kind");
    buffer_add_byte(&printer->line, ']');
  }
  if (record_field(record, "thread"))
    buffer_format(&printer->line, "  in thread %" PRId64,
                  record_integer(record_field(record, "thread")));
  end_line(printer);
}

static void each(Printer *printer, const Record *array, void (*take)(Printer *, const Record *)) {
  for (size_t i = 0; i < record_count(array); i++) take(printer, record_item(array, i));
}

static void print_record(Printer *printer, const Record *record) {
  MapEntry *entry =
      map_entry(&printer->stacks, (uint64_t)record_integer(record_field(record, "thread")));
  if (!entry->pointer) entry->pointer = memory_zeroed(1, sizeof(Symbols));
  printer->frames = entry->pointer;
  print_output(printer, record_text(record_field(record, "output")));
  each(printer, record_field(record, "draw"), print_shape);
  each(printer, record_field(record, "rows"), change_row);
  // A machine that has panels of its own says it all there.
  if (printer->panels.count == 0) {
    print_frames(printer, record);
    each(printer, record_field(record, "set"), print_change);
  }
  vec_each (panel, &printer->panels)
    if (panel->has_changed) print_panel(printer, panel);
  if (record_field(record, "step")) print_step(printer, record);
  if (!record_field(record, "outcome")) return;
  add_text(printer, record, "outcome");
  if (record_field(record, "message")) buffer_add_string(&printer->line, ": ");
  add_text(printer, record, "message");
  end_line(printer);
}

void view_trace_text(Unit *unit, StreamReader *reader, FILE *file) {
  Printer printer = {&unit->report.sources, .file = file};
  for (const Record *record; !ferror(file) && (record = stream_next(reader));)
    print_record(&printer, record);
  map_each (entry, &printer.stacks) {
    vec_free((Symbols *)entry->pointer);
    free(entry->pointer);
  }
  vec_each (panel, &printer.panels) {
    vec_each (row, &panel->rows) free(row->text);
    vec_free(&panel->rows);
  }
  map_free(&printer.stacks);
  vec_free(&printer.panels);
  vec_free(&printer.points);
  vec_free(&printer.line);
}
