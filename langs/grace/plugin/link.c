// The last pass: looks for the requests in a program that is core by now, lowers the pieces of the
// library that could answer them, and does the same for the requests in those.
#include "library.h"

typedef struct {
  Unit *unit;
  const Library *library;
  Map is_wanted; // By the address of a Piece.
  Vec(const Piece *) wanted;
} Linker;

static void want(Linker *linker, const Piece *piece) {
  if (piece && map_entry(&linker->is_wanted, (uintptr_t)piece)->number++ == 0)
    vec_push(&linker->wanted, piece);
}

static void want_extensions(Linker *linker, Symbol name) {
  for (const PieceList *list = map_get(&linker->library->extensions, name); list; list = list->next)
    want(linker, list->piece);
}

static void search(Linker *linker, const Node *tree) {
  Symbol send = symbol_of("send"), send_inside = symbol_of("send_inside"),
         responds = symbol_of("responds"), standard = symbol_of("standard");
  for (Walk walk = walk_start(tree); walk_next(&walk);) {
    const Node *node = walk.node;
    if (!walk.entering) continue;
    want(linker, map_get(&linker->library->collections, node->kind));
    if (node->kind == send_inside && node->count > 1 && node->children[0]->kind == standard)
      want(linker, map_get(&linker->library->methods, node->children[1]->text));
    else if ((node->kind == send || node->kind == send_inside) && node->count > 1)
      want_extensions(linker, node->children[1]->text);
    for (uint32_t i = 1; node->kind == responds && i < node->count; i++)
      want_extensions(linker, node->children[i]->text);
  }
}

static Node *lower_piece(Unit *unit, const Piece *piece) {
  Node *module = library_parse(unit, piece);
  if (!module) return NULL;
  Node *members = NODE(&unit->arena, "Members", NO_SPAN, module->children[0]);
  return unit->loader->lower_library(unit, NODE(&unit->arena, "Library", NO_SPAN, members));
}

Node *library_link(Unit *unit, Node *tree, const Symbols *known) {
  (void)known;
  if (!node_is(tree, "WithLibrary")) return tree; // It is a piece itself.
  Linker linker = {unit, library_of(unit->language), .wanted = {0}};
  Nodes code = {0}, extensions = {0};
  search(&linker, tree);
  for (size_t i = 0; i < linker.wanted.count; i++) {
    const Piece *piece = linker.wanted.items[i];
    Node *lowered = lower_piece(unit, piece);
    if (!lowered) break;
    // Extensions come second, because they use the dialect's traits at once.
    vec_push(piece->is_extension ? &extensions : &code, lowered);
    search(&linker, lowered);
  }
  vec_each (extension, &extensions) vec_push(&code, *extension);
  const Node *program = tree->children[0];
  for (uint32_t i = 0; i < program->count; i++) vec_push(&code, program->children[i]);
  Node *linked = node_new(&unit->arena, KIND_LIST, tree->span, code.count, code.items);
  vec_free(&code);
  vec_free(&extensions);
  vec_free(&linker.wanted);
  map_free(&linker.is_wanted);
  return linked;
}
