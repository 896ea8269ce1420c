// What every running program has, whichever machine runs it: a heap, a way in and out, limits,
// a count of steps, and a way to fail.
//
// A run is a function of its program, its options and what its Host answers. The debugger relies on
// that to go backwards, so a machine must not read a clock or let addresses decide an order.
#pragma once

#include <setjmp.h>
#include <signal.h>

#include "map.h"
#include "unit.h"
#include "value.h"

struct Shape;

// The world outside: a terminal, a debugger that records and replays, a web page.
typedef struct Host {
  void (*write)(struct Host *host, Text output);
  // Adds a line without its end to `line`; false when input has run out. `wanted` names what the
  // program asks for, for a prompt, and may be empty.
  bool (*read_line)(struct Host *host, Text wanted, Buffer *line);
  void (*draw)(struct Host *host, const struct Shape *shape); // May be NULL.
  // NULL unless somebody is watching; time is then only simulated.
  void (*sleep)(struct Host *host, double seconds);
} Host;

enum { DEFAULT_MEMORY_LIMIT_MB = 1024 };

typedef struct {
  // The machine calls `runtime_step` at every step, and takes no short cuts. Without it, steps cost
  // nothing.
  bool counts_steps;
  bool observed;    // A debugger or tracer will look at frames and variables. Implies the above.
  bool traced;      // It is a tracer, for which a machine may take finer steps, and show panels.
  bool keeps_store; // The main program's variables will be asked for at the end.
  bool no_closed_forms;
  bool seeded; // The user chose the seed, which asks for a random schedule of threads too.
  uint64_t seed;
  uint64_t max_steps; // 0 for no limit. Implies `counts_steps`.
  size_t max_memory;  // In bytes; 0 for the default.
} RunOptions;

// What the program is about to do.
typedef struct {
  // "statement"; "test" before a loop's condition; "end" on leaving a compound statement; "return"
  // on leaving a routine; or a word of the machine's own, such as the name of a rule.
  const char *kind;
  Span span;
} Step;

// Why a run cannot go on, unless the program catches it.
typedef struct {
  Status status;    // STATUS_PROGRAM, or STATUS_LIMIT, which no program can catch.
  const char *kind; // For a language to choose its exception by: one of FAULT_..., or its own.
  Buffer message, hint;
  Span span;   // NO_SPAN for wherever the machine is.
  Value value; // What the program threw, if it did.
} Fault;

#define FAULT_ERROR "error"
#define FAULT_TYPE "type"
#define FAULT_ARITY "arity"
#define FAULT_METHOD "method"
#define FAULT_PRIVATE "private"
#define FAULT_UNSET "unset"
#define FAULT_BOUNDS "bounds"
#define FAULT_DIVISION "division"
#define FAULT_INPUT "input"
#define FAULT_DEPTH "depth"
#define FAULT_THROWN "thrown"
#define FAULT_LIMIT "limit"
#define FAULT_INTERRUPT "interrupt"

typedef enum { INTERRUPT_NONE, INTERRUPT_TIMEOUT, INTERRUPT_USER } Interrupt;

// Values held by somebody outside the machine, such as a tracer.
typedef struct Roots {
  void (*mark)(Runtime *runtime, struct Roots *roots);
  struct Roots *next;
} Roots;

struct Runtime {
  volatile sig_atomic_t needs_attention; // See `runtime_poll`.
  Heap heap;
  uint64_t steps;    // How many have begun.
  uint64_t pause_at; // The machine pauses when that step begins.
  Step step;         // The latest.

  Unit *unit;
  Host *host;
  RunOptions options;
  struct Machine *machine;
  const struct Plugin *plugin;
  void *plugin_state;    // For a plugin that adds primitives to the core.
  struct Turtle *turtle; // Made when the program first draws, in `arena`.
  Roots *roots;
  Arena arena; // Freed with the runtime, after the heap.

  Value result; // Of the program or entry that last finished.
  Fault fault;
  jmp_buf *escape; // Where a fault goes.
  volatile sig_atomic_t interrupt;
  volatile sig_atomic_t interruptible; // Inside arithmetic that may take long and can be dropped.
  struct Scratch *scratch;             // number.c's.
  // For a primitive's passing use. Unlike a Buffer of its own, it does not leak on a fault.
  Buffer text;
  Buffer input_line; // What `runtime_read_word` has begun on.
  size_t input_offset;
  bool input_pending;
  uint64_t random_state;
  Map classes_by_word, classes_by_shape; // object.c's.
};

Runtime *runtime_new(Unit *unit, Host *host, RunOptions options);
// Frees its machine too.
void runtime_free(Runtime *runtime);
// For the collector.
void runtime_mark_roots(Runtime *runtime);

// The caller fills in every field but the type before the next `runtime_poll`.
static inline void *heap_allocate(Runtime *runtime, const ObjectType *type, size_t size) {
  size_t grains = heap_grains(size);
  FreeCell *cell = size <= HEAP_LARGEST_SMALL ? runtime->heap.free_cells[grains] : NULL;
  if (UNLIKELY(!cell)) return heap_allocate_slowly(runtime, type, size);
  runtime->heap.free_cells[grains] = cell->next;
  cell->no_type = type;
  return cell;
}

// A machine calls this in every loop and call, at a point where its `mark` finds all its values and
// its `frame` knows the position. It collects garbage, and fails the run if time or memory is up.
void runtime_attend(Runtime *runtime);
static inline void runtime_poll(Runtime *runtime) {
  if (UNLIKELY(runtime->needs_attention)) runtime_attend(runtime);
}

// Begins a step. If true, the machine returns OUTCOME_PAUSED, and does the step when resumed.
static inline bool runtime_step(Runtime *runtime, const char *kind, Span span) {
  runtime->step = (Step){kind, span};
  return ++runtime->steps >= runtime->pause_at;
}

// Fails the run at the next poll, or at once inside long arithmetic. For a signal handler, which
// must be installed with SA_NODEFER because this may not return.
void runtime_interrupt(Runtime *runtime, Interrupt reason);

// Fails the run if it was interrupted. Unlike a poll it is safe anywhere, as in a long primitive.
void runtime_check_interrupt(Runtime *runtime);

// These jump out of the machine, to `machine_resume`. Memory from malloc that only a C variable
// knows of would leak.
_Noreturn void runtime_fail(Runtime *runtime, const char *kind, const char *format, ...)
    CHECKS_FORMAT(3);
_Noreturn void runtime_exceed(Runtime *runtime, const char *format, ...) CHECKS_FORMAT(2);
// The same in two halves, for adding a hint, a span or a value in between.
Fault *runtime_fault(Runtime *runtime, const char *kind, const char *format, ...) CHECKS_FORMAT(3);
_Noreturn void runtime_raise(Runtime *runtime);
// Calls `action`, and says whether it ended without a fault.
bool runtime_protect(Runtime *runtime, void (*action)(void *context), void *context);

static inline void runtime_write(Runtime *runtime, Text output) {
  runtime->host->write(runtime->host, output);
}
// The next run of non-blank characters, or the rest of the line; false when input has run out. The
// text holds until the next read.
bool runtime_read_word(Runtime *runtime, Text wanted, Text *word);
bool runtime_read_line(Runtime *runtime, Text wanted, Text *line);
// Whether another word can be read.
bool runtime_has_input(Runtime *runtime, Text wanted);

// 64 random bits, decided by the seed.
uint64_t runtime_random(Runtime *runtime);
