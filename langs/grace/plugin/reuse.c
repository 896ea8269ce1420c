// The second round: gives each object the members that it inherits or uses. A local declaration
// beats a trait's, and a trait's beats the parent's.
#include "names.h"

static bool is_declaration_without_state(const Node *item) {
  return is_method_like(item) || node_is(item, "Type") || node_is(item, "Use");
}

const Node *reuse_obstacle(const Scope *object) {
  const Node *items = items_of(object->node);
  for (uint32_t i = 0; i < items->count; i++)
    if (!is_declaration_without_state(bare(items->children[i]))) return items->children[i];
  return NULL;
}

static void receive(Resolver *resolver, Scope *heir, Declaration member, const Node *clause) {
  Declaration *rival = scope_member(resolver, heir, member.name);
  if (rival && !is_inherited(rival)) {
    rival->overrides = true;
    return;
  }
  if (rival && member.is_abstract) return;
  if (rival && rival->is_from_trait && !rival->is_abstract && rival->original != member.original) {
    REFUSE(clause->span, "two traits give this object a method '%s'", symbol_name(member.name));
    HINT("exclude one of them, or override both with a method of the object's own");
    NOTE(rival->word->span, "one is declared here");
    NOTE(member.word->span, "the other is declared here");
  }
  member.is_from_trait = node_is(clause, "Use");
  scope_add(resolver, heir, member);
}

static bool is_excluded(const Node *changes, Symbol name) {
  for (uint32_t i = 0; i < changes->count; i++) {
    const Node *change = changes->children[i];
    if (node_is(change, "Exclude") && header_name(change->children[0]) == name) return true;
  }
  return false;
}

static uint32_t arity_of(const Node *header) {
  const Node *parts = header->children[0];
  uint32_t count = 0;
  for (uint32_t i = 0; i < parts->count; i++) count += parts->children[i]->children[2]->count;
  return count;
}

static void add_alias(Resolver *resolver, Scope *heir, const Node *alias, Declaration *old) {
  const Node *header = alias->children[0];
  Symbol name = header_name(header);
  const Declaration *rival = scope_member(resolver, heir, name);
  if (name == header_name(alias->children[1])) {
    REFUSE(alias->span, "an alias needs another name than the method's own");
  } else if (arity_of(header) != arity_of(alias->children[1])) {
    REFUSE(alias->span, "an alias needs as many parameters as the method has");
  } else if (rival && (!is_inherited(rival) || node_is(rival->node, "Alias"))) {
    REFUSE(alias->span, "'%s' is declared twice", symbol_name(name));
    NOTE(rival->word->span, "it is declared here too");
  } else {
    scope_add(resolver, heir,
              (Declaration){name, DECLARED_METHOD, header_word(header), alias,
                            .original = old ? old->original : NULL});
  }
}

// `parent` is NULL if its members are not known.
static void apply_changes(Resolver *resolver, Scope *heir, const Scope *parent,
                          const Node *changes) {
  for (uint32_t i = 0; i < changes->count; i++) {
    const Node *change = changes->children[i], *header = items_of(change);
    Symbol name = header_name(header);
    Declaration *old = parent ? scope_member(resolver, parent, name) : NULL;
    if (!old && parent && !parent->is_open && !is_default_method(name))
      REFUSE(header->span, "the parent has no method '%s'", symbol_name(name));
    else if (node_is(change, "Alias"))
      add_alias(resolver, heir, change, old);
  }
}

// Of a class from an earlier entry of the REPL, only the name is known.
static bool reuse_known(Resolver *resolver, Scope *heir, const Node *clause) {
  const Node *request = bare(clause->children[0]);
  if (!resolver->known || !node_is(request, "Implicit")) return false;
  Symbol name = name_with(resolver, message_name(request->children[0]), UNFINISHED_SUFFIX);
  if (!symbols_contain(resolver->known, name)) return false;
  map_entry(&resolver->unfinished_requests, (uintptr_t)request);
  map_entry(&resolver->unfinished_requests, (uintptr_t)clause);
  apply_changes(resolver, heir, NULL, clause->children[1]);
  return heir->is_open = heir->has_code = true;
}

static bool check_parent(Resolver *resolver, const Scope *parent, const Node *clause) {
  Span span = clause->children[0]->span;
  if (!parent) {
    REFUSE(span, "'%s' needs a new object, and this is not known to make one",
           node_is(clause, "Use") ? "use" : "inherit");
    HINT("name a class, a trait, or a method that ends with 'object { ... }'");
    return false;
  }
  if (parent->reuse != REUSE_KNOWN) {
    REFUSE(span, "this object would be its own ancestor, or has more than %d", ANCESTRY_LIMIT);
    return false;
  }
  const Node *obstacle = node_is(clause, "Use") ? reuse_obstacle(parent) : NULL;
  if (!obstacle) return true;
  REFUSE(span, "only a trait can be used, and this is none");
  HINT("write 'inherit' instead");
  if (span_exists(obstacle->span)) NOTE(obstacle->span, "a trait cannot have this");
  return false;
}

static void reuse(Resolver *resolver, Scope *heir, const Node *clause) {
  Scope *parent = manifest_fresh_object(resolver, clause->children[0], heir);
  if (!parent && reuse_known(resolver, heir, clause)) return;
  if (parent) reuse_compose(resolver, parent);
  heir->is_open |= !parent || parent->is_open; // After a mistake, this keeps its echoes away.
  if (!check_parent(resolver, parent, clause) || !parent) return;
  if (parent->has_code) {
    heir->has_code = true;
    map_entry(&resolver->unfinished_requests, (uintptr_t)clause);
    if (!manifest_leave_unfinished(resolver, clause->children[0], heir))
      REFUSE(clause->span, "this class of the standard dialect cannot be inherited from");
  }
  for (const Declaration *member = parent->first; member; member = member->next)
    if (!is_excluded(clause->children[1], member->name)) receive(resolver, heir, *member, clause);
  apply_changes(resolver, heir, parent, clause->children[1]);
}

static void reuse_all(Resolver *resolver, Scope *object, const char *kind) {
  const Node *items = items_of(object->node);
  for (uint32_t i = 0, count = 0; i < items->count; i++) {
    const Node *item = bare(items->children[i]);
    if (!is_declaration_without_state(item) && !is_reuse(item)) object->has_code = true;
    if (!node_is(item, kind)) continue;
    if (count++ && node_is(item, "Inherit"))
      REFUSE(item->span, "an object can inherit only once");
    else
      reuse(resolver, object, item);
  }
}

void reuse_compose(Resolver *resolver, Scope *object) {
  if (object->reuse != REUSE_UNKNOWN || resolver->ancestors >= ANCESTRY_LIMIT) return;
  object->reuse = REUSE_UNDER_WAY;
  object->is_unborn = true;
  resolver->ancestors++;
  reuse_all(resolver, object, "Inherit");
  reuse_all(resolver, object, "Use");
  resolver->ancestors--;
  object->is_unborn = false;
  object->reuse = REUSE_KNOWN;
}
