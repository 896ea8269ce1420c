// Finds a language's folder, reads its manifest, and hands its other files to the stages.
#pragma once

#include "report.h"
#include "symbol.h"

typedef struct Language {
  const char *name;
  const char *title;  // For people: "LOOP and WHILE".
  const char *folder; // Absolute.
  Symbols extensions; // With their dots, in lower case. Not inherited.
  Symbols levels;     // In order; the last is what runs.
  Symbols optional;   // Levels that are skipped on the way to a later one.
  Symbols replaces;   // Files that stand in for the parent's instead of adding to them.
  int indent_width;   // Of one step, in printed programs.
  Symbol plugin_name;
  Span plugin_span;
  struct Language *parent; // The language it extends, of which only the manifest is read.
  // Found by its name, or named by the user. A folder that only a stream names is not trusted: its
  // data is read, but its plugin is never loaded.
  bool trusted;
  bool found_by_name; // So a stream need not say where the folder is.

  Report report; // Holds the files of the language and its ancestors, and the mistakes in them.
  Arena arena;
  Vec(struct LanguagePart) parts;
} Language;

// Each returns NULL after telling `report` why. Free the language after the units that use it.
// A folder is a path with a slash in it, or a name that no known language has.
Language *language_open(Report *report, const char *name_or_folder);
// By the file's extension, in any case.
Language *language_for_file(Report *report, const char *path);
// For a stream's header. `folder` may be NULL.
Language *language_for_stream(Report *report, const char *name, const char *folder);
void language_free(Language *language);

// The names of the languages in LW_PATH and of the installed ones, sorted.
Symbols language_names(void);
bool language_name_is_valid(const char *name);

typedef struct {
  const Source **items;
  size_t count;
} LanguageFiles;

// The files called `name`, the furthest ancestor's first: each adds to or overrides those before.
// A missing file is no error. Their spans belong to `language->report`.
LanguageFiles language_files(Language *language, const char *name);
// The path of a file or folder in the language's folder or else an ancestor's, or NULL.
const char *language_path(Language *language, const char *name);

// What a stage makes of a language's files is built once, by `build`, and kept in the language's
// arena. Gives NULL if the language has a mistake in it.
typedef void *LanguageBuilder(Language *language);
void *language_part(Language *language, LanguageBuilder *build);

// NULL if the language has no plugin, or if it cannot be loaded: then `language->report` failed.
const struct Plugin *language_plugin(Language *language);
