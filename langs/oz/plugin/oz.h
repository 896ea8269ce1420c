// The abstract machine: its threads, and what its parts do for one another.
#pragma once

#include "code.h"

typedef struct {
  const Closure *closure;
  const Instruction *at; // The instruction to do; in a caller, the call.
  uint32_t base;         // Of its registers in the thread's stack.
  uint32_t shown_depth;  // How many frames up to this one are shown.
  uint32_t serial;       // Tells activations apart.
  uint32_t height;       // book.c's: one more than the statements pending below it; 0 if not known.
} CallFrame;

typedef struct Handler {
  Object object;
  struct Handler *outer;
  const Instruction *instruction;
  uint32_t depth;
} Handler;

typedef enum { THREAD_RUNNABLE, THREAD_BLOCKED, THREAD_SLEEPING, THREAD_ENDED } ThreadState;

typedef struct Thread {
  Object object;
  Value *stack;
  CallFrame *frames;
  uint32_t stack_size, frame_count, frame_capacity;
  uint32_t number;
  uint32_t ticket; // Changes when it wakes, so that its other Waiters go stale.
  ThreadState state;
  bool has_begun_step, has_slept, is_suspended, is_terminating;
  Handler *handlers;
  Value awaited;
  Value injected;      // An exception that another thread wants it to raise, or VALUE_UNSET.
  struct Thread *next; // In the queue.
} Thread;

extern const ObjectType thread_type;

typedef struct {
  Thread *first, *last;
} Queue;

typedef struct {
  uint64_t time, order;
  Thread *thread;
  uint32_t ticket;
} Sleeper;

typedef struct {
  const Node *name;
  Value value;
} Declared;

typedef Vec(Value) Values;

// What an entry in a debugger puts aside.
typedef struct {
  Thread *current, *main;
  Queue queue;
  int32_t turn;
  uint32_t serial, thread_count;
  bool has_exited;
  FrameRef frame;
} Interruption;

struct Oz {
  Machine machine;
  Runtime *runtime;
  Thread *current, *main;
  Queue queue;
  Vec(Sleeper) sleepers; // A heap, by time.
  Vec(Thread *) threads; // By number less one, if somebody is looking; NULL once ended.
  uint32_t thread_count, serial;
  int32_t turn;   // Calls left before the next thread's turn.
  uint64_t clock; // Virtual, in microseconds.
  uint64_t sleep_count, name_count;
  jmp_buf *reschedule;
  bool has_exited, is_entry, is_interrupted;
  Interruption interrupted;

  Vec(Declared) store; // What --store shows, or what a REPL has declared.
  Values constants;
  Vec(const Code *) codes;
  Map library; // The values that have been made of its Definitions, by name.
  size_t atom_bytes;

  Value last_exception; // With what to say if it is raised again and nobody catches it.
  Buffer last_message;
  Span last_span;

  Values browsed, unchecked; // browse.c's.
  size_t browsed_count, checked_count;
  Map checked;
  struct Book *book;

  Values pairs, items; // Scratch space, which must not leak when a thread is suspended.
  Fields fields;
  Map visited;
  Vec(struct PrintJob) print_jobs;
};

static inline CallFrame *thread_top(const Thread *thread) {
  return &thread->frames[thread->frame_count - 1];
}

// threads.c
Thread *thread_spawn(Oz *oz, const Closure *closure);
// Makes room for one more frame, and for registers up to `extent`.
void thread_make_room(Oz *oz, Thread *thread, size_t extent);
void thread_enqueue(Oz *oz, Thread *thread);
// Blocks a thread that waits for its turn.
void thread_withdraw(Oz *oz, Thread *thread);
void thread_end(Oz *oz, Thread *thread);
// These leave the instruction, which is done again when the thread wakes.
_Noreturn void thread_suspend(Oz *oz, Value variable);
_Noreturn void thread_sleep(Oz *oz, int64_t milliseconds);
// Chooses `oz->current`, and says whether any thread can run.
bool thread_schedule(Oz *oz);

// store.c
typedef enum { UNTIL_BOUND, UNTIL_NEEDED } Wait;
void store_watch(Oz *oz, Value variable, Wait wait);
Value store_view(Oz *oz, Value value);
void store_make_needed(Oz *oz, Value value);
void store_unify(Oz *oz, Value a, Value b);
bool store_equal(Oz *oz, Value a, Value b);
// Waits until the value is determined, and gives it.
Value store_await(Oz *oz, Value value);

// errors.c. An exception is raised with what to tell the student if nobody catches it.
_Noreturn void error_raise(Oz *oz, Value exception, const char *format, ...) CHECKS_FORMAT(3);
_Noreturn void error_throw(Oz *oz, Value exception);
_Noreturn void error_type(Oz *oz, const char *expected, Value found);
_Noreturn void error_failure(Oz *oz, Value a, Value b);
const char *error_arity_hint(size_t arity, size_t given);
// error(DETAIL debug:unit)
Value error_value(Oz *oz, Value detail);
// The value for a message. It holds until the next collection.
const char *error_quote(Oz *oz, Value value);
bool error_recover(Machine *machine);

// print.c. With `namer`, a variable that it names is written so, and not looked through.
typedef const char *VariableNamer(Oz *oz, Value value);
void print_value(Oz *oz, Buffer *out, Value value, size_t limit, VariableNamer *namer);
void print_atom(Buffer *out, Text text);
void print_number(Oz *oz, Buffer *out, Value number, char minus);

// browse.c
void browse_add(Oz *oz, Value value);
// Writes the lines whose values are complete, or all.
void browse_flush(Oz *oz, bool all);

// execute.c
Outcome oz_resume(Machine *machine);
