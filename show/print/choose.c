// Where do parentheses go? Wherever the parser would otherwise read something else, so its own
// table is asked. A rule will do if the parser, from the state where the rule starts, shifts each
// of its tokens and then reduces by it. That one test covers precedence, associativity, prefix
// operators and the dangling else.
//
// Some rules pass their child on: `expression = term`, or `factor = "(" expression ")"`. A chain
// of those leads to the rule that builds the node, and the chain with the fewest brackets wins.
#include "choose.h"

#include "lib/term.h"
#include "parse/build.h"

enum { UNKNOWN_FOLLOWER = -1, MOST_BRACKETS = 2 };

static bool can_start(const Table *table, int state, int symbol) {
  if (bnf_is_terminal(table->bnf, symbol)) return table_action(table, state, symbol) > 0;
  if (table->bnf->symbols.items[symbol].is_nullable) return true;
  Bitsets first = table->automaton->first;
  BITSET_EACH (terminal, bitsets_at(first, (size_t)symbol), first.width) {
    Action action = table_action(table, state, terminal);
    if (action > 0 || (action < 0 && table->bnf->rules.items[-action].length == 0)) return true;
  }
  return false;
}

static bool push_symbols(const Table *table, const BnfRule *rule, int state, int follower,
                         Goals *goals) {
  for (int i = 0; i < rule->length; i++) {
    bool is_choice = i > 0 || bnf_is_terminal(table->bnf, rule->right[i]);
    if (is_choice && !can_start(table, state, rule->right[i])) return false;
    vec_push(goals, (Goal){rule->right[i], state, {0}});
    state = table_action(table, state, rule->right[i]);
  }
  return follower == UNKNOWN_FOLLOWER ||
         table_action(table, state, follower) == table->bnf->rules.items - rule;
}

// A rule without a plan passes its one child on, which is the one symbol that is a child.
static ChildPlace place_of(const BnfRule *rule, size_t child) {
  if (rule->build) return rule->build->places[child];
  int after = 0, options = 0;
  for (const Item *item = rule->production->items.items; !item->is_child; item++)
    if (item->kind != ITEM_LAYOUT)
      after += !item->may_be_empty || !bnf_omits_option(rule, options++);
  return (ChildPlace){after, false};
}

static bool is_made_up(const Bnf *bnf, int symbol) {
  return !bnf_is_terminal(bnf, symbol) &&
         !bnf->rules.items[bnf->symbols.items[symbol].first_rule].production;
}

// `x?` that is there is plain x.
static bool assign(const Bnf *bnf, Goal *goal, Subject subject, bool is_list) {
  if (!is_list || is_made_up(bnf, goal->symbol)) {
    goal->subject = subject;
    return !is_list || subject.count || bnf->symbols.items[goal->symbol].is_nullable;
  }
  if (subject.count == 1) goal->subject = subject_of(subject.items[0]);
  return subject.count == 1;
}

static bool assign_children(Chooser *chooser, const BnfRule *rule, Subject subject, Goal *goals) {
  size_t count = rule->production->child_count;
  chooser->children.count = 0;
  for (size_t i = 0; i < count; i++) vec_push(&chooser->children, (Subject){0});
  Subject *children = chooser->children.items;
  if (!subject_take_apart(&chooser->sorting, rule->production, subject, children)) return false;
  for (size_t i = 0; i < count; i++) {
    ChildPlace place = place_of(rule, i);
    if (place.symbol < 0
            ? children[i].count > 0
            : !children[i].is_something ||
                  !assign(chooser->table->bnf, &goals[place.symbol], children[i], place.is_list))
      return false;
  }
  return true;
}

static bool choose_among(Chooser *chooser, Goal goal, int follower, int brackets, Goals *goals);

static bool chain_goes_on(Chooser *chooser, const BnfRule *rule, Goals *goals, int follower,
                          int brackets) {
  int place = place_of(rule, template_child_index(rule->production->template)).symbol;
  Goal inner = goals->items[goals->count - (size_t)(rule->length - place)];
  if (place + 1 < rule->length)
    follower = bnf_is_terminal(chooser->table->bnf, rule->right[place + 1]) ? rule->right[place + 1]
                                                                            : UNKNOWN_FOLLOWER;
  if (bnf_is_terminal(chooser->table->bnf, inner.symbol)) return inner.subject.node != NULL;
  brackets -= rule->length > 1;
  size_t count = goals->count;
  bool goes_on = brackets >= 0 && choose_among(chooser, inner, follower, brackets, goals);
  goals->count = count;
  return goes_on;
}

static bool passes_child_on(const BnfRule *rule) {
  const Node *template = rule->production->template;
  return term_form(template) == TERM_DOLLAR &&
         !place_of(rule, template_child_index(template)).is_list;
}

static bool try_rule(Chooser *chooser, const BnfRule *rule, Goal goal, int follower, int brackets,
                     Goals *goals) {
  if (!push_symbols(chooser->table, rule, goal.state, follower, goals)) return false;
  if (!rule->production->template) return true;
  Goal *own = goals->items + goals->count - rule->length;
  return assign_children(chooser, rule, goal.subject, own) &&
         (!passes_child_on(rule) || chain_goes_on(chooser, rule, goals, follower, brackets));
}

static bool can_build(const Sorting *sorting, const Production *production, Subject subject) {
  if (!production->template) return !production->error;
  return subject_is_of_sort(sorting, subject, sorts_of_production(sorting->sorts, production));
}

// The productions in their order, and of each the variant that leaves out most.
static bool choose_among(Chooser *chooser, Goal goal, int follower, int brackets, Goals *goals) {
  const Bnf *bnf = chooser->table->bnf;
  const BnfSymbol *symbol = &bnf->symbols.items[goal.symbol];
  const BnfRule *first = bnf->rules.items + symbol->first_rule, *end = first + symbol->rule_count;
  size_t count = goals->count;
  for (const BnfRule *next = first; first < end; first = next) {
    while (next < end && next->production == first->production) next++;
    if (!can_build(&chooser->sorting, first->production, goal.subject)) continue;
    for (const BnfRule *rule = next; rule-- > first; goals->count = count)
      if (try_rule(chooser, rule, goal, follower, brackets, goals)) return true;
  }
  return false;
}

// The rules that stand for `x+` are [x] and [x+ separator x]; for `x?` they are [] and [x]. What
// is optional and carries nothing is a separator, which is written once.
static bool choose_for_list(Chooser *chooser, Goal goal, Goals *goals) {
  const Bnf *bnf = chooser->table->bnf;
  const BnfRule *rule = &bnf->rules.items[bnf->symbols.items[goal.symbol].first_rule];
  Subject run = goal.subject;
  if ((run.is_something ? run.count : 1) > (uint32_t)rule->length) rule++;
  if (!push_symbols(chooser->table, rule, goal.state, UNKNOWN_FOLLOWER, goals)) return false;
  if (!run.is_something || rule->length == 0) return true;
  Goal *last = &vec_last(goals);
  if (rule->length == 1) return assign(bnf, last, run, true);
  last[1 - rule->length].subject = subject_run(run.items, run.count - 1);
  last->subject = subject_of(run.items[run.count - 1]);
  return true;
}

// As in `"begin" > statement* < "end"`.
static bool is_block(const Bnf *bnf, const BnfRule *rule) {
  bool indents = false;
  vec_each (item, &rule->production->items)
    indents |= item->kind == ITEM_LAYOUT && item->mark == LAYOUT_INDENT;
  return indents && rule->length == 3 && rule->production->child_count == 1 &&
         bnf_is_terminal(bnf, rule->right[0]) && bnf_is_terminal(bnf, rule->right[2]) &&
         is_made_up(bnf, rule->right[1]);
}

// Among the symbol's rules, and those of the symbols that it may just be.
static const BnfRule *find_block(const Bnf *bnf, int number) {
  const BnfSymbol *symbol = &bnf->symbols.items[number];
  for (int i = 0; i < symbol->rule_count; i++) {
    const BnfRule *rule = &bnf->rules.items[symbol->first_rule + i];
    if (!rule->production || !rule->production->template) continue;
    if (is_block(bnf, rule)) return rule;
    const BnfRule *block =
        rule->length == 1 && passes_child_on(rule) ? find_block(bnf, rule->right[0]) : NULL;
    if (block) return block;
  }
  return NULL;
}

// Where a grammar has no brackets for statements, a block keeps an `else` from dangling. It adds a
// node, but the parser never builds a tree that needs it.
static bool choose_block(Chooser *chooser, Goal goal, int follower, Goals *goals) {
  const BnfRule *block = find_block(chooser->table->bnf, goal.symbol);
  if (!block || !goal.subject.node || goal.subject.node == chooser->last_in_block) return false;
  if (!push_symbols(chooser->table, block, goal.state, follower, goals)) return false;
  chooser->last_in_block = (Node *)goal.subject.node;
  goals->items[goals->count - 2].subject = subject_run(&chooser->last_in_block, 1);
  return true;
}

bool choose_rule(Chooser *chooser, Goal goal, int follower, Goals *goals) {
  if (is_made_up(chooser->table->bnf, goal.symbol)) return choose_for_list(chooser, goal, goals);
  for (int brackets = 0; brackets <= MOST_BRACKETS; brackets++)
    if (choose_among(chooser, goal, follower, brackets, goals)) return true;
  // Splicing what is no list gives just that.
  if (!goal.subject.node && goal.subject.count == 1) {
    goal.subject = subject_of(goal.subject.items[0]);
    return choose_rule(chooser, goal, follower, goals);
  }
  return choose_block(chooser, goal, follower, goals);
}
