// The machine as lw-run, the debugger, the tracer and the REPL see it.
#include "inspect.h"

static Code *compile_lines(Logo *logo, Value lines) {
  return compile_instruction(logo, (Cursor){VALUE_NIL, lines, 0});
}

// The first line is compiled only once the machine runs, so that its mistakes come like any
// other's.
static void start_lines(Logo *logo, ActivationKind kind, Value lines) {
  Code *code = compile_lines(logo, VALUE_NIL);
  code->after.lines = lines;
  if (lines != VALUE_NIL) code->ops[code->count - 1].code = OP_NEXT;
  activation_push_routine(logo, kind, code, NULL);
}

static void announce_variables(Logo *logo, Value line) {
  chain_each (cell, line) {
    Value next = rest_of(cell);
    if (!word_is(first_of(cell), "make") || !is_pair(next) || !is_spelt(first_of(next))) continue;
    Text quoted = TEXT_OF(first_of(next));
    if (quoted.chars[0] != '"') continue;
    Name *name = name_intern(logo, (Text){quoted.chars + 1, quoted.length - 1});
    name->is_announced = true;
    name_assign(logo, name, VALUE_UNSET);
  }
}

static Machine *load(Runtime *runtime, Node *program) {
  Logo *logo = memory_zeroed(1, sizeof *logo);
  *logo = (Logo){{&logo_machine, runtime, 1},  runtime,
                 .last_error = VALUE_NIL,      .palette = VALUE_NIL,
                 .pen_colour = small_value(0), .background = small_value(7)};
  runtime->machine = &logo->machine;
  names_start(logo);
  logo->program = program ? read_program(logo, program) : VALUE_NIL;
  if (runtime->options.observed)
    chain_each (line, logo->program) announce_variables(logo, first_of(line));
  if (program) start_lines(logo, RUNS_PROGRAM, logo->program);
  return &logo->machine;
}

// The entry of an outer frame gets its own copies of the variables that inner frames hide.
static bool enter(Machine *machine, Node *entry, const FrameRef *frame) {
  Logo *logo = (Logo *)machine;
  Value lines = read_program(logo, entry);
  size_t visible = frame ? inspect_hidden_end(logo, *frame) : logo->hidden.count,
         all = logo->hidden.count;
  vec_push(&logo->paused_before_entries, logo->is_paused);
  logo->is_paused = false;
  start_lines(logo, RUNS_ENTRY, lines);
  while (all > visible) {
    Hidden hidden = logo->hidden.items[--all];
    name_bind(logo, hidden.name, hidden.value, logo->activations.count);
  }
  return true;
}

static void leave(Machine *machine) {
  Logo *logo = (Logo *)machine;
  while (logo_top(logo)->kind != RUNS_ENTRY) activation_pop(logo);
  activation_pop(logo);
  logo->is_paused = vec_pop(&logo->paused_before_entries);
}

static void mark(Machine *machine) {
  const Logo *logo = (Logo *)machine;
  Runtime *runtime = logo->runtime;
  vec_each (name, &logo->all_names) {
    heap_mark(runtime, (*name)->value);
    heap_mark(runtime, (*name)->properties);
    heap_mark_object(runtime, (*name)->procedure);
  }
  vec_each (value, &logo->stack) heap_mark(runtime, *value);
  vec_each (hidden, &logo->hidden) heap_mark(runtime, hidden->value);
  vec_each (activation, &logo->activations) heap_mark_object(runtime, activation->code);
  vec_each (routine, &logo->routines) heap_mark_object(runtime, routine->last_code);
  Value others[] = {logo->program,    logo->last_error, logo->pen_colour,
                    logo->background, logo->unread,     logo->palette};
  for (size_t i = 0; i < COUNT_OF(others); i++) heap_mark(runtime, others[i]);
}

static void free_machine(Machine *machine) {
  Logo *logo = (Logo *)machine;
  void *blocks[] = {logo->activations.items,
                    logo->routines.items,
                    logo->stack.items,
                    logo->hidden.items,
                    logo->paused_before_entries.items,
                    logo->all_names.items,
                    logo->variables.items,
                    logo->ops.items,
                    logo->opens.items,
                    logo->agenda.items,
                    logo->builders.items,
                    logo->bindings.items,
                    logo->letters.items};
  for (size_t i = 0; i < COUNT_OF(blocks); i++) free(blocks[i]);
  map_free(&logo->names);
  free(logo);
}

static void write_value(Machine *machine, Buffer *out, Value value, size_t limit) {
  if (value == VALUE_UNSET)
    buffer_add_string(out, "(no value)");
  else
    data_show((Logo *)machine, out, value, limit);
}

const MachineType logo_machine = {
    .load = load,
    .resume = execute,
    .recover = control_catch_error,
    .mark = mark,
    .free = free_machine,
    .depth = inspect_depth,
    .frame = inspect_frame,
    .variables = inspect_variables,
    .store = inspect_store,
    .write = write_value,
    .parts = inspect_parts,
    .places = inspect_places,
    .set = inspect_set,
    .set_part = inspect_set_part,
    .enter = enter,
    .leave = leave,
};

LW_PLUGIN(logo) = {
    .version = LW_PLUGIN_VERSION, .machine = &logo_machine, .is_unfinished = read_is_unfinished};
