// What a name is: the line that declares it with the comments above that, and its role in words.
#include "feature.h"

enum { LINE_WIDTH = 120, COMMENT_LINE_LIMIT = 12 };

// Indented code is the one kind of Markdown that no text can break out of.
static void add_code_line(Buffer *out, const Source *source, uint32_t line) {
  buffer_add_string(out, "    ");
  buffer_add_excerpt(out, text_trim(source_slice(source, source_line_span(source, line))),
                     LINE_WIDTH);
  buffer_add_byte(out, '\n');
}

static bool is_all_comment(const Analysis *analysis, const Source *source, uint32_t line) {
  Text text = text_trim(source_slice(source, source_line_span(source, line)));
  uint32_t start = source->base + (uint32_t)(text.chars - source->text.chars);
  vec_each (comment, source == analysis->source ? &analysis->comments : &analysis->unit.comments)
    if (text.length && comment->start <= start && start + text.length <= comment->end) return true;
  return false;
}

static void add_declaring_lines(Buffer *out, const Analysis *analysis, Location where) {
  uint32_t first = where.line;
  while (first > 1 && where.line - first < COMMENT_LINE_LIMIT &&
         is_all_comment(analysis, where.source, first - 1))
    first--;
  for (uint32_t line = first; line <= where.line; line++) add_code_line(out, where.source, line);
  buffer_add_byte(out, '\n');
}

static void add_role(Buffer *out, const Declaration *declaration) {
  if (!span_exists(declaration->name->span)) buffer_add_string(out, "built-in ");
  buffer_add(out, symbol_text(declaration->role->name));
  if (declaration->arity != NO_ARITY)
    buffer_format(out, " of %d argument%s", declaration->arity, declaration->arity == 1 ? "" : "s");
}

static void describe(Buffer *out, const Analysis *analysis, const Occurrence *name) {
  const Declaration *declaration = name->origin->declaration;
  Span span = declaration ? declaration->name->span : name->origin->span;
  Location where = sources_locate(analysis_sources(analysis), span.start);
  if (where.source) add_declaring_lines(out, analysis, where);
  if (declaration) add_role(out, declaration);
  if (where.source)
    buffer_format(out, "%s on line %u%s", declaration ? ", declared" : "first written", where.line,
                  where.source == analysis->source ? "" : " of an imported file");
}

json_t *feature_hover(Request *request) {
  if (!request->name) return NULL;
  Buffer text = {0};
  describe(&text, request->analysis, request->name);
  json_t *range =
      cursor_range(&(Cursor){0}, analysis_sources(request->analysis), request->name->span);
  json_t *hover = json_pack("{s{ss ss} so}", "contents", "kind", "markdown", "value",
                            buffer_string(&text), "range", range);
  vec_free(&text);
  return hover;
}
