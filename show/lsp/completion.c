// Completion: the names that are visible at a place, and the keywords. The editor narrows them down
// to what has been typed.
#include "category.h"
#include "feature.h"

enum { COMPLETION_TEXT = 1, COMPLETION_KEYWORD = 14 };

typedef struct {
  json_t *items;
  Map labels;
} Offer;

static void offer_label(Offer *offer, Text label, int kind, const char *detail) {
  if (label.length == 0 || map_entry(&offer->labels, symbol_intern(label))->number++) return;
  json_array_append_new(offer->items, json_pack("{ss% si ss*}", "label", label.chars, label.length,
                                                "kind", kind, "detail", detail));
}

static void offer_declared(Offer *offer, const Analysis *analysis, uint32_t position) {
  Declarations visible = names_visible_at(&analysis->names, position);
  vec_each (declaration, &visible) {
    const Node *name = (*declaration)->name;
    if (name->span.start <= position && position <= name->span.end) continue; // It is being typed.
    offer_label(offer,
                span_exists(name->span) ? sources_slice(analysis_sources(analysis), name->span)
                                        : symbol_text(name->text),
                category_of(*declaration)->completion_kind,
                symbol_name((*declaration)->role->name));
  }
  vec_free(&visible);
}

static void offer_undeclared(Offer *offer, const Request *request) {
  const Analysis *analysis = request->analysis;
  vec_each (name, &analysis->occurrences)
    if (!name->declaration && name != request->name)
      offer_label(offer, sources_slice(analysis_sources(analysis), name->span), COMPLETION_TEXT,
                  NULL);
}

static void offer_keywords(Offer *offer, const Lexicon *lexicon) {
  TokenKinds kinds = lexicon_kinds(lexicon);
  vec_each (kind, &kinds)
    if (kind->is_keyword) offer_label(offer, symbol_text(kind->spelling), COMPLETION_KEYWORD, NULL);
}

static bool is_in_comment(const Analysis *analysis, uint32_t position) {
  vec_each (comment, &analysis->comments)
    if (comment->start < position && position <= comment->end) return true;
  return false;
}

// The edits since the earlier text moved what came after them, and little else.
static uint32_t position_in_earlier(const Analysis *earlier, const Analysis *now,
                                    uint32_t position) {
  Text before = earlier->source->text, after = now->source->text;
  uint32_t same = 0;
  while (same + 1 < position && same < before.length && before.chars[same] == after.chars[same])
    same++;
  return same + 1;
}

json_t *feature_completion(Request *request) {
  const Analysis *analysis = request->analysis, *earlier = request->document->last_parsed;
  Offer offer = {json_array(), {0}};
  if (is_in_comment(analysis, request->position)) return offer.items;
  if (analysis->unit.tree)
    offer_declared(&offer, analysis, request->position);
  else if (earlier)
    offer_declared(&offer, earlier, position_in_earlier(earlier, analysis, request->position));
  offer_undeclared(&offer, request);
  offer_keywords(&offer, analysis->lexicon);
  map_free(&offer.labels);
  return offer.items;
}
