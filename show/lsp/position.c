#include "position.h"

#include <ctype.h>

// A character of four bytes is a surrogate pair in UTF-16.
static uint32_t code_units_of(char byte) {
  return utf8_continues(byte) ? 0 : (uint8_t)byte >= 0xF0 ? 2 : 1;
}

static char byte_at(const Source *source, uint32_t position) {
  return source->text.chars[position - source->base];
}

void cursor_move(Cursor *cursor, const Sources *sources, uint32_t position) {
  const Source *source = sources_find(sources, position);
  if (!source) return;
  if (source != cursor->source || position < cursor->position) {
    uint32_t line = sources_locate(sources, position).line;
    *cursor = (Cursor){source, source_line_span(source, line).start, line - 1, 0};
  }
  for (; cursor->position < position; cursor->position++) {
    char byte = byte_at(source, cursor->position);
    cursor->line += byte == '\n';
    cursor->character = byte == '\n' ? 0 : cursor->character + code_units_of(byte);
  }
}

static json_t *position_of(const Cursor *cursor) {
  return json_pack("{si si}", "line", (int)cursor->line, "character", (int)cursor->character);
}

json_t *cursor_range(Cursor *cursor, const Sources *sources, Span span) {
  cursor_move(cursor, sources, span.start);
  Cursor end = *cursor;
  cursor_move(&end, sources, span.end);
  return json_pack("{so so}", "start", position_of(cursor), "end", position_of(&end));
}

uint32_t position_from_json(const Source *source, const json_t *position) {
  json_int_t line = json_integer_value(json_object_get(position, "line"));
  json_int_t left = json_integer_value(json_object_get(position, "character"));
  if (line < 0 || line > SOURCE_SIZE_LIMIT) line = SOURCE_SIZE_LIMIT;
  Span span = source_line_span(source, (uint32_t)line + 1);
  for (; span.start < span.end; span.start++) {
    uint32_t units = code_units_of(byte_at(source, span.start));
    if (units && units > left) break;
    left -= units;
  }
  return span.start;
}

char *uri_to_path(Arena *arena, const char *uri) {
  char *path = text_keep(arena, text_of(uri)), *out = path;
  const char *in = strncmp(uri, "file://", 7) == 0 ? strchr(uri + 7, '/') : NULL;
  if (!in) return path;
  while (*in) {
    bool is_escape = in[0] == '%' && isxdigit((uint8_t)in[1]) && isxdigit((uint8_t)in[2]);
    *out++ = (char)(is_escape ? strtol((char[]){in[1], in[2], '\0'}, NULL, 16) : *in);
    in += is_escape ? 3 : 1;
  }
  *out = '\0';
  return path;
}

char *uri_from_path(Arena *arena, const char *path) {
  Buffer uri = {0};
  buffer_add_string(&uri, "file://");
  for (const uint8_t *c = (const uint8_t *)path; *c; c++)
    buffer_format(&uri, isalnum(*c) || strchr("/-._~", *c) ? "%c" : "%%%02X", *c);
  char *kept = text_keep(arena, buffer_text(&uri));
  vec_free(&uri);
  return kept;
}
