#include "survey.h"

#include "useless.h"
#include "yield.h"

static void number_states(Survey *survey) {
  const Table *table = survey->table;
  int count = table->automaton->state_count;
  bool *is_reached = ARENA_ARRAY(survey->arena, bool, (size_t)count);
  Vec(int) pending = {0};
  vec_push(&pending, 0);
  is_reached[0] = true;
  while (pending.count)
    for (int state = vec_pop(&pending), symbol = 0; symbol < (int)table->width; symbol++) {
      Action next = table_action(table, state, symbol);
      if (next <= 0 || is_reached[next]) continue;
      is_reached[next] = true;
      vec_push(&pending, next);
    }
  vec_free(&pending);
  survey->numbers = ARENA_ARRAY(survey->arena, int, (size_t)count);
  for (int state = 0; state < count; state++)
    survey->numbers[state] = is_reached[state] ? survey->state_count++ : UNREACHED;
}

const Survey *survey_new(Arena *arena, Report *report, Bnf *bnf) {
  if (!useless_remove(arena, report, bnf)) return NULL;
  Survey *survey = ARENA_NEW(arena, Survey);
  *survey =
      (Survey){arena, bnf, table_build(arena, report, bnf), .yields = yields_find(arena, bnf)};
  if (!survey->table) return NULL;
  number_states(survey);
  return survey;
}
