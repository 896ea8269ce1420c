#include "object.h"

#include "plugin.h"

static void trace_instance(Runtime *runtime, Object *object) {
  const Instance *instance = (Instance *)object;
  for (uint32_t i = 0; i < instance->class->slot_count; i++) heap_mark(runtime, instance->slots[i]);
}

const ObjectType instance_type = {.name = "an object", .trace = trace_instance};

const char *value_type_word(Value value) {
  if (is_boolean(value)) return "boolean";
  if (value == VALUE_NIL) return "nil";
  const char *name = value_type_name(value), *blank = strchr(name, ' ');
  return blank ? blank + 1 : name;
}

const char *value_description(Runtime *runtime, Value value) {
  const Plugin *plugin = runtime->plugin;
  const char *own = plugin && plugin->describe ? plugin->describe(value) : NULL;
  if (own) return own;
  return is_instance(value) ? ((Instance *)as_object(value))->class->name : value_type_name(value);
}

// Classes are never collected, but a program can make any number, so they count toward its memory.
static void *allocate(Runtime *runtime, size_t size) {
  heap_require(runtime, size);
  runtime->heap.size += size;
  return arena_allocate(&runtime->arena, size);
}

static void free_members(void *class) { map_free(&((Class *)class)->members); }

Class *class_new(Runtime *runtime, const char *name, uint32_t slot_count) {
  Class *class = allocate(runtime, sizeof *class + slot_count * sizeof(Symbol));
  *class = (Class){name, .slot_count = slot_count, .field_names = (Symbol *)(class + 1)};
  arena_defer(&runtime->arena, free_members, class);
  return class;
}

void class_define(Runtime *runtime, Class *class, uint64_t name, Member member) {
  Member *copy = allocate(runtime, sizeof *copy);
  *copy = member;
  map_put(&class->members, name, copy);
}

static void define_builtins(Runtime *runtime, Class *class, const BuiltinMethods *table) {
  for (const Primitive *method = table->methods; method->name; method++)
    class_define(runtime, class, symbol_of(method->name),
                 (Member){method->call ? MEMBER_PRIMITIVE : MEMBER_CALL, table->are_private,
                          method->arity, .primitive = method});
}

Class *class_of_type(Runtime *runtime, const char *type_word) {
  Symbol word = symbol_of(type_word);
  Class *class = map_get(&runtime->classes_by_word, word);
  if (class) return class;
  class = class_new(runtime, symbol_name(word), 0);
  map_put(&runtime->classes_by_word, word, class);
  const BuiltinMethods *table = runtime->plugin ? runtime->plugin->methods : NULL;
  for (; table && table->type; table++)
    if (strcmp(table->type, type_word) == 0) define_builtins(runtime, class, table);
  return class;
}

const Class *class_of(Runtime *runtime, Value value) {
  if (is_instance(value)) return ((Instance *)as_object(value))->class;
  Class *class = map_get(&runtime->classes_by_shape, shape_of(value));
  if (class) return class;
  class = class_of_type(runtime, value_type_word(value));
  map_put(&runtime->classes_by_shape, shape_of(value), class);
  return class;
}

const Member *class_member(Runtime *runtime, const Class *class, uint64_t name) {
  const Member *own = map_get(&class->members, name);
  return own ? own : map_get(&class_of_type(runtime, "object")->members, name);
}

const Member *member_of(Runtime *runtime, Value value, uint64_t name) {
  const Class *class = class_of(runtime, value);
  return is_instance(value) ? class_member(runtime, class, name) : map_get(&class->members, name);
}

Value instance_field(const Instance *instance, const char *name) {
  const Member *member = map_get(&instance->class->members, symbol_of(name));
  return is_own_field(member) ? instance->slots[member->slot] : VALUE_UNSET;
}
