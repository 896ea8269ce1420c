#include "lower.h"

#include "functions.h"
#include "imports.h"
#include "loader.h"
#include "names.h"
#include "parse/shape.h"
#include "rewrite.h"
#include "rules.h"

// How many nodes lowering may build or visit: so many for any program, and about fifty more for
// each of its own.
enum { WORK_FOR_ANY = 6000000, WORK_AT_MOST = 200000000 };

// Rules that work through a list have a generation for each item, so this too grows with the
// program.
enum { GENERATIONS_FOR_ANY = 50000, BYTES_PER_GENERATION = 4 };

typedef struct {
  const Pass *pass;
  size_t last_generation;
} Applying;

static Node *apply_rule(void *context, Match *match, Node *node, size_t generation) {
  const Applying *applying = context;
  const Rule *rule = (const Rule *)index_match(&applying->pass->rules, match, node);
  if (!rule) return NULL;
  if (!rule->template) {
    complaint_report(match, &rule->complaint, node);
    return NULL;
  }
  if (generation > applying->last_generation)
    template_refuse(match, rule->head.pattern,
                    "this rule is applied to its own result without end");
  return template_build(match, rule->template);
}

// These three give NULL once the unit has failed.
static Node *run_rules(Match *match, const Pass *pass, Node *tree) {
  Applying applying = {pass, GENERATIONS_FOR_ANY + match->unit->arena.size / BYTES_PER_GENERATION};
  tree = rewrite_tree(match, tree, apply_rule, &applying);
  return unit_status(match->unit) == STATUS_OK ? tree : NULL;
}

static Node *run_plugin(Match *match, const TreePass *pass, Node *tree) {
  Unit *unit = match->unit;
  size_t size_before = unit->arena.size;
  tree = pass->run(unit, tree, match->known);
  match->work_limit += unit->arena.size - size_before;
  if (!tree && unit_status(unit) == STATUS_OK)
    report_failure(&unit->report, STATUS_USAGE, NO_SPAN, "the plugin's pass '%s' gave no tree",
                   pass->name);
  return unit_status(unit) == STATUS_OK ? tree : NULL;
}

static Node *run_level(Match *match, const Rules *rules, Symbol level, Node *tree) {
  for (const Pass *pass = rules->first; pass; pass = pass->next) {
    if (pass->level != level) continue;
    if (tree && pass->of_plugin) tree = run_plugin(match, pass->of_plugin, tree);
    if (tree && pass->rules.all.count) tree = run_rules(match, pass, tree);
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

static Match first_match(Unit *unit, const Symbols *known, size_t *work) {
  if (unit->last_mark < MARK_HIDDEN) unit->last_mark = MARK_HIDDEN;
  return (Match){unit, .known = known, .work = work, .work_limit = work_limit(unit)};
}

Names names_of_program(Unit *unit, Node *tree, const char *imports) {
  const Scopes *scopes = scopes_of(unit->language);
  size_t work = 0;
  Match match = first_match(unit, NULL, &work);
  loader_install(unit, imports);
  tree = scopes ? imports_expand(&match, scopes, tree, imports) : NULL;
  if (tree && scopes->preparation) tree = scopes->preparation->run(unit, tree, NULL);
  return tree ? names_resolve(&match, scopes, tree) : (Names){0};
}

// The tree whose names are checked. With an import missing, that check would only add noise.
static Node *prepare(Match *match, const Scopes *scopes, Node *tree, const char *imports) {
  tree = imports_expand(match, scopes, tree, imports);
  if (unit_status(match->unit) != STATUS_OK) return NULL;
  bool is_source = match->known || match->unit->level == NO_SYMBOL;
  return scopes->preparation && is_source ? run_plugin(match, scopes->preparation, tree) : tree;
}

static Node *run_levels(Match *match, const Rules *rules, Node *tree, int from, int to) {
  const Language *language = match->unit->language;
  for (int number = from + 1; number <= to; number++) {
    Symbol level = language->levels.items[number - 1];
    if (number == to || !symbols_contain(&language->optional, level))
      tree = run_level(match, rules, level, tree);
  }
  return tree;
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
  if (!scopes || !rules || (!options.known && !shape_check(unit, tree))) return NULL;

  size_t work = 0;
  Match match = first_match(unit, options.known, &work);
  loader_install(unit, options.imports);
  tree = prepare(&match, scopes, tree, options.imports);
  if (!tree) return NULL;
  Names names = names_resolve(&match, scopes, tree);
  match.names = &names;
  tree = unit_status(unit) == STATUS_OK ? run_levels(&match, rules, tree, from, to) : NULL;
  names_free(&names);
  map_free(&match.kept);
  if (!options.known) unit->level = goal;
  return tree;
}
