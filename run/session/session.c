// Opens a session, and records and replays what comes from outside.
#include "session.h"

#include "breakpoints.h"
#include "parse/parse.h"
#include "run/run.h"

static bool is_repeating(const Session *session) {
  return session->is_silent ||
         (!session->is_evaluating && session->runtime->steps < session->frontier);
}

static void write_once(Host *host, Text output) {
  Session *session = (Session *)host;
  if (!is_repeating(session)) session->outside->write(session->outside, output);
}

static void draw_once(Host *host, const struct Shape *shape) {
  Session *session = (Session *)host;
  if (session->outside->draw && !is_repeating(session))
    session->outside->draw(session->outside, shape);
}

static bool read_once(Host *host, Text wanted, Buffer *line) {
  Session *session = (Session *)host;
  if (session->inputs_used == session->inputs.count) {
    session->is_reading = true;
    bool was_read = session->outside->read_line(session->outside, wanted, line);
    session->is_reading = false;
    if (session->runtime->interrupt != INTERRUPT_NONE) return false;
    vec_push(
        &session->inputs,
        (Text){was_read ? text_keep(&session->unit.arena, buffer_text(line)) : NULL, line->count});
    buffer_truncate(line, 0);
  }
  Text recorded = session->inputs.items[session->inputs_used++];
  if (recorded.chars) buffer_add(line, recorded);
  return recorded.chars != NULL;
}

void session_rewind(Session *session) {
  runtime_free(session->runtime);
  report_clear(&session->unit.report);
  session->runtime = runtime_new(&session->unit, &session->host, session->options);
  session->machine = run_load(session->runtime, NULL);
  session->state = SESSION_READY;
  session->inputs_used = session->meddlings_done = 0;
  breakpoints_forget_position(session);
}

bool session_open(Session *session, const char *path, const char *language, Host *outside,
                  RunOptions options) {
  options.observed = true;
  *session = (Session){
      {write_once, read_once, draw_once, NULL}, outside, .options = options, .next_id = 1};
  Unit *unit = &session->unit;
  unit->language =
      language ? language_open(&unit->report, language) : language_for_file(&unit->report, path);
  const Source *source = unit->language ? report_read_source(&unit->report, path) : NULL;
  if (source) unit->tree = parse_source(unit, source, (ParseOptions){0});
  if (unit->tree) session_rewind(session);
  return session->machine != NULL;
}

void session_close(Session *session) {
  runtime_free(session->runtime);
  while (session->breakpoints.count) breakpoints_remove(session, session->breakpoints.items[0].id);
  vec_free(&session->breakpoints);
  map_free(&session->entered_frames);
  vec_free(&session->inputs);
  vec_free(&session->meddlings);
  unit_free(&session->unit);
  language_free(session->unit.language);
  *session = (Session){0};
}

void session_restart(Session *session) {
  session->inputs.count = session->meddlings.count = 0;
  session->frontier = 0;
  session_rewind(session);
}

// A pause waits for the next step. If that does not come, the step is broken off and taken back.
void session_interrupt(Session *session) {
  bool is_stuck = session->wants_pause || session->is_reading || session->is_evaluating;
  session->wants_pause = true;
  if (is_stuck) runtime_interrupt(session->runtime, INTERRUPT_USER);
}

size_t session_depth(const Session *session, uint32_t thread) {
  bool can_exist = session_has_frames(session) && (thread == 1 || session->machine->type->threads);
  return can_exist ? session->machine->type->depth(session->machine, thread) : 0;
}

Frame session_frame(const Session *session, FrameRef frame) {
  if (frame.index >= session_depth(session, frame.thread)) return (Frame){0};
  return session->machine->type->frame(session->machine, frame);
}

void session_threads(const Session *session, ThreadVisitor *visitor) {
  if (session->machine && session->machine->type->threads && session_has_frames(session))
    session->machine->type->threads(session->machine, visitor);
  else
    visitor->visit(visitor, 1, "running");
}

Location session_locate(const Session *session, Span span) {
  return sources_locate(&session->unit.report.sources, span.start);
}

typedef struct {
  BindingVisitor visitor;
  const char *name;
  Value value;
} PartFinder;

static bool find_part(BindingVisitor *visitor, const Binding *part) {
  PartFinder *finder = (PartFinder *)visitor;
  if (strcmp(part->name, finder->name) == 0) finder->value = part->value;
  return finder->value == VALUE_UNSET;
}

static bool assign(Machine *machine, const Meddling *meddling, Value value) {
  if (!meddling->path) return machine->type->set(machine, meddling->frame, meddling->name, value);
  Binding whole;
  if (!machine->type->set_part ||
      !entry_find_variable(machine, &meddling->frame, meddling->path[0], &whole))
    return false;
  for (const char *const *name = meddling->path + 1; *name; name++) {
    PartFinder finder = {{find_part}, *name, VALUE_UNSET};
    machine->type->parts(machine, whole.value, &finder.visitor);
    whole.value = finder.value;
  }
  return machine->type->set_part(machine, whole.value, meddling->name, value);
}

static bool meddle(Session *session, const Meddling *meddling, Value *value) {
  session->is_evaluating = true;
  bool succeeded = machine_evaluate(session->machine, meddling->entry, &meddling->frame, value);
  session->is_evaluating = false;
  if (!succeeded || !meddling->name) return succeeded;
  if (*value == VALUE_UNSET)
    report_error(&session->unit.report, NO_SPAN, "that has no value to give to '%s'",
                 meddling->name);
  else if (!assign(session->machine, meddling, *value))
    report_error(&session->unit.report, NO_SPAN, "there is no '%s' here that can be changed",
                 meddling->name);
  return !report_failed(&session->unit.report);
}

// Even `print` is recorded, since what it calls may change something.
static bool meddle_and_record(Session *session, Meddling meddling, const char *text, Value *value) {
  report_clear(&session->unit.report);
  meddling.entry = entry_read(session->machine, &meddling.frame, text_of(text), NULL);
  if (!meddling.entry) return false;
  bool succeeded = meddle(session, &meddling, value);
  if (session->state != SESSION_PAUSED || session->unit.report.status == STATUS_LIMIT)
    return succeeded;
  if (succeeded && meddling.name) { // The future is another one now.
    session->meddlings.count = session->meddlings_done;
    session->frontier = meddling.step;
  }
  vec_push(&session->meddlings, meddling);
  Meddling *place = session->meddlings.items + session->meddlings_done++;
  memmove(place + 1, place, (session->meddlings.count - session->meddlings_done) * sizeof *place);
  *place = meddling;
  return succeeded;
}

bool session_evaluate(Session *session, FrameRef frame, const char *text, Value *value) {
  Binding variable;
  if (!entry_find_variable(session->machine, session_has_frames(session) ? &frame : NULL, text,
                           &variable) ||
      variable.value == VALUE_UNSET)
    return meddle_and_record(session, (Meddling){session->runtime->steps, .frame = frame}, text,
                             value);
  *value = variable.value;
  return true;
}

bool session_set(Session *session, FrameRef frame, const char *const *path, const char *name,
                 const char *text, Value *value) {
  Arena *arena = &session->unit.arena;
  size_t length = 0;
  while (path && path[length]) length++;
  const char **kept = path ? ARENA_ARRAY(arena, const char *, length + 1) : NULL;
  for (size_t i = 0; i < length; i++) kept[i] = text_keep(arena, text_of(path[i]));
  return meddle_and_record(
      session,
      (Meddling){session->runtime->steps, frame, NULL, text_keep(arena, text_of(name)), kept}, text,
      value);
}

static void meddle_again(Session *session) {
  for (; session->meddlings_done < session->meddlings.count; session->meddlings_done++) {
    const Meddling *meddling = &session->meddlings.items[session->meddlings_done];
    if (meddling->step > session->runtime->steps) return;
    session->is_silent = true;
    meddle(session, meddling, &(Value){0});
    session->is_silent = false;
    report_clear(&session->unit.report);
  }
}

Outcome session_advance(Session *session, uint64_t step) {
  enum { STEPS_BETWEEN_LOOKS = 1 << 16 };
  Runtime *runtime = session->runtime;
  Outcome outcome;
  do {
    uint64_t pause_at =
        step - runtime->steps > STEPS_BETWEEN_LOOKS ? runtime->steps + STEPS_BETWEEN_LOOKS : step;
    if (session->meddlings_done < session->meddlings.count &&
        session->meddlings.items[session->meddlings_done].step < pause_at)
      pause_at = session->meddlings.items[session->meddlings_done].step;
    outcome = machine_resume(session->machine, pause_at);
    if (outcome == OUTCOME_PAUSED) meddle_again(session);
  } while (outcome == OUTCOME_PAUSED && runtime->steps < step && !session->wants_pause);
  if (outcome == OUTCOME_FINISHED) machine_finish(session->machine);
  uint64_t reached = runtime->steps + (outcome != OUTCOME_PAUSED);
  if (session->frontier < reached) session->frontier = reached;
  session->state = outcome == OUTCOME_PAUSED   ? SESSION_PAUSED
                   : outcome == OUTCOME_FAILED ? SESSION_FAILED
                                               : SESSION_ENDED;
  return outcome;
}
