// Tokens as a table: where each one is, its kind, its text, and its value if that differs.
#include "view.h"

enum { PLACE_WIDTH = 8, WIDEST_COLUMN = 32, EXCERPT_WIDTH = 60 };

typedef struct {
  const Sources *sources;
  size_t kind_width, text_width;
  uint32_t position; // Of the last token,
  Location location; // from which the next is found, so that one long line takes linear time.
  Buffer row;
} TokenTable;

static void widen(size_t *width, Text text) {
  size_t wanted = utf8_count(text);
  if (wanted > *width) *width = wanted < WIDEST_COLUMN ? wanted : WIDEST_COLUMN;
}

static void move_to(TokenTable *table, uint32_t position) {
  const Source *source = table->location.source;
  Text between = sources_slice(table->sources, (Span){table->position, position});
  bool is_on_same_line = source && position >= table->position &&
                         source == sources_find(table->sources, position) &&
                         !memchr(between.chars, '\n', between.length);
  if (is_on_same_line)
    table->location.column += (uint32_t)utf8_count(between);
  else
    table->location = sources_locate(table->sources, position);
  table->position = position;
}

static void add_cell(Buffer *row, Text text, size_t width) {
  size_t start = row->count;
  buffer_add_excerpt(row, text, EXCERPT_WIDTH);
  size_t used = utf8_count((Text){row->items + start, row->count - start});
  buffer_format(row, "%*s", (int)(used < width ? width - used : 0) + 2, "");
}

static void write_row(TokenTable *table, FILE *file, const char *place, Text kind, Text text,
                      Text value) {
  buffer_truncate(&table->row, 0);
  add_cell(&table->row, text_of(place), PLACE_WIDTH);
  add_cell(&table->row, kind, table->kind_width);
  add_cell(&table->row, text, table->text_width);
  add_cell(&table->row, value, 0);
  fprintf(file, "%.*s\n", TEXT_ARGS(text_trim(buffer_text(&table->row))));
}

static void write_token(TokenTable *table, FILE *file, Token token) {
  char place[24];
  move_to(table, token.span.start);
  snprintf(place, sizeof place, "%u:%u", table->location.line, table->location.column);
  Text text = sources_slice(table->sources, token.span), value = token_text(table->sources, token);
  write_row(table, file, table->location.source ? place : "-", symbol_text(token.kind), text,
            text_equal(text, value) ? text_of("") : value);
}

void view_token_table(Unit *unit, StreamReader *reader, FILE *file) {
  (void)reader;
  TokenTable table = {.sources = &unit->report.sources, .kind_width = 4, .text_width = 4};
  bool has_values = false;
  vec_each (token, &unit->tokens) {
    Text text = sources_slice(table.sources, token->span);
    widen(&table.kind_width, symbol_text(token->kind));
    widen(&table.text_width, text);
    has_values |= !text_equal(text, token_text(table.sources, *token));
  }
  write_row(&table, file, "line:col", text_of("kind"), text_of("text"),
            text_of(has_values ? "value" : ""));
  vec_each (token, &unit->tokens) write_token(&table, file, *token);
  vec_free(&table.row);
}
