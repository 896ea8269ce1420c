// Semantic tokens: the lexicon's styles, refined for names by what they are declared as.
#include "category.h"
#include "feature.h"

static const char *const types[] = {"keyword",  "number", "string",   "comment",   "variable",
                                    "operator", "type",   "function", "parameter", "macro",
                                    "method",   "class",  "property", "namespace"};

enum { IS_DECLARATION = 1, IS_READONLY = 2, IS_BUILT_IN = 4 };

json_t *semantic_tokens_legend(void) {
  json_t *names = json_array();
  for (size_t i = 0; i < COUNT_OF(types); i++) json_array_append_new(names, json_string(types[i]));
  return json_pack("{so s[sss]}", "tokenTypes", names, "tokenModifiers", "declaration", "readonly",
                   "defaultLibrary");
}

typedef struct {
  const Analysis *analysis;
  json_t *data;
  Cursor last; // The start of the last token: each is given relative to the one before.
  uint32_t painted_to;
} Painter;

static void paint_line(Painter *painter, Span span, size_t type, int modifiers) {
  Cursor start = painter->last;
  cursor_move(&start, analysis_sources(painter->analysis), span.start);
  Cursor end = start;
  cursor_move(&end, analysis_sources(painter->analysis), span.end);
  uint32_t lines = start.line - painter->last.line;
  size_t numbers[] = {lines, start.character - (lines ? 0 : painter->last.character),
                      end.character - start.character, type, (size_t)modifiers};
  for (size_t i = 0; i < COUNT_OF(numbers); i++)
    json_array_append_new(painter->data, json_integer((json_int_t)numbers[i]));
  painter->last = start;
}

// Line by line, since most editors take no token with a line break in it.
static void paint(Painter *painter, Span span, const char *type_name, int modifiers) {
  size_t type = 0;
  while (type < COUNT_OF(types) && strcmp(types[type], type_name) != 0) type++;
  if (type == COUNT_OF(types) || span.start < painter->painted_to) return;
  painter->painted_to = span.end;
  while (span.start < span.end) {
    Text text = source_slice(painter->analysis->source, span);
    const char *line_end = memchr(text.chars, '\n', text.length);
    uint32_t end = line_end ? span.start + (uint32_t)(line_end - text.chars) : span.end;
    if (end > span.start) paint_line(painter, (Span){span.start, end}, type, modifiers);
    span.start = end + 1;
  }
}

static void paint_token(Painter *painter, Token token) {
  const Occurrence *name = analysis_name_at(painter->analysis, token.span.start);
  Style style = lexicon_style(painter->analysis->lexicon, token.kind);
  if (name && name->declaration && name->span.start == token.span.start) {
    const Category *category = category_of(name->declaration);
    paint(painter, token.span, category->token_type,
          name->declares * IS_DECLARATION | category->is_constant * IS_READONLY |
              !span_exists(name->declaration->name->span) * IS_BUILT_IN);
  } else if (style == STYLE_CONSTANT) {
    paint(painter, token.span, "variable", IS_READONLY);
  } else {
    paint(painter, token.span, style_names[style], 0);
  }
}

json_t *feature_semantic_tokens(Request *request) {
  const Spans *comments = &request->analysis->comments;
  Painter painter = {request->analysis, json_array(), {0}, 0};
  size_t next = 0;
  vec_each (token, &request->analysis->unit.tokens) {
    if (token->span.start == token->span.end) continue;
    for (; next < comments->count && comments->items[next].start < token->span.start; next++)
      paint(&painter, comments->items[next], "comment", 0);
    paint_token(&painter, *token);
  }
  for (; next < comments->count; next++) paint(&painter, comments->items[next], "comment", 0);
  return json_pack("{so}", "data", painter.data);
}
