#include "catalogue.h"

#include <dirent.h>
#include <limits.h>
#include <strings.h>
#include <unistd.h>

#include "home.h"
#include "manifest.h"

typedef struct {
  Symbol name; // The folder's, which is how a language is found without reading every manifest.
  const char *folder;
} Listing;

typedef Vec(Listing) Listings;

bool catalogue_is_language(const char *folder) {
  char path[PATH_MAX];
  int length = snprintf(path, sizeof path, "%s/manifest", folder);
  return length < PATH_MAX && access(path, F_OK) == 0;
}

static void list_folder(Arena *arena, const char *folder, Listings *listings) {
  char path[PATH_MAX];
  if (catalogue_is_language(folder) && realpath(folder, path)) {
    vec_push(listings, (Listing){symbol_of(strrchr(path, '/') + 1), folder});
    return;
  }
  struct dirent **entries;
  int count = scandir(folder, &entries, NULL, alphasort);
  for (int i = 0; i < count; i++) {
    const char *name = entries[i]->d_name, *inner = text_format(arena, "%s/%s", folder, name);
    if (language_name_is_valid(name) && catalogue_is_language(inner))
      vec_push(listings, (Listing){symbol_of(name), inner});
    free(entries[i]);
  }
  if (count >= 0) free(entries);
}

static Listings list_all(Arena *arena) {
  Listings listings = {0};
  const char *path = getenv("LW_PATH");
  char *rest = text_keep(arena, text_of(path ? path : ""));
  for (const char *folder; (folder = strsep(&rest, ":"));)
    if (*folder) list_folder(arena, folder, &listings);
  list_folder(arena, home_path(arena, "lib/lw/langs"), &listings);
  return listings;
}

static const char *find_first(Arena *arena, bool (*fits)(Listing, const char *), const char *key) {
  Listings listings = list_all(arena);
  const char *folder = NULL;
  vec_each (listing, &listings)
    if (!folder && fits(*listing, key)) folder = listing->folder;
  vec_free(&listings);
  return folder;
}

static bool has_name(Listing listing, const char *name) { return listing.name == symbol_of(name); }

// A mistake in a manifest is reported when its language is opened, not when it is passed over.
static bool has_extension(Listing listing, const char *extension) {
  Report ignored = {0};
  Manifest manifest = manifest_read(&ignored, listing.folder);
  bool found = false;
  vec_each (own, &manifest.extensions) found |= strcasecmp(symbol_name(*own), extension) == 0;
  manifest_free(&manifest);
  report_free(&ignored);
  return found;
}

const char *catalogue_find(Arena *arena, const char *name) {
  return find_first(arena, has_name, name);
}

const char *catalogue_find_extension(Arena *arena, const char *extension) {
  return find_first(arena, has_extension, extension);
}

static int by_name(const void *a, const void *b) {
  return strcmp(symbol_name(*(const Symbol *)a), symbol_name(*(const Symbol *)b));
}

Symbols language_names(void) {
  Arena arena = {0};
  Listings listings = list_all(&arena);
  Symbols names = {0};
  vec_each (listing, &listings)
    if (!symbols_contain(&names, listing->name)) vec_push(&names, listing->name);
  if (names.count) qsort(names.items, names.count, sizeof *names.items, by_name);
  vec_free(&listings);
  arena_free(&arena);
  return names;
}

bool language_name_is_valid(const char *name) {
  static const char allowed[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";
  return *name && name[strspn(name, allowed)] == '\0';
}
