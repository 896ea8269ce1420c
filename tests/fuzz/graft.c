// Changing bytes at random seldom leaves a program that parses. So most changes are grafts: the
// text of one node takes the place of another's, in the same program or from a second one.
#include "graft.h"

#include "parse/parse.h"

typedef struct {
  Unit unit;
  Nodes nodes; // Those that have a text in the source.
} Stock;

static void take_stock(Stock *stock, Language *language, Text bytes) {
  stock->unit.language = language;
  const Source *source = sources_decode(&stock->unit.report.sources, "", bytes);
  Node *tree = parse_source(&stock->unit, source, (ParseOptions){0});
  if (tree) vec_push(&stock->nodes, tree);
  for (size_t i = 0; i < stock->nodes.count; i++) {
    const Node *node = stock->nodes.items[i];
    for (uint32_t j = 0; j < node->count; j++)
      if (span_exists(node->children[j]->span)) vec_push(&stock->nodes, node->children[j]);
  }
}

static const Node *pick(const Stock *stock, unsigned *seed) {
  return stock->nodes.items[(size_t)rand_r(seed) % stock->nodes.count];
}

static void add_grafted(Buffer *out, const Stock *host, const Stock *donor, unsigned seed) {
  enum { MOST_TRIES_FOR_THE_SAME_KIND = 12 };
  const Node *old = pick(host, &seed), *new = pick(donor, &seed);
  for (int tries = rand_r(&seed) % MOST_TRIES_FOR_THE_SAME_KIND; tries > 0; tries--)
    if (new->kind != old->kind) new = pick(donor, &seed);
  const Source *source = host->unit.report.sources.files.items[0];
  if (!span_exists(old->span)) return;
  buffer_add(out, source_slice(source, (Span){source->base, old->span.start}));
  buffer_add(out, sources_slice(&donor->unit.report.sources, new->span));
  buffer_add(out, source_slice(source, (Span){old->span.end, source->base + source->text.length}));
}

size_t graft(Language *language, Text host, Text donor, unsigned seed, uint8_t *out, size_t room) {
  Stock stocks[2] = {0};
  Buffer result = {0};
  take_stock(&stocks[0], language, host);
  take_stock(&stocks[1], language, donor);
  if (stocks[0].nodes.count && stocks[1].nodes.count)
    add_grafted(&result, &stocks[0], &stocks[1], seed);
  size_t size = result.count <= room ? result.count : 0;
  memcpy(out, buffer_string(&result), size);
  for (size_t i = 0; i < COUNT_OF(stocks); i++) {
    unit_free(&stocks[i].unit);
    vec_free(&stocks[i].nodes);
  }
  vec_free(&result);
  return size;
}
