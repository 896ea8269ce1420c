#include "lower.h"

#include "imports.h"
#include "names.h"
#include "rewrite.h"
#include "rules.h"

// How many nodes lowering may build or visit: so many for any program, and about fifty more for
// each of its own.
enum { WORK_FOR_ANY = 6000000, WORK_AT_MOST = 200000000, REWRITES_OF_ONE_NODE = 100000 };

typedef struct {
  const Pass *pass;
  const Node *last_result;
  size_t chain; // How many rules in a row have rewritten each other's result.
} Applying;

static Node *apply_rule(void *context, Match *match, Node *node) {
  Applying *applying = context;
  const Rule *rule = (const Rule *)index_match(&applying->pass->rules, match, node);
  if (!rule) return NULL;
  if (!rule->template) {
    complaint_report(match, &rule->complaint, node);
    return NULL;
  }
  applying->chain = node == applying->last_result ? applying->chain + 1 : 0;
  if (applying->chain == REWRITES_OF_ONE_NODE)
    template_refuse(match, rule->head.pattern,
                    "this rule is applied to its own result without end");
  Node *result = template_build(match, rule->template);
  applying->last_result = result;
  return result;
}

static Node *run_level(Match *match, const Rules *rules, Symbol level, Node *tree,
                       const Symbols *known) {
  for (const Pass *pass = rules->first; pass && unit_status(match->unit) == STATUS_OK;
       pass = pass->next) {
    if (pass->level != level) continue;
    if (pass->of_plugin) tree = pass->of_plugin->run(match->unit, tree, known);
    if (tree && pass->rules.all.count)
      tree = rewrite_tree(match, tree, apply_rule, &(Applying){.pass = pass});
  }
  return tree;
}

// Counts from 1, with 0 for the source. Gives -1 after reporting a level that there is not.
static int level_number(Unit *unit, Symbol level) {
  const Symbols *levels = &unit->language->levels;
  if (level == NO_SYMBOL) return 0;
  for (size_t i = 0; i < levels->count; i++)
    if (levels->items[i] == level) return (int)i + 1;
  Buffer list = {0};
  vec_each (known, levels)
    buffer_format(&list, "%s%s", list.count ? ", " : "", symbol_name(*known));
  report_failure(&unit->report, STATUS_USAGE, NO_SPAN, "%s has no level '%s'", unit->language->name,
                 symbol_name(level));
  report_hint(&unit->report, "its levels are: %s", buffer_string(&list));
  vec_free(&list);
  return -1;
}

static size_t work_limit(const Unit *unit) {
  return unit->arena.size < WORK_AT_MOST - WORK_FOR_ANY ? WORK_FOR_ANY + unit->arena.size
                                                        : WORK_AT_MOST;
}

Node *lower_tree(Unit *unit, Node *tree, LowerOptions options) {
  Language *language = unit->language;
  Symbol goal = options.level ? symbol_of(options.level) : vec_last(&language->levels);
  int from = level_number(unit, options.known ? NO_SYMBOL : unit->level),
      to = level_number(unit, goal);
  if (from < 0 || to < 0) return NULL;
  if (from >= to) return tree;
  const Scopes *scopes = scopes_of(language);
  const Rules *rules = rules_of(language);
  if (!scopes || !rules) return NULL;

  size_t work = 0;
  Match match = {unit, .work = &work, .work_limit = work_limit(unit)};
  tree = imports_expand(&match, scopes, tree, options.imports);
  if (!tree) return NULL;
  Names names = names_resolve(&match, scopes, tree, options.known);
  match.names = &names;
  for (int number = from + 1; number <= to; number++) {
    Symbol level = language->levels.items[number - 1];
    if (level == goal || !symbols_contain(&language->optional, level))
      tree = run_level(&match, rules, level, tree, options.known);
  }
  names_free(&names);
  if (!options.known) unit->level = goal;
  return unit_status(unit) == STATUS_OK ? tree : NULL;
}
