#include "language.h"

#include <errno.h>
#include <limits.h>
#include <unistd.h>

#include "catalogue.h"
#include "manifest.h"
#include "spelling.h"

enum { ANCESTOR_LIMIT = 16 };

typedef struct LanguagePart {
  LanguageBuilder *build;
  void *result;
} LanguagePart;

static const char *absolute(Arena *arena, const char *folder) {
  char path[PATH_MAX];
  return text_keep(arena, text_of(realpath(folder, path) ? path : folder));
}

static bool is_known_as(const Language *language, Arena *arena) {
  const char *known = catalogue_find(arena, language->name);
  return known && strcmp(absolute(arena, known), language->folder) == 0;
}

static void suggest_language(Report *report, const char *name) {
  Spelling spelling = {.word = text_of(name)};
  Symbols names = language_names();
  vec_each (known, &names) spelling_consider(&spelling, symbol_text(*known));
  if (!spelling_suggest(&spelling, report))
    report_hint(report, "'lw langs' lists the languages, and LW_PATH adds folders to search");
  vec_free(&names);
}

// A parent is a known language, a neighbour, or a path from the child's folder.
static const char *find_parent(Arena *arena, const Language *child, const char *name) {
  const char *known = catalogue_find(arena, name);
  if (known) return known;
  const char *folder =
      text_format(arena, strchr(name, '/') ? "%s/%s" : "%s/../%s", child->folder, name);
  return catalogue_is_language(folder) ? folder : NULL;
}

static void inherit_levels(Language *language) {
  const Language *parent = language->parent;
  if (language->levels.count) return;
  if (!parent) {
    vec_push(&language->levels, symbol_of("core"));
    return;
  }
  vec_each (level, &parent->levels) vec_push(&language->levels, *level);
  vec_each (level, &parent->optional) vec_push(&language->optional, *level);
}

// Ancestors keep their texts and mistakes in `heir`, the language that was asked for.
static void describe(Language *language, Language *heir, const char *folder, int generation) {
  Manifest manifest = manifest_read(&heir->report, folder);
  language->folder = absolute(&heir->arena, folder);
  language->name = symbol_name(manifest.name);
  language->title = symbol_name(manifest.title ? manifest.title : manifest.name);
  language->extensions = manifest.extensions;
  language->levels = manifest.levels;
  language->optional = manifest.optional;
  language->replaces = manifest.replaces;
  language->plugin_name = manifest.plugin;
  language->plugin_span = manifest.plugin_span;
  language->found_by_name = is_known_as(language, &heir->arena);
  language->trusted = language->found_by_name || heir->trusted;

  const char *name = symbol_name(manifest.parent);
  const char *parent = manifest.parent ? find_parent(&heir->arena, language, name) : NULL;
  if (parent && generation == ANCESTOR_LIMIT) {
    report_error(&heir->report, manifest.parent_span,
                 "these languages extend each other in a circle");
  } else if (parent) {
    language->parent = memory_zeroed(1, sizeof(Language));
    describe(language->parent, heir, parent, generation + 1);
  } else if (manifest.parent) {
    report_error(&heir->report, manifest.parent_span, "there is no language '%s'", name);
    suggest_language(&heir->report, name);
  }
  inherit_levels(language);
  int inherited_width = language->parent ? language->parent->indent_width : 2;
  language->indent_width = manifest.indent_width ? manifest.indent_width : inherited_width;
}

static Language *open_folder(Report *report, const char *folder, bool trusted) {
  Language *language = memory_zeroed(1, sizeof *language);
  language->report.about_definition = true;
  language->trusted = trusted;
  describe(language, language, folder, 0);
  if (!report_failed(&language->report)) return language;
  report_take_over(report, &language->report);
  language_free(language);
  return NULL;
}

static Language *open_named(Report *report, const char *name, const char *folder, bool trusted) {
  Arena arena = {0};
  Language *language = NULL;
  if (!folder) folder = catalogue_find(&arena, name);
  if (folder && catalogue_is_language(folder)) {
    language = open_folder(report, folder, trusted);
  } else if (folder) {
    report_failure(report, STATUS_USAGE, NO_SPAN, "%s is no language: it has no manifest", folder);
  } else {
    report_failure(report, STATUS_USAGE, NO_SPAN, "there is no language '%s'", name);
    suggest_language(report, name);
  }
  arena_free(&arena);
  return language;
}

Language *language_open(Report *report, const char *name_or_folder) {
  Arena arena = {0};
  bool is_folder = strchr(name_or_folder, '/') || (catalogue_is_language(name_or_folder) &&
                                                   !catalogue_find(&arena, name_or_folder));
  arena_free(&arena);
  return open_named(report, name_or_folder, is_folder ? name_or_folder : NULL, true);
}

Language *language_for_stream(Report *report, const char *name, const char *folder) {
  return open_named(report, name, folder, !folder);
}

Language *language_for_file(Report *report, const char *path) {
  Arena arena = {0};
  const char *extension = strrchr(path, '.');
  const char *folder = extension ? catalogue_find_extension(&arena, extension) : NULL;
  Language *language = folder ? open_folder(report, folder, true) : NULL;
  if (!folder) {
    report_failure(report, STATUS_USAGE, NO_SPAN, "cannot tell the language of %s by its extension",
                   path);
    report_hint(report, "name it with -l LANG; 'lw langs' lists the languages");
  }
  arena_free(&arena);
  return language;
}

void language_free(Language *language) {
  for (Language *parent; language; language = parent) {
    parent = language->parent;
    arena_free(&language->arena);
    report_free(&language->report);
    vec_free(&language->extensions);
    vec_free(&language->levels);
    vec_free(&language->optional);
    vec_free(&language->replaces);
    vec_free(&language->parts);
    free(language);
  }
}

LanguageFiles language_files(Language *language, const char *name) {
  const Source **end = ARENA_ARRAY(&language->arena, const Source *, ANCESTOR_LIMIT + 1);
  end += ANCESTOR_LIMIT + 1;
  LanguageFiles files = {end, 0};
  for (const Language *owner = language; owner; owner = owner->parent) {
    const char *path = text_format(&language->arena, "%s/%s", owner->folder, name);
    const Source *source = sources_read(&language->report.sources, path);
    if (source)
      *--files.items = source;
    else if (errno != ENOENT)
      report_error(&language->report, NO_SPAN, "cannot read %s: %s", path, strerror(errno));
    if (symbols_contain(&owner->replaces, symbol_of(name))) break;
  }
  files.count = (size_t)(end - files.items);
  return files;
}

const char *language_path(Language *language, const char *name) {
  for (const Language *owner = language; owner; owner = owner->parent) {
    const char *path = text_format(&language->arena, "%s/%s", owner->folder, name);
    if (access(path, F_OK) == 0) return path;
  }
  return NULL;
}

void *language_part(Language *language, LanguageBuilder *build) {
  if (report_failed(&language->report)) return NULL;
  vec_each (part, &language->parts)
    if (part->build == build) return part->result;
  void *result = build(language);
  vec_push(&language->parts, (LanguagePart){build, result});
  return report_failed(&language->report) ? NULL : result;
}
