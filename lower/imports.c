#include "imports.h"

#include <errno.h>
#include <sys/stat.h>

#include "parse/parse.h"
#include "rewrite.h"

typedef struct {
  const Scopes *scopes;
  const char *folder;
  Map seen; // By the symbol of a file's real path.
} Importer;

static bool is_inside(const char *real_path, const char *folder) {
  char real_folder[PATH_MAX];
  if (!realpath(folder, real_folder)) return false;
  size_t length = strlen(real_folder);
  return length == 1 || (strncmp(real_path, real_folder, length) == 0 && real_path[length] == '/');
}

// A file outside the folder is treated as missing, so that a program cannot even probe for it.
static bool can_import(const char *folder, const char *path, char real_path[PATH_MAX]) {
  struct stat status;
  return realpath(path, real_path) && stat(real_path, &status) == 0 && S_ISREG(status.st_mode) &&
         (!folder || is_inside(real_path, folder));
}

// Beside the importing file, then in the working directory, then in the folder for imports.
const char *imports_find(Unit *unit, const Node *name, const char *folder,
                         char real_path[PATH_MAX]) {
  const char *wanted = symbol_name(name->text);
  const Source *source = sources_find(&unit->report.sources, name->span.start);
  const char *slash = source && wanted[0] != '/' ? strrchr(source->name, '/') : NULL;
  const char *candidates[] = {
      slash
          ? text_format(&unit->arena, "%.*s/%s", (int)(slash - source->name), source->name, wanted)
          : wanted,
      wanted,
      folder ? text_format(&unit->arena, "%s/%s", folder, wanted) : wanted,
  };
  for (size_t i = 0; i < COUNT_OF(candidates); i++)
    if (can_import(folder, candidates[i], real_path)) return candidates[i];
  return NULL;
}

void imports_refuse(Unit *unit, const Node *name, const char *folder) {
  report_error(&unit->report, name->span, "cannot import '%s': there is no such file%s%s",
               symbol_name(name->text), folder ? " in " : "", folder ? folder : "");
}

Node *imports_parse(Unit *unit, const Node *name, const char *path) {
  const Source *source = sources_read(&unit->report.sources, strcmp(path, "-") == 0 ? "./-" : path);
  if (source) return parse_source(unit, source, (ParseOptions){0});
  report_error(&unit->report, name->span, "cannot import '%s': %s", path, strerror(errno));
  return NULL;
}

static bool is_new(Importer *importer, const char *real_path) {
  return map_entry(&importer->seen, symbol_of(real_path))->number++ == 0;
}

// NULL if there is nothing to add.
static Node *read_file(Importer *importer, Unit *unit, const Node *name) {
  char real_path[PATH_MAX];
  const char *path = imports_find(unit, name, importer->folder, real_path);
  if (!path) imports_refuse(unit, name, importer->folder);
  return path && is_new(importer, real_path) ? imports_parse(unit, name, path) : NULL;
}

static Node *expand(void *context, Match *match, Node *node, size_t generation) {
  (void)generation;
  Importer *importer = context;
  const ScopeEntry *entry =
      (const ScopeEntry *)index_match(&importer->scopes->entries, match, node);
  if (!entry || entry->clauses->kind != CLAUSE_IMPORTS) return NULL;
  const Clause *clause = entry->clauses;
  Unit *unit = match->unit;
  size_t size_before = unit->arena.size;
  Node *file = read_file(importer, unit, template_build(match, clause->subject));
  match->work_limit += unit->arena.size - size_before;
  pattern_forget(match, clause->pattern);
  if (file && pattern_match(match, clause->pattern, file))
    return template_build(match, clause->list);
  if (file) report_error(&unit->report, node->span, "this file has nothing that can be imported");
  return node_new(&unit->arena, KIND_LIST, node->span, 0, NULL);
}

Node *imports_expand(Match *match, const Scopes *scopes, Node *tree, const char *folder) {
  if (!scopes->has_imports) return tree;
  Importer importer = {scopes, folder, {0}};
  char real_path[PATH_MAX];
  const Source *source = sources_find(&match->unit->report.sources, tree->span.start);
  if (source && realpath(source->name, real_path)) is_new(&importer, real_path);
  tree = rewrite_tree(match, tree, expand, &importer);
  map_free(&importer.seen);
  return tree;
}
