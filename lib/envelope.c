#include "envelope.h"

#include <ctype.h>
#include <strings.h>

#include "source.h"

enum { HEADER_LINE_LIMIT = 1024, CHUNK_SIZE = 64 << 10 };

// Gives ENVELOPE_MESSAGE if a body of `*length` bytes follows.
static EnvelopeOutcome read_header(FILE *file, size_t *length) {
  static const char key[] = "Content-Length:";
  char line[HEADER_LINE_LIMIT];
  bool has_begun = false, has_length = false;
  while (fgets(line, sizeof line, file)) {
    bool is_blank = text_trim(text_of(line)).length == 0;
    if (is_blank && has_begun) return has_length ? ENVELOPE_MESSAGE : ENVELOPE_BROKEN;
    if (is_blank) continue;
    if (!strchr(line, ':')) return ENVELOPE_BROKEN;
    has_begun = true;
    if (strncasecmp(line, key, strlen(key)) != 0) continue;
    char *end = NULL, *digits = line + strlen(key);
    *length = strtoul(digits, &end, 10);
    has_length = end > digits && isspace((uint8_t)*end) && *length <= SOURCE_SIZE_LIMIT;
  }
  return has_begun ? ENVELOPE_BROKEN : ENVELOPE_END;
}

// In chunks, so that memory is taken only for bytes that do come.
static bool read_body(FILE *file, size_t length, Buffer *body) {
  while (body->count < length) {
    size_t wanted = length - body->count < CHUNK_SIZE ? length - body->count : CHUNK_SIZE;
    vec_reserve(body, wanted);
    if (fread(body->items + body->count, 1, wanted, file) < wanted) return false;
    body->count += wanted;
  }
  return true;
}

EnvelopeOutcome envelope_read(FILE *file, json_t **message) {
  size_t length = 0;
  Buffer body = {0};
  *message = NULL;
  EnvelopeOutcome outcome = read_header(file, &length);
  if (outcome == ENVELOPE_MESSAGE && !read_body(file, length, &body)) outcome = ENVELOPE_BROKEN;
  if (outcome == ENVELOPE_MESSAGE)
    *message = json_loadb(buffer_string(&body), body.count, JSON_ALLOW_NUL, NULL);
  vec_free(&body);
  return outcome == ENVELOPE_MESSAGE && !*message ? ENVELOPE_NO_JSON : outcome;
}

void envelope_write(FILE *file, json_t *message) {
  char *body = json_dumps(message, JSON_COMPACT);
  if (body) fprintf(file, "Content-Length: %zu\r\n\r\n%s", strlen(body), body);
  fflush(file);
  free(body);
  json_decref(message);
}
