// LALR(1) look-aheads, after DeRemer and Pennello (1982).
//
// The question is which terminals can follow each transition on a nonterminal. Those are the ones
// that the next state shifts, also after nullable symbols ("reads"), and those that follow a
// transition whose rule it ends ("includes"). A reduction's look-aheads are then what follows the
// transitions that it leads to ("lookback").
#include "automaton.h"
#include "digraph.h"

typedef struct {
  int state, symbol;
} Transition;

typedef struct {
  Automaton *automaton;
  const Bnf *bnf;
  Vec(Transition) transitions; // On nonterminals; sorted.
  int *first_transition;       // Of each state, and one more.
  Bitsets follow;
} Finder;

static void number_transitions(Finder *finder) {
  for (int state = 0; state < finder->automaton->state_count; state++) {
    for (int symbol = finder->bnf->terminal_count; symbol < (int)finder->bnf->symbols.count;
         symbol++)
      if (finder->automaton->states[state].next[symbol] != NO_STATE)
        vec_push(&finder->transitions, (Transition){state, symbol});
    finder->first_transition[state + 1] = (int)finder->transitions.count;
  }
}

static int transition_number(const Finder *finder, int state, int symbol) {
  int low = finder->first_transition[state], high = finder->first_transition[state + 1];
  while (high - low > 1) {
    int middle = (low + high) / 2;
    *(finder->transitions.items[middle].symbol <= symbol ? &low : &high) = middle;
  }
  return low;
}

// What a state shifts is the FIRST set of what stands after the dots of its kernel.
static void find_reads(Finder *finder, Edges *reads) {
  const Automaton *automaton = finder->automaton;
  for (size_t i = 0; i < finder->transitions.count; i++) {
    int target = automaton->states[finder->transitions.items[i].state]
                     .next[finder->transitions.items[i].symbol];
    const State *state = &automaton->states[target];
    for (int k = 0; k < state->kernel_count; k++) {
      int symbol = item_next(finder->bnf, state->kernel[k]);
      if (symbol >= 0)
        bitset_unite(bitsets_at(finder->follow, i), bitsets_at(automaton->first, (size_t)symbol),
                     finder->follow.width);
    }
    for (int next = finder->first_transition[target]; next < finder->first_transition[target + 1];
         next++)
      if (finder->bnf->symbols.items[finder->transitions.items[next].symbol].is_nullable)
        vec_push(reads, (Edge){(int)i, next});
  }
}

// Goes along the rule from the transition's state, and gives the state in which it is reduced.
static int trace_rule(const Finder *finder, size_t transition, const BnfRule *rule,
                      Edges *includes) {
  int nullable_from = rule->length;
  while (includes && nullable_from > 0 &&
         finder->bnf->symbols.items[rule->right[nullable_from - 1]].is_nullable)
    nullable_from--;
  int state = finder->transitions.items[transition].state;
  for (int i = 0; i < rule->length; i++) {
    if (includes && i + 1 >= nullable_from && !bnf_is_terminal(finder->bnf, rule->right[i]))
      vec_push(includes, (Edge){transition_number(finder, state, rule->right[i]), (int)transition});
    state = finder->automaton->states[state].next[rule->right[i]];
  }
  return state;
}

static void find_includes(const Finder *finder, Edges *includes) {
  for (size_t i = 0; i < finder->transitions.count; i++) {
    const BnfSymbol *symbol = &finder->bnf->symbols.items[finder->transitions.items[i].symbol];
    for (int rule = symbol->first_rule; rule < symbol->first_rule + symbol->rule_count; rule++)
      trace_rule(finder, i, &finder->bnf->rules.items[rule], includes);
  }
}

static void look_back(const Finder *finder) {
  for (size_t i = 0; i < finder->transitions.count; i++) {
    const BnfSymbol *symbol = &finder->bnf->symbols.items[finder->transitions.items[i].symbol];
    for (int rule = symbol->first_rule; rule < symbol->first_rule + symbol->rule_count; rule++) {
      const State *state =
          &finder->automaton->states[trace_rule(finder, i, &finder->bnf->rules.items[rule], NULL)];
      size_t reduction = 0;
      while (state->reductions[reduction] != rule) reduction++;
      bitset_unite(bitsets_at(state->lookaheads, reduction), bitsets_at(finder->follow, i),
                   finder->follow.width);
    }
  }
}

void automaton_find_lookaheads(Arena *arena, Automaton *automaton) {
  Arena scratch = {0};
  size_t terminals = (size_t)automaton->bnf->terminal_count;
  Finder finder = {automaton, automaton->bnf,
                   .first_transition =
                       ARENA_ARRAY(&scratch, int, (size_t)automaton->state_count + 1)};
  for (State *state = automaton->states; state < automaton->states + automaton->state_count;
       state++)
    state->lookaheads = bitsets_new(arena, (size_t)state->reduction_count, terminals);
  number_transitions(&finder);
  finder.follow = bitsets_new(&scratch, finder.transitions.count, terminals);

  Edges reads = {0}, includes = {0};
  find_reads(&finder, &reads);
  digraph_close(finder.follow, finder.transitions.count, &reads);
  find_includes(&finder, &includes);
  digraph_close(finder.follow, finder.transitions.count, &includes);
  look_back(&finder);

  vec_free(&reads);
  vec_free(&includes);
  vec_free(&finder.transitions);
  arena_free(&scratch);
}
