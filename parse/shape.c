#include "shape.h"

#include "classify.h"
#include "lib/spelling.h"

// Every tree comes through here, so it has a stack of its own that is leaner than a Walk.
typedef struct {
  const Node *node;
  Fit *fit;
  uint32_t seen; // How many of its children.
} Visit;

typedef struct {
  Unit *unit;
  Classifier *classifier;
  Vec(Visit) path;
} Checker;

static const char *describe(Checker *checker, const Node *node) {
  if (node_is_list(node)) return node->count ? "a list" : "an empty list";
  Buffer text = {0};
  buffer_add_string(&text, node_is_leaf(node) ? "the leaf " : "the node ");
  buffer_add_excerpt(&text, symbol_text(node->kind), 40);
  if (node_is_leaf(node)) {
    buffer_add_string(&text, " '");
    buffer_add_excerpt(&text, symbol_text(node->text), 40);
    buffer_add_byte(&text, '\'');
  }
  const char *kept = text_keep(&checker->unit->arena, buffer_text(&text));
  vec_free(&text);
  return kept;
}

// What a script has made has no position, so the nearest one around it stands in.
static void refuse(Checker *checker, Span span, const char *problem) {
  for (size_t i = checker->path.count; !span_exists(span) && i-- > 0;)
    span = checker->path.items[i].node->span;
  report_failure(&checker->unit->report, STATUS_USAGE, span,
                 "the tree does not fit the grammar of %s: %s", checker->unit->language->name,
                 problem);
}

static void refuse_unknown(Checker *checker, const Node *node) {
  refuse(checker, node->span,
         text_format(&checker->unit->arena, "nothing in it builds %s", describe(checker, node)));
  Spelling spelling = {.word = symbol_text(node->kind)};
  vec_each (sort, &classifier_sorts(checker->classifier)->all)
    if (sort->kind && sort->kind != node->kind)
      spelling_consider(&spelling, symbol_text(sort->kind));
  spelling_suggest(&spelling, &checker->unit->report);
}

static void explain(Checker *checker, Visit visit) {
  Arena *arena = &checker->unit->arena;
  const char *name = describe(checker, visit.node);
  const Node *child = visit.seen ? visit.node->children[visit.seen - 1] : NULL;
  if (visit.fit->is_hopeless && child)
    refuse(checker, span_exists(child->span) ? child->span : visit.node->span,
           text_format(arena, "%s cannot be child %u of %s", describe(checker, child), visit.seen,
                       name));
  else if (visit.fit->is_hopeless)
    refuse_unknown(checker, visit.node);
  else if (!visit.fit->is_of_some_sort)
    refuse(checker, visit.node->span, text_format(arena, "%s has too few children", name));
  else
    refuse(checker, visit.node->span, text_format(arena, "%s cannot be a whole program", name));
}

static Visit begin(Checker *checker, const Node *node) {
  return (Visit){node, classify_start(checker->classifier, node), 0};
}

// Gives the root when it is done, or the first node that is of no sort.
static Visit classify_tree(Checker *checker, const Node *tree, Map *fits) {
  Visit visit = begin(checker, tree);
  while (!visit.fit->is_hopeless) {
    if (visit.seen < visit.node->count) {
      vec_push(&checker->path, visit);
      visit = begin(checker, visit.node->children[visit.seen]);
      continue;
    }
    if (fits) map_put(fits, (uintptr_t)visit.node, visit.fit);
    if (checker->path.count == 0 || !visit.fit->is_of_some_sort) break;
    Visit parent = vec_pop(&checker->path);
    visit = (Visit){parent.node, classify_step(checker->classifier, parent.fit, visit.fit),
                    parent.seen + 1};
  }
  return visit;
}

bool shape_fits(Unit *unit, const Node *tree, bool loud, Map *fits) {
  Checker checker = {unit, classifier_of(unit->language), {0}};
  if (!checker.classifier) return false;
  Visit last = classify_tree(&checker, tree, fits);
  const Grammar *grammar = classifier_sorts(checker.classifier)->grammar;
  bool fits_grammar = bitset_has(last.fit->sorts, (int)grammar->start->number);
  if (!fits_grammar && loud) explain(&checker, last);
  vec_free(&checker.path);
  return fits_grammar;
}

bool shape_check(Unit *unit, const Node *tree) {
  return unit->level != NO_SYMBOL || shape_fits(unit, tree, true, NULL);
}
