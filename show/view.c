#include "view.h"

#include "drawing.h"

static void view_json(Unit *unit, StreamReader *reader, FILE *file) {
  StreamKind kind = reader ? stream_kind(reader) : unit->tree ? STREAM_TREE : STREAM_TOKENS;
  stream_write_json(unit, kind, reader, file);
}

// The first view of a kind is its usual one.
static const View views[] = {
    {STREAM_TOKENS, "table", view_token_table, false},
    {STREAM_TREE, "tree", view_outline, false},
    {STREAM_TREE, "source", view_source, false},
    {STREAM_TREE, "dot", view_dot, false},
    {STREAM_TREE, "svg", view_tree_svg, false},
    {STREAM_TRACE, "text", view_trace_text, false},
    {STREAM_TRACE, "html", view_trace_html, false},
    {STREAM_DRAWING, "svg", view_drawing_svg, false},
    {STREAM_DRAWING, "png", view_drawing_png, true},
    {STREAM_ANY, "json", view_json, false},
};

const View *view_find(StreamKind kind, const char *format) {
  for (const View *view = views; view < views + COUNT_OF(views); view++)
    if (view->kind & kind && (!format || strcmp(view->format, format) == 0)) return view;
  return NULL;
}

const char *view_formats(Arena *arena, StreamKind kinds) {
  const char *list = NULL, *last = NULL;
  for (const View *view = views; view < views + COUNT_OF(views); view++) {
    if (view_find(kinds, view->format) != view) continue;
    list = list ? text_format(arena, "%s, %s", list, last) : last;
    last = view->format;
  }
  return list ? text_format(arena, "%s or %s", list, last) : last;
}
