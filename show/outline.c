// A tree as an outline, one node a line:
//
//   Assign
//   ├─ name x
//   └─ integer 1
#include "label.h"
#include "view.h"

// Deeper nodes get their depth as a number. Drawing it would make the output quadratic.
enum { DEEPEST_DRAWN = 40, TEXT_WIDTH = 200 };

static bool has_more_children(const WalkLevel *level) {
  return level->next_child < level->node->count;
}

static void write_branches(const Walk *walk, FILE *file) {
  if (walk->depth == 0) return;
  for (size_t depth = 0; depth + 1 < walk->depth && depth < DEEPEST_DRAWN; depth++)
    fputs(has_more_children(&walk->path.items[depth]) ? "│  " : "   ", file);
  if (walk->depth > DEEPEST_DRAWN) fprintf(file, "(%zu) ", walk->depth);
  fputs(walk->index + 1 < walk->parent->count ? "├─ " : "└─ ", file);
}

static void write_label(const Label *label, bool colour, FILE *file) {
  const char *kind = buffer_string(&label->kind), *text = buffer_string(&label->text);
  if (label->text.count == 0)
    fprintf(file, colour ? "\033[1m%s\033[0m\n" : "%s\n", kind);
  else
    fprintf(file, colour ? "%s \033[32m%s\033[0m\n" : "%s %s\n", kind, text);
}

void view_outline(Unit *unit, StreamReader *reader, FILE *file) {
  (void)reader;
  bool colour = terminal_wants_colour(file);
  Label label = {0};
  for (Walk walk = walk_start(unit->tree); walk_next(&walk);) {
    if (!walk.entering) continue;
    write_branches(&walk, file);
    label_node(&label, walk.node, TEXT_WIDTH);
    write_label(&label, colour, file);
  }
  label_free(&label);
}
