// A trigram model, in which each estimate leans on that of the next shorter context.
#include "habits.h"

#include <math.h>

#include "probe.h"

enum { ANY = -2, MOST_TOKENS_LEARNT = 100000 };

// For the terminal after the last `length` of the context.
static uint64_t key_of(Context context, int length, int terminal) {
  uint64_t key = probe_mix(0, (uint32_t)terminal);
  for (int i = 0; i < length; i++) key = probe_mix(key, (uint32_t)context.terminals[1 - i]);
  return key;
}

static float count_of(const Habits *habits, Context context, int length, int terminal) {
  const MapEntry *entry = map_find(&habits->counts, key_of(context, length, terminal));
  return entry ? (float)entry->number : 0;
}

Context context_at(const Input *input, uint32_t index) {
  return (Context){{index > 1 ? input_terminal(input, index - 2) : END_OF_INPUT,
                    index > 0 ? input_terminal(input, index - 1) : END_OF_INPUT}};
}

Habits habits_learn(const Input *input) {
  Habits habits = {0};
  for (uint32_t index = 0; index <= input->tokens->count && index < MOST_TOKENS_LEARNT; index++)
    for (int length = 0; length <= 2; length++) {
      Context context = context_at(input, index);
      map_entry(&habits.counts, key_of(context, length, input_terminal(input, index)))->number++;
      map_entry(&habits.counts, key_of(context, length, ANY))->number++;
    }
  return habits;
}

float habits_surprise(const Habits *habits, Context context, int terminal) {
  const float leaning = 2;
  float chance = 0.02F;
  for (int length = 0; length <= 2; length++)
    chance = (count_of(habits, context, length, terminal) + leaning * chance) /
             (count_of(habits, context, length, ANY) + leaning);
  return -log2f(chance);
}

void habits_free(Habits *habits) { map_free(&habits->counts); }
