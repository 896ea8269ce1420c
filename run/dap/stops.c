// The requests that set breakpoints. Each replaces all of its kind, or all in its file.
#include "adapter.h"

static void remove_all(Session *session, BreakKind kind, const Source *source) {
  for (size_t i = session->breakpoints.count; i-- > 0;)
    if (session->breakpoints.items[i].kind == kind &&
        session->breakpoints.items[i].source == source)
      breakpoints_remove(session, session->breakpoints.items[i].id);
}

static json_t *described(const Adapter *adapter, const Breakpoint *breakpoint,
                         const char *otherwise) {
  if (!breakpoint) return json_pack("{s:b, s:s}", "verified", false, "message", otherwise);
  json_t *line = breakpoint->line ? json_integer(breakpoint->line - 1 + adapter->first_line) : NULL;
  return json_pack("{s:i, s:b, s:o*}", "id", breakpoint->id, "verified", true, "line", line);
}

static json_t *set_line(Adapter *adapter, const Source *source, const json_t *wanted) {
  int64_t asked = json_member_integer(wanted, "line");
  uint32_t line = source && asked >= 0 && asked < INT32_MAX
                      ? breakpoints_find_line(&adapter->session, source,
                                              (uint32_t)(asked + 1 - adapter->first_line))
                      : 0;
  const Breakpoint *added = line ? breakpoints_add_line(&adapter->session, source, line,
                                                        json_member_string(wanted, "condition"))
                                 : NULL;
  return described(adapter, added,
                   source ? "there is no statement here" : "this file is no part of the program");
}

static json_t *set_function(Adapter *adapter, const json_t *wanted) {
  const char *name = json_member_string(wanted, "name");
  bool exists = *name && breakpoints_has_function(&adapter->session, name, NULL);
  return described(adapter,
                   exists ? breakpoints_add_function(&adapter->session, name,
                                                     json_member_string(wanted, "condition"))
                          : NULL,
                   "there is no such function");
}

// A `dataId` is THREAD:HEIGHT:NAME, so that it outlasts the handles.
static json_t *set_watch(Adapter *adapter, const json_t *wanted) {
  char *rest;
  uint32_t thread = (uint32_t)strtoul(json_member_string(wanted, "dataId"), &rest, 10);
  size_t height = *rest == ':' ? strtoul(rest + 1, &rest, 10) : 0,
         depth = session_depth(&adapter->session, thread);
  bool exists = *rest == ':' && rest[1] && height >= 1 && height <= depth;
  const Breakpoint *added =
      exists ? breakpoints_add_watch(&adapter->session, (FrameRef){thread, depth - height},
                                     rest + 1, json_member_string(wanted, "condition"))
             : NULL;
  report_clear(&adapter->session.unit.report);
  return described(adapter, added, "that variable is not there now");
}

static json_t *set_all(Adapter *adapter, BreakKind kind, const json_t *arguments) {
  Session *session = &adapter->session;
  const char *path = json_member_string(json_object_get(arguments, "source"), "path");
  const Source *source = kind == BREAK_AT_LINE ? breakpoints_find_source(session, path) : NULL;
  remove_all(session, kind, source);
  json_t *results = json_array(), *wanted;
  size_t index;
  json_array_foreach (json_object_get(arguments, "breakpoints"), index, wanted) {
    int id = session->next_id;
    json_array_append_new(results, kind == BREAK_AT_LINE       ? set_line(adapter, source, wanted)
                                   : kind == BREAK_IN_FUNCTION ? set_function(adapter, wanted)
                                                               : set_watch(adapter, wanted));
    session->next_id = id + 1; // Also for one that was refused, to keep in step with `promise`.
  }
  if (adapter->never_stops) remove_all(session, kind, source);
  return results;
}

// Before the launch a request is taken on trust, and corrected later by events.
static json_t *promise(Adapter *adapter, BreakKind kind, json_t *arguments) {
  json_t *results = json_array(), *wanted;
  size_t index;
  json_array_foreach (json_object_get(arguments, "breakpoints"), index, wanted)
    json_array_append_new(results,
                          json_pack("{s:i, s:b, s:O*}", "id", ++adapter->promised_ids, "verified",
                                    true, "line", json_object_get(wanted, "line")));
  json_array_append_new(adapter->early_requests,
                        json_pack("[i, O?, O]", (int)kind, arguments, results));
  return results;
}

void adapter_set_early_breakpoints(Adapter *adapter) {
  json_t *early, *result;
  size_t index, inner;
  json_array_foreach (adapter->early_requests, index, early) {
    json_t *promised = json_array_get(early, 2);
    adapter->session.next_id = (int)json_member_integer(json_array_get(promised, 0), "id");
    json_t *results = set_all(adapter, (BreakKind)json_integer_value(json_array_get(early, 0)),
                              json_array_get(early, 1));
    json_array_foreach (results, inner, result) {
      json_object_set(result, "id", json_object_get(json_array_get(promised, inner), "id"));
      if (!json_equal(result, json_array_get(promised, inner)))
        adapter_event(adapter, "breakpoint",
                      json_pack("{s:s, s:O}", "reason", "changed", "breakpoint", result));
    }
    json_decref(results);
  }
  adapter->session.next_id = adapter->promised_ids + 1;
}

static void set(Adapter *adapter, BreakKind kind, json_t *arguments) {
  json_t *results =
      adapter->is_launched ? set_all(adapter, kind, arguments) : promise(adapter, kind, arguments);
  adapter_answer(adapter, json_pack("{s:o}", "breakpoints", results));
}

void request_set_breakpoints(Adapter *adapter, json_t *arguments) {
  set(adapter, BREAK_AT_LINE, arguments);
}
void request_set_function_breakpoints(Adapter *adapter, json_t *arguments) {
  set(adapter, BREAK_IN_FUNCTION, arguments);
}
void request_set_data_breakpoints(Adapter *adapter, json_t *arguments) {
  set(adapter, BREAK_ON_CHANGE, arguments);
}

void request_data_breakpoint_info(Adapter *adapter, json_t *arguments) {
  const Handle *handle = adapter_handle(
      adapter, json_member_integer(arguments, json_object_get(arguments, "variablesReference")
                                                  ? "variablesReference"
                                                  : "frameId"));
  FrameRef frame = handle ? handle->frame : (FrameRef){adapter->session.machine->thread, 0};
  // For a part, the whole variable is watched.
  const char *name =
      handle && handle->path ? handle->path[0] : json_member_string(arguments, "name");
  size_t height = session_depth(&adapter->session, frame.thread) - frame.index;
  json_t *id =
      *name && height ? json_sprintf("%u:%zu:%s", frame.thread, height, name) : json_null();
  adapter_answer(adapter, json_pack("{s:o?, s:s, s:[s]}", "dataId", id, "description", name,
                                    "accessTypes", "write"));
}
