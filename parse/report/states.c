// The automaton's states with their items, as text and as a graph.
#include "lib/markup.h"
#include "views.h"

typedef Vec(LrItem) ItemSet;

// The kernel, and then the rules of each nonterminal that the state has a transition on.
static ItemSet closure_of(const Survey *survey, const State *state) {
  const Bnf *bnf = survey->bnf;
  ItemSet items = {0};
  for (int i = 0; i < state->kernel_count; i++) vec_push(&items, state->kernel[i]);
  for (int symbol = bnf->terminal_count; symbol < (int)bnf->symbols.count; symbol++)
    if (state->next[symbol] != NO_STATE)
      BNF_EACH_RULE (rule, bnf, symbol)
        vec_push(&items, (LrItem){(int)(rule - bnf->rules.items), 0});
  return items;
}

// A reduction comes with its look-aheads.
static void add_item(const Survey *survey, const State *state, LrItem item, Buffer *out) {
  bnf_write_rule(survey->bnf, &survey->bnf->rules.items[item.rule], item.dot, out);
  if (item_next(survey->bnf, item) >= 0 || item.rule == 0) return;
  size_t reduction = 0;
  while (state->reductions[reduction] != item.rule) reduction++;
  buffer_add_string(out, "   {");
  BITSET_EACH (terminal, bitsets_at(state->lookaheads, reduction), state->lookaheads.width)
    buffer_format(out, " %s", survey_name(survey, terminal));
  buffer_add_string(out, " }");
}

static void write_state(const Survey *survey, int number, FILE *file) {
  const State *state = survey_state(survey, number);
  ItemSet items = closure_of(survey, state);
  Buffer text = {0};
  vec_each (item, &items) {
    buffer_add_string(&text, item - items.items < state->kernel_count ? "    " : "  + ");
    add_item(survey, state, *item, &text);
    buffer_add_byte(&text, '\n');
  }
  fprintf(file, "%sstate %d\n%s", number ? "\n" : "", survey->numbers[number], text.items);
  for (int symbol = 0; symbol < (int)survey->table->width; symbol++) {
    Action next = table_action(survey->table, number, symbol);
    if (next > 0)
      fprintf(file, "  on %s go to %d\n", survey_name(survey, symbol), survey->numbers[next]);
  }
  vec_free(&text);
  vec_free(&items);
}

void survey_write_items(const Survey *survey, FILE *file) {
  for (int state = 0; state < survey->table->automaton->state_count; state++)
    if (survey->numbers[state] != UNREACHED) write_state(survey, state, file);
}

// The closure would make the picture too large, but for the empty rules, which are reductions.
static void write_node(const Survey *survey, int number, bool has_conflict, FILE *file) {
  const State *state = survey_state(survey, number);
  ItemSet items = closure_of(survey, state);
  fprintf(file, "  %d [label=\"state %d\\n", survey->numbers[number], survey->numbers[number]);
  vec_each (item, &items) {
    if (item - items.items >= state->kernel_count && item_next(survey->bnf, *item) >= 0) continue;
    Buffer text = {0};
    add_item(survey, state, *item, &text);
    markup_write_dot(file, buffer_text(&text));
    fputs("\\l", file);
    vec_free(&text);
  }
  fputs(has_conflict ? "\", color=red, penwidth=2];\n" : "\"];\n", file);
  vec_free(&items);
}

static void write_edges(const Survey *survey, int state, FILE *file) {
  for (int symbol = 0; symbol < (int)survey->table->width; symbol++) {
    Action next = table_action(survey->table, state, symbol);
    if (next <= 0) continue;
    fprintf(file, "  %d -> %d [label=\"", survey->numbers[state], survey->numbers[next]);
    markup_write_dot(file, text_of(survey_name(survey, symbol)));
    fputs(bnf_is_terminal(survey->bnf, symbol) ? "\"];\n" : "\", style=dashed];\n", file);
  }
}

void survey_write_dot(const Survey *survey, FILE *file) {
  const Table *table = survey->table;
  fputs("digraph automaton {\n  rankdir=LR;\n  node [shape=box, fontname=monospace];\n"
        "  edge [fontname=monospace];\n",
        file);
  for (int state = 0; state < table->automaton->state_count; state++) {
    if (survey->numbers[state] == UNREACHED) continue;
    write_node(survey, state, table_conflicts_in(table, state).count > 0, file);
    write_edges(survey, state, file);
  }
  fputs("}\n", file);
}
