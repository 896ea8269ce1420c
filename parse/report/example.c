// The shortest way to a state will not do: the conflict's terminal may be unable to follow there.
// So the search goes backwards from the reduction, out through the rules that end with it, until it
// is in one where the terminal comes next. From the start to there, any way will do.
#include "example.h"

#include "yield.h"

typedef struct {
  int cost, from, symbol;
} Arrival;

typedef struct {
  int state;
  LrItem item;
  int cost;   // Of the symbols from here to the conflict.
  int symbol; // That leads on to `after`; -1 if that is in the same state.
  int after;  // A place nearer to the conflict, or -1.
} Place;

typedef Vec(Arrival) Arrivals;

struct Examples {
  const Survey *survey;
  Budget budget;
  Arrivals *arrivals; // By state: the transitions into it, with their symbols' costs.
  Arrival *shortest;  // By state: the last step of the cheapest way to it, with its whole cost.
  Vec(Place) places;
  Map seen;
};

static void free_examples(void *resource) {
  Examples *examples = resource;
  for (int state = 0; state < examples->survey->table->automaton->state_count; state++)
    vec_free(&examples->arrivals[state]);
  vec_free(&examples->places);
}

static void find_arrivals(Examples *examples) {
  const Survey *survey = examples->survey;
  for (int state = 0; state < survey->table->automaton->state_count; state++)
    for (int symbol = 0; symbol < (int)survey->table->width; symbol++) {
      Action next = table_action(survey->table, state, symbol);
      if (next > 0 && survey->numbers[state] != UNREACHED)
        vec_push(&examples->arrivals[next], (Arrival){survey->yields[symbol].cost, state, symbol});
    }
}

static void find_shortest_ways(Examples *examples) {
  int count = examples->survey->table->automaton->state_count;
  Arrival *shortest = examples->shortest;
  for (int state = 1; state < count; state++) shortest[state].cost = YIELDS_NOTHING;
  for (bool changed = true; changed;) {
    changed = false;
    for (int state = 1; state < count; state++)
      vec_each (step, &examples->arrivals[state]) {
        int cost = shortest[step->from].cost + step->cost;
        if (cost >= shortest[state].cost) continue;
        shortest[state] = (Arrival){cost, step->from, step->symbol};
        changed = true;
      }
  }
}

Examples *examples_new(const Survey *survey, double seconds) {
  size_t count = (size_t)survey->table->automaton->state_count;
  Examples *examples = ARENA_NEW(survey->arena, Examples);
  *examples = (Examples){survey, budget_of(seconds), ARENA_ARRAY(survey->arena, Arrivals, count),
                         .shortest = ARENA_ARRAY(survey->arena, Arrival, count)};
  arena_defer(survey->arena, free_examples, examples);
  find_arrivals(examples);
  find_shortest_ways(examples);
  return examples;
}

static void visit(Examples *examples, Place place) {
  uint32_t state_and_rule = (uint32_t)place.state << 16 | (uint32_t)place.item.rule;
  if (!map_entry(&examples->seen, map_pair(state_and_rule, (uint32_t)place.item.dot))->number++)
    vec_push(&examples->places, place);
}

typedef enum { CANNOT_COME, COMES_NEXT, COMES_IF_IT_FOLLOWS } Prospect;

static Prospect prospect_after(const Survey *survey, LrItem item, int terminal) {
  for (int symbol; (symbol = item_next(survey->bnf, item)) >= 0; item.dot++) {
    if (bitset_has(bitsets_at(survey->table->automaton->first, (size_t)symbol), terminal))
      return COMES_NEXT;
    if (!survey->bnf->symbols.items[symbol].is_nullable) return CANNOT_COME;
  }
  return COMES_IF_IT_FOLLOWS;
}

// From the start of a rule to the rules that wait for it. True if one has the terminal next.
static bool step_out(Examples *examples, int number, int terminal) {
  const Survey *survey = examples->survey;
  Place place = examples->places.items[number];
  int left = survey->bnf->rules.items[place.item.rule].left;
  if (place.item.rule == 0) return false;
  const State *after = survey_state(survey, survey_state(survey, place.state)->next[left]);
  for (const LrItem *item = after->kernel; item < after->kernel + after->kernel_count; item++) {
    Prospect prospect = prospect_after(survey, *item, terminal);
    if (prospect == COMES_NEXT) return true;
    if (prospect == COMES_IF_IT_FOLLOWS)
      visit(examples, (Place){place.state, {item->rule, item->dot - 1}, place.cost, -1, number});
  }
  return false;
}

static void step_back(Examples *examples, int number) {
  Place place = examples->places.items[number];
  LrItem item = {place.item.rule, place.item.dot - 1};
  vec_each (step, &examples->arrivals[place.state])
    visit(examples, (Place){step->from, item, place.cost + step->cost, step->symbol, number});
}

// Gives the place from which the cheapest example that it met goes on to the conflict, or -1.
static int search(Examples *examples, int terminal) {
  int best = -1, best_cost = YIELDS_NOTHING;
  for (int i = 0; i < (int)examples->places.count && budget_spend(&examples->budget, 10); i++) {
    Place place = examples->places.items[i];
    int cost = examples->shortest[place.state].cost + place.cost;
    if (cost >= best_cost) continue;
    if (place.item.dot > 0) {
      step_back(examples, i);
    } else if (step_out(examples, i, terminal)) {
      best = i;
      best_cost = cost;
    }
  }
  return best;
}

bool examples_find(Examples *examples, int state, int rule, int terminal, Path *path) {
  examples->places.count = path->count = 0;
  LrItem whole = {rule, examples->survey->bnf->rules.items[rule].length};
  visit(examples, (Place){state, whole, 0, -1, -1});
  int best = search(examples, terminal);
  map_free(&examples->seen);
  if (best < 0) return false;
  const Place *places = examples->places.items;
  for (state = places[best].state; state; state = examples->shortest[state].from)
    vec_push(path, examples->shortest[state].symbol);
  vec_reverse_from(path, 0);
  for (int i = best; i >= 0; i = places[i].after)
    if (places[i].symbol >= 0) vec_push(path, places[i].symbol);
  return true;
}
