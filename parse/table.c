#include "table.h"

typedef struct {
  const Bnf *bnf;
  Vec(Conflict) conflicts;
  uint64_t *refused; // Terminals that `nonassoc` makes errors in the present state.
  int *reducing;     // The first rule that each terminal reduces there; 0 for none.
} Filler;

// Takes the terminals that lose to the rule out of the row, and those that win out of `lookaheads`.
static void apply_precedence(Filler *filler, Action *row, int rule, uint64_t *lookaheads,
                             size_t width) {
  int level = filler->bnf->rules.items[rule].precedence.level;
  BITSET_EACH (terminal, lookaheads, width) {
    if (row[terminal] == ACTION_ERROR) continue;
    const BnfSymbol *symbol = &filler->bnf->symbols.items[terminal];
    Precedence own = symbol->precedence;
    Associativity side = !level || !own.level ? ASSOCIATES_UNSAID
                         : own.level < level  ? ASSOCIATES_LEFT
                         : own.level > level  ? ASSOCIATES_RIGHT
                                              : own.associativity;
    if (side == ASSOCIATES_UNSAID && symbol->is_greedy) side = ASSOCIATES_RIGHT;
    if (side == ASSOCIATES_LEFT || side == ASSOCIATES_NOT) row[terminal] = ACTION_ERROR;
    if (side == ASSOCIATES_RIGHT || side == ASSOCIATES_NOT) bitset_remove(lookaheads, terminal);
    if (side == ASSOCIATES_NOT) bitset_add(filler->refused, terminal);
  }
}

static void add_reduction(Filler *filler, Action *row, int state, int rule, int terminal) {
  int *earlier = &filler->reducing[terminal];
  if (*earlier || row[terminal] != ACTION_ERROR)
    vec_push(&filler->conflicts, (Conflict){state, terminal, rule, *earlier});
  else if (!bitset_has(filler->refused, terminal))
    row[terminal] = (Action)-rule;
  if (!*earlier) *earlier = rule;
}

static void fill_row(Filler *filler, Action *row, int number, const State *state) {
  memcpy(row, state->next, filler->bnf->symbols.count * sizeof *row);
  if (state->reduction_count == 0) return;
  size_t width = state->lookaheads.width;
  memset(filler->refused, 0, width * sizeof *filler->refused);
  memset(filler->reducing, 0, (size_t)filler->bnf->terminal_count * sizeof *filler->reducing);
  for (int i = 0; i < state->reduction_count; i++)
    apply_precedence(filler, row, state->reductions[i], bitsets_at(state->lookaheads, (size_t)i),
                     width);
  for (int i = 0; i < state->reduction_count; i++)
    BITSET_EACH (terminal, bitsets_at(state->lookaheads, (size_t)i), width)
      add_reduction(filler, row, number, state->reductions[i], terminal);
}

Table *table_build(Arena *arena, Report *report, const Bnf *bnf) {
  const Automaton *automaton = bnf->rules.count <= RULE_LIMIT ? automaton_build(arena, bnf) : NULL;
  if (!automaton) {
    report_error(report, bnf->rules.items->span,
                 "the grammar is too large: the limits are %d rules and %d states", RULE_LIMIT,
                 STATE_LIMIT);
    return NULL;
  }
  size_t width = bnf->symbols.count, terminals = (size_t)bnf->terminal_count;
  Table *table = ARENA_NEW(arena, Table);
  *table =
      (Table){bnf, automaton, ARENA_ARRAY(arena, Action, (size_t)automaton->state_count * width),
              .width = width};
  Filler filler = {bnf, .refused = bitsets_new(arena, 1, terminals).words,
                   .reducing = ARENA_ARRAY(arena, int, terminals)};
  for (int state = 0; state < automaton->state_count; state++)
    fill_row(&filler, table->actions + (size_t)state * width, state, &automaton->states[state]);
  table->conflicts = vec_keep(&filler.conflicts, arena);
  table->conflict_count = filler.conflicts.count;
  vec_free(&filler.conflicts);
  return table;
}

static size_t count_conflicts_before(const Table *table, int state) {
  size_t low = 0, high = table->conflict_count;
  while (low < high) {
    size_t middle = (low + high) / 2;
    if (table->conflicts[middle].state < state)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

Conflicts table_conflicts_in(const Table *table, int state) {
  size_t first = count_conflicts_before(table, state);
  return (Conflicts){table->conflicts + first, count_conflicts_before(table, state + 1) - first};
}
