// Makes objects from blueprints. The class is worked out once for each set of parents' classes.
#include "objects.h"

static const Instance *parent_at(Runtime *runtime, const Value *row, uint32_t index) {
  if (!is_instance(row[index]))
    runtime_fail(runtime, FAULT_TYPE, "only an object can be inherited from, not %s",
                 value_description(runtime, row[index]));
  return as_object(row[index]);
}

static void define_shifted(Runtime *runtime, Class *class, uint64_t name, Member member,
                           uint32_t first_slot) {
  if (!member.holder) member.slot += first_slot;
  class_define(runtime, class, name, member);
}

static bool is_excluded(Renamings renamings, uint64_t name) {
  for (uint32_t i = 0; i < renamings.count; i++)
    if (renamings.items[i].old_name == name && !renamings.items[i].new_name) return true;
  return false;
}

static void define_alias(Runtime *runtime, Class *class, const Class *parent, Renaming alias,
                         uint32_t first_slot) {
  const Member *found = class_member(runtime, parent, alias.old_name);
  if (!found)
    runtime_fail(runtime, FAULT_METHOD, "%s has no method '%s' to give another name", parent->name,
                 symbol_name((Symbol)alias.old_name));
  Member member = *found;
  member.is_private = alias.is_private;
  define_shifted(runtime, class, alias.new_name, member, first_slot);
}

static void inherit(Runtime *runtime, Class *class, const Class *parent, Renamings renamings,
                    uint32_t first_slot) {
  memcpy(class->field_names + first_slot, parent->field_names, parent->slot_count * sizeof(Symbol));
  for (size_t i = 0; i < parent->members.capacity; i++) {
    const MapEntry *entry = &parent->members.entries[i];
    if (entry->used && !is_excluded(renamings, entry->key))
      define_shifted(runtime, class, entry->key, *(Member *)entry->pointer, first_slot);
  }
  for (uint32_t i = 0; i < renamings.count; i++)
    if (renamings.items[i].new_name)
      define_alias(runtime, class, parent, renamings.items[i], first_slot);
}

static Class *build_class(Runtime *runtime, const Blueprint *blueprint, const Class **parents) {
  uint32_t slot_count = blueprint->slot_count, first_slot = 0;
  for (uint32_t i = 0; i < blueprint->parent_count; i++) slot_count += parents[i]->slot_count;
  Class *class = class_new(runtime, blueprint->name, slot_count);
  for (uint32_t i = 0; i < blueprint->parent_count; first_slot += parents[i++]->slot_count)
    inherit(runtime, class, parents[i], blueprint->renamings[i], first_slot);
  for (uint32_t i = 0; i < blueprint->definition_count; i++) {
    const Definition *own = &blueprint->definitions[i];
    define_shifted(runtime, class, own->name, own->member, first_slot);
    if (own->member.kind == MEMBER_READER && own->name == (Symbol)own->name)
      class->field_names[first_slot + own->member.slot] = (Symbol)own->name;
  }
  return class;
}

static const Class *add_lineage(Runtime *runtime, Blueprint *blueprint, const Value *row) {
  Lineage *lineage =
      arena_allocate(&runtime->arena, sizeof *lineage + blueprint->parent_count * sizeof(Class *));
  for (uint32_t i = 0; i < blueprint->parent_count; i++)
    lineage->parents[i] = parent_at(runtime, row, i)->class;
  lineage->class = build_class(runtime, blueprint, lineage->parents);
  lineage->next = blueprint->lineages;
  blueprint->lineages = lineage;
  return lineage->class;
}

static const Class *class_for(Runtime *runtime, Blueprint *blueprint, const Value *row) {
  for (const Lineage *lineage = blueprint->lineages; lineage; lineage = lineage->next) {
    uint32_t same = 0;
    while (same < blueprint->parent_count &&
           lineage->parents[same] == parent_at(runtime, row, same)->class)
      same++;
    if (same == blueprint->parent_count) return lineage->class;
  }
  return add_lineage(runtime, blueprint, row);
}

Value object_new(Runtime *runtime, Blueprint *blueprint, const Value *row,
                 Environment *environment) {
  const Class *class = class_for(runtime, blueprint, row);
  Instance *instance =
      heap_allocate(runtime, &instance_type, sizeof *instance + class->slot_count * sizeof(Value));
  instance->class = class;
  Value *slots = instance->slots;
  for (uint32_t i = 0; i < blueprint->parent_count; i++) {
    const Instance *parent = as_object(*row++);
    for (uint32_t slot = 0; slot < parent->class->slot_count; slot++)
      *slots++ = parent->slots[slot];
  }
  // The environment goes last, and the fields have no value, in one loop that is no call of memset.
  for (uint32_t slot = blueprint->slot_count, is_last = blueprint->method_count; slot--;
       is_last = 0)
    slots[slot] = is_last ? object_value(environment) : VALUE_UNSET;
  for (uint32_t i = 0; i < blueprint->value_count; i++) slots[blueprint->value_slots[i]] = row[i];
  return object_value(instance);
}
