// The subset construction, done lazily. A state is the set of all slots, of all sorts, that a
// node's next child could go in. Each state and each step is worked out when a tree first needs it,
// so after the first few nodes a child costs one comparison or one look-up.
#include "classify.h"

// In the place of a leaf's text, in a key of `starts`.
enum { ANY_TEXT = NO_SYMBOL, NOT_A_LEAF = UINT32_MAX };

// A sort has a place before each of its slots, and one after the last.
typedef struct {
  int sort, slot;
} Place;

struct Classifier {
  Arena *arena;
  const Sorts *sorts;
  Vec(Place) places;
  Map fixed_leaves; // Those that a template spells out, by kind and text.
  Map starts, steps, by_places;
};

static const Sort *sort_at(const Classifier *classifier, int place) {
  return &classifier->sorts->all.items[classifier->places.items[place].sort];
}

// NULL after the last.
static const Slot *slot_at(const Classifier *classifier, int place) {
  const Sort *sort = sort_at(classifier, place);
  int slot = classifier->places.items[place].slot;
  return slot < sort->slot_count ? &sort->slots[slot] : NULL;
}

static Bitsets no_places(const Classifier *classifier) {
  return bitsets_new(classifier->arena, 1, classifier->places.count);
}

static void add_place(const Classifier *classifier, Bitsets places, int place) {
  bitset_add(places.words, place);
  for (const Slot *slot; (slot = slot_at(classifier, place)) && slot->may_be_empty;)
    bitset_add(places.words, ++place);
}

static Fit *new_fit(Classifier *classifier, Bitsets places) {
  uint64_t *sorts = bitsets_new(classifier->arena, 1, classifier->sorts->all.count).words;
  Fit *fit = ARENA_NEW(classifier->arena, Fit);
  *fit = (Fit){sorts, .is_hopeless = true, .places = places.words,
               .number = (uint32_t)classifier->by_places.count};
  BITSET_EACH (place, places.words, places.width) {
    fit->is_hopeless = false;
    if (slot_at(classifier, place)) continue;
    sorts_add(classifier->sorts, sorts, classifier->places.items[place].sort);
    fit->is_of_some_sort = true;
  }
  return fit;
}

// Equal sets must be one state, or there would be no end of them.
static Fit *fit_for(Classifier *classifier, Bitsets places) {
  size_t size = places.width * sizeof *places.words;
  for (uint64_t key = text_hash((Text){(const char *)places.words, size});; key++) {
    MapEntry *entry = map_entry(&classifier->by_places, key);
    if (!entry->pointer) entry->pointer = new_fit(classifier, places);
    Fit *fit = entry->pointer;
    if (memcmp(fit->places, places.words, size) == 0) return fit;
  }
}

static Fit *new_start(Classifier *classifier, Symbol kind, Symbol text) {
  Bitsets places = no_places(classifier);
  for (int place = 0; place < (int)classifier->places.count; place++) {
    const Sort *sort = sort_at(classifier, place);
    bool has_form = text == NOT_A_LEAF
                        ? sort->form == SORT_NODE
                        : sort->form == SORT_LEAF && (!sort->text || sort->text == text);
    if (has_form && sort->kind == kind && classifier->places.items[place].slot == 0)
      add_place(classifier, places, place);
  }
  return fit_for(classifier, places);
}

Fit *classify_start(Classifier *classifier, const Node *node) {
  Symbol text = node_is_leaf(node) ? ANY_TEXT : NOT_A_LEAF;
  if (node_is_leaf(node) && map_find(&classifier->fixed_leaves, map_pair(node->kind, node->text)))
    text = node->text;
  Fit *fit = map_get(&classifier->starts, map_pair(node->kind, text));
  if (fit) return fit;
  fit = new_start(classifier, node->kind, text);
  map_put(&classifier->starts, map_pair(node->kind, text), fit);
  return fit;
}

static Fit *work_out_step(Classifier *classifier, const Fit *before, const Fit *child) {
  Bitsets places = no_places(classifier);
  BITSET_EACH (place, before->places, places.width) {
    const Slot *slot = slot_at(classifier, place);
    if (!slot || !bitset_has(child->sorts, slot->sort)) continue;
    if (slot->may_repeat) bitset_add(places.words, place);
    add_place(classifier, places, place + 1);
  }
  return fit_for(classifier, places);
}

Fit *classify_new_step(Classifier *classifier, Fit *before, const Fit *child) {
  MapEntry *entry = map_entry(&classifier->steps, map_pair(before->number, child->number));
  if (!entry->pointer) entry->pointer = work_out_step(classifier, before, child);
  before->last_child = child;
  return before->last_result = entry->pointer;
}

static void free_classifier(void *resource) {
  Classifier *classifier = resource;
  vec_free(&classifier->places);
  map_free(&classifier->fixed_leaves);
  map_free(&classifier->starts);
  map_free(&classifier->steps);
  map_free(&classifier->by_places);
}

static void *build_classifier(Language *language) {
  const Grammar *grammar = grammar_of(language);
  if (!grammar) return NULL;
  Classifier *classifier = ARENA_NEW(&language->arena, Classifier);
  *classifier = (Classifier){&language->arena, .sorts = sorts_new(&language->arena, grammar)};
  arena_defer(&language->arena, free_classifier, classifier);
  vec_each (sort, &classifier->sorts->all) {
    if (sort->text) map_entry(&classifier->fixed_leaves, map_pair(sort->kind, sort->text));
    for (int slot = 0; sort->form != SORT_UNION && slot <= sort->slot_count; slot++)
      vec_push(&classifier->places, (Place){(int)(sort - classifier->sorts->all.items), slot});
  }
  return classifier;
}

Classifier *classifier_of(Language *language) { return language_part(language, build_classifier); }

const Sorts *classifier_sorts(const Classifier *classifier) { return classifier->sorts; }
