// The commands that run the program.
#include "debugger.h"

// Several steps stop early at whatever else would stop them.
static void go(Debugger *debugger, Movement movement, uint64_t times, uint32_t line) {
  if (times == 0) return;
  Stop stop = session_go(&debugger->session, movement, debugger->frame, line);
  while (--times > 0 && stop.reason == STOP_STEP)
    stop = session_go(&debugger->session, movement,
                      (FrameRef){debugger->session.machine->thread, 0}, line);
  display_stop(debugger, stop);
}

void command_run(Debugger *debugger, char *argument) {
  Console *console = &debugger->console;
  if (*argument) {
    console->values =
        (Operands){ARENA_ARRAY(&debugger->session.unit.arena, char *, strlen(argument)), 0};
    for (char *value; (value = strsep(&argument, " \t"));)
      if (*value) console->values.items[console->values.count++] = value;
  }
  console_rewind(console);
  session_restart(&debugger->session);
  go(debugger, GO_ON, 1, 0);
}

void command_continue(Debugger *debugger, char *argument) {
  (void)argument;
  go(debugger, GO_ON, 1, 0);
}

void command_step(Debugger *debugger, char *argument) {
  go(debugger, GO_IN, debugger_number(debugger, argument, 1), 0);
}

void command_next(Debugger *debugger, char *argument) {
  go(debugger, GO_OVER, debugger_number(debugger, argument, 1), 0);
}

void command_finish(Debugger *debugger, char *argument) {
  (void)argument;
  if (debugger_needs_frames(debugger)) go(debugger, GO_OUT, 1, 0);
}

void command_until(Debugger *debugger, char *argument) {
  if (!debugger_needs_frames(debugger)) return;
  Location at =
      session_locate(&debugger->session, session_frame(&debugger->session, debugger->frame).span);
  uint64_t line = debugger_number(debugger, argument, at.line);
  if (line) go(debugger, *argument ? GO_TO_LINE : GO_PAST_LINE, 1, (uint32_t)line);
}

void command_reverse_step(Debugger *debugger, char *argument) {
  Session *session = &debugger->session;
  uint64_t times = debugger_number(debugger, argument, 1);
  if (times == 0) return;
  Stop stop = session_step_back(session);
  uint64_t now = session->runtime->steps;
  if (times > 1 && stop.reason == STOP_STEP)
    stop = session_go_to(session, now >= times ? now - times + 1 : 1);
  display_stop(debugger, stop);
}

void command_reverse_continue(Debugger *debugger, char *argument) {
  (void)argument;
  display_stop(debugger, session_go_back(&debugger->session));
}

void command_goto(Debugger *debugger, char *argument) {
  uint64_t step = debugger_number(debugger, argument, 0);
  if (step) display_stop(debugger, session_go_to(&debugger->session, step));
}
