#include "protocol.h"

#include <limits.h>
#include <time.h>
#include <unistd.h>

#include "lib/record.h"
#include "run/session/breakpoints.h"

// The number that a reply starts with.
enum { REPLY_BREAKPOINT, REPLY_SET, REPLY_STEPPED };

typedef struct {
  Session *session;
  Lines *commands;
  FILE *replies;
  Arena arena;
  clock_t resumed_at;
} Server;

static const char *absolute(Arena *arena, const char *path) {
  char folder[PATH_MAX];
  return path[0] == '/' || !getcwd(folder, sizeof folder)
             ? path
             : text_format(arena, "%s/%s", folder, path);
}

typedef struct {
  BindingVisitor visitor;
  Machine *machine;
  Buffer *out;
} BindingWriter;

static bool add_binding(BindingVisitor *visitor, const Binding *binding) {
  BindingWriter *writer = (BindingWriter *)visitor;
  if (binding->is_routine || binding->scope != BINDING_LOCAL) return true;
  buffer_format(writer->out, "%s{\"VarType\":\"%s\",\"Ident\":\"%s\",\"Val\":",
                vec_last(writer->out) == '[' ? "" : ",", binding->role, binding->name);
  machine_write(writer->machine, writer->out, binding->value, SIZE_MAX);
  buffer_add_byte(writer->out, '}');
  return true;
}

static const char *macro_of(Frame frame) { return frame.name ? frame.name : "root"; }

static void add_frames(Server *server, Buffer *out) {
  Machine *machine = server->session->machine;
  for (FrameRef each = {1, 0}; each.index < session_depth(server->session, 1); each.index++) {
    Frame frame = session_frame(server->session, each);
    Location at = session_locate(server->session, frame.span);
    buffer_add_string(out, each.index ? ",{\"file\":" : "{\"file\":");
    json_add_text(out, text_of(absolute(&server->arena, at.source->name)));
    buffer_format(out, ",\"line\":%u,\"macro\":\"%s\",\"bindings\":[", at.line, macro_of(frame));
    machine->type->variables(machine, each, &(BindingWriter){{add_binding}, machine, out}.visitor);
    buffer_add_string(out, "]}");
  }
}

static void go(Server *server, Movement movement) {
  server->resumed_at = clock();
  Stop stop = session_go(server->session, movement, (FrameRef){1, 0}, 0);
  if (server->session->state != SESSION_PAUSED) return;
  Buffer frames = {0};
  add_frames(server, &frames);
  uint32_t line = session_locate(server->session, server->session->runtime->step.span).line;
  if (stop.breakpoint)
    fprintf(server->replies, "%d %u %d [%s]# Breakpoint %d reached.\n", REPLY_BREAKPOINT, line,
            stop.breakpoint->id, frames.items, stop.breakpoint->id);
  else
    fprintf(server->replies, "%d %u -1 [%s]# Stepped.\n", REPLY_STEPPED, line, frames.items);
  vec_free(&frames);
}

static char *next_word(char **rest) {
  char *word = *rest + strspn(*rest, " \t");
  *rest = word + strcspn(word, " \t");
  if (**rest) *(*rest)++ = '\0';
  return word;
}

static bool is_number_word(const char *word) {
  return *word && word[strspn(word, "0123456789")] == '\0';
}

// Reads `LINE FILE`. It has no source after a reply that says why.
static Location read_place(Server *server, const char *command, char *rest) {
  const char *line = next_word(&rest), *path = absolute(&server->arena, rest);
  if (!is_number_word(line) || strlen(line) > 9 || !*rest) {
    fprintf(server->replies, "Usage: %s <line> <file>\n", command);
    return (Location){0};
  }
  const Source *source = breakpoints_find_source(server->session, path);
  if (!source) fprintf(server->replies, "File %s not imported.\n", path);
  return (Location){source, (uint32_t)strtoul(line, NULL, 10), 1};
}

static const Breakpoint *breakpoint_at(const Server *server, Location at) {
  vec_each (breakpoint, &server->session->breakpoints)
    if (breakpoint->source == at.source && breakpoint->line == at.line) return breakpoint;
  return NULL;
}

static void set_breakpoint(Server *server, Location at) {
  if (!at.source) return;
  if (!at.line || breakpoints_find_line(server->session, at.source, at.line) != at.line) {
    fprintf(server->replies, "No Statement in line %u.\n", at.line);
    return;
  }
  const Breakpoint *breakpoint = breakpoint_at(server, at);
  if (!breakpoint) breakpoint = breakpoints_add_line(server->session, at.source, at.line, NULL);
  fprintf(server->replies, "%d %u %d# Breakpoint %d set.\n", REPLY_SET, at.line, breakpoint->id,
          breakpoint->id);
}

// Says whether it was a command about breakpoints.
static bool obey_breakpoints(Server *server, const char *command, char *rest) {
  if (strcmp(command, "setbreakpoint") == 0) {
    set_breakpoint(server, read_place(server, command, rest));
  } else if (strcmp(command, "clearbreakpoint") == 0) {
    const Breakpoint *breakpoint = breakpoint_at(server, read_place(server, command, rest));
    if (breakpoint) breakpoints_remove(server->session, breakpoint->id);
  } else if (strcmp(command, "clearbreakpointid") != 0) {
    return false;
  } else if (is_number_word(rest) && strlen(rest) <= 9) {
    breakpoints_remove(server->session, (int)strtol(rest, NULL, 10));
  } else {
    fputs("Usage: clearbreakpointid <id>\n", server->replies);
  }
  return true;
}

static void set_variable(Server *server, char *rest) {
  Session *session = server->session;
  const char *macro = next_word(&rest), *name = next_word(&rest);
  FrameRef frame = {1, 0};
  size_t depth = session_depth(session, 1);
  while (frame.index < depth && strcmp(macro_of(session_frame(session, frame)), macro) != 0)
    frame.index++;
  Binding variable;
  if (!is_number_word(rest))
    fputs("Usage: setvariable <macro> <variable> <value>\n", server->replies);
  else if (frame.index == depth)
    fprintf(server->replies, "Invalid scope name: %s\n", macro);
  else if (!entry_find_variable(session->machine, &frame, name, &variable) ||
           variable.scope != BINDING_LOCAL)
    fprintf(server->replies, "Invalid variable name: %s\n", name);
  else
    session_set(session, frame, NULL, name, rest, &variable.value);
}

static void obey(Server *server, const char *command, char *rest) {
  static const char *const moves[] = {
      [GO_ON] = "resume", [GO_IN] = "stepinto", [GO_OVER] = "stepover", [GO_OUT] = "stepout"};
  bool is_stopped = server->session->state == SESSION_PAUSED, is_run = strcmp(command, "run") == 0;
  Movement movement = GO_ON;
  while (movement < COUNT_OF(moves) && strcmp(command, moves[movement]) != 0) movement++;
  if (is_run && is_stopped)
    fputs("Program is already running.\n", server->replies);
  else if (is_run)
    go(server, GO_ON);
  else if (movement == COUNT_OF(moves) && strcmp(command, "setvariable") != 0)
    fputs("Unknown command.\n", server->replies);
  else if (!is_stopped)
    fputs("Program is not stopped.\n", server->replies);
  else if (movement < COUNT_OF(moves))
    go(server, movement);
  else
    set_variable(server, rest);
}

// Commands that were piped in all at once are meant for the next stop. So only a program that has
// run for a while takes any, and only those about breakpoints.
static void attend(Session *session) {
  Server *server = session->front_end;
  Text line;
  while (clock() - server->resumed_at > CLOCKS_PER_SEC / 10 &&
         lines_peek(server->commands, false, &line)) {
    Arena scratch = {0};
    char *rest = text_keep(&scratch, line), *command = next_word(&rest);
    bool was_obeyed = obey_breakpoints(server, command, rest);
    arena_free(&scratch);
    if (!was_obeyed) return;
    lines_drop(server->commands);
    fflush(server->replies);
  }
}

void protocol_serve(Session *session, Lines *commands, FILE *replies) {
  Server server = {session, commands, .replies = replies};
  session->next_id = 0;
  session->attend = attend;
  session->front_end = &server;
  for (Text line; (session->state == SESSION_READY || session->state == SESSION_PAUSED) &&
                  lines_peek(commands, true, &line);) {
    char *rest = text_keep(&server.arena, line), *command = next_word(&rest);
    lines_drop(commands);
    if (*command && !obey_breakpoints(&server, command, rest)) obey(&server, command, rest);
    fflush(replies);
    arena_free(&server.arena);
  }
  session->attend = NULL;
  session->front_end = NULL;
}
