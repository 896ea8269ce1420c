#include "diagnose.h"

#include "explain.h"

static bool only_layout_follows(const Input *input, uint32_t index) {
  for (; index < input->tokens->count; index++)
    if (text_trim(sources_slice(&input->unit->report.sources, input_span(input, index))).length)
      return false;
  return true;
}

void diagnose(const Input *input, bool *is_unfinished) {
  Arena arena = {0};
  const Stack *stack = ARENA_NEW(&arena, Stack);
  // An error production is reported at the token from which on nothing else could have been meant.
  const BnfRule *doom = NULL;
  uint32_t index = 0, doomed_at = 0;
  for (; index <= input->tokens->count; index++) {
    Probe probe = probe_token(&arena, input->table, stack, input_terminal(input, index), index);
    if (probe.error_rule && !doom) doomed_at = index ? index - 1 : 0;
    if (probe.error_rule) doom = probe.error_rule;
    if (!probe.stack) break;
    stack = probe.stack;
    if (!doom && (doom = probe_doom(input->table, stack->below->state)))
      doomed_at = stack->below->first_token;
    if (!doom && (doom = probe_doom(input->table, stack->state))) doomed_at = index;
  }
  if (doom)
    explain_known_mistake(input, doom, doomed_at);
  else if (is_unfinished && only_layout_follows(input, index))
    *is_unfinished = true;
  else
    explain_unexpected(input, &arena, stack, index);
  arena_free(&arena);
}
