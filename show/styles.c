#include "styles.h"

#include "lex/lex.h"
#include "lex/lexicon.h"

typedef struct {
  Buffer *out;
  uint32_t shift; // From the positions of the copy that is lexed to those of the source.
  uint32_t painted_to;
} Painter;

static void paint(Painter *painter, Span span, Style style) {
  if (span.start == span.end || span.start < painter->painted_to) return;
  buffer_format(painter->out, "%s[%u,%u,\"%s\"]", painter->painted_to ? "," : "",
                span.start + painter->shift, span.end + painter->shift, style_names[style]);
  painter->painted_to = span.end;
}

static void paint_all(Painter *painter, const Unit *unit, const Lexicon *lexicon) {
  const Spans *comments = &unit->comments;
  size_t next = 0;
  vec_each (token, &unit->tokens) {
    for (; next < comments->count && comments->items[next].start < token->span.start; next++)
      paint(painter, comments->items[next], STYLE_COMMENT);
    paint(painter, token->span, lexicon_style(lexicon, token->kind));
  }
  for (; next < comments->count; next++) paint(painter, comments->items[next], STYLE_COMMENT);
}

void styles_add_json(Buffer *out, Language *language, const Source *source) {
  bool was_sound = !report_failed(&language->report);
  Unit unit = {.language = language};
  const Source *copy = sources_add(&unit.report.sources, source->name, source->text);
  const Lexicon *lexicon = lexicon_of(language);
  buffer_add_byte(out, '[');
  if (copy && lexicon) {
    lex_scan(&unit, copy, &unit.tokens);
    paint_all(&(Painter){out, source->base - copy->base, 0}, &unit, lexicon);
  }
  buffer_add_byte(out, ']');
  if (was_sound) report_clear(&language->report);
  unit_free(&unit);
}
