// A tree as a picture. Labels are in a font of fixed width, so their size is known without it.
#include "label.h"
#include "lib/markup.h"
#include "tidy.h"
#include "view.h"

enum { MARGIN = 16, GAP = 10, PADDING = 8, ROW_HEIGHT = 60, BRANCH_HEIGHT = 26, LEAF_HEIGHT = 36 };
enum { TEXT_WIDTH = 28, FIRST_WIDE_CHARACTER = 0x2E80 };
enum { FONT_SIZE = 14, SMALL_FONT_SIZE = 10 };

static double text_width(const Buffer *text, int font_size) {
  double ems = 0;
  for (size_t offset = 0; offset < text->count;)
    ems += utf8_next(buffer_text(text), &offset) < FIRST_WIDE_CHARACTER ? 0.61 : 1.2;
  return ems * font_size;
}

static double label_width(const Label *label) {
  double kind = text_width(&label->kind, label->text.count ? SMALL_FONT_SIZE : FONT_SIZE);
  double text = text_width(&label->text, FONT_SIZE);
  return (kind > text ? kind : text) + 2 * PADDING;
}

static double top_of(const TidyBox *box) { return (double)box->depth * ROW_HEIGHT; }

static void write_head(FILE *file, double width, double height) {
  width += 2 * MARGIN;
  height += 2 * MARGIN;
  fprintf(file,
          "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
          "viewBox=\"%d %d %.0f %.0f\" font-family=\"monospace\" font-size=\"%d\" "
          "text-anchor=\"middle\" fill=\"#1c2530\">\n"
          "<rect x=\"%d\" y=\"%d\" width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
          width, height, -MARGIN, -MARGIN, width, height, FONT_SIZE, -MARGIN, -MARGIN);
}

static void write_edges(FILE *file, TidyTree tree) {
  fputs("<g stroke=\"#7b8794\">\n", file);
  for (const TidyBox *box = tree.items + 1; box < tree.items + tree.count; box++)
    fprintf(file, "<line x1=\"%.1f\" y1=\"%.0f\" x2=\"%.1f\" y2=\"%.0f\"/>\n", box->parent->x,
            top_of(box->parent) + BRANCH_HEIGHT, box->x, top_of(box));
  fputs("</g>\n", file);
}

static void write_text(FILE *file, const TidyBox *box, int baseline, const char *attributes,
                       const Buffer *text) {
  fprintf(file, "<text x=\"%.1f\" y=\"%.0f\"%s>", box->x, top_of(box) + baseline, attributes);
  markup_write_xml(file, buffer_text(text));
  fputs("</text>\n", file);
}

static const char *colours_of(const Node *node) {
  if (node_is_leaf(node)) return "fill=\"#e8f5e9\" stroke=\"#5a9a60\"";
  if (node_is_list(node)) return "fill=\"#f3f4f6\" stroke=\"#9aa5b1\"";
  return "fill=\"#e3effc\" stroke=\"#4a7fc1\"";
}

static void write_box(FILE *file, const TidyBox *box, const Label *label) {
  bool is_leaf = node_is_leaf(box->node);
  fprintf(file, "<rect x=\"%.1f\" y=\"%.0f\" width=\"%.1f\" height=\"%d\" rx=\"6\" %s/>\n",
          box->x - box->width / 2, top_of(box), box->width, is_leaf ? LEAF_HEIGHT : BRANCH_HEIGHT,
          colours_of(box->node));
  if (is_leaf) {
    write_text(file, box, 13, " font-size=\"10\" fill=\"#3d6b42\"", &label->kind);
    write_text(file, box, 29, "", &label->text);
  } else {
    write_text(file, box, 18, "", &label->kind);
  }
}

void view_tree_svg(Unit *unit, StreamReader *reader, FILE *file) {
  (void)reader;
  TidyTree tree = tidy_boxes(&unit->arena, unit->tree);
  Label label = {0};
  double lowest_top = 0;
  vec_each (box, &tree) {
    label_node(&label, box->node, TEXT_WIDTH);
    box->width = label_width(&label);
    if (top_of(box) > lowest_top) lowest_top = top_of(box);
  }
  write_head(file, tidy_place(tree, GAP), lowest_top + LEAF_HEIGHT);
  write_edges(file, tree);
  vec_each (box, &tree) {
    label_node(&label, box->node, TEXT_WIDTH);
    write_box(file, box, &label);
  }
  fputs("</svg>\n", file);
  label_free(&label);
}
