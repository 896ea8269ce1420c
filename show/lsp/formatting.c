// Formatting, as by lw fmt.
#include "feature.h"
#include "show/fmt/format.h"

static json_t *edit_replacing_all(const Request *request, Text text) {
  const Source *source = request->analysis->source;
  Buffer saved = {0};
  format_add_lines(&saved, text, request->document->has_crlf ? "\r\n" : "\n");
  Span all = {source->base, source->base + (uint32_t)source->text.length};
  json_t *edit = json_pack("{so ss%}", "range",
                           cursor_range(&(Cursor){0}, analysis_sources(request->analysis), all),
                           "newText", buffer_string(&saved), saved.count);
  vec_free(&saved);
  return edit;
}

// A text with syntax errors is left alone in silence: many editors format on every save.
json_t *feature_formatting(Request *request) {
  if (!request->analysis->is_parsed) return NULL;
  const Source *source = request->analysis->source;
  Unit unit = {.language = request->document->language};
  Buffer text = {0};
  json_t *edits = json_array();
  if (!format_source(&unit, sources_add(&unit.report.sources, source->name, source->text), &text))
    request->refusal = "this program cannot be laid out; lw fmt says why";
  else if (!text_equal(buffer_text(&text), source->text))
    json_array_append_new(edits, edit_replacing_all(request, buffer_text(&text)));
  vec_free(&text);
  unit_free(&unit);
  return edits;
}
