// Scopes, and finding names in them. All declarations are in one table, by scope and name.
#include "names.h"

Scope *scope_new(Resolver *resolver, ScopeKind kind, const Node *node, Scope *parent) {
  Scope *scope = ARENA_NEW(resolver->arena, Scope);
  *scope = (Scope){kind, (uint32_t)resolver->scopes.count, parent ? parent->depth + 1 : 0, node,
                   .parent = parent};
  scope->object = scope_has_members(scope) || !parent ? scope : parent->object;
  scope->is_in_method =
      kind == SCOPE_METHOD || (kind == SCOPE_BLOCK && parent && parent->is_in_method);
  if (scope_has_members(scope)) scope->handle = make_fresh(resolver, parent ? "outer" : "module");
  vec_push(&resolver->scopes, scope);
  map_put(&resolver->scope_of_node, (uintptr_t)node, scope);
  return scope;
}

Scope *scope_of(const Resolver *resolver, const Node *node) {
  return map_get(&resolver->scope_of_node, (uintptr_t)node);
}

Declaration *scope_member(const Resolver *resolver, const Scope *scope, Symbol name) {
  return map_get(&resolver->declarations, map_pair(scope->number, name));
}

Declaration *scope_add(Resolver *resolver, Scope *scope, Declaration declaration) {
  Declaration *place = scope_member(resolver, scope, declaration.name);
  declaration.next = place ? place->next : NULL;
  if (!place) {
    place = ARENA_NEW(resolver->arena, Declaration);
    *(scope->last ? &scope->last->next : &scope->first) = place;
    scope->last = place;
    map_put(&resolver->declarations, map_pair(scope->number, declaration.name), place);
  }
  *place = declaration;
  place->scope = scope;
  if (!place->original) place->original = place;
  return place;
}

Declaration *scope_find(const Resolver *resolver, const Scope *scope, Symbol name) {
  for (; scope; scope = scope->parent) {
    Declaration *found = scope_member(resolver, scope, name);
    if (found && !(scope->is_unborn && (scope->kind == SCOPE_OBJECT || is_inherited(found))))
      return found;
  }
  return NULL;
}

Scope *scope_module(Scope *scope) {
  while (scope->parent) scope = scope->parent->object;
  return scope;
}

Declaration *scope_find_in_dialect(const Resolver *resolver, Scope *scope, Symbol name) {
  const Scope *dialect = scope_module(scope)->dialect;
  Declaration *found = dialect ? scope_member(resolver, dialect, name) : NULL;
  return found && found->is_public ? found : NULL;
}

bool is_default_method(Symbol name) {
  Text text = symbol_text(name);
  return text_is(text, "asString") || text_is(text, "asDebugString") || text_is(text, "isMe(_)") ||
         text_is(text, "myIdentityHash");
}
