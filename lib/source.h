// Source files and positions in them.
//
// The files of one program lie end to end in one space of byte positions, so a span needs no file
// number. The first file starts at 1, which leaves the zeroed span to mean "nowhere", and each is
// followed by one position for its end.
#pragma once

#include "text.h"

enum { SOURCE_SIZE_LIMIT = 256 << 20 };

typedef struct {
  uint32_t start, end; // `end` is the first position after the span.
} Span;

#define NO_SPAN ((Span){0, 0})

static inline bool span_exists(Span span) { return span.start != 0; }
// From the start of `first` to the end of `last`; either may be nowhere.
static inline Span span_join(Span first, Span last) {
  if (!span_exists(first)) return last;
  return span_exists(last) && last.end > first.end ? (Span){first.start, last.end} : first;
}

typedef struct {
  const char *name; // As the user gave it.
  Text text;        // Valid UTF-8 with "\n" line ends; a NUL follows it.
  uint32_t base;    // The position of the first byte.
  bool is_guessed;  // The file was not Unicode, and another code page may have been meant.
  struct LineIndex *lines;
} Source;

// A zeroed Sources is empty.
typedef struct {
  Vec(Source *) files;
  Arena arena;
} Sources;

// Lines and columns count from 1, columns in characters.
typedef struct {
  const Source *source; // NULL for nowhere.
  uint32_t line, column;
} Location;

// Both copy what they are given, and return NULL if the sources would pass SOURCE_SIZE_LIMIT.
// `sources_add` takes text as a Source holds it, `sources_decode` bytes as an editor saved them.
const Source *sources_add(Sources *sources, const char *name, Text text);
const Source *sources_decode(Sources *sources, const char *name, Text bytes);
// Reads and decodes a file, standard input for "-". Returns NULL with `errno` set.
const Source *sources_read(Sources *sources, const char *path);
void sources_free(Sources *sources);

const Source *sources_find(const Sources *sources, uint32_t position);
Location sources_locate(const Sources *sources, uint32_t position);
// Quicker, since no column is counted; 0 for nowhere.
uint32_t sources_line(const Sources *sources, uint32_t position);
// Empty if the span does not lie within one source.
Text sources_slice(const Sources *sources, Span span);

uint32_t source_line_count(const Source *source);
// A line without its line end; lines past the last are empty and at the end of the source.
Span source_line_span(const Source *source, uint32_t line);
static inline Text source_slice(const Source *source, Span span) {
  return (Text){source->text.chars + (span.start - source->base), span.end - span.start};
}
