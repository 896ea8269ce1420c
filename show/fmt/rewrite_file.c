#include "rewrite_file.h"

#include <errno.h>
#include <limits.h>
#include <sys/stat.h>
#include <unistd.h>

#include "format.h"

// As the first line ends.
static const char *line_end_of(FILE *file) {
  int byte = 0;
  while (byte != EOF && byte != '\n' && byte != '\r') byte = getc(file);
  return byte == '\r' ? "\r\n" : "\n";
}

static bool write_all(int descriptor, Text bytes) {
  while (bytes.length) {
    ssize_t written = write(descriptor, bytes.chars, bytes.length);
    if (written < 0) return false;
    bytes = (Text){bytes.chars + written, bytes.length - (size_t)written};
  }
  return true;
}

// Only root may give a file away; for anyone else it becomes their own.
static bool fill_like(int descriptor, const struct stat *original, Text bytes) {
  if (fchown(descriptor, original->st_uid, original->st_gid) != 0) errno = 0;
  return fchmod(descriptor, original->st_mode & ALLPERMS) == 0 && write_all(descriptor, bytes) &&
         fsync(descriptor) == 0;
}

// The temporary file lies beside the old one, since a rename cannot cross file systems.
static bool replace(const char *path, const struct stat *original, Text bytes) {
  char temporary[PATH_MAX + 32];
  snprintf(temporary, sizeof temporary, "%.*s/.lw-fmt-XXXXXX", (int)(strrchr(path, '/') - path),
           path);
  int descriptor = mkstemp(temporary);
  if (descriptor < 0) return false;
  bool is_replaced = fill_like(descriptor, original, bytes) && rename(temporary, path) == 0;
  int error = errno;
  close(descriptor);
  if (!is_replaced) unlink(temporary);
  errno = error;
  return is_replaced;
}

bool rewrite_file(const char *path, Text text) {
  char real_path[PATH_MAX];
  struct stat status;
  if (!realpath(path, real_path) || stat(real_path, &status) != 0) return false;
  errno = EINVAL;
  // Opened for writing too, so that a file that is protected stays so.
  FILE *file = S_ISREG(status.st_mode) ? fopen(real_path, "r+b") : NULL;
  if (!file) return false;
  Buffer bytes = {0};
  format_add_lines(&bytes, text, line_end_of(file));
  fclose(file);
  bool is_replaced = replace(real_path, &status, buffer_text(&bytes));
  vec_free(&bytes);
  return is_replaced;
}
