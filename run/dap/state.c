// The requests that look at the paused program, or change it.
#include <limits.h>

#include "adapter.h"
#include "run/signals.h"

enum { VALUE_WIDTH = 200, RESULT_WIDTH = 5000, MOST_FRAMES = 1000, MOST_VARIABLES = 1000 };

static void mark_handles(Runtime *runtime, Roots *roots) {
  Adapter *adapter = (Adapter *)((char *)roots - offsetof(Adapter, roots));
  vec_each (handle, &adapter->handles) heap_mark(runtime, handle->value);
}

static int add_handle(Adapter *adapter, Handle handle) {
  adapter->roots.mark = mark_handles;
  adapter->session.runtime->roots = &adapter->roots;
  vec_push(&adapter->handles, handle);
  return (int)adapter->handles.count;
}

const Handle *adapter_handle(Adapter *adapter, int64_t number) {
  return number >= 1 && (uint64_t)number <= adapter->handles.count
             ? &adapter->handles.items[number - 1]
             : NULL;
}

void adapter_forget_handles(Adapter *adapter) { adapter->handles.count = 0; }

// A copy, since more handles may be added while it is used.
static bool need_handle(Adapter *adapter, const json_t *arguments, const char *key, Handle *copy) {
  const Handle *handle = adapter_handle(adapter, json_member_integer(arguments, key));
  if (handle) *copy = *handle;
  if (!handle) adapter_refuse(adapter, "that is from before the program last moved");
  return handle != NULL;
}

typedef struct {
  ThreadVisitor visitor;
  json_t *threads;
} ThreadLister;

static void list_thread(ThreadVisitor *visitor, uint32_t thread, const char *state) {
  json_t *name = thread == 1 ? json_string("main") : json_sprintf("thread %u (%s)", thread, state);
  json_array_append_new(((ThreadLister *)visitor)->threads,
                        json_pack("{s:i, s:o}", "id", (int)thread, "name", name));
}

void request_threads(Adapter *adapter, json_t *arguments) {
  (void)arguments;
  ThreadLister lister = {{list_thread}, json_array()};
  session_threads(&adapter->session, &lister.visitor);
  adapter_answer(adapter, json_pack("{s:o}", "threads", lister.threads));
}

static json_t *source_json(const Source *source) {
  char path[PATH_MAX];
  const char *slash = strrchr(source->name, '/');
  return json_pack(
      "{s:o, s:o}", "name", json_text(text_of(slash ? slash + 1 : source->name)), "path",
      json_text(
          text_of(source->name[0] != '/' && realpath(source->name, path) ? path : source->name)));
}

// The protocol counts columns in UTF-16 units.
static int column_of(Location at, Span span) {
  Text before =
      source_slice(at.source, (Span){source_line_span(at.source, at.line).start, span.start});
  int units = 0;
  for (size_t offset = 0; offset < before.length;)
    units += utf8_next(before, &offset) > 0xFFFF ? 2 : 1;
  return units;
}

static json_t *frame_json(Adapter *adapter, FrameRef reference) {
  Frame frame = session_frame(&adapter->session, reference);
  Location at = session_locate(&adapter->session, frame.span);
  return json_pack("{s:i, s:o, s:o*, s:i, s:i}", "id",
                   add_handle(adapter, (Handle){.frame = reference}), "name",
                   json_text(text_of(frame.name ? frame.name : "main")), "source",
                   at.source ? source_json(at.source) : NULL, "line",
                   at.source ? (int)at.line - 1 + adapter->first_line : 0, "column",
                   at.source ? column_of(at, frame.span) + adapter->first_column : 0);
}

void request_stack_trace(Adapter *adapter, json_t *arguments) {
  uint32_t thread = (uint32_t)json_member_integer(arguments, "threadId");
  uint64_t first = (uint64_t)json_member_integer(arguments, "startFrame"),
           count = (uint64_t)json_member_integer(arguments, "levels");
  if (count == 0 || count > MOST_FRAMES) count = MOST_FRAMES;
  size_t depth = session_depth(&adapter->session, thread);
  json_t *frames = json_array();
  for (uint64_t index = first; index < depth && index - first < count; index++)
    json_array_append_new(frames, frame_json(adapter, (FrameRef){thread, (size_t)index}));
  adapter_answer(adapter,
                 json_pack("{s:o, s:I}", "stackFrames", frames, "totalFrames", (json_int_t)depth));
}

typedef struct {
  BindingVisitor visitor;
  Adapter *adapter;
  Handle whole;
  json_t *variables;
  bool has_scope[BINDING_GLOBAL + 1];
} Lister;

static bool note_scope(BindingVisitor *visitor, const Binding *binding) {
  ((Lister *)visitor)->has_scope[binding->scope] |= !binding->is_routine;
  return true;
}

void request_scopes(Adapter *adapter, json_t *arguments) {
  static const char *const names[] = {"Locals", "Enclosing", "Globals"};
  Lister lister = {{note_scope}, .has_scope = {[BINDING_LOCAL] = true}};
  if (!need_handle(adapter, arguments, "frameId", &lister.whole)) return;
  Machine *machine = adapter->session.machine;
  machine->type->variables(machine, lister.whole.frame, &lister.visitor);
  json_t *scopes = json_array();
  for (BindingScope scope = BINDING_LOCAL; scope <= BINDING_GLOBAL; scope++)
    if (lister.has_scope[scope])
      json_array_append_new(
          scopes, json_pack("{s:s, s:i, s:b}", "name", names[scope], "variablesReference",
                            add_handle(adapter, (Handle){lister.whole.frame, .scope = scope}),
                            "expensive", false));
  adapter_answer(adapter, json_pack("{s:o}", "scopes", scopes));
}

static const char *const *extend_path(Arena *arena, const char *const *path, const char *name) {
  size_t length = 0;
  while (path && path[length]) length++;
  const char **longer = ARENA_ARRAY(arena, const char *, length + 2);
  for (size_t i = 0; i < length; i++) longer[i] = path[i];
  longer[length] = text_keep(arena, text_of(name));
  return longer;
}

// The value under `key`, and a handle for its parts if it has any.
static json_t *value_json(Adapter *adapter, const char *key, Handle whole, const char *name,
                          Value value, size_t width) {
  Machine *machine = adapter->session.machine;
  Buffer text = {0};
  machine_write(machine, &text, value, width);
  const char *type = machine_compound_type(machine, value);
  int reference =
      type ? add_handle(adapter, (Handle){whole.frame, whole.scope,
                                          extend_path(&adapter->arena, whole.path, name), value})
           : 0;
  json_t *result = json_pack("{s:o, s:i, s:s*}", key, json_text(buffer_text(&text)),
                             "variablesReference", reference, "type", type);
  vec_free(&text);
  return result;
}

static bool list_variable(BindingVisitor *visitor, const Binding *binding) {
  Lister *lister = (Lister *)visitor;
  if (binding->is_routine || (!lister->whole.path && binding->scope != lister->whole.scope))
    return true;
  json_t *variable = value_json(lister->adapter, "value", lister->whole, binding->name,
                                binding->value, VALUE_WIDTH);
  json_object_set_new(variable, "name", json_text(text_of(binding->name)));
  json_array_append_new(lister->variables, variable);
  return json_array_size(lister->variables) < MOST_VARIABLES;
}

void request_variables(Adapter *adapter, json_t *arguments) {
  Lister lister = {{list_variable}, .adapter = adapter};
  if (!need_handle(adapter, arguments, "variablesReference", &lister.whole)) return;
  Machine *machine = adapter->session.machine;
  lister.variables = json_array();
  if (lister.whole.path)
    machine->type->parts(machine, lister.whole.value, &lister.visitor);
  else
    machine->type->variables(machine, lister.whole.frame, &lister.visitor);
  adapter_answer(adapter, json_pack("{s:o}", "variables", lister.variables));
}

void request_set_variable(Adapter *adapter, json_t *arguments) {
  Handle whole;
  Value value;
  const char *name = json_member_string(arguments, "name");
  if (!need_handle(adapter, arguments, "variablesReference", &whole)) return;
  if (session_set(&adapter->session, whole.frame, whole.path, name,
                  json_member_string(arguments, "value"), &value))
    adapter_answer(adapter, value_json(adapter, "value", whole, name, value, VALUE_WIDTH));
  else
    adapter_refuse(adapter, NULL);
}

void request_evaluate(Adapter *adapter, json_t *arguments) {
  Session *session = &adapter->session;
  const Handle *handle = adapter_handle(adapter, json_member_integer(arguments, "frameId"));
  Handle whole = {.frame = handle ? handle->frame : (FrameRef){session->machine->thread, 0}};
  const char *expression = json_member_string(arguments, "expression");
  // Nobody could press Ctrl-C if it did not end.
  enum { PATIENCE_SECONDS = 5 };
  signals_set_timeout(session->runtime, PATIENCE_SECONDS);
  Value value;
  bool succeeded = session_evaluate(session, whole.frame, expression, &value);
  signals_cancel_timeout();
  if (!succeeded)
    adapter_refuse(adapter, NULL);
  else if (value == VALUE_UNSET)
    adapter_answer(adapter, json_pack("{s:s, s:i}", "result", "", "variablesReference", 0));
  else
    adapter_answer(adapter, value_json(adapter, "result", whole, expression, value, RESULT_WIDTH));
}
