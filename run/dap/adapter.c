// Takes requests and sends messages.
#include "adapter.h"

#include <poll.h>
#include <unistd.h>

#include "lib/envelope.h"

static void request_nothing(Adapter *adapter, json_t *arguments) { (void)adapter, (void)arguments; }

enum { ANY_TIME = 1, BEFORE_LAUNCH = 2 };

static const struct Request {
  const char *command;
  RequestHandler *handle;
  unsigned allowed;
} requests[] = {
    {"initialize", request_initialize, BEFORE_LAUNCH},
    {"launch", request_launch, BEFORE_LAUNCH},
    {"configurationDone", request_configuration_done, BEFORE_LAUNCH},
    {"setBreakpoints", request_set_breakpoints, ANY_TIME | BEFORE_LAUNCH},
    {"setFunctionBreakpoints", request_set_function_breakpoints, ANY_TIME | BEFORE_LAUNCH},
    {"setExceptionBreakpoints", request_nothing, ANY_TIME | BEFORE_LAUNCH},
    {"setDataBreakpoints", request_set_data_breakpoints, ANY_TIME | BEFORE_LAUNCH},
    {"dataBreakpointInfo", request_data_breakpoint_info, 0},
    {"continue", request_continue, 0},
    {"next", request_next, 0},
    {"stepIn", request_step_in, 0},
    {"stepOut", request_step_out, 0},
    {"stepBack", request_step_back, 0},
    {"reverseContinue", request_reverse_continue, 0},
    {"pause", request_pause, ANY_TIME},
    {"threads", request_threads, ANY_TIME | BEFORE_LAUNCH},
    {"stackTrace", request_stack_trace, 0},
    {"scopes", request_scopes, 0},
    {"variables", request_variables, 0},
    {"setVariable", request_set_variable, 0},
    {"evaluate", request_evaluate, 0},
    {"disconnect", request_disconnect, ANY_TIME | BEFORE_LAUNCH},
};

json_t *json_text(Text text) {
  Buffer valid = {0};
  for (size_t offset = 0; offset < text.length;)
    buffer_add_character(&valid, utf8_next(text, &offset));
  json_t *string = json_stringn(buffer_string(&valid), valid.count);
  vec_free(&valid);
  return string;
}

const char *json_member_string(const json_t *object, const char *key) {
  const char *string = json_string_value(json_object_get(object, key));
  return string ? string : "";
}

static void send(Adapter *adapter, json_t *message, json_t *body) {
  json_object_set_new(message, "seq", json_integer(++adapter->last_sequence));
  if (body) json_object_set_new(message, "body", body);
  envelope_write(stdout, message);
}

static json_t *response(Adapter *adapter, bool succeeded) {
  adapter->has_answered = true;
  return json_pack("{s:s, s:I, s:s, s:b}", "type", "response", "request_seq",
                   (json_int_t)json_member_integer(adapter->request, "seq"), "command",
                   json_member_string(adapter->request, "command"), "success", succeeded);
}

void adapter_answer(Adapter *adapter, json_t *body) {
  send(adapter, response(adapter, true), body);
}

void adapter_event(Adapter *adapter, const char *name, json_t *body) {
  send(adapter, json_pack("{s:s, s:s}", "type", "event", "event", name), body);
}

void adapter_output(Adapter *adapter, const char *category, Text text) {
  if (text.length)
    adapter_event(adapter, "output",
                  json_pack("{s:s, s:o}", "category", category, "output", json_text(text)));
}

json_t *adapter_take_messages(Adapter *adapter, bool in_full) {
  Unit *unit = &adapter->session.unit;
  Report *report = unit->language && report_failed(&unit->language->report)
                       ? &unit->language->report
                       : &unit->report;
  Buffer text = {0};
  if (in_full)
    report_write(report, &text, false);
  else if (report->diagnostics.count)
    buffer_add_string(&text, report->diagnostics.items[0].message);
  report_clear(&unit->report);
  json_t *string = json_text(buffer_text(&text));
  vec_free(&text);
  return string;
}

void adapter_refuse(Adapter *adapter, const char *message) {
  json_t *refusal = response(adapter, false);
  json_object_set_new(refusal, "message",
                      message ? json_text(text_of(message))
                              : adapter_take_messages(adapter, !adapter->is_launched));
  send(adapter, refusal, json_object());
}

static const struct Request *find_request(const json_t *request) {
  for (size_t i = 0; i < COUNT_OF(requests); i++)
    if (strcmp(requests[i].command, json_member_string(request, "command")) == 0)
      return &requests[i];
  return NULL;
}

// It may come in the middle of another, which has been answered and is running the program.
static void serve(Adapter *adapter, json_t *request) {
  json_t *outer = adapter->request;
  adapter->request = request;
  adapter->has_answered = false;
  const struct Request *known = find_request(request);
  if (!known)
    adapter_refuse(adapter, "lw does not know this request");
  else if (!adapter->is_launched && !(known->allowed & BEFORE_LAUNCH))
    adapter_refuse(adapter, "no program has been launched");
  else
    known->handle(adapter, json_object_get(request, "arguments"));
  if (!adapter->has_answered) adapter_answer(adapter, NULL);
  adapter->request = outer;
  adapter->has_answered = true;
  json_decref(request);
}

// NULL if what came is no request.
static json_t *read_request(Adapter *adapter) {
  json_t *message;
  EnvelopeOutcome outcome = envelope_read(stdin, &message);
  if (outcome == ENVELOPE_NO_JSON || outcome == ENVELOPE_BROKEN)
    fprintf(stderr, "lw-dap: error: the input does not follow the Debug Adapter Protocol\n");
  if (outcome == ENVELOPE_BROKEN) adapter->status = STATUS_USAGE;
  if (outcome == ENVELOPE_BROKEN || outcome == ENVELOPE_END)
    adapter->session.wants_pause = adapter->has_quit = true;
  if (strcmp(json_member_string(message, "type"), "request") == 0) return message;
  json_decref(message);
  return NULL;
}

// Those that must wait are kept in order, and do not keep a pause from being heard.
void adapter_attend(Session *session) {
  Adapter *adapter = (Adapter *)session->outside;
  while (!adapter->has_quit &&
         poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, 0) > 0) {
    json_t *request = read_request(adapter);
    const struct Request *known = find_request(request);
    if (known && !(known->allowed & ANY_TIME))
      json_array_append_new(adapter->postponed, request);
    else if (request)
      serve(adapter, request);
  }
}

static void write_output(Host *host, Text output) {
  adapter_output((Adapter *)host, "stdout", output);
}

static bool read_line(Host *host, Text wanted, Buffer *line) {
  Console *console = &((Adapter *)host)->console;
  return (console->values.count || console->input) &&
         console->host.read_line(&console->host, wanted, line);
}

static json_t *next_request(Adapter *adapter) {
  json_t *request = json_incref(json_array_get(adapter->postponed, 0));
  json_array_remove(adapter->postponed, 0);
  return request ? request : read_request(adapter);
}

Status adapter_run(const char *language) {
  setvbuf(stdin, NULL, _IONBF, 0); // So that `poll` tells whether a request is waiting.
  Adapter adapter = {.host = {.write = write_output, .read_line = read_line},
                     .language = language,
                     .first_line = 1,
                     .first_column = 1,
                     .postponed = json_array(),
                     .early_requests = json_array()};
  while (!adapter.has_quit) {
    json_t *request = next_request(&adapter);
    if (request) serve(&adapter, request);
  }
  session_close(&adapter.session);
  console_close(&adapter.console);
  json_decref(adapter.postponed);
  json_decref(adapter.early_requests);
  vec_free(&adapter.handles);
  arena_free(&adapter.arena);
  return adapter.status;
}
