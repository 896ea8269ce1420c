// The exit status is looked at first: a program that stopped at a mistake has the wrong output too,
// but the mistake is what its author needs to hear of.
#include "verdict.h"

#include "difference.h"
#include "files.h"
#include "lib/encoding.h"

enum { MESSAGE_LINES = 12, MESSAGE_WIDTH = 400 };

typedef struct {
  const Trial *trial;
  const Job *job;
  bool trims;
  Text messages; // From the first error on.
  Buffer reason, details;
} Hearing;

static bool text_contains(Text text, Text part) {
  return memmem(text.chars, text.length, part.chars, part.length) != NULL;
}

// Warnings may come before it.
static Text from_first_error(Text messages) {
  for (Text rest = messages, line; text_take_line(&rest, &line);)
    if (line.length && line.chars[0] != ' ' && text_contains(line, text_of(": error: ")))
      return (Text){line.chars, messages.length - (size_t)(line.chars - messages.chars)};
  return messages;
}

// A tab in a source line has one below it in the caret's line, so blanks keep the two in step.
static void add_message_line(Buffer *out, Text line) {
  Buffer spaced = {0};
  buffer_add(&spaced, line);
  vec_each (byte, &spaced)
    if (*byte == '\t') *byte = ' ';
  buffer_add_excerpt(out, buffer_text(&spaced), MESSAGE_WIDTH);
  vec_free(&spaced);
}

static void quote_lines(Buffer *out, Text messages) {
  Text line;
  for (int count = 0; count < MESSAGE_LINES && text_take_line(&messages, &line); count++) {
    add_message_line(out, line);
    buffer_add_byte(out, '\n');
  }
  if (messages.length) buffer_add_string(out, "...\n");
}

// lw's own message is the best reason that there is.
static Result pass_on_message(Hearing *hearing, Result result) {
  Text rest = hearing->messages, first = text_of("the run failed without a message");
  text_take_line(&rest, &first);
  add_message_line(&hearing->reason, first);
  quote_lines(&hearing->details, rest);
  return result;
}

static void trim_end(Buffer *text, const char *blanks) {
  while (text->count && vec_last(text) && strchr(blanks, vec_last(text)))
    buffer_truncate(text, text->count - 1);
}

// NAME.out was decoded, so the same must happen to a "\r\n" that the program prints.
static Buffer comparable(Text output, bool trims) {
  Buffer decoded = {0}, trimmed = {0};
  encoding_normalise(&decoded, output);
  if (!trims) return decoded;
  for (Text rest = buffer_text(&decoded), line; text_take_line(&rest, &line);) {
    buffer_add(&trimmed, line);
    trim_end(&trimmed, " \t");
    buffer_add_byte(&trimmed, '\n');
  }
  trim_end(&trimmed, "\n");
  vec_free(&decoded);
  return trimmed;
}

static Result judge_output(Hearing *hearing) {
  if (!hearing->trial->test_case->output.chars) return RESULT_PASS;
  Buffer expected = comparable(hearing->trial->test_case->output, hearing->trims);
  Buffer printed = comparable(buffer_text(&hearing->job->written[JOB_OUTPUT]), hearing->trims);
  bool differs = difference_explain(buffer_text(&expected), buffer_text(&printed), &hearing->reason,
                                    &hearing->details);
  vec_free(&expected);
  vec_free(&printed);
  return differs ? RESULT_WRONG : RESULT_PASS;
}

static bool is_number(Text text) { return strspn(text.chars, "0123456789") >= text.length; }

static bool names_line(const Hearing *hearing, Text number) {
  Buffer place = {0};
  buffer_add_excerpt(&place, text_of(path_base(hearing->trial->program)), SIZE_MAX);
  buffer_format(&place, ":%.*s:", TEXT_ARGS(number));
  bool found = text_contains(hearing->messages, buffer_text(&place));
  vec_free(&place);
  return found;
}

// Each line of NAME.err is the number of a line that the message must name, or a part of its text.
static bool meets_demand(Hearing *hearing, Text demand) {
  if (!demand.length) return true;
  if (is_number(demand) ? names_line(hearing, demand) : text_contains(hearing->messages, demand))
    return true;
  buffer_add_string(&hearing->reason, is_number(demand) ? "expected an error in line "
                                                        : "expected an error that says: ");
  buffer_add_excerpt(&hearing->reason, demand, MESSAGE_WIDTH);
  quote_lines(&hearing->details, hearing->messages);
  return false;
}

static Result judge_error(Hearing *hearing) {
  Text demands = hearing->trial->test_case->error;
  if (!demands.chars) return pass_on_message(hearing, RESULT_ERROR);
  for (Text demand; text_take_line(&demands, &demand);)
    if (!meets_demand(hearing, text_trim(demand))) return RESULT_WRONG;
  return judge_output(hearing);
}

static Result judge_success(Hearing *hearing) {
  if (!hearing->trial->test_case->error.chars) return judge_output(hearing);
  buffer_add_string(&hearing->reason, "expected an error, but the program ran to its end");
  return RESULT_WRONG;
}

static Result judge_cut_short(Hearing *hearing) {
  if (hearing->job->ending == ENDED_FOR_TIME) {
    buffer_add_string(&hearing->reason, "the time limit was reached");
  } else {
    judge_output(hearing); // For where the output first went wrong.
    buffer_truncate(&hearing->reason, 0);
    buffer_add_string(&hearing->reason, "the program was stopped for printing far too much");
  }
  return RESULT_LIMIT;
}

static Result judge(Hearing *hearing) {
  if (hearing->job->ending != ENDED_BY_ITSELF) return judge_cut_short(hearing);
  switch (hearing->job->status) {
  case STATUS_OK: return judge_success(hearing);
  case STATUS_PROGRAM: return judge_error(hearing);
  case STATUS_LIMIT: return pass_on_message(hearing, RESULT_LIMIT);
  case STATUS_USAGE: return pass_on_message(hearing, RESULT_BROKEN);
  default:
    buffer_format(&hearing->reason, "lw itself failed, with exit status %d", hearing->job->status);
    quote_lines(&hearing->details, hearing->messages);
    return RESULT_BROKEN;
  }
}

void verdict_judge(Trial *trial, const Job *job, bool trims, Arena *arena) {
  Hearing hearing = {trial, job, trims, from_first_error(buffer_text(&job->written[JOB_ERRORS])),
                     {0},   {0}};
  trial->result = judge(&hearing);
  trial->reason = text_keep(arena, buffer_text(&hearing.reason));
  trial->details = text_keep(arena, buffer_text(&hearing.details));
  trial->seconds = job->seconds;
  vec_free(&hearing.reason);
  vec_free(&hearing.details);
}

void verdict_cannot_run(Trial *trial, const char *obstacle, Arena *arena) {
  trial->result = RESULT_BROKEN;
  trial->reason = text_format(arena, "cannot be run: %s", obstacle);
  trial->details = "";
}
