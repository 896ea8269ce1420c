// The questions that an editor asks about a document.
#pragma once

#include "document.h"

typedef struct {
  const Documents *documents;
  const Document *document;
  const Analysis *analysis;
  const json_t *parameters;
  uint32_t position;      // 0 if the request has none.
  const Occurrence *name; // At the position, or NULL.
  const char *refusal;    // Set by a feature that cannot do as asked; the user gets to see it.
  Arena arena;
} Request;

// Gives the result, with NULL for null.
typedef json_t *Feature(Request *request);

Feature feature_semantic_tokens, feature_definition, feature_references, feature_highlights,
    feature_symbols, feature_hover, feature_completion, feature_prepare_rename, feature_rename,
    feature_formatting;

json_t *semantic_tokens_legend(void);
json_t *diagnostics_of(const Document *document);

// A name, in the document that holds or imports it.
typedef struct {
  const Document *document;
  const Occurrence *name;
} Reference;

typedef Vec(Reference) References;

// All that mean the same as the request's name, in every open document. The caller frees them.
References references_find(const Request *request);
