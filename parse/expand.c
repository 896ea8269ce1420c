// Spells a grammar's lists and options out as plain BNF.
//
// A production with an optional item becomes two, one with it and one without. An empty rule for
// the item would be simpler, but the parser would have to decide on it early, and the author would
// get conflicts in a grammar that has no ambiguity.
#include "alike.h"
#include "bnf.h"
#include "build.h"

// Each doubles the number of rules, so any further ones do get an empty rule.
enum { MOST_OPTIONS_SPELT_OUT = 4 };

typedef Vec(int) Numbers;

typedef struct {
  Arena *arena;
  const Grammar *grammar;
  Bnf *bnf;
  Map numbers;       // Of the symbols, by name.
  int *rule_symbols; // By a GrammarRule's number; 0 until it is reached.
  Vec(const GrammarRule *) reached;
} Expander;

static int add_symbol(Expander *expander, Symbol name, const char *called) {
  const Grammar *grammar = expander->grammar;
  vec_push(&expander->bnf->symbols,
           (BnfSymbol){name, called, grammar_precedence(grammar, name),
                       .is_greedy = symbols_contain(&grammar->greedy, name)});
  return (int)(map_entry(&expander->numbers, name)->number = expander->bnf->symbols.count - 1);
}

static void add_rule(Expander *expander, int left, const int *right, size_t length, BnfRule rule) {
  rule.left = left;
  rule.right = arena_copy(expander->arena, right, length * sizeof *right);
  rule.length = (int)length;
  vec_push(&expander->bnf->rules, rule);
}

static const char *description(Arena *arena, const GrammarRule *rule) {
  if (rule->called || !rule->name) return rule->called ? symbol_name(rule->called) : NULL;
  const char *name = symbol_name(rule->name);
  char *called = text_format(arena, "%s%s",
                             name[strlen(name) - 1] == 's' ? ""
                             : strchr("aeiou", name[0])    ? "an "
                                                           : "a ",
                             name);
  for (char *c = called; (c = strpbrk(c, "_-"));) *c = ' ';
  return called;
}

// Groups that look alike are one symbol, or the parser would have to choose between them.
static int symbol_of_rule(Expander *expander, const GrammarRule *rule) {
  int *symbol = &expander->rule_symbols[rule->number];
  if (*symbol) return *symbol;
  for (size_t i = 0; !rule->name && i < expander->reached.count; i++)
    if (alike_groups(rule, expander->reached.items[i]))
      return *symbol = expander->rule_symbols[expander->reached.items[i]->number];
  vec_push(&expander->reached, rule);
  Symbol name = rule->name ? rule->name
                           : symbol_of(text_format(expander->arena, "(group %zu)", rule->number));
  return *symbol = add_symbol(expander, name, description(expander->arena, rule));
}

static const char *name_of(const Expander *expander, int symbol) {
  return symbol_name(expander->bnf->symbols.items[symbol].name);
}

// So are lists that look alike. Gives the symbol, and says whether it still needs its rules.
static bool made_up_symbol(Expander *expander, const char *name, int *symbol) {
  const MapEntry *entry = map_find(&expander->numbers, symbol_of(name));
  *symbol = entry ? (int)entry->number : add_symbol(expander, symbol_of(name), NULL);
  return !entry;
}

static int or_empty(Expander *expander, int present, Span span) {
  int symbol;
  if (made_up_symbol(expander, text_format(expander->arena, "%s?", name_of(expander, present)),
                     &symbol)) {
    add_rule(expander, symbol, NULL, 0, (BnfRule){.span = span});
    add_rule(expander, symbol, &present, 1, (BnfRule){.span = span});
  }
  return symbol;
}

static int symbol_of_item(Expander *expander, const Item *item);

// The list with at least one element: list = element | list separator element.
static int symbol_of_list(Expander *expander, const Item *item) {
  int element = symbol_of_item(expander, item->element), list = 0;
  if (!item->may_repeat) return element;
  Numbers right = {0};
  vec_push(&right, list);
  const char *name = name_of(expander, element);
  for (const Item *part = item->separator.items;
       part && part < item->separator.items + item->separator.count; part++) {
    if (part->kind == ITEM_LAYOUT) continue;
    int symbol = symbol_of_item(expander, part);
    vec_push(&right, part->may_be_empty ? or_empty(expander, symbol, part->span) : symbol);
    name = text_format(expander->arena, "%s %s", name, name_of(expander, vec_last(&right)));
  }
  if (made_up_symbol(
          expander, text_format(expander->arena, right.count > 1 ? "{%s}+" : "%s+", name), &list)) {
    right.items[0] = list;
    vec_push(&right, element);
    add_rule(expander, list, &element, 1, (BnfRule){.span = item->span});
    add_rule(expander, list, right.items, right.count, (BnfRule){.span = item->span});
  }
  vec_free(&right);
  return list;
}

static int symbol_of_item(Expander *expander, const Item *item) {
  if (item->kind == ITEM_RULE) return symbol_of_rule(expander, item->rule);
  if (item->kind == ITEM_LIST) return symbol_of_list(expander, item);
  return (int)map_entry(&expander->numbers, item->token)->number;
}

// `absent` has a bit for each of the first optional items.
static void add_variant(Expander *expander, const Production *production, unsigned absent) {
  Numbers right = {0};
  Vec(ChildPlace) places = {0};
  int options = 0;
  for (size_t i = 0; i < production->items.count; i++) {
    const Item *item = &production->items.items[i];
    if (item->kind == ITEM_LAYOUT) continue;
    bool is_spelt_out = item->may_be_empty && options++ < MOST_OPTIONS_SPELT_OUT;
    bool is_absent = is_spelt_out && absent >> (options - 1) & 1;
    if (item->is_child)
      vec_push(&places, (ChildPlace){is_absent ? -1 : (int)right.count, item->kind == ITEM_LIST});
    if (is_absent) continue;
    int symbol = symbol_of_item(expander, item);
    vec_push(&right,
             item->may_be_empty && !is_spelt_out ? or_empty(expander, symbol, item->span) : symbol);
  }
  vec_reserve(&places, 1);
  BnfRule rule = {.precedence = production_precedence(expander->grammar, production),
                  .span = production->span,
                  .is_error = production->error != NO_SYMBOL,
                  .production = production,
                  .absent = absent,
                  .build = build_plan(expander->arena, production, places.items)};
  add_rule(expander, expander->rule_symbols[production->rule->number], right.items, right.count,
           rule);
  vec_free(&right);
  vec_free(&places);
}

static void add_production(Expander *expander, const Production *production) {
  int options = 0;
  for (size_t i = 0; i < production->items.count; i++)
    options += production->items.items[i].may_be_empty;
  if (options > MOST_OPTIONS_SPELT_OUT) options = MOST_OPTIONS_SPELT_OUT;
  for (unsigned absent = 0; absent < 1U << options; absent++)
    add_variant(expander, production, absent);
}

Bnf *bnf_from_grammar(Arena *arena, const Grammar *grammar, const GrammarRule *start) {
  Expander expander = {arena, grammar, bnf_new(arena),
                       .rule_symbols = ARENA_ARRAY(arena, int, grammar->rules.count)};
  add_symbol(&expander, symbol_of("$end"), "the end of the input");
  TokenKinds kinds = lexicon_kinds(grammar->lexicon);
  for (size_t i = 0; i < kinds.count; i++)
    add_symbol(&expander, kinds.items[i].kind, kinds.items[i].description);
  expander.bnf->terminal_count = (int)expander.bnf->symbols.count;

  int accept = add_symbol(&expander, symbol_of("$accept"), NULL);
  add_rule(&expander, accept, (int[]){symbol_of_rule(&expander, start), END_OF_INPUT}, 2,
           (BnfRule){.span = start->span});
  for (size_t i = 0; i < expander.reached.count; i++)
    for (const Production *production = expander.reached.items[i]->productions; production;
         production = production->next)
      add_production(&expander, production);
  map_free(&expander.numbers);
  vec_free(&expander.reached);
  bnf_finish(expander.bnf);
  return expander.bnf;
}
