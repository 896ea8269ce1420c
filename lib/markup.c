#include "markup.h"

static bool xml_can_hold(uint32_t character) {
  if (character == '\t' || character == '\n') return true;
  return !character_is_control(character) && character != 0xFFFE && character != 0xFFFF &&
         character != UTF8_INVALID;
}

static const char *xml_entity(uint32_t character) {
  switch (character) {
  case '<': return "&lt;";
  case '>': return "&gt;";
  case '&': return "&amp;";
  case '"': return "&quot;";
  case '\'': return "&#39;";
  default: return xml_can_hold(character) ? NULL : "\uFFFD";
  }
}

void markup_write_xml(FILE *file, Text text) {
  for (size_t start = 0, end = 0; start < text.length; start = end) {
    const char *entity = xml_entity(utf8_next(text, &end));
    if (entity)
      fputs(entity, file);
    else
      fwrite(text.chars + start, 1, end - start, file);
  }
}

// Graphviz reads entities in plain labels too.
void markup_write_dot(FILE *file, Text text) {
  for (const char *c = text.chars; c < text.chars + text.length; c++) {
    if (*c == '"' || *c == '\\') fputc('\\', file);
    fputc(*c, file);
    if (*c == '&') fputs("amp;", file);
  }
}
