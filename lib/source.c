#include "source.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "encoding.h"

// Offsets of the lines' starts. Built when first needed, since a correct program never needs it.
typedef struct LineIndex {
  Vec(uint32_t) starts;
} LineIndex;

static uint32_t next_base(const Sources *sources) {
  if (sources->files.count == 0) return 1;
  const Source *last = vec_last(&sources->files);
  return last->base + (uint32_t)last->text.length + 1;
}

// Takes over the buffer.
static Source *adopt(Sources *sources, const char *name, Buffer *text) {
  if (next_base(sources) + text->count > SOURCE_SIZE_LIMIT) {
    vec_free(text);
    errno = EFBIG;
    return NULL;
  }
  arena_defer(&sources->arena, free, text->items);
  Source *source = ARENA_NEW(&sources->arena, Source);
  source->name = text_keep(&sources->arena, text_of(name));
  source->text = buffer_text(text);
  source->base = next_base(sources);
  source->lines = ARENA_NEW(&sources->arena, LineIndex);
  vec_push(&sources->files, source);
  return source;
}

const Source *sources_add(Sources *sources, const char *name, Text text) {
  Buffer copy = {0};
  buffer_add(&copy, text);
  return adopt(sources, name, &copy);
}

const Source *sources_decode(Sources *sources, const char *name, Text bytes) {
  Buffer text = {0};
  encoding_normalise(&text, bytes);
  Source *source = adopt(sources, name, &text);
  if (source) source->is_guessed = encoding_is_guessed(bytes);
  return source;
}

static bool read_all(int descriptor, Buffer *bytes) {
  struct stat status;
  off_t expected = fstat(descriptor, &status) == 0 ? status.st_size : 0;
  if (expected <= SOURCE_SIZE_LIMIT) vec_reserve(bytes, (size_t)expected + 2);
  while (expected <= SOURCE_SIZE_LIMIT && bytes->count <= SOURCE_SIZE_LIMIT) {
    if (bytes->capacity - bytes->count < 2) vec_reserve(bytes, 1 << 16);
    ssize_t got = read(descriptor, bytes->items + bytes->count, bytes->capacity - bytes->count - 1);
    if (got == 0) return true;
    if (got > 0) buffer_truncate(bytes, bytes->count + (size_t)got);
    if (got < 0 && errno != EINTR) return false;
  }
  errno = EFBIG;
  return false;
}

const Source *sources_read(Sources *sources, const char *path) {
  bool is_standard_input = strcmp(path, "-") == 0;
  int descriptor = is_standard_input ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return NULL;
  Buffer bytes = {0};
  bool was_read = read_all(descriptor, &bytes);
  int error = was_read ? EFBIG : errno;
  if (!is_standard_input) close(descriptor);

  const char *name = is_standard_input ? "<stdin>" : path;
  if (was_read && encoding_is_normal(buffer_text(&bytes))) return adopt(sources, name, &bytes);
  const Source *source = was_read ? sources_decode(sources, name, buffer_text(&bytes)) : NULL;
  vec_free(&bytes);
  errno = error;
  return source;
}

void sources_free(Sources *sources) {
  vec_each (file, &sources->files) vec_free(&(*file)->lines->starts);
  vec_free(&sources->files);
  arena_free(&sources->arena);
}

const Source *sources_find(const Sources *sources, uint32_t position) {
  if (position == 0 || position >= next_base(sources)) return NULL;
  size_t low = 0, high = sources->files.count;
  while (high - low > 1) {
    size_t middle = (low + high) / 2;
    *(sources->files.items[middle]->base <= position ? &low : &high) = middle;
  }
  return sources->files.items[low];
}

static const LineIndex *lines_of(const Source *source) {
  LineIndex *index = source->lines;
  if (index->starts.count) return index;
  vec_push(&index->starts, 0);
  for (uint32_t offset = 0; offset < source->text.length; offset++)
    if (source->text.chars[offset] == '\n') vec_push(&index->starts, offset + 1);
  return index;
}

uint32_t sources_line(const Sources *sources, uint32_t position) {
  const Source *source = sources_find(sources, position);
  if (!source) return 0;
  const LineIndex *index = lines_of(source);
  uint32_t offset = position - source->base;
  size_t low = 0, high = index->starts.count;
  while (high - low > 1) {
    size_t middle = (low + high) / 2;
    *(index->starts.items[middle] <= offset ? &low : &high) = middle;
  }
  return (uint32_t)low + 1;
}

Location sources_locate(const Sources *sources, uint32_t position) {
  const Source *source = sources_find(sources, position);
  if (!source) return (Location){0};
  uint32_t line = sources_line(sources, position);
  Text before = source_slice(source, (Span){source_line_span(source, line).start, position});
  return (Location){source, line, (uint32_t)utf8_count(before) + 1};
}

Text sources_slice(const Sources *sources, Span span) {
  const Source *source = sources_find(sources, span.start);
  if (!source || span.end < span.start || span.end - source->base > source->text.length)
    return text_of("");
  return source_slice(source, span);
}

uint32_t source_line_count(const Source *source) {
  const LineIndex *index = lines_of(source);
  return (uint32_t)index->starts.count - (vec_last(&index->starts) == source->text.length);
}

Span source_line_span(const Source *source, uint32_t line) {
  const LineIndex *index = lines_of(source);
  uint32_t length = (uint32_t)source->text.length;
  uint32_t start = line - 1 < index->starts.count ? index->starts.items[line - 1] : length;
  uint32_t end = line && line < index->starts.count ? index->starts.items[line] - 1 : length;
  return (Span){source->base + start, source->base + end};
}
