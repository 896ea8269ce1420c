// Lays messages out for reading:
//
//   sum.txt:3:6: error: 'totl' is not declared
//       3 | r := totl
//         |      ^~~~
//   hint: did you mean 'total'?
#include "report.h"

// Of a long line, this many characters are shown on either side of the caret.
enum { CONTEXT_WIDTH = 100 };

typedef struct {
  const char *bold, *accent, *plain;
} Palette;

static const struct {
  const char *label, *colour;
} severities[] = {
    [SEVERITY_ERROR] = {"error", "\033[1;31m"},
    [SEVERITY_WARNING] = {"warning", "\033[1;35m"},
    [SEVERITY_NOTE] = {"note", "\033[1;36m"},
    [SEVERITY_HINT] = {"hint", "\033[1;32m"},
};

// A student's file must not be able to send commands to the teacher's terminal.
static void add_harmless(Buffer *out, Text text) {
  for (size_t offset = 0; offset < text.length;) {
    uint32_t character = utf8_next(text, &offset);
    bool is_harmless = !character_is_control(character) || character == '\t' || character == '\n';
    buffer_add_character(out, is_harmless ? character : 0xFFFD);
  }
}

static size_t skip_characters(Text text, size_t offset, size_t count) {
  while (count-- && offset < text.length) utf8_next(text, &offset);
  return offset;
}

static void write_excerpt(Buffer *out, Location at, Span span, Palette palette) {
  Span line_span = source_line_span(at.source, at.line);
  Text line = source_slice(at.source, line_span);
  size_t caret = span.start - line_span.start;
  size_t from = at.column > CONTEXT_WIDTH ? skip_characters(line, 0, at.column - CONTEXT_WIDTH) : 0;
  size_t to = skip_characters(line, caret, CONTEXT_WIDTH);

  int margin = snprintf(NULL, 0, "%5u", at.line);
  buffer_format(out, "%5u | %s", at.line, from ? "..." : "");
  add_harmless(out, (Text){line.chars + from, to - from});
  buffer_format(out, "%s\n%*s | %s", to < line.length ? "..." : "", margin, "", from ? "   " : "");
  for (size_t i = from; i < caret; i++)
    if (!utf8_continues(line.chars[i])) buffer_add_byte(out, line.chars[i] == '\t' ? '\t' : ' ');
  buffer_format(out, "%s^", palette.accent);
  for (size_t i = caret + 1; i < to && line_span.start + i < span.end; i++)
    if (!utf8_continues(line.chars[i])) buffer_add_byte(out, '~');
  buffer_format(out, "%s\n", palette.plain);
}

static void write_diagnostic(const Report *report, const Diagnostic *diagnostic, Buffer *out,
                             Palette palette) {
  Location at = sources_locate(&report->sources, diagnostic->span.start);
  buffer_add_string(out, palette.bold);
  if (at.source) {
    buffer_add_excerpt(out, text_of(at.source->name), SIZE_MAX);
    buffer_format(out, ":%u:%u: ", at.line, at.column);
  } else if (diagnostic->severity <= SEVERITY_WARNING) {
    buffer_format(out, "%s: ", report_program_name);
  }
  buffer_format(out, "%s%s:%s ", palette.accent, severities[diagnostic->severity].label,
                palette.plain);
  add_harmless(out, text_of(diagnostic->message));
  buffer_add_byte(out, '\n');
  if (at.source) write_excerpt(out, at, diagnostic->span, palette);
}

void report_write(const Report *report, Buffer *out, bool colour) {
  vec_each (diagnostic, &report->diagnostics) {
    Palette coloured = {"\033[1m", severities[diagnostic->severity].colour, "\033[0m"};
    write_diagnostic(report, diagnostic, out, colour ? coloured : (Palette){"", "", ""});
  }
  if (report->error_count > REPORT_ERROR_LIMIT)
    buffer_format(out, "note: %zu more errors are not shown\n",
                  report->error_count - REPORT_ERROR_LIMIT);
}
