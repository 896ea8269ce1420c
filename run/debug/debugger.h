// The debugger's console. share/doc/debugger.md lists the commands.
#pragma once

#include "run/console.h"
#include "run/session/breakpoints.h"

typedef struct {
  const char *path, *language, *input; // The last two may be NULL.
  Operands values;
  RunOptions options;
} DebugOptions;

// Takes commands from standard input until `quit` or its end.
Status debugger_run(DebugOptions options);

typedef struct {
  Session session;
  Console console;
  DebugOptions options;
  FrameRef frame;  // The selected one.
  Location listed; // Where `list` goes on.
  bool has_quit;
} Debugger;

// `argument` is the rest of the line, trimmed; a command may write to it.
typedef void DebugCommand(Debugger *debugger, char *argument);

// Reports a mistake in a command.
void debugger_refuse(Debugger *debugger, const char *format, ...) CHECKS_FORMAT(2);
// The argument as a number above 0, `usual` if it is empty; 0 after refusing it.
uint64_t debugger_number(Debugger *debugger, const char *argument, uint64_t usual);
// `[FILE:]LINE`, by default where the selected frame is. It has no source after a refusal.
Location debugger_location(Debugger *debugger, char *argument);
// Refuses unless the program is paused or has failed.
bool debugger_needs_frames(Debugger *debugger);

// display.c
void display_stop(Debugger *debugger, Stop stop);
void display_frame(Debugger *debugger, FrameRef frame);
void display_line(const Source *source, uint32_t line, const char *marker);
void display_value(Machine *machine, const char *name, Value value);
// The frame's own variables and then the others that it sees; without a frame, the store.
void display_variables(Machine *machine, const FrameRef *frame);
void display_breakpoint(const Breakpoint *breakpoint);

// moving.c
DebugCommand command_run, command_continue, command_step, command_next, command_finish,
    command_until, command_reverse_step, command_reverse_continue, command_goto;
// stopping.c
DebugCommand command_break, command_watch, command_delete, command_breakpoints;
// looking.c
DebugCommand command_backtrace, command_frame, command_up, command_down, command_threads,
    command_thread, command_list, command_print, command_env, command_set;
