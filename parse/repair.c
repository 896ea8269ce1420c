// CPCT+, from Diekmann and Tratt, "Don't Panic! Better, Fewer, Syntax Errors for LR Parsers"
// (2020).
//
// A search for shortest paths. From a configuration of the parser one can insert a token or delete
// one, which costs 1, or shift the next, which is free. A path has succeeded after three shifts in
// a row. Of the cheapest ones that do, the best is that after which parsing goes on furthest.
#include "repair.h"

enum { SHIFTS_FOR_SUCCESS = 3, FURTHEST_TRIAL = 250, MEMORY_LIMIT = 48 << 20 };
static const float EARLY_EDIT_SURPRISE = 10;

typedef struct Configuration {
  const Stack *stack;
  uint32_t index; // Of the next token.
  int shifts;     // Since the last edit, and from the failure on.
  bool has_edit;  // It was reached by `edit`, not by a shift.
  Edit edit;
  Context context;
  float surprise; // How much odder its tokens are than those that they stand for.
  const struct Configuration *before;
} Configuration;

typedef Vec(const Configuration *) Configurations;

typedef struct {
  const Damage *damage;
  Arena arena;
  Configurations present, dearer; // Of the cost that is being searched, and of one more.
  Configurations successes;
  Map seen; // The least surprising configuration of those that have the same future.
} Search;

// What only an error production would take does not fit.
static const Stack *shift(Search *search, const Stack *stack, int terminal, uint32_t index) {
  const Table *table = search->damage->input->table;
  Probe probe = probe_token(&search->arena, table, stack, terminal, index);
  if (!budget_spend(search->damage->budget, 1 + probe.reductions) || !probe.stack) return NULL;
  bool is_doomed =
      probe_doom(table, probe.stack->state) || probe_doom(table, probe.stack->below->state);
  return is_doomed ? NULL : probe.stack;
}

static bool follows_deletion(const Configuration *at) {
  return at->has_edit && at->edit.kind == EDIT_DELETE;
}

// Merging the paths that meet is what keeps the search small.
static void reach(Search *search, Configurations *queue, Configuration next) {
  uint32_t history = (uint32_t)next.shifts * 2 + follows_deletion(&next);
  MapEntry *entry =
      map_entry(&search->seen, probe_mix(next.stack->hash, map_pair(next.index, history)));
  const Configuration *rival = entry->pointer;
  if (rival && rival->surprise <= next.surprise) return;
  entry->pointer = arena_copy(&search->arena, &next, sizeof next);
  vec_push(queue, entry->pointer);
}

static Configuration successor(const Configuration *at) {
  return (Configuration){at->stack, at->index, .context = at->context, .surprise = at->surprise,
                         .before = at};
}

static void give_token(const Search *search, Configuration *next, int terminal) {
  next->surprise += habits_surprise(search->damage->habits, next->context, terminal);
  next->context = context_after(next->context, terminal);
}

static void pass_token(const Search *search, Configuration *next) {
  const Input *input = search->damage->input;
  next->surprise -= habits_surprise(search->damage->habits, context_at(input, next->index),
                                    input_terminal(input, next->index));
  next->index++;
}

static void try_shift(Search *search, const Configuration *at) {
  int terminal = input_terminal(search->damage->input, at->index);
  Configuration next = successor(at);
  if (!(next.stack = shift(search, at->stack, terminal, at->index))) return;
  next.shifts = at->shifts + (at->index >= search->damage->failure);
  give_token(search, &next, terminal);
  pass_token(search, &next);
  bool succeeds = next.shifts == SHIFTS_FOR_SUCCESS || terminal == END_OF_INPUT;
  reach(search, succeeds ? &search->successes : &search->present, next);
}

// The message speaks of the token that failed, so an edit before it needs a good reason.
static void note_edit(const Search *search, Configuration *next, Edit edit) {
  next->has_edit = true;
  next->edit = edit;
  if (edit.index < search->damage->failure) next->surprise += EARLY_EDIT_SURPRISE;
}

static void try_insertion(Search *search, const Configuration *at, int terminal) {
  Configuration next = successor(at);
  if (!(next.stack = shift(search, at->stack, terminal, at->index))) return;
  note_edit(search, &next, (Edit){at->index, EDIT_INSERT, terminal});
  give_token(search, &next, terminal);
  reach(search, &search->dearer, next);
}

static void try_deletion(Search *search, const Configuration *at) {
  Configuration next = successor(at);
  note_edit(search, &next, (Edit){at->index, .kind = EDIT_DELETE});
  pass_token(search, &next);
  reach(search, &search->dearer, next);
}

// To delete and then insert is the same as the other way round, so only that is tried.
static void try_edits(Search *search, const Configuration *at) {
  const Input *input = search->damage->input;
  const Bnf *bnf = input->table->bnf;
  for (int terminal = 1; terminal < bnf->terminal_count && !follows_deletion(at); terminal++)
    if (table_action(input->table, at->stack->state, terminal) != ACTION_ERROR &&
        !bnf->symbols.items[terminal].is_unwritten)
      try_insertion(search, at, terminal);
  if (at->index < input->tokens->count) try_deletion(search, at);
}

static bool can_go_on(const Search *search) {
  return !search->damage->budget->is_spent && search->arena.size < MEMORY_LIMIT;
}

static void search_cheapest(Search *search) {
  while (search->present.count && can_go_on(search)) {
    for (size_t i = 0; i < search->present.count && can_go_on(search); i++)
      try_shift(search, search->present.items[i]);
    if (search->successes.count) return;
    for (size_t i = 0; i < search->present.count && can_go_on(search); i++)
      try_edits(search, search->present.items[i]);
    vec_free(&search->present);
    search->present = search->dearer;
    search->dearer = (Configurations){0};
  }
}

// The index of the first token that does not fit.
static uint32_t parse_on(Search *search, const Stack *stack, uint32_t index) {
  const Input *input = search->damage->input;
  while (index <= input->tokens->count && index < search->damage->failure + FURTHEST_TRIAL &&
         (stack = shift(search, stack, input_terminal(input, index), index)))
    index++;
  return index;
}

static const Configuration *best_success(Search *search) {
  const Configuration *best = NULL;
  uint32_t furthest = 0;
  for (size_t i = 0; i < search->successes.count && (!best || can_go_on(search)); i++) {
    const Configuration *success = search->successes.items[i];
    uint32_t end = parse_on(search, success->stack, success->index);
    if (!best || end > furthest || (end == furthest && success->surprise < best->surprise)) {
      best = success;
      furthest = end;
    }
  }
  return best;
}

bool repair_find(const Damage *damage, Edits *edits) {
  Search search = {.damage = damage};
  reach(&search, &search.present,
        (Configuration){damage->stack, damage->first,
                        .context = context_at(damage->input, damage->first)});
  search_cheapest(&search);
  size_t earlier = edits->count;
  for (const Configuration *at = best_success(&search); at; at = at->before)
    if (at->has_edit) vec_push(edits, at->edit);
  vec_reverse_from(edits, earlier);
  vec_free(&search.present);
  vec_free(&search.dearer);
  vec_free(&search.successes);
  map_free(&search.seen);
  arena_free(&search.arena);
  return edits->count > earlier;
}

bool repair_by_replacing(const Damage *damage, int terminal, Edits *edits) {
  Search search = {.damage = damage};
  const Stack *stack = shift(&search, damage->stack, terminal, damage->first);
  uint32_t end = stack ? parse_on(&search, stack, damage->first + 1) : 0;
  arena_free(&search.arena);
  if (end < damage->failure + SHIFTS_FOR_SUCCESS && end <= damage->input->tokens->count)
    return false;
  vec_push(edits, (Edit){damage->first, EDIT_INSERT, terminal});
  vec_push(edits, (Edit){damage->first, .kind = EDIT_DELETE});
  return true;
}
