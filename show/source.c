// A tree as source text.
#include "print/print.h"
#include "view.h"

void view_source(Unit *unit, StreamReader *reader, FILE *file) {
  (void)reader;
  Buffer text = {0};
  if (print_tree(unit, unit->tree, &text)) fwrite(buffer_string(&text), 1, text.count, file);
  vec_free(&text);
}
