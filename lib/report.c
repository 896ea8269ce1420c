#include "report.h"

#include <errno.h>
#include <unistd.h>

#include "map.h"

const char *report_program_name = "lw";

static void add(Report *report, Severity severity, Span span, const char *format,
                va_list arguments) {
  if (report->error_count > REPORT_ERROR_LIMIT) return;
  Buffer message = {0};
  buffer_vformat(&message, format, arguments);
  vec_push(&report->diagnostics, (Diagnostic){severity, span, message.items});
}

#define ADD_FORMATTED(report, severity, span, format)                                              \
  do {                                                                                             \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    add(report, severity, span, format, arguments);                                                \
    va_end(arguments);                                                                             \
  } while (0)

static void count_error(Report *report, Status status) {
  if (!report_failed(report)) report->status = status;
  report->error_count++;
}

void report_error(Report *report, Span span, const char *format, ...) {
  count_error(report, report->about_definition ? STATUS_USAGE : STATUS_PROGRAM);
  ADD_FORMATTED(report, SEVERITY_ERROR, span, format);
}

void report_failure(Report *report, Status status, Span span, const char *format, ...) {
  count_error(report, status);
  ADD_FORMATTED(report, SEVERITY_ERROR, span, format);
}

void report_warning(Report *report, Span span, const char *format, ...) {
  ADD_FORMATTED(report, SEVERITY_WARNING, span, format);
}

void report_note(Report *report, Span span, const char *format, ...) {
  ADD_FORMATTED(report, SEVERITY_NOTE, span, format);
}

void report_hint(Report *report, const char *format, ...) {
  ADD_FORMATTED(report, SEVERITY_HINT, NO_SPAN, format);
}

static void forget_messages(Report *report) {
  vec_each (diagnostic, &report->diagnostics) free(diagnostic->message);
  vec_free(&report->diagnostics);
  report->error_count = 0;
}

static Span move_span(Sources *to, const Sources *from, Span span, Map *copies) {
  const Source *source = sources_find(from, span.start);
  if (!source) return NO_SPAN;
  MapEntry *entry = map_entry(copies, source->base);
  if (!entry->pointer) entry->pointer = (void *)sources_add(to, source->name, source->text);
  const Source *copy = entry->pointer;
  if (!copy) return NO_SPAN;
  return (Span){span.start - source->base + copy->base, span.end - source->base + copy->base};
}

void report_take_over(Report *report, Report *from) {
  Map copies = {0};
  vec_each (diagnostic, &from->diagnostics) {
    diagnostic->span = move_span(&report->sources, &from->sources, diagnostic->span, &copies);
    vec_push(&report->diagnostics, *diagnostic);
  }
  map_free(&copies);
  if (!report_failed(report)) report->status = from->status;
  report->error_count += from->error_count;
  from->diagnostics.count = 0;
  report_clear(from);
}

void report_print(Report *report, FILE *file) {
  if (report->diagnostics.count == 0) return;
  Buffer out = {0};
  report_write(report, &out, terminal_wants_colour(file));
  fwrite(out.items, 1, out.count, file);
  fflush(file);
  vec_free(&out);
  forget_messages(report);
}

const Source *report_read_source(Report *report, const char *path) {
  const Source *source = sources_read(&report->sources, path);
  if (!source && errno == EFBIG)
    report_failure(report, STATUS_LIMIT, NO_SPAN, "%s is larger than the limit of %d MB", path,
                   SOURCE_SIZE_LIMIT >> 20);
  else if (!source)
    report_failure(report, STATUS_USAGE, NO_SPAN, "cannot read %s: %s", path, strerror(errno));
  return source;
}

void report_clear(Report *report) {
  forget_messages(report);
  report->status = STATUS_OK;
}

void report_free(Report *report) {
  forget_messages(report);
  sources_free(&report->sources);
}

bool terminal_wants_colour(FILE *file) {
  const char *refusal = getenv("NO_COLOR"), *terminal = getenv("TERM");
  if ((refusal && *refusal) || (terminal && strcmp(terminal, "dumb") == 0)) return false;
  return isatty(fileno(file));
}
