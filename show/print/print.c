// The parser in reverse: a rightmost derivation, which yields the tokens from the last to the
// first. So the token after a symbol is always known, and the parser's state before it follows from
// the rules above it. The formatter then lays the tokens out.
#include "print.h"

#include "choose.h"
#include "fresh.h"
#include "parse/parse.h"
#include "parse/shape.h"
#include "show/fmt/manuscript.h"
#include "terms.h"

typedef struct {
  Unit *unit;
  Chooser chooser;
  FreshNames fresh_names;
  Map spellings; // By a leaf's kind and text.
  Manuscript manuscript;
} Printer;

static Symbol spell_leaf(Printer *printer, const Node *leaf) {
  Symbol text = node_is_fresh(leaf) ? fresh_names_spell(&printer->fresh_names, leaf) : leaf->text;
  MapEntry *entry = map_entry(&printer->spellings, map_pair(leaf->kind, text));
  Buffer spelling = {0};
  if (!entry->number && text &&
      lexicon_spell(printer->manuscript.lexicon, leaf->kind, symbol_text(text), &spelling))
    entry->number = symbol_intern(buffer_text(&spelling));
  vec_free(&spelling);
  return (Symbol)entry->number;
}

static bool add_token(Printer *printer, Goal goal) {
  Symbol kind = printer->chooser.table->bnf->symbols.items[goal.symbol].name;
  const Node *leaf =
      goal.subject.node || !goal.subject.count ? goal.subject.node : goal.subject.items[0];
  Symbol text =
      leaf ? spell_leaf(printer, leaf) : lexicon_kind(printer->manuscript.lexicon, kind)->spelling;
  vec_push(&printer->manuscript.pieces,
           (Piece){.terminal = goal.symbol, .text = text ? symbol_text(text) : text_of("")});
  return text || !leaf;
}

static void refuse(Printer *printer, const Node *node) {
  Buffer term = {0}, excerpt = {0};
  terms_write(node, &term);
  buffer_add_excerpt(&excerpt, (Text){term.items, strcspn(buffer_string(&term), "\n")}, 60);
  report_failure(&printer->unit->report, STATUS_USAGE, node->span, "%s has no way to write %s here",
                 printer->unit->language->name, buffer_string(&excerpt));
  vec_free(&term);
  vec_free(&excerpt);
}

// Brackets that turn out not to help would be tried for ever.
static bool is_stuck(const Bnf *bnf, size_t steps_on_one_node) {
  return steps_on_one_node > 4 * bnf->rules.count;
}

static bool derive(Printer *printer, const Node *tree) {
  const Bnf *bnf = printer->chooser.table->bnf;
  Goals goals = {0};
  vec_push(&goals, (Goal){bnf->rules.items[0].right[0], 0, subject_of(tree)});
  vec_push(&printer->manuscript.pieces, (Piece){.terminal = END_OF_INPUT, .text = text_of("")});
  bool is_possible = true;
  for (size_t steps = 0; goals.count && is_possible;) {
    Goal goal = vec_pop(&goals);
    if (goal.subject.is_something) steps = goal.subject.node == tree ? steps + 1 : 0;
    if (goal.subject.node) tree = goal.subject.node;
    int follower = vec_last(&printer->manuscript.pieces).terminal;
    is_possible =
        bnf_is_terminal(bnf, goal.symbol)
            ? add_token(printer, goal)
            : !is_stuck(bnf, steps) && choose_rule(&printer->chooser, goal, follower, &goals);
  }
  vec_free(&goals);
  vec_reverse_from(&printer->manuscript.pieces, 0);
  if (!is_possible) refuse(printer, tree);
  return is_possible;
}

static void print_by_grammar(Printer *printer, const Node *tree, Buffer *out) {
  Language *language = printer->unit->language;
  printer->chooser.table = parse_table(language);
  if (!printer->chooser.table) return;
  printer->chooser.sorting.sorts = classifier_sorts(classifier_of(language));
  printer->manuscript = manuscript_new(language);
  printer->fresh_names = fresh_names_for(printer->manuscript.lexicon, tree);
  if (derive(printer, tree) && !manuscript_lay_out(&printer->manuscript, BY_MARKS, out))
    refuse(printer, tree);
  fresh_names_free(&printer->fresh_names);
  manuscript_free(&printer->manuscript);
  map_free(&printer->spellings);
  vec_free(&printer->chooser.children);
}

bool print_tree(Unit *unit, const Node *tree, Buffer *out) {
  Printer printer = {.unit = unit};
  bool is_lowered = unit->level != NO_SYMBOL, is_core = unit->level == symbol_of("core");
  if (!is_core && shape_fits(unit, tree, !is_lowered, &printer.chooser.sorting.fits))
    print_by_grammar(&printer, tree, out);
  else if (unit_status(unit) == STATUS_OK)
    terms_write(tree, out);
  map_free(&printer.chooser.sorting.fits);
  return unit_status(unit) == STATUS_OK;
}
