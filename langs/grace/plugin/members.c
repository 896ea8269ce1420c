// Translates declarations, and the objects and modules that they make up.
#include "names.h"

static Node *access_of(Resolver *resolver, const Declaration *declaration) {
  return MAKE(declaration && declaration->is_public ? "Public" : "Confidential", NO_SPAN);
}

Node *declared_name(Resolver *resolver, const Node *word) {
  return text_is(symbol_text(word->text), "_") ? make_fresh(resolver, "_") : (Node *)word;
}

Node *translate_variable(Resolver *resolver, const Node *source, Node *node) {
  const Scope *scope = resolver->scope;
  Symbol word = source->children[0]->text;
  const Declaration *reader = scope_member(resolver, scope, word);
  Node *name = declared_name(resolver, node->children[0]), *type = node->children[1],
       *value = node->children[3];
  bool is_var = node_is(source, "Var");
  if (reader && reader->is_abstract) return MAKE("Nothing", node->span);
  if (scope->kind != SCOPE_OBJECT && !is_var) return MAKE("Def", node->span, name, type, value);
  if (scope->kind != SCOPE_OBJECT)
    return MAKE("Var", node->span, name, type, value,
                reader && reader->checker ? LIST(reader->checker) : LIST());
  const Declaration *writer =
      is_var ? scope_member(resolver, scope, name_with(resolver, word, WRITER_SUFFIX)) : NULL;
  return MAKE("Field", node->span, name, make_fresh(resolver, "store"), access_of(resolver, reader),
              writer ? LIST(make_string(resolver, writer->name), access_of(resolver, writer))
                     : LIST(),
              type, value);
}

static uint32_t parameter_count(const Declaration *declaration) {
  uint32_t count = 0;
  for (const char *c = symbol_name(declaration->name); *c; c++)
    count += (c[0] == '(' || c[0] == ',') && c[1] == '_';
  return count;
}

static Node *fresh_parameters(Resolver *resolver, const Declaration *declaration) {
  Nodes names = {0};
  for (uint32_t i = parameter_count(declaration); i > 0; i--)
    vec_push(&names, make_fresh(resolver, "argument"));
  return make_list(resolver, &names);
}

static Node *method_node(Resolver *resolver, const Declaration *method, Symbol name, Node *memo,
                         Node *routine) {
  bool is_variant = name != method->name;
  Span word = is_variant ? NO_SPAN : method->word->span;
  if (method->scope->kind == SCOPE_OBJECT)
    return MAKE("Method", routine->span, make_name(resolver, name, word),
                access_of(resolver, is_variant ? NULL : method), memo, routine);
  return MAKE("Function", routine->span,
              make_name(resolver, is_variant ? name : function_name(resolver, name), word), memo,
              routine);
}

// The method under its own name, when its code has gone to the one that leaves the object
// unfinished.
static Node *finisher(Resolver *resolver, const Declaration *method) {
  Node *names = fresh_parameters(resolver, method), *parameters = node_copy(resolver->arena, names);
  for (uint32_t i = 0; i < names->count; i++)
    parameters->children[i] = MAKE("Parameter", NO_SPAN, names->children[i], LIST());
  Node *body = MAKE("Finish", NO_SPAN, request_declared(resolver, method, NO_SPAN, names, true));
  return method_node(resolver, method, method->name, LIST(),
                     MAKE("Routine", NO_SPAN, make_string(resolver, method->name), LIST(),
                          parameters, LIST(), body));
}

static Node *generic_names(const Node *generics) {
  return generics->count ? optional(generics)->children[0] : (Node *)generics;
}

static Node *routine_of(Resolver *resolver, Symbol name, const Node *method) {
  const Node *parts = method->children[0]->children[0];
  Nodes parameters = {0}, generics = {0};
  for (uint32_t i = 0; i < parts->count; i++) {
    const Node *list = parts->children[i]->children[2],
               *types = generic_names(parts->children[i]->children[1]);
    for (uint32_t j = 0; j < list->count; j++) vec_push(&parameters, list->children[j]);
    for (uint32_t j = 0; j < types->count; j++) vec_push(&generics, types->children[j]);
  }
  return MAKE("Routine", method->span, make_string(resolver, name), make_list(resolver, &generics),
              make_list(resolver, &parameters), method->children[1], optional(items_of(method)));
}

Node *translate_method(Resolver *resolver, const Node *source, Node *node) {
  Symbol name = header_name(source->children[0]);
  const Declaration *method = scope_member(resolver, resolver->scope, name);
  if (!method || method->node != source || !items_of(node)->count)
    return MAKE("Nothing", node->span);
  Node *routine = routine_of(resolver, name, node);
  Node *memo = node_is(source, "OnceMethod") ? LIST(make_fresh(resolver, "memo")) : LIST();
  if (!method->is_parent) return method_node(resolver, method, name, memo, routine);
  return LIST(
      method_node(resolver, method, name_with(resolver, name, UNFINISHED_SUFFIX), memo, routine),
      finisher(resolver, method));
}

// A type is a once method, so that it can be used before its declaration is reached.
Node *translate_type(Resolver *resolver, const Node *source, Node *node) {
  Node *word = node->children[0], *name = make_string(resolver, word->text);
  const Declaration *type = scope_member(resolver, resolver->scope, word->text);
  if (!type || type->node != source) return MAKE("Nothing", node->span);
  Node *routine = MAKE("Routine", NO_SPAN, name, generic_names(node->children[1]), LIST(), LIST(),
                       MAKE("NamedType", NO_SPAN, name, node->children[3]));
  if (type->kind != DECLARED_METHOD)
    return MAKE("Def", node->span, word, LIST(), LIST(MAKE("scope", NO_SPAN, routine)));
  return method_node(resolver, type, type->name, LIST(make_fresh(resolver, "memo")), routine);
}

Node *translate_reuse(Resolver *resolver, const Node *source, Node *node) {
  if (!scope_has_members(resolver->scope))
    REFUSE(node->span, "only an object, a class or a trait can have a parent");
  Node *changes = node_copy(resolver->arena, source->children[1]);
  for (uint32_t i = 0; i < changes->count; i++) {
    Node *change = changes->children[i] = node_copy(resolver->arena, changes->children[i]);
    for (uint32_t j = 0; j < change->count; j++)
      change->children[j] = make_string(resolver, header_name(change->children[j]));
  }
  bool has_code = map_find(&resolver->unfinished_requests, (uintptr_t)source);
  return MAKE("Reuse", node->span, node->children[0], changes,
              has_code ? LIST(make_fresh(resolver, "parent")) : LIST());
}

typedef struct {
  Nodes parents, imports, others;
} Sorted;

// The parent comes before the traits, since later ones win.
static Sorted sort_items(const Node *source, const Node *node) {
  Sorted sorted = {0};
  const Node *sources = items_of(source), *items = items_of(node);
  for (uint32_t i = 0; i < items->count; i++)
    if (node_is(bare(sources->children[i]), "Inherit"))
      vec_push(&sorted.parents, items->children[i]);
  for (uint32_t i = 0; i < items->count; i++) {
    Node *item = items->children[i];
    if (node_is_list(item))
      for (uint32_t j = 0; j < item->count; j++) vec_push(&sorted.others, item->children[j]);
    else if (node_is(bare(sources->children[i]), "Use"))
      vec_push(&sorted.parents, item);
    else if (!node_is(item, "Reuse"))
      vec_push(node_is(item, "Nickname") ? &sorted.imports : &sorted.others, item);
  }
  return sorted;
}

Node *translate_members(Resolver *resolver, const Node *source, Node *node) {
  const Scope *object = scope_of(resolver, source);
  Sorted sorted = sort_items(source, node);
  vec_free(&sorted.imports);
  return MAKE("Object", node->span, make_string(resolver, symbol_of(object->description)),
              object->needs_handle ? LIST(object->handle) : LIST(),
              MAKE(object->is_unfinished ? "Unfinished" : "Finished", NO_SPAN),
              make_list(resolver, &sorted.parents), make_list(resolver, &sorted.others));
}

static Node *forwarder(Resolver *resolver, const Declaration *member, bool is_unfinished) {
  Symbol name = is_unfinished ? name_with(resolver, member->name, UNFINISHED_SUFFIX) : member->name;
  Node *parameters = fresh_parameters(resolver, member);
  return MAKE("Forward", NO_SPAN, make_string(resolver, name),
              access_of(resolver, is_unfinished ? NULL : member), parameters,
              request_declared(resolver, member, NO_SPAN, parameters, is_unfinished));
}

static Node *module_object(Resolver *resolver, const Scope *module, Node *parents) {
  // An entry of the debugger that runs in a method takes that method's object for its own.
  bool is_main = module == vec_last(&resolver->modules);
  if (is_main && resolver->known && symbols_contain(resolver->known, symbol_of("self")))
    return MAKE("SameObject", NO_SPAN, module->handle,
                make_name(resolver, symbol_of("self"), NO_SPAN));
  Nodes members = {0};
  for (const Declaration *member = module->first; member; member = member->next) {
    if (is_inherited(member) || member->is_abstract || node_is(member->node, "Alias")) continue;
    vec_push(&members, forwarder(resolver, member, false));
    if (member->is_parent) vec_push(&members, forwarder(resolver, member, true));
  }
  Node *object = MAKE("ModuleObject", NO_SPAN, module->handle,
                      make_string(resolver, symbol_of(module->description)), parents,
                      make_list(resolver, &members));
  return is_main ? MAKE("MainObject", NO_SPAN, module->handle, object) : object;
}

// A module that is neither imported nor called `self` needs no object at all.
Node *translate_module(Resolver *resolver, const Node *source, Node *node) {
  const Scope *module = scope_of(resolver, source);
  Sorted sorted = sort_items(source, node);
  Node *parents = make_list(resolver, &sorted.parents);
  Node *itself = module->needs_handle || parents->count
                     ? LIST(module_object(resolver, module, parents))
                     : LIST();
  return MAKE("Module", node->span, module->handle, make_list(resolver, &sorted.imports), itself,
              make_list(resolver, &sorted.others));
}
