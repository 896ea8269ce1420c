// The action and goto table as textbooks print it: `s4` shifts, `r2` reduces, and a cell with a
// conflict also has, after a slash, the reductions that lost.
#include "views.h"

static void add_cell(const Survey *survey, int state, int symbol, Buffer *out) {
  Action action = table_action(survey->table, state, symbol);
  if (action < 0)
    buffer_format(out, "r%d", -action);
  else if (action > 0 && symbol == END_OF_INPUT)
    buffer_add_string(out, "acc");
  else if (action > 0)
    buffer_format(out, bnf_is_terminal(survey->bnf, symbol) ? "s%d" : "%d",
                  survey->numbers[action]);
  Conflicts conflicts = table_conflicts_in(survey->table, state);
  for (size_t i = 0; i < conflicts.count; i++)
    if (conflicts.items[i].terminal == symbol) buffer_format(out, "/r%d", conflicts.items[i].rule);
}

// 0 for a column with nothing in it.
static size_t column_width(const Survey *survey, int symbol) {
  size_t width = 0, heading = utf8_count(text_of(survey_name(survey, symbol)));
  Buffer cell = {0};
  for (int state = 0; state < survey->table->automaton->state_count; state++, cell.count = 0) {
    if (survey->numbers[state] != UNREACHED) add_cell(survey, state, symbol, &cell);
    if (cell.count > width) width = cell.count;
  }
  vec_free(&cell);
  return width && heading > width ? heading : width;
}

// State -1 is the heading.
static void write_row(const Survey *survey, int state, const size_t *widths, FILE *file) {
  Buffer cell = {0};
  if (state < 0)
    fputs("state", file);
  else
    fprintf(file, "%5d", survey->numbers[state]);
  int blanks = 0; // Put off, so that none end the line.
  for (int symbol = 0; symbol < (int)survey->table->width; symbol++, cell.count = 0) {
    if (widths[symbol] == 0) continue;
    if (state < 0)
      buffer_add_string(&cell, survey_name(survey, symbol));
    else
      add_cell(survey, state, symbol, &cell);
    blanks += 2;
    if (cell.count) fprintf(file, "%*s%s", blanks, "", cell.items);
    blanks = (cell.count ? 0 : blanks) + (int)(widths[symbol] - utf8_count(buffer_text(&cell)));
  }
  fputc('\n', file);
  vec_free(&cell);
}

void survey_write_table(const Survey *survey, FILE *file) {
  vec_each (rule, &survey->bnf->rules) {
    Buffer text = {0};
    bnf_write_rule(survey->bnf, rule, -1, &text);
    fprintf(file, "%5d  %s\n", (int)(rule - survey->bnf->rules.items), text.items);
    vec_free(&text);
  }
  fputc('\n', file);
  size_t *widths = ARENA_ARRAY(survey->arena, size_t, survey->table->width);
  for (size_t symbol = 0; symbol < survey->table->width; symbol++)
    widths[symbol] = column_width(survey, (int)symbol);
  for (int state = -1; state < survey->table->automaton->state_count; state++)
    if (state < 0 || survey->numbers[state] != UNREACHED) write_row(survey, state, widths, file);
}
