#include "files.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/cli.h"

static int is_visible(const struct dirent *entry) { return entry->d_name[0] != '.'; }

// In reverse, so that they come off the stack in order.
static bool push_entries(Arena *arena, const char *folder, Paths *stack) {
  struct dirent **entries;
  int count = scandir(folder, &entries, is_visible, versionsort);
  if (count < 0) return false;
  const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
  while (count-- > 0) {
    vec_push(stack, text_format(arena, "%s%s%s", folder, slash, entries[count]->d_name));
    free(entries[count]);
  }
  free(entries);
  return true;
}

Paths files_under(Arena *arena, const char *folder) {
  Paths files = {0}, stack = {0};
  if (!push_entries(arena, folder, &stack)) vec_push(&files, folder);
  while (stack.count) {
    const char *path = vec_pop(&stack);
    struct stat status;
    bool is_folder = lstat(path, &status) == 0 && S_ISDIR(status.st_mode);
    if (!is_folder || !push_entries(arena, path, &stack)) vec_push(&files, path);
  }
  vec_free(&stack);
  return files;
}

// Reading a pipe or a device might never end.
const char *file_obstacle(const char *path) {
  struct stat status;
  if (stat(path, &status) != 0 || access(path, R_OK) != 0) return strerror(errno);
  if (S_ISDIR(status.st_mode)) return "it is a folder";
  return S_ISREG(status.st_mode) ? NULL : "it is not a plain file";
}

void file_require(const char *path) {
  const char *obstacle = file_obstacle(path);
  if (obstacle) cli_usage_error("cannot read %s: %s", path, obstacle);
}

Text file_read(Arena *arena, const char *path) {
  file_require(path);
  Sources sources = {0};
  const Source *source = sources_read(&sources, path);
  if (!source) cli_usage_error("cannot read %s: %s", path, strerror(errno));
  Text text = {text_keep(arena, source->text), source->text.length};
  sources_free(&sources);
  return text;
}

// A dangling link exists, so that it is complained of rather than passed over.
bool path_exists(const char *path) {
  struct stat status;
  return lstat(path, &status) == 0;
}

bool path_is_folder(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

const char *path_base(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}

const char *path_folder(Arena *arena, const char *path) {
  size_t length = (size_t)(path_base(path) - path);
  return length ? text_keep(arena, (Text){path, length}) : ".";
}

const char *path_absolute(Arena *arena, const char *path) {
  char absolute[PATH_MAX];
  return realpath(path, absolute) ? text_keep(arena, text_of(absolute)) : path;
}

Text path_stem(const char *path) {
  const char *dot = strrchr(path_base(path), '.');
  return dot ? (Text){path, (size_t)(dot - path)} : text_of(path);
}

bool path_has_extension(const char *path, const char *extension) {
  return strcmp(path + path_stem(path).length, extension) == 0;
}
