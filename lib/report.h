// Messages about a text, gathered so that a terminal, an editor or a web page can show them.
#pragma once

#include <stdio.h>

#include "source.h"

// The exit statuses of every command.
typedef enum { STATUS_OK, STATUS_PROGRAM, STATUS_USAGE, STATUS_LIMIT } Status;

// A note or a hint belongs to the error or warning before it.
typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE, SEVERITY_HINT } Severity;

typedef struct {
  Severity severity;
  Span span;
  char *message;
} Diagnostic;

// A zeroed Report is empty, and about a program.
typedef struct {
  Sources sources;
  Vec(Diagnostic) diagnostics;
  Status status;         // That of the first error.
  size_t error_count;    // Including those past REPORT_ERROR_LIMIT, which are only counted.
  bool about_definition; // The text defines a language, so a mistake in it is STATUS_USAGE.
} Report;

enum { REPORT_ERROR_LIMIT = 100 };

// A mistake in the text.
void report_error(Report *report, Span span, const char *format, ...) CHECKS_FORMAT(3);
// An error with a status of its own: a missing file, a bad stream, a limit. `span` may be NO_SPAN.
void report_failure(Report *report, Status status, Span span, const char *format, ...)
    CHECKS_FORMAT(4);
void report_warning(Report *report, Span span, const char *format, ...) CHECKS_FORMAT(3);
// Another place that explains the last message.
void report_note(Report *report, Span span, const char *format, ...) CHECKS_FORMAT(3);
// How to mend what the last message found.
void report_hint(Report *report, const char *format, ...) CHECKS_FORMAT(2);

// As `sources_read`, but says why it gives NULL.
const Source *report_read_source(Report *report, const char *path);

// Moves the messages and the status of `from`, with the sources that they speak of.
void report_take_over(Report *report, Report *from);

static inline bool report_failed(const Report *report) { return report->status != STATUS_OK; }

// Writes each message with its source line and a caret.
void report_write(const Report *report, Buffer *out, bool colour);
// Prints the messages, in colour on a terminal, and forgets them. The status stays.
void report_print(Report *report, FILE *file);
// Forgets the messages and the status, but not the sources.
void report_clear(Report *report);
void report_free(Report *report);

// What a message with no position starts with, in the place of FILE:LINE:COL.
extern const char *report_program_name;

bool terminal_wants_colour(FILE *file);
