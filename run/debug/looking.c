// The commands that look at the paused program, or change it.
#include "debugger.h"

static size_t depth_of(const Debugger *debugger) {
  return session_depth(&debugger->session, debugger->frame.thread);
}

void command_backtrace(Debugger *debugger, char *argument) {
  enum { USUALLY_SHOWN = 30 };
  uint64_t shown =
      debugger_needs_frames(debugger) ? debugger_number(debugger, argument, USUALLY_SHOWN) : 0;
  size_t depth = shown ? depth_of(debugger) : 0;
  for (size_t index = 0; index < depth && index < shown; index++)
    display_frame(debugger, (FrameRef){debugger->frame.thread, index});
  if (depth > shown) printf("(and %zu more)\n", depth - (size_t)shown);
}

static void select_frame(Debugger *debugger, uint64_t index) {
  if (!debugger_needs_frames(debugger)) return;
  if (index >= depth_of(debugger)) {
    debugger_refuse(debugger, "there is no such frame; 'backtrace' lists them");
    return;
  }
  debugger->frame.index = (size_t)index;
  debugger->listed = (Location){0};
  display_frame(debugger, debugger->frame);
  Location at =
      session_locate(&debugger->session, session_frame(&debugger->session, debugger->frame).span);
  if (at.source) display_line(at.source, at.line, "");
}

void command_frame(Debugger *debugger, char *argument) {
  bool is_number = argument[strspn(argument, "0123456789")] == '\0';
  select_frame(debugger, !*argument  ? debugger->frame.index
                         : is_number ? strtoull(argument, NULL, 10)
                                     : UINT64_MAX);
}

void command_up(Debugger *debugger, char *argument) {
  uint64_t count = debugger_number(debugger, argument, 1);
  if (count) select_frame(debugger, debugger->frame.index + count);
}

void command_down(Debugger *debugger, char *argument) {
  uint64_t count = debugger_number(debugger, argument, 1);
  if (count) select_frame(debugger, debugger->frame.index - count);
}

typedef struct {
  ThreadVisitor visitor;
  Debugger *debugger;
} ThreadLister;

static void list_thread(ThreadVisitor *visitor, uint32_t thread, const char *state) {
  Debugger *debugger = ((ThreadLister *)visitor)->debugger;
  printf("%c thread %u, %s: ", thread == debugger->frame.thread ? '*' : ' ', thread, state);
  display_frame(debugger, (FrameRef){thread, 0});
}

void command_threads(Debugger *debugger, char *argument) {
  (void)argument;
  if (debugger_needs_frames(debugger))
    session_threads(&debugger->session, &(ThreadLister){{list_thread}, debugger}.visitor);
}

void command_thread(Debugger *debugger, char *argument) {
  uint64_t thread = debugger_needs_frames(debugger)
                        ? debugger_number(debugger, argument, debugger->frame.thread)
                        : 0;
  if (thread == 0) return;
  if (thread > UINT32_MAX || session_depth(&debugger->session, (uint32_t)thread) == 0) {
    debugger_refuse(debugger, "there is no thread %s; 'threads' lists them", argument);
    return;
  }
  debugger->frame.thread = (uint32_t)thread;
  select_frame(debugger, 0);
}

void command_list(Debugger *debugger, char *argument) {
  enum { LINES_SHOWN = 10 };
  Location from = debugger->listed;
  if (*argument || !from.source) {
    from = debugger_location(debugger, argument);
    from.line = from.line > LINES_SHOWN / 2 ? from.line - LINES_SHOWN / 2 : 1;
  }
  if (!from.source) return;
  Location here =
      session_locate(&debugger->session, session_frame(&debugger->session, debugger->frame).span);
  uint32_t line = from.line, count = source_line_count(from.source);
  if (line > count) debugger_refuse(debugger, "%s has %u lines", from.source->name, count);
  for (; line < from.line + LINES_SHOWN && line <= count; line++)
    display_line(from.source, line, here.source == from.source && here.line == line ? ">" : " ");
  debugger->listed = (Location){from.source, line, 1};
}

void command_print(Debugger *debugger, char *argument) {
  Value value;
  if (!*argument)
    debugger_refuse(debugger, "'print' needs an expression");
  else if ((debugger->session.state == SESSION_ENDED || debugger_needs_frames(debugger)) &&
           session_evaluate(&debugger->session, debugger->frame, argument, &value) &&
           value != VALUE_UNSET)
    display_value(debugger->session.machine, argument, value);
}

void command_env(Debugger *debugger, char *argument) {
  (void)argument;
  if (debugger->session.state == SESSION_ENDED)
    display_variables(debugger->session.machine, NULL);
  else if (debugger_needs_frames(debugger))
    display_variables(debugger->session.machine, &debugger->frame);
}

// Also as gdb has it, `set var x = 1`, and with `:=`.
void command_set(Debugger *debugger, char *argument) {
  if (strncmp(argument, "var ", 4) == 0 && !strchr("=:", argument[4])) argument += 4;
  char *equals = strchr(argument, '=');
  size_t length = equals ? (size_t)(equals - argument) : 0;
  while (length && strchr(" \t:", argument[length - 1])) length--;
  if (length == 0) {
    debugger_refuse(debugger, "write: set NAME = EXPRESSION");
    return;
  }
  argument[length] = '\0';
  Value value;
  if (debugger_needs_frames(debugger) &&
      session_set(&debugger->session, debugger->frame, NULL, argument,
                  equals + 1 + strspn(equals + 1, " "), &value))
    display_value(debugger->session.machine, argument, value);
}
