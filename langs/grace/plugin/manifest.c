// Manifest expressions: those whose object can be found in the text, without running anything.
// `inherit shapes.circle(2)` leads from the import to the module, and on to the class in it.
#include "names.h"

static Scope *object_of(Resolver *resolver, const Node *expression, Scope *scope,
                        bool must_be_fresh);

Scope *manifest_pseudo_variable(const Node *node, Scope *scope) {
  size_t steps = node_is_leaf(node) ? (symbol_text(node->text).length + 1) / strlen("outer.") : 0;
  Scope *object = scope->object;
  while (object && steps--) object = object->parent ? object->parent->object : NULL;
  return object;
}

static Declaration *find_in_library(Resolver *resolver, Symbol name) {
  const Piece *piece = map_get(&resolver->library->methods, name);
  Scope *scope = map_get(&resolver->library_pieces, name);
  const Node *tree = piece && !scope ? library_parse(resolver->unit, piece) : NULL;
  if (tree) map_put(&resolver->library_pieces, name, scope = survey(resolver, tree));
  return scope ? scope_member(resolver, scope, name) : NULL;
}

static Declaration *find_implicit(Resolver *resolver, Symbol name, Scope *scope) {
  for (Scope *around = scope; around; around = around->parent)
    if (scope_has_members(around)) reuse_compose(resolver, around);
  Declaration *found = scope_find(resolver, scope, name);
  if (!found) found = scope_find_in_dialect(resolver, scope, name);
  return found ? found : find_in_library(resolver, name);
}

// The declaration that a request leads to, or NULL.
static Declaration *target_of(Resolver *resolver, const Node *request, Scope *scope) {
  Declaration *found = NULL;
  if (node_is(request, "Implicit"))
    found = find_implicit(resolver, message_name(request->children[0]), scope);
  Scope *receiver =
      node_is(request, "Dotted") ? object_of(resolver, request->children[0], scope, false) : NULL;
  if (receiver) reuse_compose(resolver, receiver);
  if (receiver) found = scope_member(resolver, receiver, message_name(request->children[1]));
  return found ? found->original : NULL;
}

// The expression whose value a method gives, if it gives no other.
static const Node *result_of(const Declaration *method) {
  if (!is_method_like(method->node) || node_is(method->node, "OnceMethod")) return NULL;
  const Node *body = optional(items_of(method->node));
  if (!body || node_is(body, "Members")) return body;
  const Node *items = items_of(body);
  const Node *last = items->count ? bare(items->children[items->count - 1]) : NULL;
  const Node *result = last && node_is(last, "Return") ? optional(last->children[0]) : last;
  for (Walk walk = walk_start(body); walk_next(&walk);) {
    if (walk.entering && node_is(walk.node, "Members")) walk_skip_children(&walk);
    if (node_is(walk.node, "Return") && walk.node != last) result = NULL;
  }
  return result ? bare(result) : NULL;
}

static Scope *object_behind(Resolver *resolver, const Declaration *target, bool must_be_fresh) {
  const Node *result = result_of(target);
  if (result) return object_of(resolver, result, scope_of(resolver, target->node), must_be_fresh);
  if (must_be_fresh) return NULL;
  const Node *value = node_is(target->node, "Def") ? optional(items_of(target->node)) : NULL;
  return value ? object_of(resolver, value, target->scope, false) : target->module;
}

static Scope *object_of(Resolver *resolver, const Node *expression, Scope *scope,
                        bool must_be_fresh) {
  const Node *node = bare(expression);
  if (node_is(node, "Object")) node = items_of(node);
  if (node_is(node, "Members")) return scope_of(resolver, node);
  if (node_is(node, "Self") || node_is(node, "outer"))
    return must_be_fresh ? NULL : manifest_pseudo_variable(node, scope);
  if (resolver->depth >= ANCESTRY_LIMIT || ++resolver->effort > EFFORT_LIMIT) return NULL;
  resolver->depth++;
  const Declaration *target = target_of(resolver, node, scope);
  Scope *object = target ? object_behind(resolver, target, must_be_fresh) : NULL;
  resolver->depth--;
  return object;
}

Scope *manifest_fresh_object(Resolver *resolver, const Node *request, Scope *scope) {
  if (resolver->depth == 0) resolver->effort = 0;
  return object_of(resolver, request, scope, true);
}

bool manifest_leave_unfinished(Resolver *resolver, const Node *request, Scope *scope) {
  for (const Node *node = bare(request); node;) {
    if (node_is(node, "Object")) node = items_of(node);
    if (node_is(node, "Members")) return scope_of(resolver, node)->is_unfinished = true;
    map_entry(&resolver->unfinished_requests, (uintptr_t)node);
    Declaration *method = target_of(resolver, node, scope);
    // The library's pieces are lowered apart from the program, which cannot change them.
    if (!method || map_get(&resolver->library_pieces, method->name) == method->scope) break;
    method->is_parent = true;
    scope = scope_of(resolver, method->node);
    node = result_of(method);
  }
  return false;
}

void manifest_offer_as_parent(Resolver *resolver, Declaration *method) {
  const Node *result = result_of(method);
  if (!result || !(node_is(result, "Object") || node_is(result, "Members"))) return;
  method->is_parent = manifest_leave_unfinished(resolver, result, method->scope);
}
