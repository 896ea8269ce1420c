// The first round: opens a scope for each object, method and block, and declares what is in it.
#include "names.h"

static Declaration *declare(Resolver *resolver, Scope *scope, Declaration declaration) {
  if (text_is(symbol_text(declaration.word->text), "_"))
    return arena_copy(resolver->arena, &declaration, sizeof declaration);
  Declaration *earlier = scope_member(resolver, scope, declaration.name);
  if (!earlier) return scope_add(resolver, scope, declaration);
  if (declaration.kind != DECLARED_WRITER || earlier->kind != DECLARED_WRITER) {
    REFUSE(declaration.word->span, "'%s' is declared twice", symbol_name(declaration.name));
    NOTE(earlier->word->span, "it is declared here too");
  }
  return earlier;
}

static Declaration *declare_word(Resolver *resolver, Scope *scope, DeclarationKind kind,
                                 const Node *word, const Node *node) {
  return declare(resolver, scope, (Declaration){word->text, kind, word, .node = node});
}

static bool is_marker(const Node *annotations) {
  return is_annotated(annotations, "abstract") || is_annotated(annotations, "required") ||
         is_annotated(annotations, "annotation");
}

static void declare_variable(Resolver *resolver, Scope *scope, const Node *item) {
  const Node *word = item->children[0], *annotations = item->children[2];
  bool is_var = node_is(item, "Var"), is_public = is_annotated(annotations, "public");
  Declaration *reader =
      declare_word(resolver, scope, is_var ? DECLARED_VARIABLE : DECLARED_CONSTANT, word, item);
  reader->is_public = is_public || is_annotated(annotations, "readable");
  reader->is_abstract = !item->children[3]->count && is_marker(annotations);
  if (!is_var) return;
  if (item->children[1]->count) reader->checker = make_fresh(resolver, "check");
  declare(resolver, scope,
          (Declaration){name_with(resolver, word->text, WRITER_SUFFIX), DECLARED_WRITER, word, item,
                        .checker = reader->checker,
                        .is_public = is_public || is_annotated(annotations, "writable") ||
                                     is_annotated(annotations, "writeable")});
}

static void declare_method(Resolver *resolver, Scope *scope, const Node *item) {
  const Node *header = item->children[0], *annotations = item->children[2];
  Symbol name = header_name(header);
  declare(resolver, scope,
          (Declaration){name, DECLARED_METHOD, header_word(header), item,
                        .is_public = !is_annotated(annotations, "confidential"),
                        .is_abstract = !item->children[3]->count && is_marker(annotations)});
  bool is_generic = header->children[0]->children[0]->children[1]->count;
  map_entry(&resolver->method_names, name)->number |= is_generic;
}

static void declare_items(Resolver *resolver, Scope *scope, const Node *items) {
  for (uint32_t i = 0; i < items->count; i++) {
    const Node *item = bare(items->children[i]);
    if (node_is(item, "Def") || node_is(item, "Var"))
      declare_variable(resolver, scope, item);
    else if (is_method_like(item))
      declare_method(resolver, scope, item);
    else if (node_is(item, "Type"))
      declare_word(resolver, scope, scope_has_members(scope) ? DECLARED_METHOD : DECLARED_CONSTANT,
                   item->children[0], item)
          ->is_public = !is_annotated(item->children[2], "confidential");
    else if (node_is(item, "Import"))
      declare_word(resolver, scope, DECLARED_CONSTANT, item->children[1], item)->is_public =
          is_annotated(item->children[2], "public") || is_annotated(item->children[2], "readable");
  }
}

static void declare_generics(Resolver *resolver, Scope *scope, const Node *generics) {
  const Node *names = generics->count ? optional(generics)->children[0] : generics;
  for (uint32_t i = 0; i < names->count; i++)
    declare_word(resolver, scope, DECLARED_PARAMETER, names->children[i], generics);
}

// In a block, a parameter that is a bare name was read as a pattern.
const Node *parameter_word(const Node *parameter) {
  const Node *first = parameter->children[0];
  if (node_is(parameter, "Parameter")) return first;
  const Node *part = node_is(first, "Implicit") ? first->children[0]->children[0] : NULL;
  return part && !part->children[1]->count && !part->children[2]->count ? part->children[0] : NULL;
}

static void declare_parameters(Resolver *resolver, Scope *scope, const Node *parameters) {
  for (uint32_t i = 0; i < parameters->count; i++) {
    const Node *word = parameter_word(parameters->children[i]);
    if (word) declare_word(resolver, scope, DECLARED_PARAMETER, word, parameters->children[i]);
  }
}

static Scope *open_method(Resolver *resolver, const Node *node, Scope *around) {
  Scope *scope = scope_new(resolver, SCOPE_METHOD, node, around);
  const Node *parts = node->children[0]->children[0], *body = optional(items_of(node));
  for (uint32_t i = 0; i < parts->count; i++) {
    declare_generics(resolver, scope, parts->children[i]->children[1]);
    if (body && !node_is(node, "Signature"))
      declare_parameters(resolver, scope, parts->children[i]->children[2]);
  }
  if (body && node_is(body, "Body")) declare_items(resolver, scope, items_of(body));
  return scope;
}

// A block that declares nothing needs no scope, which keeps the chains short.
static Scope *open_block(Resolver *resolver, const Node *block, Scope *around) {
  const Node *items = items_of(block);
  bool declares = block->children[0]->count > 0;
  for (uint32_t i = 0; i < items->count && !declares; i++) {
    const Node *item = bare(items->children[i]);
    declares = node_is(item, "Def") || node_is(item, "Var") || node_is(item, "Type") ||
               is_method_like(item) || node_is(item, "Import");
  }
  if (!declares) return around;
  Scope *scope = scope_new(resolver, SCOPE_BLOCK, block, around);
  declare_parameters(resolver, scope, block->children[0]);
  declare_items(resolver, scope, items);
  return scope;
}

// An object is named after the class or def that it stands in, which is some steps up the path.
static const char *describe(Resolver *resolver, const Walk *walk) {
  const Node *owner = walk->depth >= 2 ? walk->path.items[walk->depth - 2].node : NULL;
  const Node *def = walk->depth >= 3 ? walk->path.items[walk->depth - 3].node : NULL;
  const char *name = owner && is_method_like(owner) ? symbol_name(header_name(owner->children[0]))
                     : def && node_is(def, "Def")   ? symbol_name(def->children[0]->text)
                                                    : "object";
  return text_format(resolver->arena, "%s %s", strchr("aeiouAEIOU", name[0]) ? "an" : "a", name);
}

static Scope *open_scope(Resolver *resolver, const Walk *walk, Scope *around) {
  const Node *node = walk->node;
  if (node_is(node, "Block")) return open_block(resolver, node, around);
  if (is_method_like(node) || node_is(node, "Signature"))
    return open_method(resolver, node, around);
  if (node_is(node, "Type")) {
    Scope *scope = scope_new(resolver, SCOPE_METHOD, node, around);
    declare_generics(resolver, scope, node->children[1]);
    return scope;
  }
  bool is_module = node_is(node, "Module");
  if (!is_module && !node_is(node, "Members")) return around;
  Scope *scope = scope_new(resolver, is_module ? SCOPE_MODULE : SCOPE_OBJECT, node, around);
  scope->description = is_module ? "the module" : describe(resolver, walk);
  declare_items(resolver, scope, items_of(node));
  return scope;
}

Scope *survey(Resolver *resolver, const Node *root) {
  Scope *scope = NULL;
  for (Walk walk = walk_start(root); walk_next(&walk);) {
    if (walk.node->count == 0 || node_is_list(walk.node)) continue;
    if (walk.entering) scope = open_scope(resolver, &walk, scope);
    if (!walk.entering && scope && scope->node == walk.node) scope = scope->parent;
    if (!scope || scope->depth <= NESTING_LIMIT) continue;
    report_failure(&resolver->unit->report, STATUS_LIMIT, walk.node->span,
                   "scopes are nested more than %d deep", NESTING_LIMIT);
    walk_stop(&walk);
    return NULL;
  }
  return scope_of(resolver, root);
}
