#include "index.h"

void index_insert(Index *index, const Head *head, size_t *place) {
  vec_push(&index->all, head);
  const Head **items = index->all.items + *place;
  memmove(items + 1, items, (index->all.count - ++*place) * sizeof *items);
  *items = head;
}

typedef struct {
  Index *index;
  Arena *arena;
  const Head *head;
} Filing;

static void add_once(Heads *heads, const Head *head) {
  if (heads->count == 0 || vec_last(heads) != head) vec_push(heads, head);
}

static void file_under(void *context, Symbol kind) {
  Filing *filing = context;
  Index *index = filing->index;
  if (kind == NO_SYMBOL) {
    add_once(&index->for_any_kind, filing->head);
    for (size_t i = 0; i < index->by_kind.capacity; i++)
      if (index->by_kind.entries[i].used) add_once(index->by_kind.entries[i].pointer, filing->head);
    return;
  }
  MapEntry *entry = map_entry(&index->by_kind, kind);
  if (!entry->pointer) {
    entry->pointer = ARENA_NEW(filing->arena, Heads);
    vec_each (earlier, &index->for_any_kind) add_once(entry->pointer, *earlier);
  }
  add_once(entry->pointer, filing->head);
}

static void free_index(void *resource) {
  Index *index = resource;
  for (size_t i = 0; i < index->by_kind.capacity; i++)
    if (index->by_kind.entries[i].used) vec_free((Heads *)index->by_kind.entries[i].pointer);
  map_free(&index->by_kind);
  vec_free(&index->all);
  vec_free(&index->for_any_kind);
}

void index_finish(Index *index, Arena *arena) {
  vec_each (head, &index->all)
    pattern_each_kind((*head)->pattern, file_under, &(Filing){index, arena, *head});
  arena_defer(arena, free_index, index);
}

const Head *index_match(const Index *index, Match *match, Node *node) {
  const Heads *heads = map_get(&index->by_kind, node->kind);
  if (!heads) heads = &index->for_any_kind;
  vec_each (head, heads)
    if (head_match(match, *head, node)) return *head;
  return NULL;
}
