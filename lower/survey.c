// The first round of resolving names. See names.h.
#include "names.h"

// What a clause says of a name holds from when the walk gets to that name: a function's name is
// declared outside it, though the leaf lies inside. So clauses leave claims for the walk to find.
typedef struct {
  const Clause *clause;
  Declaration *declaration;
  int arity;
} Claim;

typedef struct {
  Match *match;
  const Scopes *scopes;
  Names *names;
  NameScope *scope;
  Map claims; // By the address of a leaf.
} Survey;

static Arena *arena_of(const Survey *survey) { return &survey->match->unit->arena; }

static void open_scope(Survey *survey, const Node *node, Declaration *owner) {
  NameScope *scope = ARENA_NEW(arena_of(survey), NameScope), *parent = survey->scope;
  *scope = (NameScope){node, parent, .owner = owner || !parent ? owner : parent->owner};
  survey->scope = scope;
  vec_push(&survey->names->events, (Event){EVENT_OPEN, .scope = scope});
}

static void close_scope(Survey *survey) {
  vec_push(&survey->names->events, (Event){EVENT_CLOSE, .scope = survey->scope});
  survey->scope = survey->scope->parent;
}

static Declaration *declare(Survey *survey, const Node *name, Node *node, const Role *role,
                            int arity) {
  NameScope *scope = survey->scope;
  Declaration *declaration = ARENA_NEW(arena_of(survey), Declaration);
  *declaration = (Declaration){name, node, role, scope, arity, .original = declaration};
  *(scope->last ? &scope->last->next : &scope->first) = declaration;
  return scope->last = declaration;
}

static void note(Survey *survey, const Node *name, Claim claim) {
  if (claim.clause->kind == CLAUSE_IGNORES) return;
  EventKind kind = claim.declaration ? EVENT_DECLARE : EVENT_USE;
  vec_push(&survey->names->events,
           (Event){kind, claim.arity, name, claim.clause, .declaration = claim.declaration});
}

// Takes the names in a leaf, or in lists of them. Gives the last declaration made.
static Declaration *claim_names(Survey *survey, const Clause *clause, Node *node) {
  int arity = clause->list ? (int)template_build(survey->match, clause->list)->count : NO_ARITY;
  Claim claim = {clause, NULL, arity};
  for (Walk walk = walk_start(template_build(survey->match, clause->subject)); walk_next(&walk);) {
    Node *name = walk.node;
    if (!walk.entering || node_is_list(name)) continue;
    walk_skip_children(&walk);
    if (!node_is_leaf(name) || map_find(&survey->claims, (uintptr_t)name)) continue;
    if (clause->kind == CLAUSE_DECLARES)
      claim.declaration = declare(survey, name, node, clause->role, arity);
    if (name == node)
      note(survey, name, claim);
    else
      map_put(&survey->claims, (uintptr_t)name, arena_copy(arena_of(survey), &claim, sizeof claim));
  }
  return claim.declaration;
}

static void forbid(Match *match, const Clause *clause, Node *node) {
  for (Walk walk = walk_start(node); walk_next(&walk);) {
    if (!walk.entering || walk.node == node) continue;
    pattern_forget(match, clause->pattern);
    if (pattern_match(match, clause->pattern, walk.node))
      complaint_report(match, &clause->complaint, walk.node);
  }
}

static void enter(Survey *survey, Node *node) {
  const Claim *claim = node_is_leaf(node) ? map_get(&survey->claims, (uintptr_t)node) : NULL;
  if (claim) {
    note(survey, node, *claim);
    map_remove(&survey->claims, (uintptr_t)node);
    return;
  }
  const ScopeEntry *entry =
      (const ScopeEntry *)index_match(&survey->scopes->entries, survey->match, node);
  Declaration *owner = NULL;
  for (const Clause *clause = entry ? entry->clauses : NULL; clause; clause = clause->next) {
    if (clause->kind == CLAUSE_OPENS) open_scope(survey, node, owner);
    if (clause->kind == CLAUSE_FORBIDS) forbid(survey->match, clause, node);
    if (clause->kind == CLAUSE_ERROR) complaint_report(survey->match, &clause->complaint, node);
    if (clause->subject && clause->kind != CLAUSE_IMPORTS)
      owner = claim_names(survey, clause, node);
  }
}

// They get a scope of their own, around the program's, so that a program may hide them.
static void declare_builtins(Survey *survey) {
  for (const Role *role = survey->scopes->roles; role; role = role->next)
    vec_each (builtin, &role->builtins) {
      Node *name = node_leaf(arena_of(survey), KIND_NAME, *builtin, NO_SPAN);
      vec_push(&survey->names->events,
               (Event){EVENT_DECLARE, .name = name,
                       .declaration = declare(survey, name, name, role, NO_ARITY)});
    }
}

void names_survey(Match *match, const Scopes *scopes, Node *tree, Names *names) {
  Survey survey = {match, scopes, names, .scope = NULL};
  open_scope(&survey, NULL, NULL);
  declare_builtins(&survey);
  open_scope(&survey, NULL, NULL);
  for (Walk walk = walk_start(tree); walk_next(&walk);) {
    if (walk.entering) enter(&survey, walk.node);
    while (!walk.entering && survey.scope->node == walk.node) close_scope(&survey);
  }
  while (survey.scope) close_scope(&survey);
  map_free(&survey.claims);
}
