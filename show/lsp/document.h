// The texts that the editor has open.
#pragma once

#include "analysis.h"
#include "position.h"

typedef struct {
  const char *uri, *path;
  Symbol file; // Its real path, which is the same however the file is reached.
  json_int_t version;
  bool has_crlf;
  Language *language;
  Analysis *analysis;
  Analysis *last_parsed; // An earlier one, kept for completion while the text does not parse.
  Arena arena;
} Document;

typedef Vec(Document *) Documents;

// `language` is the user's choice and may be NULL; next comes the extension, and last the name that
// the editor has for the language. Gives NULL after telling `report` why.
Document *document_new(Report *report, const char *uri, const char *language,
                       const char *editors_name);
void document_set_text(Document *document, Text text);
// Looks at the same text again, since a file that it imports may have changed.
void document_refresh(Document *document);
void document_free(Document *document);

// Of the document itself, or of a file that it imports.
Symbol document_file_of(const Document *document, const Source *source);
const char *document_uri_of(const Document *document, const Source *source, Arena *arena);
json_t *document_location(const Document *document, Cursor *cursor, Span span);
