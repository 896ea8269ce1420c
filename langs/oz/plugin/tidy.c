// The last look at the library's names, in the kernel program.
#include "declarations.h"
#include "library.h"

static void note_declared(Map *declared, const Node *node) {
  bool declares = node_is(node, "Local") || node_is(node, "Keep") || node_is(node, "Routine") ||
                  node_is(node, "Clause");
  for (Walk walk = walk_start(declares ? node->children[0] : NULL); walk_next(&walk);)
    if (walk.node->kind == KIND_NAME) map_entry(declared, node_identity(walk.node));
}

// A field of a module is known by both names, as `Module.link`.
static void refuse_missing(Unit *unit, const Node *name, const Node *parent) {
  const Library *library = library_of(unit->language);
  const Definition *definition = library_find(library, name->text);
  if (definition && !definition->missing && node_is(parent, "Binary") &&
      parent->children[0] == name)
    definition =
        library_find(library, symbol_of(text_format(&unit->arena, "%s.%s", symbol_name(name->text),
                                                    symbol_name(parent->children[2]->text))));
  if (definition && definition->missing)
    report_error(&unit->report, name->span, "lw's Oz does not have %s", definition->missing);
}

// Mozart would find out as it runs, when the two procedures do not unify.
static void refuse_redefinition(Unit *unit, const Node *name, const Node *parent) {
  if (!node_is(parent, "Unify") || !node_is(parent->children[1], "Proc")) return;
  report_error(&unit->report, name->span, "the library has a %s already", symbol_name(name->text));
  report_hint(&unit->report, "to define your own, put 'declare' in front");
}

Node *declarations_tidy(Unit *unit, Node *tree, const Symbols *known) {
  Map declared = {0};
  if (known)
    vec_each (name, known) map_entry(&declared, *name);
  for (Walk walk = walk_start(tree); walk_next(&walk);)
    if (walk.entering) note_declared(&declared, walk.node);
  const Library *library = library_of(unit->language);
  for (Walk walk = walk_start(tree); walk_next(&walk);) {
    Node *name = walk.node;
    if (!walk.entering || name->kind != KIND_NAME || name->mark || map_find(&declared, name->text))
      continue;
    refuse_missing(unit, name, walk.parent);
    const Definition *definition = library_find(library, name->text);
    if (definition && span_exists(name->span)) refuse_redefinition(unit, name, walk.parent);
    bool can_be_plain = definition && !strpbrk(symbol_name(definition->name), ".`") &&
                        !map_find(&declared, definition->name);
    if (symbol_name(name->text)[0] == '`' && can_be_plain) name->text = definition->name;
  }
  map_free(&declared);
  return tree;
}
