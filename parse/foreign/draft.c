#include "draft.h"

#include "lib/spelling.h"

DraftSymbol *draft_symbol(Draft *draft, Text name, Span span) {
  MapEntry *entry = map_entry(&draft->by_name, symbol_intern(name));
  if (entry->pointer) return entry->pointer;
  DraftSymbol *symbol = entry->pointer = ARENA_NEW(draft->arena, DraftSymbol);
  *symbol = (DraftSymbol){symbol_intern(name), span, .precedence = {0, ASSOCIATES_UNSAID}};
  vec_push(&draft->symbols, symbol);
  return symbol;
}

void draft_alias(Draft *draft, Text name, DraftSymbol *symbol) {
  MapEntry *entry = map_entry(&draft->by_name, symbol_intern(name));
  const DraftSymbol *earlier = entry->pointer;
  if (earlier && earlier->precedence.level) symbol->precedence = earlier->precedence;
  entry->pointer = symbol;
}

DraftSymbol *draft_make_up(Draft *draft, const char *prefix, Span span) {
  const char *name = text_format(draft->arena, "%s%d", prefix, ++draft->made_up_count);
  DraftSymbol *symbol = draft_symbol(draft, text_of(name), span);
  symbol->is_made_up = true;
  return symbol;
}

void draft_add_rule(Draft *draft, DraftRule rule) {
  rule.right = arena_copy(draft->arena, rule.right, rule.length * sizeof(DraftSymbol *));
  for (size_t i = 0; i < rule.length; i++) rule.right[i]->is_used = true;
  rule.left->has_rules = true;
  vec_push(&draft->rules, rule);
}

static void refuse_undefined(Draft *draft, const DraftSymbol *undefined) {
  report_error(draft->report, undefined->span, "'%s' has no rules, and is not declared as a token",
               symbol_name(undefined->name));
  Spelling spelling = {.word = symbol_text(undefined->name)};
  vec_each (symbol, &draft->symbols)
    if ((*symbol)->is_token || (*symbol)->has_rules)
      spelling_consider(&spelling, symbol_text((*symbol)->name));
  spelling_suggest(&spelling, draft->report);
}

static bool check_symbols(Draft *draft) {
  vec_each (each, &draft->symbols) {
    const DraftSymbol *symbol = *each;
    if (draft->report->error_count > REPORT_ERROR_LIMIT) break;
    if (symbol->is_token && symbol->has_rules)
      report_error(draft->report, symbol->span, "'%s' is a token, so it cannot have rules",
                   symbol_name(symbol->name));
    if (symbol == draft->start && !symbol->has_rules)
      report_error(draft->report, symbol->span, "the start symbol has no rules");
    else if (symbol->is_used && !symbol->is_token && !symbol->has_rules && !draft->infers_tokens)
      refuse_undefined(draft, symbol);
  }
  return !report_failed(draft->report);
}

static void add_symbol(Bnf *bnf, DraftSymbol *symbol) {
  symbol->number = (int)bnf->symbols.count;
  const char *called = symbol->is_made_up ? NULL : symbol_name(symbol->name);
  vec_push(&bnf->symbols, (BnfSymbol){symbol->name, called, symbol->precedence,
                                      .is_unwritten = symbol->is_unwritten});
}

static void add_rule(const Draft *draft, Bnf *bnf, const DraftRule *rule) {
  int *right = ARENA_ARRAY(draft->arena, int, rule->length);
  Precedence precedence = {0, ASSOCIATES_UNSAID};
  for (size_t i = 0; i < rule->length; i++) {
    right[i] = rule->right[i]->number;
    if (!rule->right[i]->has_rules && !draft->lacks_default_precedence)
      precedence = rule->right[i]->precedence;
  }
  vec_push(&bnf->rules,
           (BnfRule){rule->left->number, right, (int)rule->length,
                     rule->like ? rule->like->precedence : precedence, .span = rule->span});
}

Bnf *draft_finish(Draft *draft) {
  if (!check_symbols(draft)) return NULL;
  Bnf *bnf = bnf_new(draft->arena);
  vec_each (symbol, &draft->symbols)
    if (!(*symbol)->has_rules) add_symbol(bnf, *symbol);
  bnf->symbols.items[END_OF_INPUT].called = "the end of the input";
  bnf->terminal_count = (int)bnf->symbols.count;

  DraftSymbol accept = {symbol_of("$accept"), .is_made_up = true};
  add_symbol(bnf, &accept);
  vec_each (rule, &draft->rules)
    if (!rule->left->number) add_symbol(bnf, rule->left);
  DraftSymbol *whole[] = {draft->start, draft->symbols.items[END_OF_INPUT]};
  add_rule(draft, bnf, &(DraftRule){&accept, whole, COUNT_OF(whole), .span = draft->start->span});
  vec_each (rule, &draft->rules) add_rule(draft, bnf, rule);
  bnf_finish(bnf);
  return bnf;
}

void draft_free(Draft *draft) {
  map_free(&draft->by_name);
  vec_free(&draft->symbols);
  vec_free(&draft->rules);
}
