// Grace's plugin: layout, name resolution, and the part of the library that is written in C.
#include "grace.h"
#include "values.h"

static const ObjectType dialect_type = {.name = "the dialect"};

static void free_state(void *state) { map_free(&((State *)state)->identities); }

static void start(Runtime *runtime) {
  State *state = runtime->plugin_state = ARENA_NEW(&runtime->arena, State);
  arena_defer(&runtime->arena, free_state, state);
  state->standard = object_value(heap_allocate(runtime, &dialect_type, sizeof(Object)));
}

static void mark(Runtime *runtime) {
  const State *state = state_of(runtime);
  heap_mark(runtime, state->standard);
  heap_mark(runtime, state->type_arguments);
  heap_mark(runtime, state->typed_request);
  for (size_t i = 0; i < BUILT_IN_KIND_COUNT; i++) heap_mark(runtime, state->kinds[i]);
  for (size_t i = 0; i < CURSOR_COUNT; i++) heap_mark(runtime, state->cursors[i].string);
}

static PRIMITIVE(standard) { return state_of(runtime)->standard; }

// The next line of the input, or done.
static PRIMITIVE(input_line) {
  Text line;
  return runtime_read_line(runtime, expect_string(runtime, arguments[0]), &line)
             ? string_value(runtime, line)
             : VALUE_NIL;
}

static const Primitive primitives[] = {
    {"standard", 0, standard},
    {"input_line", 1, input_line},
    {"is_built_in", 2, is_built_in},
    {"checked", 3, checked},
    {"mismatch", 4, mismatch},
    {"unmatched", 2, unmatched},
    {"pass_type_arguments", ANY_COUNT, pass_type_arguments},
    {"next_type_argument", 1, next_type_argument},
    {"rounds", 1, rounds},
    {"bound", 1, bound},
    {"random_fraction", 0, random_fraction},
    {"split_into", 3, split_into},
    {"sequence", ANY_COUNT, sequence},
    {"freeze", 1, freeze},
    {"empty_set", 0, empty_set},
    {"empty_dictionary", 0, empty_dictionary},
    {"exception_kind", 1, exception_kind},
    {"backtrace_into", 2, backtrace_into},
    {0},
};

#define PUBLIC(type, methods)                                                                      \
  { type, methods, false }

// Of two methods with one name, the later holds.
static const BuiltinMethods methods[] = {
    PUBLIC("object", plain_methods),
    {"object", private_methods, true},
    PUBLIC("nil", plain_methods),
    PUBLIC("dialect", plain_methods),
    PUBLIC("function", plain_methods),
    PUBLIC("function", block_methods),
    PUBLIC("boolean", value_methods),
    PUBLIC("boolean", boolean_methods),
    PUBLIC("float", value_methods),
    PUBLIC("float", number_methods),
    PUBLIC("string", value_methods),
    PUBLIC("string", string_methods),
    PUBLIC("string", character_methods),
    PUBLIC("sequence", indexed_methods),
    PUBLIC("list", indexed_methods),
    PUBLIC("list", list_methods),
    PUBLIC("sequence", debug_methods),
    PUBLIC("list", debug_methods),
    PUBLIC("set", debug_methods),
    PUBLIC("dictionary", debug_methods),
    {"set", table_methods, true},
    {"dictionary", table_methods, true},
    PUBLIC("exception kind", value_methods),
    PUBLIC("exception kind", kind_methods),
    PUBLIC("exception", plain_methods),
    PUBLIC("exception", packet_methods),
    {0},
};

static const TreePass passes[] = {{"resolve", names_resolve_program}, {"link", library_link}, {0}};

LW_PLUGIN(grace) = {
    .version = LW_PLUGIN_VERSION,
    .filter_tokens = layout_filter,
    .passes = passes,
    .primitives = primitives,
    .start = start,
    .mark = mark,
    .write = write_value,
    .parts = visit_parts,
    .methods = methods,
    .describe = describe_value,
    .exception = exception_for_fault,
};
