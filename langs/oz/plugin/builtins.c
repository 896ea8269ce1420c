// How builtins are called, and those that concern any value.
#include "builtins.h"

const ObjectType builtin_type = {"a procedure", NULL, NULL};

uint32_t procedure_arity(Value procedure) {
  if (has_type(procedure, &closure_type)) return ((Closure *)as_object(procedure))->code->arity;
  return ((BuiltinValue *)as_object(procedure))->arity;
}

const char *procedure_name(Value procedure) {
  if (has_type(procedure, &closure_type)) return ((Closure *)as_object(procedure))->code->name;
  return ((BuiltinValue *)as_object(procedure))->name;
}

static Value checked(Oz *oz, Value value, bool fits, const char *expected) {
  if (!fits) error_type(oz, expected, value);
  return value;
}

Value expect(Oz *oz, Value value, char letter) {
  static const ObjectType *const boxes[] = {
      ['c'] = &cell_type,  ['P'] = &port_type,   ['A'] = &array_type, ['D'] = &dictionary_type,
      ['C'] = &class_type, ['O'] = &object_type, ['L'] = &lock_type,  ['T'] = &thread_type};
  if (letter == '_') return value;
  value = store_await(oz, value);
  switch (letter) {
  case 'd': return value;
  case 'i': return checked(oz, value, is_integer(value), "an integer");
  case 's':
    return checked(oz, value, is_small(value),
                   is_integer(value) ? "a smaller integer" : "an integer");
  case 'f': return checked(oz, value, is_float(value), "a float");
  case 'n': return checked(oz, value, is_number(value), "a number");
  case 'a': return checked(oz, value, is_symbol(value), "an atom");
  case 'l': return checked(oz, value, is_literal(value), "an atom or a name");
  case 'e': return checked(oz, value, is_feature(value), "a feature");
  case 'r': return checked(oz, value, is_record(value), "a record");
  case 'b': return checked(oz, value, is_boolean(value), "true or false");
  case 'p': return checked(oz, value, is_procedure(value), "a procedure");
  default: return checked(oz, value, has_type(value, boxes[(int)letter]), boxes[(int)letter]->name);
  }
}

Value builtin_call(Oz *oz, const Builtin *builtin, Value *arguments) {
  for (size_t i = 0; builtin->signature[i] && builtin->signature[i] != '>'; i++)
    arguments[i] = expect(oz, arguments[i], builtin->signature[i]);
  return builtin->call(oz, arguments);
}

void expect_list(Oz *oz, Value list) {
  Value rest = store_await(oz, list);
  for (oz->items.count = 0; is_cons(rest); rest = store_await(oz, as_cons(rest)->tail)) {
    heap_require(oz->runtime, oz->items.count * sizeof(Value)); // It may be cyclic.
    vec_push(&oz->items, as_cons(rest)->head);
  }
  checked(oz, list, rest == atom("nil"), "a list");
}

Value atom_at_run_time(Oz *oz, Text text) {
  enum { OVERHEAD = 48 };
  size_t known = symbol_count();
  Symbol symbol = symbol_intern(text);
  if (symbol >= known) heap_require(oz->runtime, oz->atom_bytes += text.length + OVERHEAD);
  return symbol_value(symbol);
}

static bool is_tuple(Value value) { return is_record(value) && !record_shape(value).arity; }
static bool is_character(Value value) { return is_small(value) && (uint64_t)as_small(value) < 256; }
static bool is_chunk(Value value) {
  return is_object(value) && !is_number(value) && !is_record(value) && !is_procedure(value) &&
         !has_type(value, &cell_type) && !has_type(value, &thread_type);
}

#define TEST(name, condition)                                                                      \
  BUILTIN(name) {                                                                                  \
    Value value = arguments[0];                                                                    \
    return boolean_value(condition);                                                               \
  }
TEST(test_int, is_integer(value))
TEST(test_float, is_float(value))
TEST(test_number, is_number(value))
TEST(test_char, is_character(value))
TEST(test_atom, is_symbol(value))
TEST(test_name, is_name(value))
TEST(test_literal, is_literal(value))
TEST(test_bool, is_boolean(value))
TEST(test_unit, value == VALUE_UNIT)
TEST(test_tuple, is_tuple(value))
TEST(test_record, is_record(value))
TEST(test_procedure, is_procedure(value))
TEST(test_chunk, is_chunk(value))
TEST(test_cell, has_type(value, &cell_type))
TEST(test_port, has_type(value, &port_type))
TEST(test_lock, has_type(value, &lock_type))
TEST(test_array, has_type(value, &array_type))
TEST(test_dictionary, has_type(value, &dictionary_type))
TEST(test_class, has_type(value, &class_type))
TEST(test_object, has_type(value, &object_type))
TEST(test_thread, has_type(value, &thread_type))
TEST(negation, value == VALUE_FALSE)

static const char *status_of(Value value) {
  if (!is_variable(value = deref(value))) return has_type(value, &failed_type) ? "failed" : "det";
  return as_variable(value)->watchers & VARIABLE_READ_ONLY ? "future" : "free";
}

static bool is_needed(Value value) {
  return !is_variable(value) || as_variable(value)->watchers & VARIABLE_NEEDED;
}

TEST(test_determined, strcmp(status_of(value), "det") == 0)
TEST(test_free, strcmp(status_of(value), "free") == 0)
TEST(test_future, strcmp(status_of(value), "future") == 0)
TEST(test_failed, strcmp(status_of(value), "failed") == 0)
TEST(test_needed, is_needed(deref(value)))

BUILTIN(type_of) {
  Value value = arguments[0];
  if (is_number(value)) return atom(is_float(value) ? "float" : "int");
  if (is_record(value))
    return atom(is_symbol(value)  ? "atom"
                : is_name(value)  ? "name"
                : is_tuple(value) ? "tuple"
                                  : "record");
  return atom(strchr(value_type_name(value), ' ') + 1);
}

BUILTIN(status) {
  Value value = deref(arguments[0]);
  return strcmp(status_of(value), "det") == 0 ? TUPLE(oz->runtime, "det", type_of(oz, &value))
                                              : atom(status_of(value));
}

BUILTIN(equal) { return boolean_value(store_equal(oz, arguments[0], arguments[1])); }
BUILTIN(unequal) { return boolean_value(!store_equal(oz, arguments[0], arguments[1])); }
BUILTIN(identical) { return boolean_value(deref(arguments[0]) == deref(arguments[1])); }
BUILTIN(unify) { return store_unify(oz, arguments[0], arguments[1]), VALUE_UNSET; }
BUILTIN(conjunction) {
  return boolean_value(arguments[0] == VALUE_TRUE && arguments[1] == VALUE_TRUE);
}
BUILTIN(disjunction) {
  return boolean_value(arguments[0] == VALUE_TRUE || arguments[1] == VALUE_TRUE);
}
BUILTIN(nothing) { return VALUE_UNSET; }
BUILTIN(read_only) { return store_view(oz, arguments[0]); }
BUILTIN(failed_value) {
  return box_new(oz->runtime, &failed_type, arguments[0], VALUE_UNSET, VALUE_UNSET);
}
BUILTIN(make_needed) { return store_make_needed(oz, arguments[0]), VALUE_UNSET; }
BUILTIN(new_name) { return IMMEDIATE(IMMEDIATE_NAME, ++oz->name_count); }
BUILTIN(arity_of_procedure) { return small_value(procedure_arity(arguments[0])); }

BUILTIN(wait_needed) {
  Value value = deref(arguments[0]);
  if (is_needed(value)) return VALUE_UNSET;
  store_watch(oz, value, UNTIL_NEEDED);
  thread_suspend(oz, value);
}

// Waits as for a need, which makes nothing needed, and which a binding ends too.
BUILTIN(wait_quietly) {
  Value value = deref(arguments[0]);
  if (!is_variable(value)) return VALUE_UNSET;
  store_watch(oz, value, UNTIL_NEEDED);
  thread_suspend(oz, value);
}

// Gives the index of one that is determined.
static size_t wait_for_any(Oz *oz, const Value *values, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (!is_variable(deref(values[i]))) return i;
  for (size_t i = 0; i < count; i++) store_watch(oz, deref(values[i]), UNTIL_BOUND);
  thread_suspend(oz, count ? deref(values[0]) : VALUE_UNSET);
}

BUILTIN(wait_or) { return wait_for_any(oz, arguments, 2), VALUE_UNSET; }
BUILTIN(wait_two) { return small_value((int64_t)wait_for_any(oz, arguments, 2) + 1); }

BUILTIN(wait_for_field) {
  RecordShape shape = record_shape(arguments[0]);
  return shape_feature(shape, wait_for_any(oz, shape.fields, shape.width));
}

const Builtin value_builtins[] = {
    {"IsInt Int.is", "d>", test_int},
    {"IsFloat Float.is", "d>", test_float},
    {"IsNumber Number.is", "d>", test_number},
    {"IsChar Char.is", "d>", test_char},
    {"IsAtom Atom.is", "d>", test_atom},
    {"IsName Name.is", "d>", test_name},
    {"IsLiteral Literal.is", "d>", test_literal},
    {"IsBool Bool.is", "d>", test_bool},
    {"IsUnit Unit.is", "d>", test_unit},
    {"IsTuple Tuple.is", "d>", test_tuple},
    {"IsRecord Record.is", "d>", test_record},
    {"IsProcedure Procedure.is", "d>", test_procedure},
    {"IsChunk Chunk.is", "d>", test_chunk},
    {"IsCell Cell.is", "d>", test_cell},
    {"IsPort Port.is", "d>", test_port},
    {"IsLock Lock.is", "d>", test_lock},
    {"IsArray Array.is", "d>", test_array},
    {"IsDictionary Dictionary.is", "d>", test_dictionary},
    {"IsClass Class.is", "d>", test_class},
    {"IsObject Object.is", "d>", test_object},
    {"IsThread Thread.is", "d>", test_thread},
    {"IsDet Value.isDet", "_>", test_determined},
    {"IsFree Value.isFree", "_>", test_free},
    {"IsFuture Value.isFuture", "_>", test_future},
    {"IsFailed Value.isFailed", "_>", test_failed},
    {"IsNeeded Value.isNeeded", "_>", test_needed},
    {"Value.type", "d>", type_of},
    {"Value.status", "_>", status},
    {"Value.==", "__>", equal},
    {"Value.\\=", "__>", unequal},
    {"Value.=", "__", unify},
    {"System.eq", "__>", identical},
    {"Not Bool.not", "b>", negation},
    {"And Bool.and", "bb>", conjunction},
    {"Or Bool.or", "bb>", disjunction},
    {"Value.!! Value.readOnly", "_>", read_only},
    {"FailedValue Value.failed", "_>", failed_value},
    {"Wait Value.wait", "d", nothing},
    {"WaitNeeded Value.waitNeeded", "_", wait_needed},
    {"Value.waitQuiet", "_", wait_quietly},
    {"Value.makeNeeded", "_", make_needed},
    {"WaitOr Value.waitOr", "__", wait_or},
    {"WaitTwo", "__>", wait_two},
    {"Record.waitOr", "r>", wait_for_field},
    {"NewName Name.new", ">", new_name},
    {"ProcedureArity Procedure.arity", "p>", arity_of_procedure},
    {"Property.put Thread.setPriority", "dd", nothing},
    {"Thread.setThisPriority Thread.preempt", "d", nothing},
    {"System.gcDo", "", nothing},
    {0},
};
