#include "yield.h"

enum { MISTAKE_COST = 8, LONGEST_WRITTEN = 24, DEAREST = 1 << 15 };

// Costs stop growing at DEAREST, since a yield can be exponentially long.
static int cost_of(const BnfRule *rule, const Yield *yields) {
  int cost = rule->is_error ? MISTAKE_COST : 0;
  for (int i = 0; i < rule->length; i++) {
    if (yields[rule->right[i]].cost == YIELDS_NOTHING) return YIELDS_NOTHING;
    cost += yields[rule->right[i]].cost;
    if (cost > DEAREST) cost = DEAREST;
  }
  return cost;
}

// Rules mostly use those after them, so going backwards takes few rounds.
const Yield *yields_find(Arena *arena, const Bnf *bnf) {
  Yield *yields = ARENA_ARRAY(arena, Yield, bnf->symbols.count);
  for (int symbol = 0; symbol < (int)bnf->symbols.count; symbol++)
    yields[symbol].cost = !bnf_is_terminal(bnf, symbol)             ? YIELDS_NOTHING
                          : bnf->symbols.items[symbol].is_unwritten ? MISTAKE_COST
                                                                    : 1;
  for (bool changed = true; changed;) {
    changed = false;
    for (int number = (int)bnf->rules.count; number-- > 0;) {
      const BnfRule *rule = &bnf->rules.items[number];
      int cost = cost_of(rule, yields);
      if (cost >= yields[rule->left].cost) continue;
      yields[rule->left] = (Yield){cost, number};
      changed = true;
    }
  }
  return yields;
}

void yield_write(const Bnf *bnf, const Yield *yields, int symbol, Buffer *out) {
  Vec(int) pending = {0};
  vec_push(&pending, symbol);
  while (pending.count) {
    symbol = vec_pop(&pending);
    if (bnf_is_terminal(bnf, symbol) || yields[symbol].cost > LONGEST_WRITTEN) {
      buffer_format(out, " %s", symbol_name(bnf->symbols.items[symbol].name));
    } else if (yields[symbol].cost > 0) {
      const BnfRule *rule = &bnf->rules.items[yields[symbol].rule];
      for (int i = rule->length; i-- > 0;) vec_push(&pending, rule->right[i]);
    }
  }
  vec_free(&pending);
}
