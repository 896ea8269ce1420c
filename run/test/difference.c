// The lines stand in quotes, one above the other, so that blanks show:
//
//   line 3 of the output differs, but only in blanks
//     expected "sum = 12"
//     printed  "sum =  12"
//                     ^
#include "difference.h"

#include <ctype.h>
#include <strings.h>

// Of a long line, so many characters are shown before the difference, and so many in all.
enum { CONTEXT_WIDTH = 30, LINE_WIDTH = 64 };

bool text_take_line(Text *rest, Text *line) {
  if (!rest->length) return false;
  const char *end = memchr(rest->chars, '\n', rest->length);
  *line = (Text){rest->chars, end ? (size_t)(end - rest->chars) : rest->length};
  size_t taken = line->length + (end != NULL);
  *rest = (Text){rest->chars + taken, rest->length - taken};
  return true;
}

static size_t count_lines(Text text) {
  size_t count = 0;
  for (Text line; text_take_line(&text, &line);) count++;
  return count;
}

static size_t skip_blanks(Text text, size_t offset) {
  while (offset < text.length && isspace((uint8_t)text.chars[offset])) offset++;
  return offset;
}

static bool same_but_for_blanks(Text a, Text b) {
  for (size_t i = 0, j = 0;; i++, j++) {
    i = skip_blanks(a, i);
    j = skip_blanks(b, j);
    if (i == a.length || j == b.length) return i == a.length && j == b.length;
    if (a.chars[i] != b.chars[j]) return false;
  }
}

static const char *likeness(Text a, Text b) {
  if (same_but_for_blanks(a, b)) return ", but only in blanks";
  if (a.length == b.length && strncasecmp(a.chars, b.chars, a.length) == 0)
    return ", but only in upper and lower case";
  return "";
}

// In bytes, of whole characters.
static size_t common_length(Text a, Text b) {
  size_t length = 0;
  while (length < a.length && length < b.length && a.chars[length] == b.chars[length]) length++;
  while (length > 0 && length < a.length && utf8_continues(a.chars[length])) length--;
  return length;
}

static size_t characters_back(Text text, size_t offset, size_t count) {
  while (offset > 0 && count > 0) count -= !utf8_continues(text.chars[--offset]);
  return offset;
}

static void add_opening(Buffer *out, const char *label, Text line, size_t from) {
  buffer_format(out, "%-8s \"%s", label, from ? "..." : "");
  buffer_add_excerpt(out, (Text){line.chars + from, line.length - from}, LINE_WIDTH);
}

static void add_quoted(Buffer *out, const char *label, Text line, size_t from) {
  add_opening(out, label, line, from);
  buffer_add_string(out, "\"\n");
}

// Escapes are wider than what they stand for, so the part before the caret is written to measure
// it.
static void add_caret(Buffer *out, Text common, size_t from) {
  Buffer before = {0};
  add_opening(&before, "", common, from);
  buffer_format(out, "%*s^\n", (int)utf8_count(buffer_text(&before)), "");
  vec_free(&before);
}

static void add_both(Buffer *out, Text expected, Text printed) {
  Text common = {expected.chars, common_length(expected, printed)};
  size_t from = characters_back(common, common.length, CONTEXT_WIDTH);
  add_quoted(out, "expected", expected, from);
  add_quoted(out, "printed", printed, from);
  add_caret(out, common, from);
}

static void add_count(Buffer *out, size_t lines) {
  buffer_format(out, "%zu line%s", lines, lines == 1 ? "" : "s");
}

static void explain_missing(Buffer *reason, size_t line, size_t missing) {
  if (line == 1)
    buffer_add_string(reason, "nothing was printed; expected ");
  else
    buffer_format(reason, "the output ends after line %zu; expected another ", line - 1);
  add_count(reason, missing);
}

static void explain_surplus(Buffer *reason, size_t line, size_t surplus) {
  buffer_add_string(reason, "the output has ");
  add_count(reason, surplus);
  buffer_format(reason, " too many, from line %zu on", line);
}

bool difference_explain(Text expected, Text printed, Buffer *reason, Buffer *details) {
  for (size_t line = 1;; line++) {
    Text wanted = {0}, got = {0};
    bool wants = text_take_line(&expected, &wanted), has = text_take_line(&printed, &got);
    if (!wants && !has) return false;
    if (!has) {
      explain_missing(reason, line, 1 + count_lines(expected));
      add_quoted(details, "expected", wanted, 0);
    } else if (!wants) {
      explain_surplus(reason, line, 1 + count_lines(printed));
      add_quoted(details, "printed", got, 0);
    } else if (!text_equal(wanted, got)) {
      buffer_format(reason, "line %zu of the output differs%s", line, likeness(wanted, got));
      add_both(details, wanted, got);
    } else {
      continue;
    }
    return true;
  }
}
