#include "probe.h"

static const Stack *push(Arena *arena, const Stack *below, int state, uint32_t first_token) {
  return arena_copy(arena, &(Stack){state, first_token, below}, sizeof(Stack));
}

// What has been read may complete an error production, whatever comes next.
static const BnfRule *doom_after_reductions(const Table *table, const Stack *stack) {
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

Probe probe_token(Arena *arena, const Table *table, const Stack *stack, int terminal,
                  uint32_t index) {
  for (int growth = 0; terminal >= 0 && growth < table->automaton->state_count;) {
    Action action = table_action(table, stack->state, terminal);
    if (action == ACTION_ERROR) return (Probe){NULL, doom_after_reductions(table, stack)};
    if (action > 0) return (Probe){push(arena, stack, action, index), NULL};
    const BnfRule *rule = &table->bnf->rules.items[-action];
    if (rule->is_error) return (Probe){NULL, rule};
    uint32_t first_token = index;
    for (int i = 0; i < rule->length; i++, stack = stack->below) first_token = stack->first_token;
    stack = push(arena, stack, table_action(table, stack->state, rule->left), first_token);
    growth += 1 - rule->length;
  }
  return (Probe){0};
}

const BnfRule *probe_doom(const Table *table, int state) {
  const State *items = &table->automaton->states[state];
  const BnfRule *rule = NULL;
  for (int i = items->kernel_count; i-- > 0;)
    if (!(rule = &table->bnf->rules.items[items->kernel[i].rule])->is_error) return NULL;
  return rule;
}
