// The Logo machine.
//
// read.c makes lists of the tree. When a list is run, scan.c cuts its words into tokens, and
// compile.c turns one instruction at a time into postfix code, which is kept with the list.
// execute.c runs that code on a stack of activations; a primitive that runs lists, such as `repeat`
// or `map`, is an activation too, so nothing recurs in C.
#pragma once

#include "data.h"

// All that one name stands for. Variables are bound shallowly: the newest value is here, and those
// that it hides wait in `Logo.hidden`.
typedef struct Name {
  Value value;
  uint32_t owner;     // The height of the activation that bound it; 0 if it is global.
  uint32_t outermost; // While it has an owner: where in `hidden` its global value is.
  struct Procedure *procedure;
  const struct Builtin *builtin;
  Value properties;  // Keys and values, in turns.
  const char *text;  // In lower case.
  bool is_listed;    // In `Logo.variables`, or never to be.
  bool is_announced; // The main program will make it, so it can be watched before then.
  bool is_reserved;  // No program may define it.
} Name;

typedef struct {
  Name *name;
  Value value;
  uint32_t owner; // Of that value.
  uint32_t hidden_by;
} Hidden;

// A primitive gives a value, NOTHING, or PENDING if it has pushed an activation to do its work.
#define NOTHING VALUE_UNSET
#define PENDING IMMEDIATE(FIRST_PLUGIN_IMMEDIATE, 0)
#define BUILTIN(name)                                                                              \
  Value name(Logo *logo __attribute__((unused)), Value *inputs __attribute__((unused)),            \
             size_t count __attribute__((unused)))

enum { MANY = INT32_MAX };

typedef struct {
  int least, usual, most; // Other than the usual number of inputs needs parentheses.
} Arity;

typedef struct Builtin {
  // With blanks between them. Programs may define those after a `|` for themselves.
  const char *names;
  Arity arity;
  BUILTIN((*call));
  int variant; // Tells apart the primitives that share a function.
} Builtin;

// Each is ended by a zeroed one.
extern const Builtin arithmetic_builtins[], selector_builtins[], constructor_builtins[],
    predicate_builtins[], control_builtins[], loop_builtins[], template_builtins[],
    workspace_builtins[], contents_builtins[], console_builtins[], graphics_builtins[];

typedef enum {
  OP_STEP,
  OP_CONSTANT,
  OP_VARIABLE,
  OP_UNKNOWN, // A name that is no procedure, but may be a variable.
  OP_CALL,
  OP_BUILTIN,
  OP_ADD, // These five are OP_BUILTIN with a short cut for integers.
  OP_SUBTRACT,
  OP_LESS,
  OP_GREATER,
  OP_EQUAL,
  OP_IF, // And this with one for Booleans.
  OP_OUTPUT,
  OP_STOP,
  OP_DEFINE,
  OP_NEXT, // Ends an instruction that another follows.
  OP_LAST,
} Opcode;

typedef struct {
  Opcode code;
  uint32_t count; // Of inputs.
  Value constant;
  Name *name;
  const Name *consumer; // Takes this operation's value as an input; NULL if nothing does.
  Span span;
} Op;

// A place in a list of lines. An instruction list is one line.
typedef struct {
  Value cell;    // The rest of this line.
  Value lines;   // Those after it.
  size_t offset; // In the cell's word.
} Cursor;

// One instruction. How it was parsed depends on which procedures there were, so it holds only as
// long as `Logo.epoch` stays the same.
typedef struct Code {
  Object object;
  uint64_t epoch;
  Cursor after;
  struct Code *next; // What `after` was last compiled to.
  Span span;
  size_t count;
  Op ops[];
} Code;

typedef struct {
  Name *name;
  Value lines; // To run if this is the first input left out: the defaults from here, and the body.
  Code *code;
} Parameter;

typedef struct Procedure {
  Object object;
  Name *name;
  Value inputs, body; // As `text` gives them.
  Code *code;
  Arity arity;
  Name *rest; // Takes the further inputs; may be NULL.
  size_t parameter_count;
  Parameter parameters[];
} Procedure;

extern const ObjectType logo_procedure_type;

// Carries on a primitive's work with the `result` of what it last ran, at first PENDING. `slots`
// are its inputs and its state, and hold until it pushes something. It answers as a primitive does.
#define CONTINUATION(name)                                                                         \
  Value name(Logo *logo __attribute__((unused)), Value *slots __attribute__((unused)),             \
             Value result __attribute__((unused)))

typedef CONTINUATION(Continuation);

typedef enum {
  RUNS_PROGRAM,
  RUNS_ENTRY, // Of the REPL or the debugger.
  RUNS_PROCEDURE,
  RUNS_LIST,
  RUNS_TEMPLATE,    // A list with variables of its own.
  RUNS_EXPRESSIONS, // A list whose values are all wanted.
  RUNS_CONTINUATION,
} ActivationKind;

typedef struct {
  ActivationKind kind;
  uint32_t base;   // Its values on the stack start here.
  uint32_t hidden; // And what it hides, here.
  // A continuation's are those of the call that began it.
  Code *code;
  const Op *op; // The one at work.
  Continuation *proceed;
} Activation;

// The activations that students know of: the program, procedures and entries.
typedef struct {
  uint32_t height; // Of its activation, from 1.
  Name *name;      // Of the procedure.
  uint64_t id;
  // The latest call that took this routine's place, and the code that it is in; or NULL.
  const Op *last_call;
  Code *last_code;
} Routine;

typedef struct {
  enum { OPEN_CALL, OPEN_VARIADIC, OPEN_OPERATOR, OPEN_GROUP } kind;
  int precedence;
  Op op; // Its count is of the inputs so far.
} Open;

struct Logo {
  Machine machine;
  Runtime *runtime;
  Vec(Activation) activations;
  Vec(Routine) routines;
  Vec(Value) stack;
  Vec(Hidden) hidden;
  uint64_t epoch, last_id;
  bool is_paused; // Before the step that the top activation is at.
  Vec(bool) paused_before_entries;

  Map names; // By symbol.
  Vec(Name *) all_names, variables;
  size_t name_bytes;
  // The state of primitives that has dynamic scope, in variables that no program can name.
  Name *repcount, *slots, *position, *remainder, *test;
  Name *template;     // Of a procedure that is given as text.
  Name *ignores_case; // The variable `caseignoredp`.
  Value program, last_error, pen_colour, background, unread, palette;
  int64_t gensyms;
  bool is_erasing;

  // Working space that a fault must not leak.
  Vec(Op) ops;
  Vec(Open) opens;
  Vec(Value) agenda;
  Vec(Builder) builders;
  Vec(Binding) bindings;
  Buffer letters;
};

// `vec_reserve` for what a program can grow, so that the limit on memory counts it.
#define logo_reserve(logo, vec, more)                                                              \
  (UNLIKELY((vec)->count + (more) > (vec)->capacity)                                               \
       ? (void)((vec)->items = logo_grow(logo, (vec)->items, &(vec)->capacity,                     \
                                         (vec)->count + (more), sizeof *(vec)->items))             \
       : (void)0)
void *logo_grow(Logo *logo, void *items, size_t *capacity, size_t wanted, size_t size);

static inline Activation *logo_top(const Logo *logo) { return &vec_last(&logo->activations); }
static inline int logo_variant(const Logo *logo) {
  return logo_top(logo)->op->name->builtin->variant;
}

// names.c
Name *name_intern(Logo *logo, Text text);
Name *name_of(Logo *logo, Value word);
void names_start(Logo *logo);
void name_assign(Logo *logo, Name *name, Value value);
// Gives the activation at `height` a variable of its own.
void name_bind(Logo *logo, Name *name, Value value, size_t height);
// Takes away the variables of the top activation.
void names_unbind(Logo *logo);
static inline void name_bind_here(Logo *logo, Name *name, Value value) {
  name_bind(logo, name, value, logo->activations.count);
}
// For the procedure at work; outside any, it sets the variable.
void name_bind_local(Logo *logo, Name *name, Value value);
Value *name_global(Logo *logo, Name *name);
// NULL if it is no procedure.
const Arity *name_arity(const Name *name);

// read.c
// The lines of a Program; in the place of a definition, a line that holds its Procedure.
Value read_program(Logo *logo, const Node *program);
// Whether the entry's lines leave a parenthesis open.
bool read_is_unfinished(const Node *entry);
// A line of input as a list.
Value read_list(Logo *logo, Text text);

// procedure.c
Procedure *procedure_new(Logo *logo, Name *name, Value inputs, Value body, Span span);
void procedure_define(Logo *logo, Procedure *procedure);
void procedure_erase(Logo *logo, Name *name);
// Fails unless the program has defined it.
const Procedure *want_procedure(Logo *logo, const Name *name);
// Calls the top activation's `op` with its inputs on the stack.
void procedure_call(Logo *logo, const Op *op);
void procedure_return(Logo *logo, Value result);

// compile.c
Code *compile_instruction(Logo *logo, Cursor cursor);
// Code that calls a procedure with a list of inputs.
Code *compile_application(Logo *logo, Name *name, Value inputs);
static inline Code *compile_cached(Logo *logo, Code **cache, Cursor cursor) {
  if (UNLIKELY(!*cache || (*cache)->epoch != logo->epoch))
    *cache = compile_instruction(logo, cursor);
  return *cache;
}

// execute.c
Outcome execute(Machine *machine);

// activation.c; those that give a value give PENDING.
// Puts the activation at the start of the code, with room on the stack for it.
static inline void activation_enter(Logo *logo, Activation *activation, Code *code) {
  activation->code = code;
  activation->op = code->ops;
  logo_reserve(logo, &logo->stack, code->count);
}
Value activation_push(Logo *logo, ActivationKind kind, Code *code);
void activation_push_routine(Logo *logo, ActivationKind kind, Code *code, Name *name);
static inline void activation_pop(Logo *logo) {
  const Activation *top = logo_top(logo);
  if (logo->hidden.count > top->hidden) names_unbind(logo);
  if (top->kind <= RUNS_PROCEDURE) logo->routines.count--;
  logo->stack.count = top->base;
  logo->activations.count--;
}
static inline void activation_unwind(Logo *logo, size_t height) {
  while (logo->activations.count > height) activation_pop(logo);
}
// Runs a list, or a word as a list of one.
Value activation_run(Logo *logo, Value instructions);
// For a primitive: goes on in `proceed`, whose slots are the inputs and then nils, `size` in all.
Value activation_continue(Logo *logo, Continuation *proceed, size_t count, size_t size);
// Where the activation at `height` is. Lists that a program has made are nowhere, and count as
// being where they are run.
Span activation_span(const Logo *logo, size_t height);

// control.c
bool control_catch_error(Machine *machine);

// machine.c
extern const MachineType logo_machine;

// errors.c. The numbers are those that `error` gives.
typedef enum {
  ERROR_OTHER = 0,
  ERROR_NO_OUTPUT = 5,
  ERROR_TOO_FEW = 6,
  ERROR_BAD_INPUT = 7,
  ERROR_TOO_MANY = 8,
  ERROR_UNUSED = 9,
  ERROR_UNCLOSED = 10,
  ERROR_NO_VALUE = 11,
  ERROR_UNOPENED = 12,
  ERROR_UNKNOWN = 13,
  ERROR_NO_CATCH = 14,
  ERROR_THROWN = 21,
  ERROR_PRIMITIVE = 22,
  ERROR_NO_TEST = 25,
  ERROR_TOP_LEVEL = 31,
  ERROR_WORDED = 35,
} ErrorCode;

_Noreturn void fail_at(Logo *logo, ErrorCode code, Span span, const char *format, ...)
    CHECKS_FORMAT(4);
// The primitive at work does not like this input.
_Noreturn void fail_input(Logo *logo, Value input);
_Noreturn void fail_unused(Logo *logo, Value value, Span span);
_Noreturn void fail_no_output(Logo *logo, const Op *producer);
_Noreturn void fail_no_value(Logo *logo, const Name *name);
_Noreturn void fail_unknown(Logo *logo, const Name *name);

// These fail unless the input is what they want.
double want_number(Logo *logo, Value input);
int64_t want_integer(Logo *logo, Value input);
size_t want_count(Logo *logo, Value input);
bool want_truth(Logo *logo, Value input);
Value want_word(Logo *logo, Value input);
Value want_list(Logo *logo, Value input);
Array *want_array(Logo *logo, Value input);
// For the result of a list or template that the primitive at work has run.
Value want_output(Logo *logo, Value result, Value instructions);
void want_nothing(Logo *logo, Value result);
