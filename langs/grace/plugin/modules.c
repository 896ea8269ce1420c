// Finds the modules that a program imports or has as its dialect, depth first and each once.
#include "names.h"

static bool is_for_graphics(Text name) {
  static const char *const names[] = {
      "objectdraw", "rtobjectdraw", "stobjectdraw", "graphix",
      "logo",       "turtle",       "animation",    "createJsGraphicsWrapper",
      "dom",        "gtk"};
  for (size_t i = 0; i < COUNT_OF(names); i++)
    if (text_is(name, names[i])) return true;
  return false;
}

// The student's own file comes before a module of that name in the library.
static const Node *find_tree(Resolver *resolver, const Node *name) {
  Unit *unit = resolver->unit;
  Node *path = node_leaf(resolver->arena, KIND_STRING, name_with(resolver, name->text, ".grace"),
                         name->span);
  if (span_exists(name->span) && unit->loader->can_import(unit, path))
    return unit->loader->import(unit, path);
  Node *tree = library_module(unit, name->text);
  if (tree) return tree;
  if (is_for_graphics(symbol_text(name->text)))
    REFUSE(name->span, "'%s' is a graphics library, and this Grace has none",
           symbol_name(name->text));
  else
    unit->loader->import(unit, path); // It says where it looked.
  HINT("the modules that come with Grace here are io, minitest and random");
  return NULL;
}

static Scope *load_named(Resolver *resolver, const Node *name) {
  const Node *tree = find_tree(resolver, name);
  Scope *module = tree ? scope_of(resolver, tree) : NULL;
  if (module && module->is_loading) {
    REFUSE(name->span, "'%s' imports itself, directly or through other modules",
           symbol_name(name->text));
    return NULL;
  }
  if (module || !tree) return module;
  if (resolver->depth >= ANCESTRY_LIMIT) {
    REFUSE(name->span, "imports are nested more than %d deep", ANCESTRY_LIMIT);
    return NULL;
  }
  module = modules_load(resolver, tree);
  if (!module) return NULL;
  module->needs_handle = true;
  module->description = text_format(resolver->arena, "the \"%s\" module", symbol_name(name->text));
  return module;
}

static void load_dialect(Resolver *resolver, Scope *module, const Node *item, bool is_first) {
  Text name = symbol_text(item->children[0]->text);
  if (!is_first)
    REFUSE(item->span, "'dialect' must be the first statement of a file");
  else if (!text_is(name, "standard") && !text_is(name, "standardGrace") && !text_is(name, "none"))
    module->dialect = load_named(resolver, item->children[0]);
}

Scope *modules_load(Resolver *resolver, const Node *tree) {
  Scope *module = survey(resolver, tree);
  if (!module) return NULL;
  module->is_loading = true;
  resolver->depth++;
  const Node *items = items_of(tree);
  for (uint32_t i = 0; i < items->count; i++) {
    const Node *item = bare(items->children[i]);
    if (node_is(item, "Dialect")) load_dialect(resolver, module, item, i == 0);
    if (!node_is(item, "Import")) continue;
    Scope *imported = load_named(resolver, item->children[0]);
    Declaration *nickname = scope_member(resolver, module, item->children[1]->text);
    if (nickname) nickname->module = imported;
  }
  resolver->depth--;
  module->is_loading = false;
  vec_push(&resolver->modules, module);
  return module;
}
