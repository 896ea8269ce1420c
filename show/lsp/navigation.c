// From a name to its declaration and back, and the list of a document's declarations.
#include "category.h"
#include "feature.h"

enum { HIGHLIGHT_TEXT = 1, HIGHLIGHT_WRITE = 3 };

json_t *feature_definition(Request *request) {
  const Occurrence *name = request->name;
  if (!name || (name->declaration && !name->origin->declares)) return NULL;
  return document_location(request->document, &(Cursor){0}, name->origin->span);
}

// The same for a place in a file, whichever document it is seen from.
static uint64_t place_of(const Document *document, const Occurrence *name) {
  const Source *source = sources_find(analysis_sources(document->analysis), name->span.start);
  return map_pair(document_file_of(document, source), name->span.start - source->base);
}

static const Occurrence *same_family_in(const Request *request, const Document *other) {
  const Occurrence *family = request->name->family;
  if (other == request->document) return family;
  if (!family->declares || !other->analysis) return NULL;
  uint64_t place = place_of(request->document, family);
  vec_each (name, &other->analysis->occurrences)
    if (name->declares && name->text == family->text && place_of(other, name) == place)
      return name->family;
  return NULL;
}

static void add_references(References *references, Map *seen, const Document *document,
                           const Occurrence *family) {
  if (!family) return;
  vec_each (name, &document->analysis->occurrences)
    if (name->family == family && map_entry(seen, place_of(document, name))->number++ == 0)
      vec_push(references, (Reference){document, name});
}

References references_find(const Request *request) {
  References references = {0};
  if (!request->name) return references;
  Map seen = {0};
  add_references(&references, &seen, request->document, request->name->family);
  vec_each (other, request->documents)
    add_references(&references, &seen, *other, same_family_in(request, *other));
  map_free(&seen);
  return references;
}

json_t *feature_references(Request *request) {
  const json_t *context = json_object_get(request->parameters, "context");
  bool wants_declarations = !json_is_false(json_object_get(context, "includeDeclaration"));
  References references = references_find(request);
  json_t *list = json_array();
  Cursor cursor = {0};
  vec_each (reference, &references)
    if (wants_declarations || !reference->name->declares)
      json_array_append_new(list,
                            document_location(reference->document, &cursor, reference->name->span));
  vec_free(&references);
  return list;
}

json_t *feature_highlights(Request *request) {
  if (!request->name) return NULL;
  json_t *list = json_array();
  Cursor cursor = {0};
  vec_each (name, &request->analysis->occurrences) {
    if (name->family != request->name->family || !analysis_holds(request->analysis, name->span))
      continue;
    json_t *range = cursor_range(&cursor, analysis_sources(request->analysis), name->span);
    json_array_append_new(list, json_pack("{so si}", "range", range, "kind",
                                          name->declares ? HIGHLIGHT_WRITE : HIGHLIGHT_TEXT));
  }
  return list;
}

static json_t *spelling_of(const Analysis *analysis, const Node *name) {
  Text text = sources_slice(analysis_sources(analysis), name->span);
  return text.length ? json_stringn(text.chars, text.length) : NULL;
}

// Editors nest symbols by their ranges, so only what owns a scope gets more than its name.
static json_t *symbol_of_declaration(Request *request, const Declaration *declaration,
                                     bool owns_scope, Cursor *cursor) {
  const Declaration *owner = declaration->scope->owner;
  Span span = owns_scope && analysis_holds(request->analysis, declaration->node->span)
                  ? declaration->node->span
                  : declaration->name->span;
  return json_pack("{so si so so*}", "name", spelling_of(request->analysis, declaration->name),
                   "kind", category_of(declaration)->symbol_kind, "location",
                   document_location(request->document, cursor, span), "containerName",
                   owner ? spelling_of(request->analysis, owner->name) : NULL);
}

json_t *feature_symbols(Request *request) {
  Map owners = {0};
  vec_each (event, &request->analysis->names.events)
    if (event->kind == EVENT_OPEN) map_entry(&owners, (uintptr_t)event->scope->owner);
  json_t *list = json_array();
  Cursor cursor = {0};
  vec_each (name, &request->analysis->occurrences) {
    if (!name->declares || name->origin != name || !analysis_holds(request->analysis, name->span))
      continue;
    bool owns_scope = map_find(&owners, (uintptr_t)name->declaration) != NULL;
    json_array_append_new(list,
                          symbol_of_declaration(request, name->declaration, owns_scope, &cursor));
  }
  map_free(&owners);
  return list;
}
