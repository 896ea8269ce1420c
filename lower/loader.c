#include "loader.h"

#include <limits.h>

#include "imports.h"
#include "lower.h"
#include "parse/parse.h"

typedef struct {
  Loader loader;
  const char *folder;
  Map trees; // By the symbol of a file's real path.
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
static Node *parse_library(Unit *unit, const char *name, Text text) {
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

static Node *lower_library(Unit *unit, Node *tree) {
  Loader *own = unit->loader;
  tree = lower_tree(unit, tree, (LowerOptions){.known = &(Symbols){0}});
  unit->loader = own;
  return tree;
}

static void free_trees(void *files) { map_free(&((FileLoader *)files)->trees); }

void loader_install(Unit *unit, const char *folder) {
  FileLoader *files = ARENA_NEW(&unit->arena, FileLoader);
  *files = (FileLoader){{can_import, import, parse_library, lower_library}, .folder = folder};
  arena_defer(&unit->arena, free_trees, files);
  unit->loader = &files->loader;
}
