// A report as the editor shows it: hints join their message, and notes become links.
#include "feature.h"
#include "lib/encoding.h"

enum { LSP_ERROR = 1, LSP_WARNING = 2 };

// A message may quote a path, which need not be UTF-8 as JSON must be.
static json_t *message_of(Text text) {
  Buffer valid = {0};
  encoding_normalise(&valid, text);
  json_t *message = json_stringn(buffer_string(&valid), valid.count);
  vec_free(&valid);
  return message;
}

// A mistake in another file stands at the top of this one, and says where it is.
static json_t *diagnostic_of(const Document *document, const Report *report,
                             const Diagnostic *first, const Diagnostic *end, Cursor *cursor) {
  const Analysis *analysis = document->analysis;
  bool is_about_program = report == &analysis->unit.report;
  bool is_here = is_about_program && analysis_holds(analysis, first->span);
  Buffer message = {0};
  if (!is_here && span_exists(first->span)) {
    Location where = sources_locate(&report->sources, first->span.start);
    buffer_format(&message, "%s:%u:%u: ", where.source->name, where.line, where.column);
  }
  json_t *related = json_array();
  for (const Diagnostic *part = first; part < end; part++) {
    if (part == first || part->severity == SEVERITY_HINT)
      buffer_format(&message, "%s%s", part == first ? "" : "\nhint: ", part->message);
    if (is_about_program && span_exists(part->span) && (part != first || !is_here))
      json_array_append_new(related,
                            json_pack("{so so}", "location",
                                      document_location(document, &(Cursor){0}, part->span),
                                      "message", message_of(text_of(part->message))));
  }
  Span top = {analysis->source->base, analysis->source->base};
  json_t *diagnostic =
      json_pack("{so si ss so so}", "range",
                cursor_range(cursor, analysis_sources(analysis), is_here ? first->span : top),
                "severity", first->severity == SEVERITY_WARNING ? LSP_WARNING : LSP_ERROR, "source",
                "lw", "message", message_of(buffer_text(&message)), "relatedInformation", related);
  vec_free(&message);
  return diagnostic;
}

static void add_report(json_t *list, const Document *document, const Report *report) {
  const Diagnostic *items = report->diagnostics.items;
  Cursor cursor = {0};
  for (size_t first = 0, end = 1; first < report->diagnostics.count; first = end++) {
    while (end < report->diagnostics.count && items[end].severity >= SEVERITY_NOTE) end++;
    json_array_append_new(list,
                          diagnostic_of(document, report, items + first, items + end, &cursor));
  }
}

json_t *diagnostics_of(const Document *document) {
  json_t *list = json_array();
  if (!document->analysis) return list;
  if (report_failed(&document->language->report))
    add_report(list, document, &document->language->report);
  add_report(list, document, &document->analysis->unit.report);
  return list;
}
