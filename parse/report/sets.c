// FIRST and FOLLOW. The tables need no FOLLOW, which takes no account of the state, but courses do.
#include "parse/digraph.h"
#include "views.h"

// A symbol is followed by what can start the rest of its rule, and if all of that can be empty, by
// what follows the rule.
static Bitsets find_follow_sets(const Survey *survey) {
  const Bnf *bnf = survey->bnf;
  Bitsets first = survey->table->automaton->first;
  Bitsets follow = bitsets_new(survey->arena, bnf->symbols.count, (size_t)bnf->terminal_count);
  Edges edges = {0};
  vec_each (rule, &bnf->rules)
    for (int i = 0; i < rule->length; i++) {
      int next = i + 1;
      for (; next < rule->length; next++) {
        bitset_unite(bitsets_at(follow, (size_t)rule->right[i]),
                     bitsets_at(first, (size_t)rule->right[next]), follow.width);
        if (!bnf->symbols.items[rule->right[next]].is_nullable) break;
      }
      if (next == rule->length) vec_push(&edges, (Edge){rule->right[i], rule->left});
    }
  digraph_close(follow, bnf->symbols.count, &edges);
  vec_free(&edges);
  return follow;
}

static void write_sets(const Survey *survey, const char *title, Bitsets sets, bool shows_empty,
                       FILE *file) {
  const Bnf *bnf = survey->bnf;
  for (int symbol = bnf->terminal_count + 1; symbol < (int)bnf->symbols.count; symbol++) {
    if (bnf->symbols.items[symbol].rule_count == 0) continue;
    fprintf(file, "%s(%s) = {", title, survey_name(survey, symbol));
    BITSET_EACH (terminal, bitsets_at(sets, (size_t)symbol), sets.width)
      fprintf(file, " %s", survey_name(survey, terminal));
    fputs(shows_empty && bnf->symbols.items[symbol].is_nullable ? " ε }\n" : " }\n", file);
  }
}

void survey_write_first_and_follow(const Survey *survey, FILE *file) {
  write_sets(survey, "FIRST", survey->table->automaton->first, true, file);
  fputc('\n', file);
  write_sets(survey, "FOLLOW", find_follow_sets(survey), false, file);
}
