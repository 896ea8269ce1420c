#include "breakpoints.h"

#include <limits.h>
#include <strings.h>

enum { WATCHED_WIDTH = 4000 };

const Source *breakpoints_find_source(const Session *session, const char *name) {
  char wanted[PATH_MAX], own[PATH_MAX];
  bool exists = realpath(name, wanted) != NULL;
  const Source *by_last_part = NULL;
  vec_each (file, &session->unit.report.sources.files) {
    const char *slash = strrchr((*file)->name, '/');
    if (exists && realpath((*file)->name, own) && strcmp(wanted, own) == 0) return *file;
    if (!by_last_part && strcmp(slash ? slash + 1 : (*file)->name, name) == 0) by_last_part = *file;
  }
  return by_last_part;
}

static bool is_statement(Step step) {
  return strcmp(step.kind, "end") != 0 && strcmp(step.kind, "return") != 0;
}

typedef struct {
  PlaceVisitor visitor;
  Span within;
  uint32_t first;
  const char *routine;
  Spelling *spelling;
} PlaceFinder;

static void find_place(PlaceVisitor *visitor, Step step, const char *routine) {
  (void)routine;
  PlaceFinder *finder = (PlaceFinder *)visitor;
  bool is_within = step.span.start >= finder->within.start && step.span.start <= finder->within.end;
  if (is_within && is_statement(step) && (!finder->first || step.span.start < finder->first))
    finder->first = step.span.start;
}

uint32_t breakpoints_find_line(const Session *session, const Source *source, uint32_t line) {
  if (line == 0 || line > source_line_count(source)) return 0;
  if (!session->machine->type->places) return line;
  PlaceFinder finder = {{find_place},
                        .within = {source_line_span(source, line).start,
                                   source->base + (uint32_t)source->text.length}};
  session->machine->type->places(session->machine, &finder.visitor);
  return session_locate(session, (Span){finder.first, finder.first}).line;
}

// A method such as `area(_)by(_)` also goes by its first word.
static bool is_called(const char *routine, const char *name) {
  size_t length = strlen(name);
  return routine && strncasecmp(routine, name, length) == 0 &&
         (routine[length] == '\0' || routine[length] == '(');
}

static void find_routine(PlaceVisitor *visitor, Step step, const char *routine) {
  PlaceFinder *finder = (PlaceFinder *)visitor;
  if (is_called(routine, finder->routine)) finder->first = step.span.start;
  if (routine && finder->spelling) spelling_consider(finder->spelling, text_of(routine));
}

bool breakpoints_has_function(const Session *session, const char *name, Spelling *spelling) {
  if (!session->machine->type->places) return true;
  PlaceFinder finder = {{find_routine}, .routine = name, .spelling = spelling};
  session->machine->type->places(session->machine, &finder.visitor);
  return finder.first != 0;
}

static const char *keep(Session *session, const char *text) {
  return text && *text ? text_keep(&session->unit.arena, text_of(text)) : NULL;
}

static Breakpoint *add(Session *session, Breakpoint breakpoint, const char *condition) {
  breakpoint.id = session->next_id++;
  breakpoint.condition = keep(session, condition);
  vec_push(&session->breakpoints, breakpoint);
  return &vec_last(&session->breakpoints);
}

const Breakpoint *breakpoints_add_line(Session *session, const Source *source, uint32_t line,
                                       const char *condition) {
  return add(session,
             (Breakpoint){.kind = BREAK_AT_LINE, source, line, source_line_span(source, line)},
             condition);
}

// Says whether this is the first step of the current frame, and remembers that it has had one.
static bool note_frame(Session *session) {
  uint32_t thread = session->machine->thread;
  MapEntry *entry = map_entry(&session->entered_frames,
                              map_pair(thread, (uint32_t)session_depth(session, thread)));
  uint64_t mark = session_frame(session, (FrameRef){thread, 0}).id + 1, before = entry->number;
  entry->number = mark;
  return before != mark;
}

static void note_all_frames(Session *session) {
  map_free(&session->entered_frames);
  uint32_t thread = session->machine ? session->machine->thread : 0;
  for (size_t depth = session_depth(session, thread), index = 0; index < depth; index++)
    map_entry(&session->entered_frames, map_pair(thread, (uint32_t)(depth - index)))->number =
        session_frame(session, (FrameRef){thread, index}).id + 1;
}

const Breakpoint *breakpoints_add_function(Session *session, const char *name,
                                           const char *condition) {
  note_all_frames(session);
  return add(session, (Breakpoint){.kind = BREAK_IN_FUNCTION, .subject = keep(session, name)},
             condition);
}

// Without a trace in the program's output or its random numbers.
static bool peek(Session *session, FrameRef frame, const char *text, Node **lowered, Value *value) {
  if (!*lowered) *lowered = entry_read(session->machine, &frame, text_of(text), NULL);
  uint64_t random_state = session->runtime->random_state;
  session->is_silent = session->is_evaluating = true;
  bool succeeded = *lowered && machine_evaluate(session->machine, *lowered, &frame, value);
  session->is_silent = session->is_evaluating = false;
  session->runtime->random_state = random_state;
  return succeeded;
}

// Leaves `out` empty while the watched frame is not there, or the expression has no value.
static void look(Session *session, Breakpoint *watch, Buffer *out) {
  buffer_truncate(out, 0);
  size_t depth = session_depth(session, watch->thread);
  FrameRef frame = {watch->thread, depth - watch->height};
  if (!session->machine || (watch->height && (depth < watch->height ||
                                              session_frame(session, frame).id != watch->frame_id)))
    return;
  Binding variable = {0};
  if (watch->lowered_subject)
    peek(session, frame, watch->subject, &watch->lowered_subject, &variable.value);
  else
    entry_find_variable(session->machine, watch->height ? &frame : NULL, watch->subject, &variable);
  if (watch->lowered_subject) report_clear(&session->unit.report);
  if (variable.value != VALUE_UNSET)
    machine_write(session->machine, out, variable.value, WATCHED_WIDTH);
}

const Breakpoint *breakpoints_add_watch(Session *session, FrameRef frame, const char *expression,
                                        const char *condition) {
  Breakpoint watch = {
      .kind = BREAK_ON_CHANGE, .subject = keep(session, expression), .thread = frame.thread};
  bool has_frame = session_has_frames(session);
  Binding variable;
  bool is_variable =
      entry_find_variable(session->machine, has_frame ? &frame : NULL, expression, &variable);
  if (!is_variable && has_frame &&
      !peek(session, frame, expression, &watch.lowered_subject, &variable.value))
    return NULL;
  if (has_frame && variable.scope != BINDING_GLOBAL) {
    watch.height = session_depth(session, frame.thread) - frame.index;
    watch.frame_id = session_frame(session, frame).id;
  }
  look(session, &watch, &watch.value);
  return add(session, watch, condition);
}

bool breakpoints_remove(Session *session, int id) {
  vec_each (breakpoint, &session->breakpoints) {
    if (breakpoint->id != id) continue;
    vec_free(&breakpoint->value);
    vec_free(&breakpoint->old_value);
    memmove(breakpoint, breakpoint + 1,
            (size_t)(&vec_last(&session->breakpoints) - breakpoint) * sizeof *breakpoint);
    session->breakpoints.count--;
    return true;
  }
  return false;
}

// A line with several statements stops once, and again only when a loop comes back to that spot.
static bool reaches_line(Breakpoint *breakpoint, Step step) {
  bool is_on_line = step.span.start >= breakpoint->line_span.start &&
                    step.span.start <= breakpoint->line_span.end;
  if (!is_on_line) breakpoint->entered_at = 0;
  if (!is_on_line || !is_statement(step)) return false;
  if (!breakpoint->entered_at) breakpoint->entered_at = step.span.start;
  return breakpoint->entered_at == step.span.start;
}

static bool has_changed(Session *session, Breakpoint *watch) {
  Buffer before = watch->value;
  watch->value = watch->old_value;
  watch->old_value = before;
  look(session, watch, &watch->value);
  return watch->value.count && !text_equal(buffer_text(&watch->value), buffer_text(&before));
}

// Languages differ in what is true, so all but the usual ways to write falsehood counts.
static bool condition_holds(Session *session, Breakpoint *breakpoint) {
  Value value;
  if (!breakpoint->condition ||
      !peek(session, (FrameRef){session->machine->thread, 0}, breakpoint->condition,
            &breakpoint->lowered_condition, &value))
    return true;
  Buffer text = {0};
  machine_write(session->machine, &text, value, sizeof "false");
  bool is_false =
      strcasecmp(buffer_string(&text), "false") == 0 || strcmp(buffer_string(&text), "0") == 0;
  vec_free(&text);
  return !is_false;
}

const Breakpoint *breakpoints_check(Session *session) {
  const Breakpoint *hit = NULL;
  int is_new_frame = -1;
  vec_each (breakpoint, &session->breakpoints) {
    if (breakpoint->kind == BREAK_IN_FUNCTION && is_new_frame < 0)
      is_new_frame = note_frame(session);
    bool is_reached =
        breakpoint->kind == BREAK_AT_LINE ? reaches_line(breakpoint, session->runtime->step)
        : breakpoint->kind == BREAK_ON_CHANGE
            ? has_changed(session, breakpoint)
            : is_new_frame &&
                  is_called(session_frame(session, (FrameRef){session->machine->thread, 0}).name,
                            breakpoint->subject);
    if (is_reached && !hit && condition_holds(session, breakpoint)) hit = breakpoint;
  }
  return hit;
}

void breakpoints_forget_position(Session *session) {
  note_all_frames(session);
  vec_each (breakpoint, &session->breakpoints) {
    breakpoint->entered_at = 0;
    if (breakpoint->kind == BREAK_AT_LINE && session->state == SESSION_PAUSED)
      reaches_line(breakpoint, session->runtime->step);
    if (breakpoint->kind == BREAK_ON_CHANGE) look(session, breakpoint, &breakpoint->value);
  }
}
