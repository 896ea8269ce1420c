// The first round of resolving names. See names.h.
#include "names.h"

// What a clause says of a name holds from when the walk gets to that name: a function's name is
// declared outside it, though the leaf lies inside. So clauses leave claims for the walk to find.
typedef struct {
  const Clause *clause;
  Declaration *declaration;
  int arity;
} Claim;

// What is left to do is kept on a stack, and not in a Walk, because the parts that a scope leaves
// out are visited ahead of their turn, before it opens.
typedef struct {
  enum { TASK_VISIT, TASK_VISIT_EARLY, TASK_OPEN, TASK_CLOSE } kind;
  void *subject; // A Node, or a NameScope.
} Task;

typedef struct {
  Match *match;
  const Scopes *scopes;
  Names *names;
  NameScope *scope;
  Map claims;  // By the address of a leaf.
  Map skipped; // By their addresses, the nodes to pass over when their turn comes.
  Vec(Task) tasks;
  Vec(Task) before_children; // Of the node that is being visited, in the order of doing.
  Nodes parts;
} Survey;

static Arena *arena_of(const Survey *survey) { return &survey->match->unit->arena; }

// Leaves in `survey->parts` what the clause speaks of, with all lists in it taken apart.
static void find_parts(Survey *survey, const Clause *clause) {
  survey->parts.count = 0;
  if (!clause->subject) return;
  Node *subject = template_build(survey->match, clause->subject);
  if (!node_is_list(subject)) {
    vec_push(&survey->parts, subject);
    return;
  }
  for (Walk walk = walk_start(subject); walk_next(&walk);) {
    if (!walk.entering || node_is_list(walk.node)) continue;
    walk_skip_children(&walk);
    vec_push(&survey->parts, walk.node);
  }
}

static NameScope *new_scope(Survey *survey, const Node *node, Declaration *owner, bool is_block) {
  NameScope *scope = ARENA_NEW(arena_of(survey), NameScope), *parent = survey->scope;
  *scope = (NameScope){node, parent, .home = is_block && parent ? parent->home : scope,
                       .owner = owner || !parent ? owner : parent->owner};
  vec_push(&survey->tasks, (Task){TASK_CLOSE, scope});
  return survey->scope = scope;
}

static void open_scope(Survey *survey, NameScope *scope) {
  survey->scope = scope;
  vec_push(&survey->names->events, (Event){EVENT_OPEN, .scope = scope});
}

static void close_scope(Survey *survey, NameScope *scope) {
  vec_push(&survey->names->events, (Event){EVENT_CLOSE, .scope = scope});
  survey->scope = scope->parent;
}

static void skip_parts(Survey *survey) {
  vec_each (part, &survey->parts) map_entry(&survey->skipped, (uintptr_t)*part);
}

static void plan_scope(Survey *survey, const Clause *clause, const Node *node, Declaration *owner) {
  skip_parts(survey);
  vec_each (part, &survey->parts)
    if (*part != node) vec_push(&survey->before_children, (Task){TASK_VISIT_EARLY, *part});
  NameScope *scope = new_scope(survey, node, owner, clause->opens_block);
  vec_push(&survey->before_children, (Task){TASK_OPEN, scope});
}

static Declaration *declare(Survey *survey, const Node *name, Node *node, const Role *role,
                            int arity) {
  NameScope *scope = role->is_hoisted ? survey->scope->home : survey->scope;
  Declaration *declaration = ARENA_NEW(arena_of(survey), Declaration);
  *declaration = (Declaration){name, node, role, scope, arity, .original = declaration};
  *(scope->last ? &scope->last->next : &scope->first) = declaration;
  return scope->last = declaration;
}

static void note(Survey *survey, const Node *name, Claim claim) {
  EventKind kind = claim.declaration ? EVENT_DECLARE : EVENT_USE;
  vec_push(&survey->names->events,
           (Event){kind, claim.arity, name, claim.clause, .declaration = claim.declaration});
}

// Takes the leaves among the parts. Gives the last declaration made.
static Declaration *claim_names(Survey *survey, const Clause *clause, Node *node) {
  int arity = clause->list ? (int)template_build(survey->match, clause->list)->count : NO_ARITY;
  Claim claim = {clause, NULL, arity};
  vec_each (part, &survey->parts) {
    Node *name = *part;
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

static void obey(Survey *survey, const Clause *clause, Node *node) {
  // The new scope is current only for the clauses that follow; it opens when its task is done.
  NameScope *around = survey->scope;
  for (Declaration *owner = NULL; clause; clause = clause->next) {
    find_parts(survey, clause);
    switch (clause->kind) {
    case CLAUSE_OPENS: plan_scope(survey, clause, node, owner); break;
    case CLAUSE_DECLARES: owner = claim_names(survey, clause, node); break;
    case CLAUSE_USES: claim_names(survey, clause, node); break;
    case CLAUSE_IGNORES: skip_parts(survey); break;
    case CLAUSE_FORBIDS: forbid(survey->match, clause, node); break;
    case CLAUSE_ERROR: complaint_report(survey->match, &clause->complaint, node); break;
    case CLAUSE_IMPORTS: break;
    }
  }
  survey->scope = around;
}

static void visit(Survey *survey, Node *node) {
  const Claim *claim = node_is_leaf(node) ? map_get(&survey->claims, (uintptr_t)node) : NULL;
  if (claim) {
    note(survey, node, *claim);
    map_remove(&survey->claims, (uintptr_t)node);
    return;
  }
  const ScopeEntry *entry =
      (const ScopeEntry *)index_match(&survey->scopes->entries, survey->match, node);
  if (entry) obey(survey, entry->clauses, node);
  for (uint32_t i = node->count; i-- > 0;)
    vec_push(&survey->tasks, (Task){TASK_VISIT, node->children[i]});
  while (survey->before_children.count) vec_push(&survey->tasks, vec_pop(&survey->before_children));
}

static bool is_skipped(Survey *survey, const Node *node) {
  if (!map_find(&survey->skipped, (uintptr_t)node)) return false;
  map_remove(&survey->skipped, (uintptr_t)node);
  return true;
}

static void do_task(Survey *survey, Task task) {
  if (task.kind == TASK_OPEN)
    open_scope(survey, task.subject);
  else if (task.kind == TASK_CLOSE)
    close_scope(survey, task.subject);
  else if (task.kind == TASK_VISIT_EARLY || !is_skipped(survey, task.subject))
    visit(survey, task.subject);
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
  open_scope(&survey, new_scope(&survey, NULL, NULL, false));
  declare_builtins(&survey);
  open_scope(&survey, new_scope(&survey, NULL, NULL, false));
  visit(&survey, tree);
  while (survey.tasks.count) do_task(&survey, vec_pop(&survey.tasks));
  map_free(&survey.claims);
  map_free(&survey.skipped);
  vec_free(&survey.tasks);
  vec_free(&survey.before_children);
  vec_free(&survey.parts);
}
