#include "useless.h"

#include "yield.h"

static bool is_productive(const BnfRule *rule, const Yield *yields) {
  for (int i = 0; i < rule->length; i++)
    if (yields[rule->right[i]].cost == YIELDS_NOTHING) return false;
  return true;
}

static bool *find_used(Arena *arena, const Bnf *bnf, const Yield *yields) {
  bool *is_used = ARENA_ARRAY(arena, bool, bnf->symbols.count);
  Vec(int) pending = {0};
  vec_push(&pending, bnf->terminal_count);
  while (pending.count) {
    int symbol = vec_pop(&pending);
    if (is_used[symbol]) continue;
    is_used[symbol] = true;
    BNF_EACH_RULE (rule, bnf, symbol)
      if (is_productive(rule, yields))
        for (int i = 0; i < rule->length; i++) vec_push(&pending, rule->right[i]);
  }
  vec_free(&pending);
  return is_used;
}

static void warn_of_unused(Report *report, Span span, Symbol name) {
  report_warning(report, span, "'%s' is unused: the start does not lead to it", symbol_name(name));
}

bool useless_remove(Arena *arena, Report *report, Bnf *bnf) {
  const Yield *yields = yields_find(arena, bnf);
  const bool *is_used = find_used(arena, bnf, yields);
  vec_each (symbol, &bnf->symbols) {
    ptrdiff_t number = symbol - bnf->symbols.items;
    if (!symbol->rule_count || !symbol->called || is_used[number]) continue;
    Span span = bnf->rules.items[symbol->first_rule].span;
    if (yields[number].cost == YIELDS_NOTHING)
      report_warning(report, span, "'%s' is unproductive: it never comes down to tokens alone",
                     symbol_name(symbol->name));
    else if (is_productive(bnf->rules.items, yields))
      warn_of_unused(report, span, symbol->name);
  }
  if (!is_productive(bnf->rules.items, yields)) {
    report_error(report, bnf->rules.items->span, "no input at all fits this grammar");
    return false;
  }
  size_t kept = 0;
  vec_each (rule, &bnf->rules)
    if (is_used[rule->left] && is_productive(rule, yields)) bnf->rules.items[kept++] = *rule;
  bnf->rules.count = kept;
  bnf_finish(bnf);
  return true;
}

static void mark_names(const Grammar *grammar, const GrammarRule *start, Map *names) {
  Arena arena = {0};
  const Bnf *bnf = bnf_from_grammar(&arena, grammar, start);
  vec_each (symbol, &bnf->symbols) map_entry(names, symbol->name);
  arena_free(&arena);
}

void useless_warn_of_unused(const Grammar *grammar, Report *report) {
  Map used = {0};
  mark_names(grammar, grammar->start, &used);
  if (grammar->entry) mark_names(grammar, grammar->entry, &used);
  vec_each (rule, &grammar->rules)
    if ((*rule)->name && !map_find(&used, (*rule)->name))
      warn_of_unused(report, (*rule)->span, (*rule)->name);
  map_free(&used);
}
