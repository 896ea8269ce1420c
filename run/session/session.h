// A program under a debugger. The console, the adapter for editors and other front ends share this.
//
// Going backwards is done by running the program again, up to the step that is wanted. So whatever
// came from outside is recorded: the lines of input, the seed, and what the user evaluated or set.
#pragma once

#include "entry.h"
#include "lib/map.h"

typedef enum { BREAK_AT_LINE, BREAK_IN_FUNCTION, BREAK_ON_CHANGE } BreakKind;

typedef struct {
  int id;
  BreakKind kind;
  const Source *source;
  uint32_t line;
  Span line_span;
  const char *subject;   // The function's name, or the watched expression.
  const char *condition; // NULL for none.
  Node *lowered_subject, *lowered_condition;

  uint32_t entered_at; // A line: where the run came on to it; 0 while it is elsewhere.
  // A watch: its frame, by height from the bottom, or 0 for the store; and its values as text.
  uint32_t thread;
  size_t height;
  uint64_t frame_id;
  Buffer old_value, value;
} Breakpoint;

typedef enum {
  STOP_STEP,
  STOP_BREAKPOINT,
  STOP_PAUSE,
  STOP_BEGINNING, // Going backwards found nothing earlier.
  STOP_FAILURE,   // The unit has the message, and the frames can be looked at.
  STOP_END,
} StopReason;

typedef struct {
  StopReason reason;
  const Breakpoint *breakpoint;
} Stop;

typedef enum { SESSION_READY, SESSION_PAUSED, SESSION_FAILED, SESSION_ENDED } SessionState;

// Something that the user did to the program while it was paused.
typedef struct {
  uint64_t step;
  FrameRef frame;
  Node *entry;
  const char *name; // The variable or part that was given the entry's value, if any.
  const char *const
      *path; // For a part: the variable that it is in, the parts on the way, and NULL.
} Meddling;

typedef struct Session {
  Host host;
  Host *outside;
  Unit unit;
  RunOptions options;
  Runtime *runtime;
  Machine *machine;
  SessionState state;

  Vec(Breakpoint) breakpoints;
  int next_id;
  Map entered_frames; // For each thread and height, the last frame there in which a step began.

  Vec(Text) inputs; // With NULL characters where input had run out.
  size_t inputs_used;
  Vec(Meddling) meddlings; // In the order of their steps.
  size_t meddlings_done;
  uint64_t frontier; // The steps before this one have had their output shown.
  bool is_silent, is_evaluating;

  volatile sig_atomic_t wants_pause, is_reading;
  // Optional. Called now and then while the program runs, to take requests such as a pause.
  void (*attend)(struct Session *session);
  void *front_end; // For `attend`.
} Session;

// Reads, checks and loads the file. `language` may be NULL. On failure the unit says why. The
// session must stay where it is, and be closed in any case.
bool session_open(Session *session, const char *path, const char *language, Host *outside,
                  RunOptions options);
void session_close(Session *session);
// Back to before the first step, forgetting the input and the changes.
void session_restart(Session *session);
// For a signal handler.
void session_interrupt(Session *session);

static inline bool session_has_frames(const Session *session) {
  return session->state == SESSION_PAUSED || session->state == SESSION_FAILED;
}
size_t session_depth(const Session *session, uint32_t thread);
Frame session_frame(const Session *session, FrameRef frame);
void session_threads(const Session *session, ThreadVisitor *visitor);
Location session_locate(const Session *session, Span span);

typedef enum { GO_ON, GO_IN, GO_OVER, GO_OUT, GO_PAST_LINE, GO_TO_LINE } Movement;

// travel.c. `frame` is the one to step over or out of, and `line` is for the last two movements.
Stop session_go(Session *session, Movement movement, FrameRef frame, uint32_t line);
Stop session_go_to(Session *session, uint64_t step);
Stop session_step_back(Session *session);
// To the latest breakpoint before now.
Stop session_go_back(Session *session);

// These give false after telling the unit why. The value holds until the program next runs.
bool session_evaluate(Session *session, FrameRef frame, const char *text, Value *value);
// `path` is as in a Meddling, and may be NULL.
bool session_set(Session *session, FrameRef frame, const char *const *path, const char *name,
                 const char *text, Value *value);

// For travel.c: loads the program anew; and runs to a step, doing again what was recorded.
void session_rewind(Session *session);
Outcome session_advance(Session *session, uint64_t step);
