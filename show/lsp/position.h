// Places as the protocol gives them: files as URIs, lines from 0, columns in UTF-16 code units.
#pragma once

#include <jansson.h>

#include "lib/source.h"

// A place in a source. A zeroed one is ready to move.
typedef struct {
  const Source *source;
  uint32_t position, line, character;
} Cursor;

// Moving forward costs only the distance, so a pass over a file is linear however long its lines.
void cursor_move(Cursor *cursor, const Sources *sources, uint32_t position);
json_t *cursor_range(Cursor *cursor, const Sources *sources, Span span);

// The position that a Position object means; one past the end of a line means that end.
uint32_t position_from_json(const Source *source, const json_t *position);

// Anything but a file: URI is its own path.
char *uri_to_path(Arena *arena, const char *uri);
char *uri_from_path(Arena *arena, const char *path);
