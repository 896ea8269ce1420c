// The third round: rebuilds the tree from the leaves up, with a translator for each kind of node
// that has to do with names. The entry to all three rounds is at the end.
#include "names.h"

static Node *first_child(Resolver *resolver, const Node *source, Node *node) {
  (void)resolver, (void)source;
  return node->children[0];
}

static Node *translate_object(Resolver *resolver, const Node *source, Node *node) {
  (void)resolver, (void)source;
  return items_of(node);
}

static Node *translate_parameter(Resolver *resolver, const Node *source, Node *node) {
  const Node *word = parameter_word(source);
  Node *name = word ? declared_name(resolver, word) : make_fresh(resolver, "_");
  Node *pattern = node_is(source, "Parameter") ? node->children[1]
                  : word                       ? LIST()
                                               : LIST(node->children[0]);
  return MAKE("Parameter", node->span, name, pattern);
}

static Node *translate_operator(Resolver *resolver, const Node *source, Node *node) {
  bool is_infix = node_is(source, "Infix");
  Node *spelt = node_copy(resolver->arena, node->children[is_infix]);
  spelt->text = operator_spelling(spelt->text);
  if (!is_infix) return MAKE("Prefix", node->span, spelt, node->children[1]);
  // An entry cannot know the methods of the program that it looks at. The library means the usual.
  bool is_overridden = span_exists(source->span) &&
                       (resolver->known ||
                        map_find(&resolver->method_names, name_with(resolver, spelt->text, "(_)")));
  return MAKE("Infix", node->span, node->children[0], spelt, node->children[2],
              MAKE(is_overridden ? "Overridden" : "Usual", NO_SPAN));
}

static Node *translate_return(Resolver *resolver, const Node *source, Node *node) {
  if (!resolver->scope->is_in_method) REFUSE(source->span, "'return' can only be used in a method");
  return node;
}

static Node *translate_import(Resolver *resolver, const Node *source, Node *node) {
  const Declaration *nickname = scope_member(resolver, resolver->scope, source->children[1]->text);
  if (resolver->scope->kind != SCOPE_MODULE)
    REFUSE(source->span, "'import' belongs at the top of a file");
  if (!nickname || !nickname->module) return MAKE("Nothing", node->span);
  return MAKE("Nickname", node->span, node->children[1], nickname->module->handle);
}

static Node *translate_dialect(Resolver *resolver, const Node *source, Node *node) {
  if (resolver->scope->kind != SCOPE_MODULE)
    REFUSE(source->span, "'dialect' must be the first statement of a file");
  return MAKE("Nothing", node->span);
}

// At run time a type is only the names of its methods.
static Node *translate_interface(Resolver *resolver, const Node *source, Node *node) {
  const Node *signatures = source->children[0];
  Nodes names = {0};
  Map seen = {0};
  for (uint32_t i = 0; i < signatures->count; i++) {
    const Node *header = signatures->children[i]->children[0];
    Symbol name = header_name(header);
    if (map_entry(&seen, name)->number++)
      REFUSE(header->span, "'%s' is in this interface twice", symbol_name(name));
    vec_push(&names, make_string(resolver, name));
  }
  map_free(&seen);
  return MAKE("Interface", node->span, make_list(resolver, &names));
}

static const struct {
  const char *kind;
  Translator *translate;
} translators[] = {
    {"Terminated", first_child},        {"Object", translate_object},
    {"Parameter", translate_parameter}, {"Pattern", translate_parameter},
    {"Infix", translate_operator},      {"Prefix", translate_operator},
    {"Return", translate_return},       {"Import", translate_import},
    {"Dialect", translate_dialect},     {"Interface", translate_interface},
    {"Implicit", translate_implicit},   {"Dotted", translate_dotted},
    {"Assign", translate_assign},       {"AssignTo", translate_assign_to},
    {"Self", translate_self},           {"outer", translate_self},
    {"Def", translate_variable},        {"Var", translate_variable},
    {"Method", translate_method},       {"OnceMethod", translate_method},
    {"Class", translate_method},        {"Trait", translate_method},
    {"Type", translate_type},           {"Inherit", translate_reuse},
    {"Use", translate_reuse},           {"Members", translate_members},
    {"Module", translate_module},
};

// Whether its children only look like requests.
static bool is_opaque(const Node *node) {
  return node_is(node, "Alias") || node_is(node, "Exclude") || node_is(node, "Annotation") ||
         (node_is(node, "Pattern") && parameter_word(node));
}

static void enter(Resolver *resolver, Walk *walk) {
  const Node *node = walk->node;
  if (node->count == 0 || node_is_list(node)) return;
  Scope *scope = scope_of(resolver, node);
  if (scope) check_scope(resolver, resolver->scope = scope);
  if (is_reuse(node)) resolver->scope->is_unborn = scope_has_members(resolver->scope);
  if (is_opaque(node)) walk_skip_children(walk);
}

// The translations of the node's children are on top of `results`.
static Node *leave(Resolver *resolver, const Node *source, Nodes *results) {
  Node *node = (Node *)source;
  if (source->count && !is_opaque(source)) {
    results->count -= source->count;
    Node **children = results->items + results->count;
    if (memcmp(children, source->children, source->count * sizeof *children) != 0)
      node = node_new(resolver->arena, source->kind, source->span, source->count, children);
  }
  if (is_reuse(source)) resolver->scope->is_unborn = false;
  if (resolver->scope->node == source && resolver->scope->parent)
    resolver->scope = resolver->scope->parent;
  const MapEntry *entry = map_find(&resolver->translators, source->kind);
  return entry ? translators[entry->number].translate(resolver, source, node) : node;
}

static Node *translate(Resolver *resolver, Scope *root) {
  Nodes results = {0};
  resolver->scope = root;
  vec_reserve(&results, 1);
  for (Walk walk = walk_start(root->node); walk_next(&walk);)
    if (walk.entering)
      enter(resolver, &walk);
    else
      vec_push(&results, leave(resolver, walk.node, &results));
  Node *translated = results.items[0];
  vec_free(&results);
  return translated;
}

static void compose_all(Resolver *resolver) {
  // The library's scopes that this adds are composed as far as they are needed.
  for (size_t i = 0, count = resolver->scopes.count; i < count; i++)
    if (scope_has_members(resolver->scopes.items[i]))
      reuse_compose(resolver, resolver->scopes.items[i]);
  if (!resolver->known) return;
  // A later entry may inherit from any class of this one.
  for (Declaration *own = vec_last(&resolver->modules)->first; own; own = own->next)
    if (!is_inherited(own)) manifest_offer_as_parent(resolver, own);
}

static Node *resolve_program(Resolver *resolver, Node *tree) {
  size_t errors = resolver->unit->report.error_count;
  Scope *main = modules_load(resolver, tree);
  if (!main || resolver->unit->report.error_count > errors) return NULL;
  compose_all(resolver);
  Nodes modules = {0};
  vec_each (module, &resolver->modules) vec_push(&modules, translate(resolver, *module));
  Node *last = modules.count ? vec_pop(&modules) : NULL;
  return MAKE("Main", tree->span, make_list(resolver, &modules), last);
}

static Node *resolve_piece(Resolver *resolver, const Node *tree) {
  resolver->known = NULL;
  Scope *object = survey(resolver, tree->children[0]);
  compose_all(resolver);
  return MAKE("Library", NO_SPAN, translate(resolver, object));
}

Node *names_resolve_program(Unit *unit, Node *tree, const Symbols *known) {
  Resolver resolver = {unit, &unit->arena, library_of(unit->language), .known = known};
  if (!resolver.library) return NULL;
  for (size_t i = 0; i < COUNT_OF(translators); i++)
    map_entry(&resolver.translators, symbol_of(translators[i].kind))->number = i;
  Node *resolved =
      node_is(tree, "Library") ? resolve_piece(&resolver, tree) : resolve_program(&resolver, tree);
  vec_free(&resolver.scopes);
  vec_free(&resolver.modules);
  Map *maps[] = {&resolver.scope_of_node, &resolver.declarations,        &resolver.library_pieces,
                 &resolver.method_names,  &resolver.unfinished_requests, &resolver.translators};
  for (size_t i = 0; i < COUNT_OF(maps); i++) map_free(maps[i]);
  return resolved;
}
