// All that is known of one version of a text. It is found by the same stages that run a program.
#pragma once

#include "lex/lexicon.h"
#include "lower/names.h"

// A name where it stands in a text.
typedef struct Occurrence {
  Span span;
  Symbol kind, text; // As in its token.
  // NULL if the scopes file says nothing of it. Such names belong together if they are spelt alike.
  const Declaration *declaration;
  bool declares;
  const struct Occurrence *origin; // What it means: the declaration, or else the first of its sort.
  // What it must be renamed with. Where only a run can tell what a name means, all that are spelt
  // alike are one family. For other names this is the origin.
  const struct Occurrence *family;
} Occurrence;

typedef struct {
  Unit unit; // Its report holds the diagnostics, and its tokens those of the text itself.
  const Source *source;
  const Lexicon *lexicon; // NULL if the language has a mistake.
  Spans comments;
  bool declares_names; // The language does, so what the text does not declare comes from outside.
  uint32_t used_roles; // A bit for each role whose uses the scopes file knows.
  bool is_parsed;      // Without an error.
  Names names;
  Vec(Occurrence) occurrences; // In the order of their positions, those of imported files too.
} Analysis;

// NULL if the text is too long. `path` is where imports are looked for.
Analysis *analysis_new(Language *language, const char *path, Text text);
void analysis_free(Analysis *analysis);

// Whether the scopes file says where the name is declared, but not where it is used.
bool analysis_lacks_uses(const Analysis *analysis, const Occurrence *name);
// The name at or just before the position, or NULL.
const Occurrence *analysis_name_at(const Analysis *analysis, uint32_t position);

static inline const Sources *analysis_sources(const Analysis *analysis) {
  return &analysis->unit.report.sources;
}
static inline bool analysis_holds(const Analysis *analysis, Span span) {
  return sources_find(analysis_sources(analysis), span.start) == analysis->source;
}
