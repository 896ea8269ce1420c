// The Debug Adapter Protocol, on standard input and output, over a debugging session.
#pragma once

#include <jansson.h>

#include "run/console.h"
#include "run/session/breakpoints.h"

Status adapter_run(const char *language);

// What a `variablesReference` or a `frameId` stands for. They hold until the program moves.
typedef struct {
  FrameRef frame;
  BindingScope scope;
  // For a compound value: the names from a variable down to it, ended by NULL; else NULL.
  const char *const *path;
  Value value;
} Handle;

typedef struct {
  Host host;
  Roots roots; // The handles' values.
  Session session;
  Console console; // For the input only.
  const char *language;
  bool is_launched, is_configured, stops_on_entry, never_stops, has_quit;
  int first_line, first_column; // As the client counts: 0 or 1.
  int64_t last_sequence;
  json_t *request;        // The one being answered.
  json_t *postponed;      // Those that came while the program ran, and wait for it to stop.
  json_t *early_requests; // For breakpoints, from before the launch.
  int promised_ids;
  bool has_answered;
  Status status;
  Vec(Handle) handles;
  Arena arena;
} Adapter;

// A handler answers with one of the two functions below; if it does not, the answer is empty.
typedef void RequestHandler(Adapter *adapter, json_t *arguments);

// These take over `body`, which may be NULL.
void adapter_answer(Adapter *adapter, json_t *body);
void adapter_event(Adapter *adapter, const char *name, json_t *body);
// Refuses the request with the unit's messages, or else with `message`.
void adapter_refuse(Adapter *adapter, const char *message);
void adapter_output(Adapter *adapter, const char *category, Text text);
// The unit's messages as a string; they are then forgotten.
json_t *adapter_take_messages(Adapter *adapter, bool in_full);

// Serves the requests that come while the program runs.
void adapter_attend(Session *session);

json_t *json_text(Text text);
// The member as a string or an integer; "" or 0 if there is none.
const char *json_member_string(const json_t *object, const char *key);
static inline int64_t json_member_integer(const json_t *object, const char *key) {
  return json_integer_value(json_object_get(object, key));
}

// control.c
RequestHandler request_initialize, request_launch, request_configuration_done, request_continue,
    request_next, request_step_in, request_step_out, request_step_back, request_reverse_continue,
    request_pause, request_disconnect;
// stops.c
RequestHandler request_set_breakpoints, request_set_function_breakpoints,
    request_set_data_breakpoints, request_data_breakpoint_info;
void adapter_set_early_breakpoints(Adapter *adapter);
// state.c
RequestHandler request_threads, request_stack_trace, request_scopes, request_variables,
    request_set_variable, request_evaluate;
const Handle *adapter_handle(Adapter *adapter, int64_t number);
void adapter_forget_handles(Adapter *adapter);
