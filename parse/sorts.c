// Reads the productions' templates as sorts. Where a template repeats a child or splices a rule's
// list, the sort is a little wider than the truth: it forgets that the copies are equal, and the
// order of the spliced items.
#include "sorts.h"

#include "lib/term.h"

typedef struct {
  Arena *arena;
  Sorts *sorts;
  Map spliced; // By a sort: the sort of what splicing its trees gives.
} Builder;

static int add_sort(Builder *builder, Sort sort) {
  vec_push(&builder->sorts->all, sort);
  return (int)builder->sorts->all.count - 1;
}

static int add_node(Builder *builder, Symbol kind, const Slot *slots, size_t count) {
  return add_sort(builder, (Sort){SORT_NODE, kind, .slots = slots, .slot_count = (int)count});
}

static void include(Builder *builder, int whole, int part) {
  vec_push(&builder->sorts->all.items[part].unions, whole);
}

static int sort_of_item(Builder *builder, const Item *item);

static Slot slot_of_list(Builder *builder, const Item *list, int child) {
  return (Slot){sort_of_item(builder, list->element), list->may_be_empty, list->may_repeat, child,
                true};
}

static int sort_of_item(Builder *builder, const Item *item) {
  if (item->kind == ITEM_RULE) return (int)item->rule->number;
  if (item->kind != ITEM_LIST) return add_sort(builder, (Sort){SORT_LEAF, .kind = item->token});
  Slot slot = slot_of_list(builder, item, NO_CHILD);
  return add_node(builder, KIND_LIST, arena_copy(builder->arena, &slot, sizeof slot), 1);
}

static const Item *child_item(const Production *production, const Node *dollar) {
  const Item *item = production->items.items;
  for (size_t left = template_child_index(dollar); !item->is_child || left-- > 0;) item++;
  return item;
}

// An empty union, until `fill_spliced` knows all the sorts.
static int sort_of_spliced(Builder *builder, int sort) {
  MapEntry *entry = map_entry(&builder->spliced, (uint64_t)sort);
  if (!entry->number) entry->number = (uint64_t)add_sort(builder, (Sort){0});
  return (int)entry->number;
}

static int sort_of_term(Builder *builder, const Production *production, const Node *term);

static Slot slot_of_term(Builder *builder, const Production *production, const Node *term) {
  TermForm form = term_form(term);
  if (form != TERM_REPEAT)
    return (Slot){sort_of_term(builder, production, term),
                  .child = form == TERM_DOLLAR ? (int)template_child_index(term) : NO_CHILD};
  const Item *item = child_item(production, term->children[0]);
  int child = (int)template_child_index(term->children[0]);
  if (item->kind == ITEM_LIST) return slot_of_list(builder, item, child);
  return (Slot){sort_of_spliced(builder, sort_of_item(builder, item)), true, true, child, true};
}

static int sort_of_term(Builder *builder, const Production *production, const Node *term) {
  if (term_form(term) == TERM_DOLLAR) return sort_of_item(builder, child_item(production, term));
  if (node_is_leaf(term))
    return add_sort(builder, (Sort){SORT_LEAF, term->kind, .text = term->text});
  Slot *slots = ARENA_ARRAY(builder->arena, Slot, term->count);
  for (uint32_t i = 0; i < term->count; i++)
    slots[i] = slot_of_term(builder, production, term->children[i]);
  return add_node(builder, term->kind, slots, term->count);
}

// Splicing a list gives its items, and splicing anything else gives just that.
static void fill_spliced(Builder *builder, int number) {
  Sort sort = builder->sorts->all.items[number];
  bool is_list = sort.form == SORT_NODE && sort.kind == KIND_LIST;
  if (sort.form == SORT_UNION) return;
  Arena scratch = {0};
  Bitsets wholes = bitsets_new(&scratch, 1, builder->sorts->all.count);
  sorts_add(builder->sorts, wholes.words, number);
  BITSET_EACH (whole, wholes.words, wholes.width) {
    const MapEntry *spliced = map_find(&builder->spliced, (uint64_t)whole);
    if (spliced && !is_list) include(builder, (int)spliced->number, number);
    for (int i = 0; spliced && is_list && i < sort.slot_count; i++)
      include(builder, (int)spliced->number, sort.slots[i].sort);
  }
  arena_free(&scratch);
}

static void free_sorts(void *resource) {
  Sorts *sorts = resource;
  vec_each (sort, &sorts->all) vec_free(&sort->unions);
  vec_free(&sorts->all);
  map_free(&sorts->of_productions);
}

static void add_production(Builder *builder, const Production *production) {
  int sort = sort_of_term(builder, production, production->template);
  map_entry(&builder->sorts->of_productions, (uintptr_t)production)->number = (uint64_t)sort;
  include(builder, (int)production->rule->number, sort);
}

const Sorts *sorts_new(Arena *arena, const Grammar *grammar) {
  Builder builder = {arena, ARENA_NEW(arena, Sorts), {0}};
  builder.sorts->grammar = grammar;
  arena_defer(arena, free_sorts, builder.sorts);
  for (size_t i = 0; i < grammar->rules.count; i++) add_sort(&builder, (Sort){0});
  vec_each (rule, &grammar->rules)
    for (const Production *production = (*rule)->productions; production;
         production = production->next)
      if (production->template) add_production(&builder, production);
  for (size_t i = 0; builder.spliced.count && i < builder.sorts->all.count; i++)
    fill_spliced(&builder, (int)i);
  map_free(&builder.spliced);
  return builder.sorts;
}

int sorts_of_production(const Sorts *sorts, const Production *production) {
  return (int)map_find(&sorts->of_productions, (uintptr_t)production)->number;
}

void sorts_add(const Sorts *sorts, uint64_t *set, int sort) {
  if (bitset_has(set, sort)) return;
  bitset_add(set, sort);
  vec_each (whole, &sorts->all.items[sort].unions) sorts_add(sorts, set, *whole);
}
