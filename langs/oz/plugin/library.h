// The base library by name: the builtins, the procedures in library/, and the modules that hold
// them. No procedure is parsed until it is first called.
#pragma once

#include "builtins.h"

// One that has none of the four middle fields is a module.
typedef struct Definition {
  Symbol name; // Its first.
  const Builtin *builtin;
  Text source;
  Value (*make)(Oz *oz); // A value that is no procedure.
  const char *missing;   // What it belongs to, which this Oz does not have.
  uint32_t arity;
} Definition;

typedef struct {
  Map definitions; // By each of their names; that of a module's field is `List.map`.
  Symbols names;   // In the order of definition.
} Library;

const Library *library_of(Language *language);
// A name in backquotes also finds the definition without them.
const Definition *library_find(const Library *library, Symbol name);
// VALUE_UNSET if there is no such definition.
Value library_value(Oz *oz, Symbol name);
// NULL if the value is not the library's.
const char *library_name_of(Oz *oz, Value value);
// Compiles the procedure into the place of its stand-in.
void library_load(Oz *oz, Code *stand_in);
