// The commands that set breakpoints.
#include <ctype.h>

#include "debugger.h"

// Cuts ` if CONDITION` off the argument.
static const char *split_condition(char *argument) {
  char *word = strncmp(argument, "if ", 3) == 0 ? argument : strstr(argument, " if ");
  if (!word) return NULL;
  const char *condition = word + 3 + (word > argument);
  while (word > argument && word[-1] == ' ') word--;
  *word = '\0';
  return condition;
}

Location debugger_location(Debugger *debugger, char *argument) {
  Session *session = &debugger->session;
  Location at = session_locate(session, session_frame(session, debugger->frame).span);
  if (!at.source) at = (Location){session->unit.report.sources.files.items[0], 1, 1};
  char *colon = strrchr(argument, ':');
  if (colon) {
    *colon = '\0';
    if (!(at.source = breakpoints_find_source(session, argument)))
      debugger_refuse(debugger, "the program has no file '%s'", argument);
  }
  uint64_t line = at.source ? debugger_number(debugger, colon ? colon + 1 : argument, at.line) : 0;
  return line ? (Location){at.source, line < UINT32_MAX ? (uint32_t)line : UINT32_MAX, 1}
              : (Location){0};
}

static void break_in_function(Debugger *debugger, const char *name, const char *condition) {
  Spelling spelling = {.word = text_of(name)};
  if (breakpoints_has_function(&debugger->session, name, &spelling)) {
    display_breakpoint(breakpoints_add_function(&debugger->session, name, condition));
    return;
  }
  debugger_refuse(debugger, "the program has no function '%s'", name);
  spelling_suggest(&spelling, &debugger->session.unit.report);
}

void command_break(Debugger *debugger, char *argument) {
  const char *condition = split_condition(argument), *colon = strrchr(argument, ':');
  if (*argument && !isdigit((uint8_t) * (colon ? colon + 1 : argument))) {
    break_in_function(debugger, argument, condition);
    return;
  }
  Location at = debugger_location(debugger, argument);
  if (!at.source) return;
  uint32_t line = breakpoints_find_line(&debugger->session, at.source, at.line);
  if (line)
    display_breakpoint(breakpoints_add_line(&debugger->session, at.source, line, condition));
  else
    debugger_refuse(debugger, "%s has no statement at or after line %u", at.source->name, at.line);
}

void command_watch(Debugger *debugger, char *argument) {
  const char *condition = split_condition(argument);
  if (!*argument) debugger_refuse(debugger, "'watch' needs a variable or an expression");
  const Breakpoint *watch =
      *argument ? breakpoints_add_watch(&debugger->session, debugger->frame, argument, condition)
                : NULL;
  if (watch) display_breakpoint(watch);
}

void command_delete(Debugger *debugger, char *argument) {
  Session *session = &debugger->session;
  while (!*argument && session->breakpoints.count)
    breakpoints_remove(session, session->breakpoints.items[0].id);
  for (char *word; (word = strsep(&argument, " \t,"));) {
    uint64_t id = *word ? debugger_number(debugger, word, 0) : 0;
    if (id && (id > INT32_MAX || !breakpoints_remove(session, (int)id)))
      debugger_refuse(debugger, "there is no breakpoint %s", word);
  }
}

void command_breakpoints(Debugger *debugger, char *argument) {
  (void)argument;
  vec_each (breakpoint, &debugger->session.breakpoints) display_breakpoint(breakpoint);
  if (debugger->session.breakpoints.count == 0) puts("There are no breakpoints.");
}
