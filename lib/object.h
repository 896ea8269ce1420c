// Objects with fields and methods, and the methods of built-in values.
//
// An object is a row of slots, and a class that says which member uses which slot. Inheriting is
// copying: an heir's row starts with the rows of its parents, and its class holds all their members
// with the slots shifted. So a request is one look-up, however long the line of ancestors.
//
// Methods close over the variables around the object. They share one slot that holds those, which
// is why making an object makes no closures.
#pragma once

#include "map.h"
#include "runtime.h"

typedef enum {
  MEMBER_METHOD,    // Runs `routine` in the environment that `slot` holds.
  MEMBER_READER,    // Gives the value of `slot`.
  MEMBER_WRITER,    // Puts its argument in `slot`.
  MEMBER_PRIMITIVE, // Calls `primitive`, with the receiver as the first argument.
  MEMBER_CALL,      // Calls the receiver, which is a function.
} MemberKind;

typedef struct {
  MemberKind kind;
  bool is_private;
  int32_t arity; // Without the receiver.
  uint32_t slot;
  struct Instance *holder; // Whose slot it is; NULL for the receiver's.
  union {
    const struct Routine *routine;
    const struct Primitive *primitive;
  };
} Member;

static inline bool is_own_field(const Member *member) {
  return member && member->kind == MEMBER_READER && !member->holder;
}

// Classes live in the runtime's arena.
typedef struct Class {
  const char *name; // For messages, with its article: "a point".
  Map members;      // By `node_identity` of their names, which for most is just the symbol.
  uint32_t slot_count;
  Symbol *field_names; // For each slot; NO_SYMBOL if it is not to be shown.
} Class;

typedef struct Instance {
  Object object;
  const Class *class;
  Value slots[];
} Instance;

extern const ObjectType instance_type;
static inline bool is_instance(Value value) { return has_type(value, &instance_type); }

// Values of one shape have the same members. It is never 0, and as quick to find as can be.
static inline uintptr_t shape_of(Value value) {
  if (UNLIKELY(value & 7)) return value & 1 ? 1 : value & 2 ? 2 : value & 0xFF;
  const Instance *instance = as_object(value);
  return instance->object.type == &instance_type ? (uintptr_t)instance->class
                                                 : (uintptr_t)instance->object.type;
}

// "integer", "float", "string", "boolean", "nil", "list", "function" or "object"; for a plugin's
// value, the name of its type without the article.
const char *value_type_word(Value value);
// For messages, in the language's own words: "a string", "a point".
const char *value_description(Runtime *runtime, Value value);

Class *class_new(Runtime *runtime, const char *name, uint32_t slot_count);
// Adds a copy of the member, in the place of any of that name.
void class_define(Runtime *runtime, Class *class, uint64_t name, Member member);
// Holds the members of all values of one type. Objects have those of "object" behind their own.
Class *class_of_type(Runtime *runtime, const char *type_word);
const Class *class_of(Runtime *runtime, Value value);

// Both give NULL if there is none.
const Member *class_member(Runtime *runtime, const Class *class, uint64_t name);
const Member *member_of(Runtime *runtime, Value value, uint64_t name);

// The value of a field, private or not; VALUE_UNSET if it has none, or there is no such field.
Value instance_field(const Instance *instance, const char *name);
