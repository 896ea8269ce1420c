#include "remarks.h"

#include <ctype.h>

#include "lex/character.h"

static bool is_blank(uint32_t character) {
  if (character < 0x80) return isspace((int)character);
  const CharacterFacts *facts = character_facts(character);
  return facts && facts->sort == CHARACTER_SPACE;
}

static size_t skip_blanks(Remarks *remarks) {
  Text rest = source_slice(remarks->source, remarks->rest);
  size_t line_breaks = 0, skipped = 0;
  for (size_t next = 0; next < rest.length && is_blank(utf8_next(rest, &next)); skipped = next)
    line_breaks += rest.chars[skipped] == '\n';
  remarks->rest.start += (uint32_t)skipped;
  return line_breaks;
}

// Of the comment that the rest starts with, or else of the line or what comes before a comment.
static size_t remark_length(Remarks *remarks, Text rest) {
  uint32_t start = remarks->rest.start;
  while (remarks->comment < remarks->comments_end && remarks->comment->end <= start)
    remarks->comment++;
  Span next = remarks->comment < remarks->comments_end ? *remarks->comment : NO_SPAN;
  if (span_exists(next) && next.start <= start)
    return next.end - start < rest.length ? next.end - start : rest.length;
  if (span_exists(next) && next.start - start < rest.length) rest.length = next.start - start;
  const char *line_end = memchr(rest.chars, '\n', rest.length);
  return line_end ? (size_t)(line_end - rest.chars) : rest.length;
}

Remark remarks_next(Remarks *remarks) {
  if (remarks->rest.start == remarks->rest.end) return (Remark){0};
  size_t line_breaks = skip_blanks(remarks);
  Text rest = source_slice(remarks->source, remarks->rest);
  Text text = text_trim((Text){rest.chars, remark_length(remarks, rest)});
  remarks->rest.start += (uint32_t)text.length;
  return (Remark){line_breaks, text};
}
