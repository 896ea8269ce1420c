// An example of a plugin with a machine of its own: a stack, and a list of words that work on it.
// Filling in MachineType is all it does for limits, the debugger, the trace and the REPL.
//
//   cc -shared -fPIC $(pkg-config --cflags lw) -o rpn.so rpn.c
#include <lw/plugin.h>

typedef struct {
  const Node *words;
  uint32_t next;
  bool step_has_begun; // The machine paused before that word, and must not count it again.
} Place;

typedef struct {
  Machine machine;
  List *stack;
  Place place;
  // While an entry runs: what `leave` goes back to. The debugger's entries work on a copy of the
  // stack, and the REPL's on the stack itself.
  List *outer_stack;
  Place outer_place;
} Rpn;

static Value pop(Rpn *rpn) {
  if (!rpn->stack->count) runtime_fail(rpn->machine.runtime, FAULT_BOUNDS, "the stack is empty");
  return rpn->stack->items[--rpn->stack->count];
}

static void push(Rpn *rpn, Value value) { list_append(rpn->machine.runtime, rpn->stack, value); }

static void calculate(Rpn *rpn, Value (*operation)(Runtime *, Value, Value)) {
  Value right = pop(rpn), left = pop(rpn);
  push(rpn, operation(rpn->machine.runtime, left, right));
}

static void duplicate(Rpn *rpn) {
  Value top = pop(rpn);
  push(rpn, top);
  push(rpn, top);
}

static void print(Rpn *rpn) {
  Runtime *runtime = rpn->machine.runtime;
  buffer_truncate(&runtime->text, 0);
  number_write(runtime, &runtime->text, pop(rpn));
  buffer_add_byte(&runtime->text, '\n');
  runtime_write(runtime, buffer_text(&runtime->text));
}

static void perform(Rpn *rpn, Text word) {
  Value number = integer_parse(rpn->machine.runtime, word, 10);
  if (number != VALUE_UNSET)
    push(rpn, number);
  else if (text_is(word, "+"))
    calculate(rpn, number_add);
  else if (text_is(word, "-"))
    calculate(rpn, number_subtract);
  else if (text_is(word, "*"))
    calculate(rpn, number_multiply);
  else if (text_is(word, "/"))
    calculate(rpn, number_divide);
  else if (text_is(word, "dup"))
    duplicate(rpn);
  else if (text_is(word, "print"))
    print(rpn);
  else
    runtime_fail(rpn->machine.runtime, FAULT_UNSET, "there is no word '%.*s'", TEXT_ARGS(word));
}

static Outcome resume(Machine *machine) {
  Rpn *rpn = (Rpn *)machine;
  Runtime *runtime = machine->runtime;
  for (Place *place = &rpn->place; place->words && place->next < place->words->count;) {
    const Node *word = place->words->children[place->next];
    if (runtime->options.counts_steps && !place->step_has_begun) {
      place->step_has_begun = true;
      if (runtime_step(runtime, "statement", word->span)) return OUTCOME_PAUSED;
    }
    runtime_poll(runtime);
    perform(rpn, symbol_text(word->text));
    *place = (Place){place->words, place->next + 1, false};
  }
  runtime->result = rpn->stack->count ? vec_last(rpn->stack) : VALUE_UNSET;
  return OUTCOME_FINISHED;
}

static bool check(Unit *unit, const Node *words) {
  bool is_flat = node_is_list(words);
  for (uint32_t i = 0; i < words->count; i++) is_flat &= node_is_leaf(words->children[i]);
  if (!is_flat)
    report_failure(&unit->report, STATUS_USAGE, words->span, "expected a list of words");
  return is_flat;
}

static const MachineType rpn_type;

static Machine *load(Runtime *runtime, Node *program) {
  if (program && !check(runtime->unit, program)) return NULL;
  Rpn *rpn = ARENA_NEW(&runtime->arena, Rpn);
  *rpn = (Rpn){{&rpn_type, runtime, 1}, list_new(runtime, NULL, 0), .place.words = program};
  return &rpn->machine;
}

static void mark(Machine *machine) {
  heap_mark_object(machine->runtime, ((Rpn *)machine)->stack);
  heap_mark_object(machine->runtime, ((Rpn *)machine)->outer_stack);
}

// All of the machine lies in the runtime's arena and heap.
static void free_nothing(Machine *machine) { (void)machine; }

static size_t depth(Machine *machine, uint32_t thread) {
  (void)machine, (void)thread;
  return 1;
}

static Frame frame(Machine *machine, FrameRef only) {
  (void)only;
  Place place = ((Rpn *)machine)->place;
  bool is_over = !place.words || place.next == place.words->count;
  return (Frame){.span = is_over ? NO_SPAN : place.words->children[place.next]->span, .id = 1};
}

static void store(Machine *machine, BindingVisitor *visitor) {
  Value stack = object_value(((Rpn *)machine)->stack);
  visitor->visit(visitor, &(Binding){.name = "stack", .value = stack});
}

static void variables(Machine *machine, FrameRef only, BindingVisitor *visitor) {
  (void)only;
  store(machine, visitor);
}

static void write_value(Machine *machine, Buffer *out, Value value, size_t limit) {
  if (!is_list(value)) {
    number_write(machine->runtime, out, value);
    return;
  }
  const List *list = as_object(value);
  buffer_add_byte(out, '[');
  for (size_t i = 0, start = out->count; i < list->count && out->count - start < limit; i++) {
    if (i > 0) buffer_add_byte(out, ' ');
    number_write(machine->runtime, out, list->items[i]);
  }
  buffer_add_byte(out, ']');
}

static const char *parts(Machine *machine, Value value, BindingVisitor *visitor) {
  (void)machine;
  if (!is_list(value)) return NULL;
  const List *list = as_object(value);
  for (size_t i = 0; i < list->count; i++) {
    char index[24];
    snprintf(index, sizeof index, "%zu", i);
    if (!visitor->visit(visitor, &(Binding){.name = index, .value = list->items[i]})) break;
  }
  return "stack";
}

static bool set(Machine *machine, FrameRef only, const char *name, Value value) {
  (void)machine, (void)only, (void)name, (void)value;
  return false;
}

static bool enter(Machine *machine, Node *entry, const FrameRef *in_frame) {
  Rpn *rpn = (Rpn *)machine;
  if (!check(machine->runtime->unit, entry)) return false;
  rpn->outer_stack = rpn->stack;
  rpn->outer_place = rpn->place;
  if (in_frame) rpn->stack = list_new(machine->runtime, rpn->stack->items, rpn->stack->count);
  rpn->place = (Place){.words = entry};
  return true;
}

static void leave(Machine *machine) {
  Rpn *rpn = (Rpn *)machine;
  rpn->stack = rpn->outer_stack;
  rpn->place = rpn->outer_place;
}

static const MachineType rpn_type = {
    .load = load,
    .resume = resume,
    .mark = mark,
    .free = free_nothing,
    .depth = depth,
    .frame = frame,
    .variables = variables,
    .store = store,
    .write = write_value,
    .parts = parts,
    .set = set,
    .enter = enter,
    .leave = leave,
};

LW_PLUGIN(rpn) = {.version = LW_PLUGIN_VERSION, .machine = &rpn_type};
