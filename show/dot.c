// A tree in the DOT language of Graphviz.
#include "label.h"
#include "lib/map.h"
#include "lib/markup.h"
#include "view.h"

enum { TEXT_WIDTH = 60 };

static void write_node(FILE *file, size_t number, const Node *node, const Label *label) {
  fprintf(file, "  n%zu [label=\"", number);
  markup_write_dot(file, buffer_text(&label->kind));
  if (node_is_leaf(node)) fputs("\\n", file);
  markup_write_dot(file, buffer_text(&label->text));
  fputs(node_is_leaf(node) ? "\", style=filled];\n" : "\"];\n", file);
}

void view_dot(Unit *unit, StreamReader *reader, FILE *file) {
  (void)reader;
  fputs("digraph tree {\n"
        "  ordering=out;\n"
        "  node [shape=box, style=rounded, fillcolor=\"#e8f5e9\", fontname=\"sans-serif\"];\n"
        "  edge [arrowhead=none];\n",
        file);
  Label label = {0};
  Map latest = {0}; // The number of the last node at each depth.
  size_t count = 0;
  for (Walk walk = walk_start(unit->tree); walk_next(&walk);) {
    if (!walk.entering) continue;
    label_node(&label, walk.node, TEXT_WIDTH);
    write_node(file, count, walk.node, &label);
    if (walk.depth)
      fprintf(file, "  n%zu -> n%zu;\n", (size_t)map_entry(&latest, walk.depth - 1)->number, count);
    map_entry(&latest, walk.depth)->number = count++;
  }
  fputs("}\n", file);
  map_free(&latest);
  label_free(&label);
}
