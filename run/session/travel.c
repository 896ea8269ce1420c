// Moves a session forwards and backwards.
#include "breakpoints.h"

typedef struct {
  Movement movement;
  uint32_t thread;
  size_t height; // Of the frame that the movement is about.
  uint64_t frame_id;
  const Source *source;
  uint32_t line;
} Goal;

// A last call puts another frame at the same height, and counts as being inside the first.
static bool is_reached(const Session *session, const Goal *goal) {
  if (goal->movement == GO_ON || goal->movement == GO_IN) return goal->movement == GO_IN;
  size_t depth = session_depth(session, goal->thread);
  if (session->machine->thread != goal->thread) return depth == 0;
  if (depth != goal->height) return depth < goal->height;
  if (goal->movement == GO_OUT ||
      session_frame(session, (FrameRef){goal->thread, 0}).id != goal->frame_id)
    return false;
  if (goal->movement == GO_OVER) return true;
  Location at = session_locate(session, session->runtime->step.span);
  return at.source == goal->source &&
         (goal->movement == GO_TO_LINE ? at.line == goal->line : at.line > goal->line);
}

static Stop stop_for(Session *session, Outcome outcome) {
  if (outcome == OUTCOME_FINISHED) return (Stop){.reason = STOP_END};
  if (outcome == OUTCOME_PAUSED)
    return (Stop){.reason = session->wants_pause ? STOP_PAUSE : STOP_STEP};
  if (strcmp(session->runtime->fault.kind, FAULT_INTERRUPT) != 0) {
    machine_report_fault(session->machine);
    machine_finish(session->machine);
    return (Stop){.reason = STOP_FAILURE};
  }
  uint64_t broken_off = session->frontier = session->runtime->steps;
  session_rewind(session);
  if (broken_off) session_go_to(session, broken_off);
  return (Stop){.reason = STOP_PAUSE};
}

static Outcome take_step(Session *session) {
  enum { STEPS_BETWEEN_REQUESTS = 4096 };
  if (session->attend &&
      session->runtime->steps % STEPS_BETWEEN_REQUESTS == STEPS_BETWEEN_REQUESTS - 1)
    session->attend(session);
  return session_advance(session, session->runtime->steps + 1);
}

static void set_out(Session *session) {
  report_clear(&session->unit.report);
  session->wants_pause = false;
  session->runtime->interrupt = INTERRUPT_NONE;
}

Stop session_go(Session *session, Movement movement, FrameRef frame, uint32_t line) {
  set_out(session);
  if (session->state == SESSION_ENDED || session->state == SESSION_FAILED)
    return (Stop){.reason = STOP_END};
  if (session->state == SESSION_READY && movement != GO_ON) movement = GO_IN;
  Frame from = session_frame(session, frame);
  Goal goal = {movement,
               frame.thread,
               session_depth(session, frame.thread) - frame.index,
               from.id,
               session_locate(session, from.span).source,
               line};
  for (;;) {
    Outcome outcome = take_step(session);
    const Breakpoint *hit = outcome == OUTCOME_PAUSED ? breakpoints_check(session) : NULL;
    if (hit) return (Stop){STOP_BREAKPOINT, hit};
    if (outcome != OUTCOME_PAUSED || session->wants_pause || is_reached(session, &goal))
      return stop_for(session, outcome);
  }
}

// The position after the last step, if the program has ended or failed.
static uint64_t position(const Session *session) {
  return session->runtime->steps +
         (session->state == SESSION_ENDED || session->state == SESSION_FAILED);
}

Stop session_go_to(Session *session, uint64_t step) {
  set_out(session);
  if (step == 0) step = 1;
  if (step == position(session) && session->state == SESSION_PAUSED)
    return (Stop){.reason = STOP_STEP};
  if (step <= position(session) || session->state != SESSION_PAUSED) session_rewind(session);
  Outcome outcome = session_advance(session, step);
  breakpoints_forget_position(session);
  return stop_for(session, outcome);
}

static Stop go_to_beginning(Session *session) {
  Stop stop = session_go_to(session, 1);
  return stop.reason == STOP_STEP ? (Stop){.reason = STOP_BEGINNING} : stop;
}

Stop session_step_back(Session *session) {
  return position(session) > 1 ? session_go_to(session, position(session) - 1)
                               : go_to_beginning(session);
}

// The last step at which a breakpoint stops, up to `last`; 0 if there is none.
static uint64_t find_last_hit(Session *session, uint64_t last, const Breakpoint **hit) {
  uint64_t found = 0;
  session_rewind(session);
  while (session->runtime->steps < last && !session->wants_pause &&
         session_advance(session, session->runtime->steps + 1) == OUTCOME_PAUSED) {
    const Breakpoint *breakpoint = breakpoints_check(session);
    if (breakpoint) *hit = breakpoint, found = session->runtime->steps;
    report_clear(&session->unit.report);
  }
  return found;
}

Stop session_go_back(Session *session) {
  set_out(session);
  const Breakpoint *hit = NULL;
  uint64_t step = position(session) > 1 ? find_last_hit(session, position(session) - 1, &hit) : 0;
  if (step == 0) return go_to_beginning(session);
  // The last step is taken under watch, so that a watched value has its old and new states.
  session_rewind(session);
  if (step > 1) session_go_to(session, step - 1);
  session_advance(session, step);
  breakpoints_check(session);
  return (Stop){STOP_BREAKPOINT, hit};
}
