// How the console shows places and values.
#include <inttypes.h>

#include "debugger.h"

enum { VALUE_WIDTH = 2000, LINE_WIDTH = 200 };

void display_line(const Source *source, uint32_t line, const char *marker) {
  Buffer text = {0};
  Text rest = source_slice(source, source_line_span(source, line));
  for (; rest.length && rest.chars[0] == '\t'; rest.chars++, rest.length--)
    buffer_add_string(&text, "    ");
  buffer_add_excerpt(&text, rest, LINE_WIDTH);
  printf("%s%4u | %s\n", marker, line, buffer_string(&text));
  vec_free(&text);
}

void display_value(Machine *machine, const char *name, Value value) {
  Buffer text = {0};
  machine_write(machine, &text, value, VALUE_WIDTH);
  printf("%s = %s\n", name, buffer_string(&text));
  vec_free(&text);
}

typedef struct {
  BindingVisitor visitor;
  Machine *machine;
  Map shown; // An outer variable of the same name is hidden.
} Lister;

static bool list_variable(BindingVisitor *visitor, const Binding *binding) {
  Lister *lister = (Lister *)visitor;
  if (!binding->is_routine && !map_entry(&lister->shown, symbol_of(binding->name))->number++)
    display_value(lister->machine, binding->name, binding->value);
  return true;
}

void display_variables(Machine *machine, const FrameRef *frame) {
  Lister lister = {{list_variable}, machine, {0}};
  if (frame)
    machine->type->variables(machine, *frame, &lister.visitor);
  else
    machine->type->store(machine, &lister.visitor);
  if (lister.shown.count == 0) puts("There are no variables.");
  map_free(&lister.shown);
}

static void display_place(const Debugger *debugger, Frame frame) {
  Location at = session_locate(&debugger->session, frame.span);
  printf("%s at %s:%u", frame.name ? frame.name : "the main program",
         at.source ? at.source->name : "?", at.line);
}

void display_frame(Debugger *debugger, FrameRef frame) {
  printf("#%zu  ", frame.index);
  display_place(debugger, session_frame(&debugger->session, frame));
  putchar('\n');
}

void display_breakpoint(const Breakpoint *breakpoint) {
  if (breakpoint->kind == BREAK_AT_LINE)
    printf("Breakpoint %d at %s:%u", breakpoint->id, breakpoint->source->name, breakpoint->line);
  else
    printf(breakpoint->kind == BREAK_ON_CHANGE ? "Watchpoint %d on %s" : "Breakpoint %d in %s",
           breakpoint->id, breakpoint->subject);
  printf("%s%s\n", breakpoint->condition ? " if " : "",
         breakpoint->condition ? breakpoint->condition : "");
}

static void display_reason(Debugger *debugger, Stop stop) {
  const Breakpoint *hit = stop.breakpoint;
  if (hit && hit->kind == BREAK_ON_CHANGE)
    printf("Watchpoint %d: %s = %s%s%s\n", hit->id, hit->subject, buffer_string(&hit->value),
           hit->old_value.count ? ", was " : "", buffer_string(&hit->old_value));
  else if (hit)
    printf("Breakpoint %d, ", hit->id);
  if (stop.reason == STOP_PAUSE) printf("Paused, ");
  if (stop.reason == STOP_BEGINNING) puts("This is the first step.");
  if (stop.reason != STOP_FAILURE) return;
  fflush(stdout);
  unit_print_messages(&debugger->session.unit);
  printf("Failed, ");
}

void display_stop(Debugger *debugger, Stop stop) {
  Session *session = &debugger->session;
  if (debugger->console.line_is_open) putchar('\n');
  debugger->console.line_is_open = false;
  debugger->frame = (FrameRef){session->machine->thread, 0};
  debugger->listed = (Location){0};
  if (stop.reason == STOP_END || !session_has_frames(session)) {
    bool has_failed = session->state == SESSION_FAILED;
    printf(has_failed ? "The program has failed at step %" PRIu64 "; it can only go back.\n"
                      : "The program has ended, after %" PRIu64 " steps.\n",
           session->runtime->steps);
    return;
  }
  display_reason(debugger, stop);
  Frame frame = session_frame(session, debugger->frame);
  printf("step %" PRIu64 ": ", session->runtime->steps);
  display_place(debugger, frame);
  if (session->machine->thread != 1) printf(", in thread %u", session->machine->thread);
  putchar('\n');
  Location at = session_locate(session, frame.span);
  if (at.source) display_line(at.source, at.line, "");
}
