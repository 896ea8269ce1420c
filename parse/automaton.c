// Builds the LR(0) automaton. A state is known by its kernel; the rest of its items, the closure,
// follow from the nonterminals after the dots.
#include "automaton.h"

#include "digraph.h"

typedef Vec(LrItem) LrItems;

typedef struct {
  Arena *arena;
  const Bnf *bnf;
  Vec(State) states;
  Map by_kernel;  // State numbers plus one, by hash.
  Bitsets starts; // For each nonterminal, the rules that its closure adds.
  uint64_t *added_rules;
  LrItems *kernels; // Of the next states, by symbol.
  Vec(int) next_symbols, reductions;
} Builder;

static Bitsets find_starting_rules(Arena *arena, const Bnf *bnf) {
  int terminals = bnf->terminal_count;
  size_t count = bnf->symbols.count - (size_t)terminals;
  Bitsets starts = bitsets_new(arena, count, bnf->rules.count);
  Edges edges = {0};
  vec_each (rule, &bnf->rules) {
    bitset_add(bitsets_at(starts, (size_t)(rule->left - terminals)),
               (int)(rule - bnf->rules.items));
    if (rule->length && !bnf_is_terminal(bnf, rule->right[0]))
      vec_push(&edges, (Edge){rule->left - terminals, rule->right[0] - terminals});
  }
  digraph_close(starts, count, &edges);
  vec_free(&edges);
  return starts;
}

static Bitsets find_first_sets(Arena *arena, const Bnf *bnf) {
  Bitsets first = bitsets_new(arena, bnf->symbols.count, (size_t)bnf->terminal_count);
  for (int terminal = 0; terminal < bnf->terminal_count; terminal++)
    bitset_add(bitsets_at(first, (size_t)terminal), terminal);
  Edges edges = {0};
  vec_each (rule, &bnf->rules)
    for (int i = 0;
         i < rule->length && (i == 0 || bnf->symbols.items[rule->right[i - 1]].is_nullable); i++)
      vec_push(&edges, (Edge){rule->left, rule->right[i]});
  digraph_close(first, bnf->symbols.count, &edges);
  vec_free(&edges);
  return first;
}

static int state_with_kernel(Builder *builder, const LrItems *kernel) {
  uint64_t key = 0;
  vec_each (item, kernel)
    key = (key ^ map_pair((uint32_t)item->dot, (uint32_t)item->rule)) * 0x100000001B3 + 1;
  for (;; key++) {
    MapEntry *entry = map_entry(&builder->by_kernel, key);
    if (!entry->number) {
      vec_push(&builder->states,
               (State){vec_keep(kernel, builder->arena), .kernel_count = (int)kernel->count});
      entry->number = builder->states.count;
    }
    const State *state = &builder->states.items[entry->number - 1];
    if (state->kernel_count == (int)kernel->count &&
        memcmp(state->kernel, kernel->items, kernel->count * sizeof(LrItem)) == 0)
      return (int)entry->number - 1;
  }
}

static void add_reduction(Builder *builder, int rule) {
  const BnfRule *rules = builder->bnf->rules.items;
  vec_push(&builder->reductions, rule);
  int *place = &vec_last(&builder->reductions);
  for (; place > builder->reductions.items && rules[place[-1]].order > rules[rule].order; place--)
    place[0] = place[-1];
  *place = rule;
}

static void advance_item(Builder *builder, LrItem item) {
  int symbol = item_next(builder->bnf, item);
  if (symbol < 0) {
    add_reduction(builder, item.rule);
    return;
  }
  if (builder->kernels[symbol].count == 0) vec_push(&builder->next_symbols, symbol);
  vec_push(&builder->kernels[symbol], (LrItem){item.rule, item.dot + 1});
}

// Merges the kernel with the rules that the closure adds, so that the next kernels come out sorted.
static void advance_closure(Builder *builder, const State *state) {
  const Bnf *bnf = builder->bnf;
  size_t width = builder->starts.width;
  memset(builder->added_rules, 0, width * sizeof(uint64_t));
  const LrItem *item = state->kernel, *end = item + state->kernel_count;
  for (const LrItem *each = item; each < end; each++) {
    int nonterminal = item_next(bnf, *each) - bnf->terminal_count;
    if (nonterminal >= 0)
      bitset_unite(builder->added_rules, bitsets_at(builder->starts, (size_t)nonterminal), width);
  }
  BITSET_EACH (rule, builder->added_rules, width) {
    while (item < end && item->rule < rule) advance_item(builder, *item++);
    advance_item(builder, (LrItem){rule, 0});
  }
  while (item < end) advance_item(builder, *item++);
}

static void complete_state(Builder *builder, size_t number) {
  builder->next_symbols.count = builder->reductions.count = 0;
  advance_closure(builder, &builder->states.items[number]);
  int16_t *next = ARENA_ARRAY(builder->arena, int16_t, builder->bnf->symbols.count);
  vec_each (symbol, &builder->next_symbols) {
    next[*symbol] = (int16_t)state_with_kernel(builder, &builder->kernels[*symbol]);
    builder->kernels[*symbol].count = 0;
  }
  State *state = &builder->states.items[number];
  state->next = next;
  state->reductions = vec_keep(&builder->reductions, builder->arena);
  state->reduction_count = (int)builder->reductions.count;
}

Automaton *automaton_build(Arena *arena, const Bnf *bnf) {
  Arena scratch = {0};
  Builder builder = {arena, bnf, .starts = find_starting_rules(&scratch, bnf)};
  builder.added_rules = ARENA_ARRAY(&scratch, uint64_t, builder.starts.width);
  builder.kernels = ARENA_ARRAY(&scratch, LrItems, bnf->symbols.count);
  state_with_kernel(&builder, &(LrItems){&(LrItem){0, 0}, 1, 1});
  for (size_t i = 0; i < builder.states.count && builder.states.count <= STATE_LIMIT; i++)
    complete_state(&builder, i);

  Automaton *automaton = NULL;
  if (builder.states.count <= STATE_LIMIT) {
    automaton = ARENA_NEW(arena, Automaton);
    *automaton = (Automaton){bnf, vec_keep(&builder.states, arena), (int)builder.states.count,
                             find_first_sets(arena, bnf)};
    automaton_find_lookaheads(arena, automaton);
  }
  for (size_t i = 0; i < bnf->symbols.count; i++) vec_free(&builder.kernels[i]);
  vec_free(&builder.states);
  vec_free(&builder.next_symbols);
  vec_free(&builder.reductions);
  map_free(&builder.by_kernel);
  arena_free(&scratch);
  return automaton;
}
