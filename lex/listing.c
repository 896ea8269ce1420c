#include "listing.h"

#include "lib/language.h"

typedef struct {
  const char *name, *extensions, *title;
} Row;

static Row row_for(const Language *language, Arena *arena) {
  Buffer extensions = {0};
  vec_each (extension, &language->extensions)
    buffer_format(&extensions, "%s%s", extensions.count ? " " : "", symbol_name(*extension));
  Row row = {text_keep(arena, text_of(language->name)),
             extensions.count ? text_keep(arena, buffer_text(&extensions)) : "-",
             text_keep(arena, text_of(language->title))};
  vec_free(&extensions);
  return row;
}

static int widen(int width, const char *cell) {
  return (int)strlen(cell) > width ? (int)strlen(cell) : width;
}

void listing_write(FILE *out, Report *report) {
  Arena arena = {0};
  Vec(Row) rows = {0};
  vec_push(&rows, (Row){"NAME", "EXTENSIONS", "TITLE"});
  Symbols names = language_names();
  vec_each (name, &names) {
    Language *language = language_open(report, symbol_name(*name));
    if (language) vec_push(&rows, row_for(language, &arena));
    language_free(language);
  }
  int name_width = 0, extensions_width = 0;
  vec_each (row, &rows) {
    name_width = widen(name_width, row->name);
    extensions_width = widen(extensions_width, row->extensions);
  }
  vec_each (row, &rows)
    fprintf(out, "%-*s  %-*s  %s\n", name_width, row->name, extensions_width, row->extensions,
            row->title);
  vec_free(&names);
  vec_free(&rows);
  arena_free(&arena);
}
