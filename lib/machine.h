// The evaluator interface. The core's VM and each plugin's machine fill in one MachineType, and
// lw-run, the debugger, the tracer and the REPL see nothing else of them.
//
// All that a machine shows through it is the student's: no fresh names, no library frames.
#pragma once

#include "runtime.h"

typedef enum {
  OUTCOME_FINISHED,
  OUTCOME_PAUSED, // Before `runtime->step`.
  OUTCOME_FAILED, // See `runtime->fault`. The frames stay as they were, to be looked at.
} Outcome;

// A machine's own struct starts with this.
typedef struct Machine {
  const struct MachineType *type;
  Runtime *runtime;
  uint32_t thread; // The one that is running. Threads count from 1.
} Machine;

typedef struct {
  uint32_t thread;
  size_t index; // 0 is the innermost frame.
} FrameRef;

typedef struct {
  const char *name; // Of the routine; NULL for the main program.
  Span span;        // Where it is; in a caller, the call.
  // Differs between any two activations, and is the same on every replay. Only when observed.
  uint64_t id;
} Frame;

// Messages put a routine's name in quotes, but not a description such as "a block".
static inline const char *routine_quote(const char *name) { return strchr(name, ' ') ? "" : "'"; }

typedef enum {
  BINDING_LOCAL,     // The frame's own.
  BINDING_ENCLOSING, // Of a routine or object around the frame's code.
  BINDING_GLOBAL,    // Of the main program, seen from elsewhere.
} BindingScope;

// A variable, or a part of a value. Its strings hold during the visit.
typedef struct {
  const char *name;
  Value value; // VALUE_UNSET if it has none yet.
  BindingScope scope;
  const char *role; // The language's word for it, such as "input" or "constant"; or NULL.
  bool is_routine;  // A declared routine: entries may use it, but lists of variables leave it out.
} Binding;

// A visitor's own struct starts with one of these. `visit` returns false when it has seen enough.
typedef struct BindingVisitor {
  bool (*visit)(struct BindingVisitor *visitor, const Binding *binding);
} BindingVisitor;

typedef struct ThreadVisitor {
  void (*visit)(struct ThreadVisitor *visitor, uint32_t thread, const char *state);
} ThreadVisitor;

// A place where a step can begin.
typedef struct PlaceVisitor {
  void (*visit)(struct PlaceVisitor *visitor, Step step, const char *routine);
} PlaceVisitor;

// A line in a table of the machine's own, which a trace carries and viewers show as it is.
typedef struct {
  const char *panel; // The table's title.
  uint64_t key;      // Rows are shown in the order of their keys.
  const char *text;  // NULL removes the row. A panel with no rows is not shown.
  bool faded;        // Still there, but of no more use to the program.
} PanelRow;

typedef struct PanelVisitor {
  void (*visit)(struct PanelVisitor *visitor, const PanelRow *row);
} PanelVisitor;

typedef struct MachineType {
  // Running. `load` takes a tree of the language's last level, or NULL for a REPL's empty program.
  // It checks the tree, which may come from anywhere, and returns NULL after telling the unit why.
  // If it sets `runtime->machine` early, the machine is freed even when loading fails.
  Machine *(*load)(Runtime *runtime, Node *program);
  // Returns when the program or the latest entry has finished or paused; fails by a fault.
  Outcome (*resume)(Machine *machine);
  // Optional. Hands `runtime->fault` to a handler of the program's, and says if there was one.
  bool (*recover)(Machine *machine);
  // Optional. The run or a REPL entry is over, for whatever reason: write what was held back.
  void (*finish)(Machine *machine);
  void (*mark)(Machine *machine);
  void (*free)(Machine *machine); // After the heap, so it touches no object.

  // Looking. None of these runs the program's code.
  size_t (*depth)(Machine *machine, uint32_t thread); // 0 if there is no such thread.
  Frame (*frame)(Machine *machine, FrameRef frame);
  // All that the frame's code can name: its own first, each scope in the order of declaration.
  void (*variables)(Machine *machine, FrameRef frame, BindingVisitor *visitor);
  // The main program's variables, or what a REPL has defined; also after the run.
  void (*store)(Machine *machine, BindingVisitor *visitor);
  // Adds the value as the language writes it. It may stop short once it has added `limit` bytes.
  void (*write)(Machine *machine, Buffer *out, Value value, size_t limit);
  // Visits the items or fields of a compound value and returns a word for it, such as "list".
  // Returns NULL for a simple value.
  const char *(*parts)(Machine *machine, Value value, BindingVisitor *visitor);
  void (*places)(Machine *machine, PlaceVisitor *visitor);   // Optional.
  void (*threads)(Machine *machine, ThreadVisitor *visitor); // Optional: else there is one.
  // Optional. Visits at least the rows that changed since the last call.
  void (*panels)(Machine *machine, PanelVisitor *visitor);

  // Changing. Both say whether there is such a variable or part, and it can be changed.
  bool (*set)(Machine *machine, FrameRef frame, const char *name, Value value);
  bool (*set_part)(Machine *machine, Value whole, const char *name, Value value); // Optional.
  // Makes a lowered entry the code that `resume` runs next, with its value for `runtime->result`
  // (VALUE_UNSET if it has none to show). It sees the variables of `frame`; without a frame it is a
  // REPL's, whose definitions stay. Returns false after telling the unit why.
  bool (*enter)(Machine *machine, Node *entry, const FrameRef *frame);
  // Drops what is left of the entry, however it ended; the machine is where it was before `enter`.
  void (*leave)(Machine *machine);
} MachineType;

// Makes `runtime->machine`; NULL after telling the unit why.
Machine *machine_load(const MachineType *type, Runtime *runtime, Node *program);
// Runs until step `pause_at` begins, or with RUN_TO_END to the end, catching faults and keeping to
// the limit on steps.
#define RUN_TO_END UINT64_MAX
Outcome machine_resume(Machine *machine, uint64_t pause_at);
void machine_finish(Machine *machine);
// Runs an entry, whose steps do not count, and gives its value. False after telling the unit why.
bool machine_evaluate(Machine *machine, Node *entry, const FrameRef *frame, Value *result);
// Tells the unit of `runtime->fault`, with the calls that led there.
void machine_report_fault(Machine *machine);
// Adds the value, cut to about `limit` bytes and an ellipsis; with SIZE_MAX, all of it.
void machine_write(Machine *machine, Buffer *out, Value value, size_t limit);
// The word for a compound value, as `parts` gives it; NULL for a simple one.
const char *machine_compound_type(Machine *machine, Value value);
