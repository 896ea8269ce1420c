#include "document.h"

#include <limits.h>

#include "lib/catalogue.h"

static Symbol real_path_of(const char *path) {
  char real_path[PATH_MAX];
  return symbol_of(realpath(path, real_path) ? real_path : path);
}

static Language *language_of(Report *report, Document *document, const char *editors_name) {
  Language *language = language_for_file(report, document->path);
  if (language || !editors_name || !language_name_is_valid(editors_name) ||
      !catalogue_find(&document->arena, editors_name))
    return language;
  report_clear(report);
  return language_open(report, editors_name);
}

Document *document_new(Report *report, const char *uri, const char *language,
                       const char *editors_name) {
  Document *document = memory_zeroed(1, sizeof *document);
  document->uri = text_keep(&document->arena, text_of(uri));
  document->path = uri_to_path(&document->arena, uri);
  document->file = real_path_of(document->path);
  document->language =
      language ? language_open(report, language) : language_of(report, document, editors_name);
  if (document->language) return document;
  document_free(document);
  return NULL;
}

static void analyse(Document *document, Text text) {
  Analysis *old = document->analysis;
  document->analysis = analysis_new(document->language, document->path, text);
  if (old && old->is_parsed) {
    analysis_free(document->last_parsed);
    document->last_parsed = old;
  } else {
    analysis_free(old);
  }
}

void document_set_text(Document *document, Text text) {
  document->has_crlf = memmem(text.chars, text.length, "\r\n", 2) != NULL;
  analyse(document, text);
}

void document_refresh(Document *document) {
  if (document->analysis) analyse(document, document->analysis->source->text);
}

void document_free(Document *document) {
  analysis_free(document->analysis);
  analysis_free(document->last_parsed);
  language_free(document->language);
  arena_free(&document->arena);
  free(document);
}

Symbol document_file_of(const Document *document, const Source *source) {
  return source == document->analysis->source ? document->file : real_path_of(source->name);
}

const char *document_uri_of(const Document *document, const Source *source, Arena *arena) {
  if (source == document->analysis->source) return document->uri;
  return uri_from_path(arena, symbol_name(real_path_of(source->name)));
}

json_t *document_location(const Document *document, Cursor *cursor, Span span) {
  Arena arena = {0};
  json_t *range = cursor_range(cursor, analysis_sources(document->analysis), span);
  json_t *location = json_pack("{ss so}", "uri", document_uri_of(document, cursor->source, &arena),
                               "range", range);
  arena_free(&arena);
  return location;
}
