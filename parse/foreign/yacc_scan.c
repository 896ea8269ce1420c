// Each `skip_` function gives the place after what starts at `at`, or NULL if that never ends.
#include "yacc_scan.h"

#include <ctype.h>

static bool starts_with(const char *at, const char *prefix) {
  return at[0] == prefix[0] && strncmp(at, prefix, strlen(prefix)) == 0;
}

static const char *skip_past(const char *at, const char *closer) {
  at = strstr(at, closer);
  return at ? at + strlen(closer) : NULL;
}

static const char *skip_comment(const char *at) {
  if (starts_with(at, "//")) return at + strcspn(at, "\n");
  return starts_with(at, "/*") ? skip_past(at + 2, "*/") : at;
}

// Only the back quotes of Go and JavaScript span lines.
static const char *skip_quoted(const char *at) {
  char quote = *at++;
  if (quote == '`') return skip_past(at, "`");
  for (; *at && *at != quote && *at != '\n'; at++)
    if (*at == '\\' && at[1]) at++;
  return *at == quote ? at + 1 : NULL;
}

// A lone quote or an escaped brace may be a part of a regular expression.
static const char *skip_braces(const char *at) {
  for (size_t depth = 0; at && *at;) {
    const char *after = strchr("'\"`", *at) ? skip_quoted(at) : skip_comment(at);
    if (after && after != at) {
      at = after;
      continue;
    }
    if (*at == '{') depth++;
    if (*at == '}' && --depth == 0) return at + 1;
    at += *at == '\\' && at[1] ? 2 : 1;
  }
  return NULL;
}

static const char *skip_type(const char *at) {
  for (size_t depth = 0; *at; at++) {
    if (*at == '<') depth++;
    if (*at == '>' && at[-1] != '-' && --depth == 0) return at + 1;
  }
  return NULL;
}

static bool starts_name(char byte) {
  return isalpha((uint8_t)byte) || byte == '_' || byte == '.' || byte == '$' || byte & 0x80;
}

static const char *skip_name(const char *at) {
  while (starts_name(*at) || isdigit((uint8_t)*at) || (*at == '-' && at[1] != '>')) at++;
  return at;
}

static const char *skip_blanks(const char *at) {
  for (;;) {
    while (isspace((uint8_t)*at)) at++;
    const char *after = skip_comment(at);
    if (!after || after == at) return at;
    at = after;
  }
}

typedef struct {
  YaccKind kind;
  const char *end;
} Extent;

static Extent measure_directive(const char *at) {
  if (at[1] == '%') return (Extent){YACC_SECTION, at + 2};
  if (at[1] == '{') return (Extent){YACC_CODE, skip_past(at, "%}")};
  if (starts_with(at, "%?{")) return (Extent){YACC_CODE, skip_braces(at + 2)};
  const char *end = skip_name(at + 1);
  if (text_is((Text){at, (size_t)(end - at)}, "%lex"))
    return (Extent){YACC_CODE, skip_past(at, "\n/lex") ?: skip_past(at, "/lex")};
  return (Extent){YACC_DIRECTIVE, end};
}

static Extent measure(const char *at) {
  if (*at == '%') return measure_directive(at);
  if (*at == '{') return (Extent){YACC_CODE, skip_braces(at)};
  if (starts_with(at, "->")) return (Extent){YACC_CODE, at + strcspn(at, "\n")};
  if (starts_with(at, "/*")) return (Extent){YACC_CODE, NULL};
  if (*at == '\'' || *at == '"') return (Extent){YACC_LITERAL, skip_quoted(at)};
  if (*at == '<') return (Extent){YACC_TAG, skip_type(at)};
  if (*at == '[') return (Extent){YACC_TAG, skip_past(at, "]")};
  if (isdigit((uint8_t)*at)) return (Extent){YACC_NUMBER, skip_name(at)};
  if (starts_name(*at)) return (Extent){YACC_NAME, skip_name(at)};
  return *at ? (Extent){YACC_PUNCTUATION, at + 1} : (Extent){YACC_END, at};
}

void yacc_advance(YaccScanner *in) {
  if (report_failed(in->report)) return;
  const char *at = skip_blanks(in->text.chars + in->text.length);
  Extent extent = measure(at);
  uint32_t start = in->source->base + (uint32_t)(at - in->source->text.chars);
  in->kind = extent.kind;
  in->text = (Text){at, extent.end ? (size_t)(extent.end - at) : 1};
  in->previous = in->span;
  in->span = (Span){start, start + (uint32_t)in->text.length};
  if (!extent.end) yacc_fail(in, "this is never closed");
  if (!*at && start < in->source->base + in->source->text.length)
    yacc_fail(in, "a NUL byte cannot stand in a grammar");
}

YaccScanner yacc_scan_start(Report *report, const Source *source) {
  YaccScanner in = {report, source, .text = {source->text.chars, 0}};
  yacc_advance(&in);
  return in;
}

bool yacc_accept(YaccScanner *in, const char *word) {
  if (!yacc_sees(in, word)) return false;
  yacc_advance(in);
  return true;
}

bool yacc_sees_rule(const YaccScanner *in) {
  if (in->kind != YACC_NAME) return false;
  const char *at = skip_blanks(in->text.chars + in->text.length);
  if (*at == '[' && (at = skip_past(at, "]"))) at = skip_blanks(at);
  return at && *at == ':';
}

void yacc_fail(YaccScanner *in, const char *message) {
  if (!report_failed(in->report)) report_error(in->report, in->span, "%s", message);
  in->kind = YACC_END;
  in->text.length = 0;
}
