// The procedures of the base library that are written in C. The rest are in library/.
#pragma once

#include "oz.h"

typedef struct Builtin {
  const char *names; // Separated by blanks.
  // A letter for each input, which the machine waits for and checks, and `>` if there is a result:
  //   _ anything, not waited for   d any value   i integer   s small integer   f float   n number
  //   a atom   l literal   e feature   r record   b Boolean   p procedure   c cell   P port
  //   A array   D dictionary   C class   O object   L lock   T thread
  const char *signature;
  // May suspend the thread, to be called again. So it has no effect before it has all that it
  // needs.
  Value (*call)(Oz *oz, const Value *arguments);
} Builtin;

#define BUILTIN(name)                                                                              \
  static Value name(Oz *oz __attribute__((unused)), const Value *arguments __attribute__((unused)))

// Each is ended by a zeroed one.
extern const Builtin number_builtins[], value_builtins[], record_builtins[], string_builtins[],
    state_builtins[], object_builtins[], system_builtins[], thread_builtins[];

// A Builtin as a value.
typedef struct {
  Object object;
  const Builtin *builtin;
  const char *name;
  uint32_t arity;
} BuiltinValue;

extern const ObjectType builtin_type, dictionary_type;

static inline bool is_procedure(Value value) {
  return has_type(value, &closure_type) || has_type(value, &builtin_type);
}
uint32_t procedure_arity(Value procedure);
const char *procedure_name(Value procedure);

// Checks the inputs, which it replaces by their values, and gives the result if there is one.
Value builtin_call(Oz *oz, const Builtin *builtin, Value *arguments);
// Waits for a value, and checks it against a letter of a signature.
Value expect(Oz *oz, Value value, char letter);
// Waits for a whole list, and puts its items in `oz->items`.
void expect_list(Oz *oz, Value list);
// An atom made while the program runs. Atoms are never freed, so they count against the limit.
Value atom_at_run_time(Oz *oz, Text text);

// The field of a record, chunk, object, array or dictionary, or NULL.
Value *find_field(Oz *oz, Value whole, Value feature);
Value *dictionary_find(Value dictionary, Value key);
void dictionary_put(Oz *oz, Value dictionary, Value key, Value value);
// As a record, whose features are in order.
Value dictionary_as_record(Oz *oz, Value label, Value dictionary);
// The builtins `@` and `:=`.
Value state_content(Oz *oz, const Value *arguments);
Value state_replace(Oz *oz, const Value *arguments);
Value *array_find(Value array, Value index);
_Noreturn void error_no_field(Oz *oz, Value whole, Value feature);
_Noreturn void error_arity(Oz *oz, Value procedure, size_t given);
// The procedure of an object and a message that the class has for `*message`, which may be wrapped.
Value class_find_method(Oz *oz, Value class, Value *message);
// Waits for all of it, and gives its text, which is in `oz->runtime->text`.
Text expect_virtual_string(Oz *oz, Value value);
