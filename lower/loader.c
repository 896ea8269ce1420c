#include "loader.h"

#include <limits.h>

#include "imports.h"
#include "lower.h"
#include "parse/parse.h"

typedef struct {
  Loader loader;
  const char *folder;
  Map trees;         // By the symbol of a file's real path.
  Map library_trees; // By the symbol of their text.
  bool is_in_library;
} FileLoader;

static bool can_import(Unit *unit, const Node *path) {
  char real_path[PATH_MAX];
  return imports_find(unit, path, ((FileLoader *)unit->loader)->folder, real_path) != NULL;
}

static Node *import(Unit *unit, const Node *path) {
  FileLoader *files = (FileLoader *)unit->loader;
  char real_path[PATH_MAX];
  const char *found = imports_find(unit, path, files->folder, real_path);
  if (!found) {
    imports_refuse(unit, path, files->folder);
    return NULL;
  }
  Symbol key = symbol_of(real_path);
  if (!map_find(&files->trees, key)) map_put(&files->trees, key, imports_parse(unit, path, found));
  return map_get(&files->trees, key);
}

// The text belongs to a unit of its own, so that it stays out of the program's streams.
static Node *parse_without_positions(Unit *unit, const char *name, Text text) {
  Unit library = {.language = unit->language, .arena = unit->arena};
  const Source *source = sources_add(&library.report.sources, name, text);
  Node *tree = source ? parse_source(&library, source, (ParseOptions){0}) : NULL;
  unit->arena = library.arena;
  library.arena = (Arena){0};
  if (!tree) report_take_over(&unit->report, &library.report);
  unit_free(&library);
  for (Walk walk = walk_start(tree); walk_next(&walk);) walk.node->span = NO_SPAN;
  return tree;
}

static Node *parse_library(Unit *unit, const char *name, Text text) {
  Map *trees = &((FileLoader *)unit->loader)->library_trees;
  Symbol key = symbol_intern(text);
  if (!map_find(trees, key)) map_put(trees, key, parse_without_positions(unit, name, text));
  return map_get(trees, key);
}

static Node *lower_library(Unit *unit, Node *tree) {
  FileLoader *files = (FileLoader *)unit->loader;
  files->is_in_library = true;
  tree = lower_tree(unit, tree, (LowerOptions){.known = &(Symbols){0}});
  files->is_in_library = false;
  return tree;
}

static void free_trees(void *files) {
  map_free(&((FileLoader *)files)->trees);
  map_free(&((FileLoader *)files)->library_trees);
}

void loader_install(Unit *unit, const char *folder) {
  if (unit->loader && ((FileLoader *)unit->loader)->is_in_library) return;
  FileLoader *files = ARENA_NEW(&unit->arena, FileLoader);
  *files = (FileLoader){{can_import, import, parse_library, lower_library}, .folder = folder};
  arena_defer(&unit->arena, free_trees, files);
  unit->loader = &files->loader;
}
