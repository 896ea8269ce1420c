#include "probe.h"

static Stack on_top_of(const Stack *below, int state, uint32_t first_token) {
  return (Stack){state, first_token, below, probe_mix(below->hash, (uint32_t)state)};
}

static const Stack *keep(Arena *arena, Stack top) { return arena_copy(arena, &top, sizeof top); }

const BnfRule *probe_doom_after_reductions(const Table *table, const Stack *stack) {
  int state = stack->state;
  for (stack = stack->below; !probe_doom(table, state);) {
    const State *items = &table->automaton->states[state];
    if (items->kernel_count != 1 || item_next(table->bnf, items->kernel[0]) >= 0) return NULL;
    const BnfRule *rule = &table->bnf->rules.items[items->kernel[0].rule];
    for (int i = 1; i < rule->length; i++) stack = stack->below;
    state = table_action(table, stack->state, rule->left);
  }
  return probe_doom(table, state);
}

// The top is kept only once something is put on it, so a long run of reductions takes no memory.
Probe probe_token(Arena *arena, const Table *table, const Stack *stack, int terminal,
                  uint32_t index) {
  Stack top = *stack;
  size_t reductions = 0;
  for (int growth = 0; terminal >= 0 && growth < table->automaton->state_count; reductions++) {
    Action action = table_action(table, top.state, terminal);
    if (action == ACTION_ERROR)
      return (Probe){NULL, probe_doom_after_reductions(table, &top), reductions};
    const BnfRule *rule = action < 0 ? &table->bnf->rules.items[-action] : NULL;
    if (rule && rule->is_error) return (Probe){NULL, rule, reductions};
    if (!rule || rule->length == 0)
      top = on_top_of(reductions ? keep(arena, top) : stack, action, index);
    if (!rule) return (Probe){keep(arena, top), NULL, reductions};
    for (int i = 1; i < rule->length; i++) top = *top.below;
    top = on_top_of(top.below, table_action(table, top.below->state, rule->left), top.first_token);
    growth += 1 - rule->length;
  }
  return (Probe){.reductions = reductions};
}

const BnfRule *probe_doom(const Table *table, int state) {
  const State *items = &table->automaton->states[state];
  const BnfRule *rule = NULL;
  for (int i = items->kernel_count; i-- > 0;)
    if (!(rule = &table->bnf->rules.items[items->kernel[i].rule])->is_error) return NULL;
  return rule;
}
