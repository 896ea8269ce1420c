#include "inspect.h"

size_t inspect_depth(Machine *machine, uint32_t thread) {
  (void)thread;
  const Vm *vm = (Vm *)machine;
  return vm->frame->shown_depth - vm->frames[vm_boundary(vm).frames].shown_depth;
}

// Frames that are not shown lie in between, so this searches for the first with the wanted count.
static const CallFrame *find_frame(Vm *vm, FrameRef frame) {
  if (frame.index >= inspect_depth(&vm->machine, frame.thread)) return NULL;
  size_t wanted = vm->frame->shown_depth - frame.index, low = 0, high = vm_frame_count(vm);
  while (high - low > 1) {
    size_t middle = (low + high) / 2;
    *(vm->frames[middle].shown_depth < wanted ? &low : &high) = middle;
  }
  return &vm->frames[high];
}

// Code that rules made up may have no position; the nearest before it serves.
static Span position_of(const CallFrame *frame) {
  const Routine *routine = frame->routine;
  for (ptrdiff_t i = frame->at - routine->code; i >= 0; i--)
    if (span_exists(routine->spans[i])) return routine->spans[i];
  return routine->function->span;
}

Frame inspect_frame(Machine *machine, FrameRef frame) {
  const CallFrame *found = find_frame((Vm *)machine, frame);
  if (!found) return (Frame){0};
  uint64_t id = found->first_step * (CALL_DEPTH_LIMIT + 1) + found->shown_depth;
  return (Frame){found->routine->function->name, position_of(found), id};
}

Environment *inspect_environment(Vm *vm, FrameRef frame) {
  const CallFrame *found = find_frame(vm, frame);
  return found ? found->environment : vm->globals;
}

static bool visit_environment(const Environment *environment, BindingScope scope,
                              BindingVisitor *visitor) {
  for (uint32_t i = 0; i < environment->scope->slot_count; i++) {
    const Variable *variable = environment->scope->slots[i];
    Binding binding = {variable_name(variable), environment->slots[i], scope, variable->role,
                       variable->kind == VARIABLE_ROUTINE};
    if (variable_is_shown(variable) && !visitor->visit(visitor, &binding)) return false;
  }
  return true;
}

void inspect_variables(Machine *machine, FrameRef frame, BindingVisitor *visitor) {
  const CallFrame *found = find_frame((Vm *)machine, frame);
  if (!found) return;
  for (const Environment *environment = found->environment; environment;
       environment = environment->parent) {
    const Function *owner = environment->scope->function;
    BindingScope scope = owner == found->routine->function ? BINDING_LOCAL
                         : owner->name                     ? BINDING_ENCLOSING
                                                           : BINDING_GLOBAL;
    if (!visit_environment(environment, scope, visitor)) return;
  }
}

void inspect_store(Machine *machine, BindingVisitor *visitor) {
  Vec(const Environment *) newest_first = {0};
  for (const Environment *environment = ((Vm *)machine)->globals; environment;
       environment = environment->parent)
    vec_push(&newest_first, environment);
  while (newest_first.count && visit_environment(vec_pop(&newest_first), BINDING_LOCAL, visitor))
    continue;
  vec_free(&newest_first);
}

bool inspect_set(Machine *machine, FrameRef frame, const char *name, Value value) {
  Environment *environment = inspect_environment((Vm *)machine, frame);
  for (; environment; environment = environment->parent)
    for (uint32_t i = 0; i < environment->scope->slot_count; i++) {
      const Variable *variable = environment->scope->slots[i];
      if (node_identity(variable->name) != symbol_of(name)) continue;
      if (variable->kind != VARIABLE_PLAIN) return false;
      environment->slots[i] = value;
      return true;
    }
  return false;
}

static const char *visit_fields(const Instance *instance, BindingVisitor *visitor) {
  for (uint32_t slot = 0; slot < instance->class->slot_count; slot++) {
    Symbol name = instance->class->field_names[slot];
    Binding field = {.name = name ? symbol_name(name) : NULL, .value = instance->slots[slot]};
    if (name && !visitor->visit(visitor, &field)) break;
  }
  return "object";
}

static bool set_field(Instance *instance, const char *name, Value value) {
  const Member *member = map_get(&instance->class->members, symbol_of(name));
  if (!is_own_field(member)) return false;
  instance->slots[member->slot] = value;
  return true;
}

const char *inspect_parts(Machine *machine, Value value, BindingVisitor *visitor) {
  const Plugin *plugin = machine->runtime->plugin;
  const char *word =
      plugin && plugin->parts ? plugin->parts(machine->runtime, value, visitor) : NULL;
  if (!word && is_instance(value)) return visit_fields(as_object(value), visitor);
  if (word || !is_list(value)) return word;
  const List *list = as_object(value);
  for (size_t i = 0; i < list->count; i++) {
    char index[24];
    snprintf(index, sizeof index, "%zu", i);
    if (!visitor->visit(visitor, &(Binding){.name = index, .value = list->items[i]})) break;
  }
  return "list";
}

bool inspect_set_part(Machine *machine, Value whole, const char *name, Value value) {
  (void)machine;
  if (is_instance(whole)) return set_field(as_object(whole), name, value);
  char *end;
  unsigned long long index = strtoull(name, &end, 10);
  List *list = is_list(whole) ? as_object(whole) : NULL;
  if (!list || end == name || *end || index >= list->count) return false;
  list->items[index] = value;
  return true;
}

void inspect_places(Machine *machine, PlaceVisitor *visitor) {
  vec_each (item, &((Vm *)machine)->routines) {
    const Routine *routine = *item;
    for (size_t i = 0; i < routine->length; i++)
      if (routine->code[i].opcode == OP_STEP)
        visitor->visit(visitor, (Step){routine->code[i].step_kind, routine->spans[i]},
                       routine->function->name);
  }
}
