// The requests that start, move and end the program.
#include <errno.h>
#include <unistd.h>

#include "adapter.h"

void request_initialize(Adapter *adapter, json_t *arguments) {
  static const char *const abilities[] = {"supportsConfigurationDoneRequest",
                                          "supportsConditionalBreakpoints",
                                          "supportsFunctionBreakpoints",
                                          "supportsDataBreakpoints",
                                          "supportsStepBack",
                                          "supportsSetVariable",
                                          "supportsEvaluateForHovers",
                                          "supportsDelayedStackTraceLoading"};
  adapter->first_line = !json_is_false(json_object_get(arguments, "linesStartAt1"));
  adapter->first_column = !json_is_false(json_object_get(arguments, "columnsStartAt1"));
  json_t *body = json_object();
  for (size_t i = 0; i < COUNT_OF(abilities); i++)
    json_object_set_new(body, abilities[i], json_true());
  adapter_answer(adapter, body);
  adapter_event(adapter, "initialized", NULL);
}

static void announce_end(Adapter *adapter) {
  const Session *session = &adapter->session;
  Status status = session->state == SESSION_FAILED ? session->runtime->fault.status : STATUS_OK;
  adapter_event(adapter, "exited", json_pack("{s:i}", "exitCode", (int)status));
  adapter_event(adapter, "terminated", NULL);
}

static const char *reason_for(Stop stop) {
  static const char *const breakpoints[] = {[BREAK_AT_LINE] = "breakpoint",
                                            [BREAK_IN_FUNCTION] = "function breakpoint",
                                            [BREAK_ON_CHANGE] = "data breakpoint"};
  static const char *const others[] = {[STOP_STEP] = "step",
                                       [STOP_PAUSE] = "pause",
                                       [STOP_BEGINNING] = "entry",
                                       [STOP_FAILURE] = "exception"};
  return stop.breakpoint ? breakpoints[stop.breakpoint->kind] : others[stop.reason];
}

static void announce(Adapter *adapter, Stop stop) {
  Session *session = &adapter->session;
  if (adapter->has_quit) return;
  json_t *text =
      stop.reason == STOP_FAILURE ? json_text(buffer_text(&session->runtime->fault.message)) : NULL;
  json_t *messages = adapter_take_messages(adapter, true);
  adapter_output(adapter, "stderr", text_of(json_string_value(messages)));
  json_decref(messages);
  if (stop.reason == STOP_END || adapter->never_stops) {
    json_decref(text);
    announce_end(adapter);
    return;
  }
  json_t *hits = stop.breakpoint ? json_pack("[i]", stop.breakpoint->id) : NULL;
  adapter_event(adapter, "stopped",
                json_pack("{s:s, s:i, s:b, s:o*, s:o*}", "reason", reason_for(stop), "threadId",
                          (int)session->machine->thread, "allThreadsStopped", true, "text", text,
                          "hitBreakpointIds", hits));
}

static void start_if_ready(Adapter *adapter) {
  Session *session = &adapter->session;
  if (!adapter->is_launched || !adapter->is_configured || session->state != SESSION_READY) return;
  Stop stop = session_go(session, adapter->stops_on_entry ? GO_IN : GO_ON, (FrameRef){1, 0}, 0);
  if (stop.reason == STOP_STEP) stop.reason = STOP_BEGINNING;
  announce(adapter, stop);
}

static void add_value(Adapter *adapter, Operands *values, json_t *value) {
  char *dumped = json_is_string(value) ? NULL : json_dumps(value, JSON_ENCODE_ANY);
  values->items[values->count++] =
      text_keep(&adapter->arena, text_of(dumped ? dumped : json_string_value(value)));
  free(dumped);
}

// `args` and `inputs` mean the same: a list of values, or a single one.
static Operands values_of(Adapter *adapter, json_t *arguments) {
  json_t *given =
             json_object_get(arguments, json_object_get(arguments, "inputs") ? "inputs" : "args"),
         *value;
  Operands values = {ARENA_ARRAY(&adapter->arena, char *, json_array_size(given) + 1), 0};
  size_t index;
  json_array_foreach (given, index, value) add_value(adapter, &values, value);
  if (json_is_string(given) || json_is_number(given)) add_value(adapter, &values, given);
  return values;
}

static bool open_program(Adapter *adapter, json_t *arguments) {
  const char *folder = json_member_string(arguments, "cwd"),
             *input = json_member_string(arguments, "input");
  const char *language = json_member_string(arguments, "language"),
             *program = json_member_string(arguments, "program");
  const char *unusable = *folder && chdir(folder) != 0        ? folder
                         : *input && access(input, R_OK) != 0 ? input
                                                              : NULL;
  if (unusable || !*program) {
    adapter_refuse(adapter, unusable ? text_format(&adapter->arena, "cannot use %s: %s", unusable,
                                                   strerror(errno))
                                     : "the launch configuration has no \"program\"");
    return false;
  }
  console_close(&adapter->console);
  adapter->console = console_open(values_of(adapter, arguments), *input ? input : NULL, stdout);
  RunOptions options = console_seeded(NULL);
  if (json_object_get(arguments, "seed"))
    options =
        (RunOptions){.seeded = true, .seed = (uint64_t)json_member_integer(arguments, "seed")};
  if (session_open(&adapter->session, program, *language ? language : adapter->language,
                   &adapter->host, options))
    return true;
  adapter_refuse(adapter, NULL);
  session_close(&adapter->session);
  return false;
}

void request_launch(Adapter *adapter, json_t *arguments) {
  if (adapter->is_launched) {
    adapter_refuse(adapter, "a program has been launched already");
    return;
  }
  if (!open_program(adapter, arguments)) return;
  adapter->is_launched = true;
  adapter->session.attend = adapter_attend;
  adapter->never_stops = json_is_true(json_object_get(arguments, "noDebug"));
  adapter->stops_on_entry =
      !adapter->never_stops && json_is_true(json_object_get(arguments, "stopOnEntry"));
  adapter_answer(adapter, NULL);
  adapter_set_early_breakpoints(adapter);
  start_if_ready(adapter);
}

void request_configuration_done(Adapter *adapter, json_t *arguments) {
  (void)arguments;
  adapter->is_configured = true;
  adapter_answer(adapter, NULL);
  start_if_ready(adapter);
}

static Session *set_out(Adapter *adapter) {
  adapter_answer(adapter, json_pack("{s:b}", "allThreadsContinued", true));
  adapter_forget_handles(adapter);
  return &adapter->session;
}

static void go(Adapter *adapter, json_t *arguments, Movement movement) {
  FrameRef frame = {(uint32_t)json_member_integer(arguments, "threadId"), 0};
  if (session_depth(&adapter->session, frame.thread) == 0)
    frame.thread = adapter->session.machine->thread;
  announce(adapter, session_go(set_out(adapter), movement, frame, 0));
}

void request_continue(Adapter *adapter, json_t *arguments) { go(adapter, arguments, GO_ON); }
void request_next(Adapter *adapter, json_t *arguments) { go(adapter, arguments, GO_OVER); }
void request_step_in(Adapter *adapter, json_t *arguments) { go(adapter, arguments, GO_IN); }
void request_step_out(Adapter *adapter, json_t *arguments) { go(adapter, arguments, GO_OUT); }

void request_step_back(Adapter *adapter, json_t *arguments) {
  (void)arguments;
  announce(adapter, session_step_back(set_out(adapter)));
}

void request_reverse_continue(Adapter *adapter, json_t *arguments) {
  (void)arguments;
  announce(adapter, session_go_back(set_out(adapter)));
}

void request_pause(Adapter *adapter, json_t *arguments) {
  (void)arguments;
  adapter->session.wants_pause = true;
}

void request_disconnect(Adapter *adapter, json_t *arguments) {
  (void)arguments;
  adapter->session.wants_pause = adapter->has_quit = true;
}
