// Grace's values at run time. A number is always one of the core's floats, `done` is nil, a block
// is a function and a list is the core's list. The other built-in kinds are this plugin's.
//
// A method that makes requests itself, as `contains` does of `==`, cannot be written here, since C
// never calls back into the machine. Those are in the folder library/.
#pragma once

#include <lw/plugin.h>

// Where a long string was last indexed, so that going through it by index is not quadratic.
typedef struct {
  Value string;
  size_t size, index, offset;
} Cursor;

enum { CURSOR_COUNT = 4, BUILT_IN_KIND_COUNT = 16 };

typedef struct {
  Value standard; // The object that the dialect's methods belong to.
  Value kinds[BUILT_IN_KIND_COUNT];
  Cursor cursors[CURSOR_COUNT];
  size_t next_cursor;
  // The type arguments of the request that is being made, last first, and its name.
  Value type_arguments, typed_request;
  Map identities; // Numbers for objects, by their addresses.
} State;

static inline State *state_of(const Runtime *runtime) { return runtime->plugin_state; }

#define RECEIVER (arguments[0])

static inline Value count_value(Runtime *runtime, size_t count) {
  return float_value(runtime, (double)count);
}

// objects.c
extern const Primitive value_methods[], plain_methods[], debug_methods[], private_methods[],
    boolean_methods[], block_methods[];
_Noreturn void refuse_argument(Runtime *runtime, const char *wanted, Value given);
double expect_number(Runtime *runtime, Value value);
double expect_whole(Runtime *runtime, Value value);
Text expect_string(Runtime *runtime, Value value);
// Gives a position from 0, or raises a BoundsError unless `index` is from 1 to `size`.
size_t expect_index(Runtime *runtime, Value index, size_t size);
Value string_of_text(Runtime *runtime); // What is in `runtime->text`.
Buffer *fresh_text(Runtime *runtime);   // Empties that, and gives it.
PRIMITIVE(as_string);

// types.c
PRIMITIVE(is_built_in);
PRIMITIVE(checked);
PRIMITIVE(mismatch);
PRIMITIVE(unmatched);
PRIMITIVE(pass_type_arguments);
PRIMITIVE(next_type_argument);

// numbers.c
extern const Primitive number_methods[];
void write_number(Buffer *out, double number);
PRIMITIVE(rounds);
PRIMITIVE(bound);
PRIMITIVE(random_fraction);

// strings.c and characters.c
extern const Primitive string_methods[], character_methods[];
void write_escaped(Buffer *out, Text text);
PRIMITIVE(split_into);

// lists.c
extern const ObjectType sequence_type; // Laid out as a List.
extern const Primitive indexed_methods[], list_methods[];
static inline bool is_indexed(Value value) {
  return is_list(value) || has_type(value, &sequence_type);
}
PRIMITIVE(sequence);
PRIMITIVE(freeze);

// tables.c
typedef struct {
  Value key, value;    // The key is VALUE_UNSET once it was removed.
  uint32_t hash, next; // `next` is a place: an index plus one.
} Entry;

// A set or a dictionary. Its entries are in the order in which they were added.
typedef struct {
  Object object;
  Entry *entries;
  uint32_t *buckets; // As many as there is room for entries.
  uint32_t size, used, capacity;
  uint32_t first; // The entries before this one are all removed.
} Table;

extern const ObjectType set_type, dictionary_type;
extern const Primitive table_methods[];
static inline bool is_table(Value value) {
  return has_type(value, &set_type) || has_type(value, &dictionary_type);
}
PRIMITIVE(empty_set);
PRIMITIVE(empty_dictionary);

// exceptions.c
extern const Primitive kind_methods[], packet_methods[];
Value exception_for_fault(Runtime *runtime);
// Says whether the value is a kind of exception or a packet.
bool write_exception(Buffer *out, Value value);
PRIMITIVE(exception_kind);
PRIMITIVE(backtrace_into);

// write.c: for the debugger, the REPL and --store, which must not run the program's `asString`.
const char *describe_value(Value value);
bool write_value(Runtime *runtime, Buffer *out, Value value, size_t limit);
const char *visit_parts(Runtime *runtime, Value value, BindingVisitor *visitor);
