// The views of lw-show. Each writes one kind of stream in one format.
#pragma once

#include "lib/stream.h"

// Tokens and trees are in the unit; the records of a trace or drawing come from `reader`, which
// may be NULL for the other kinds. A view tells `unit->report` if it fails.
typedef void ViewWriter(Unit *unit, StreamReader *reader, FILE *file);

typedef struct {
  StreamKind kind;
  const char *format;
  ViewWriter *write;
  bool is_binary; // So it is kept off a terminal.
} View;

// With `format` NULL, the usual view of the kind. NULL if there is none.
const View *view_find(StreamKind kind, const char *format);
// The formats of these kinds of stream, as in "tree, source or json".
const char *view_formats(Arena *arena, StreamKind kinds);

ViewWriter view_token_table, view_outline, view_source, view_dot, view_tree_svg, view_trace_text,
    view_trace_html;
