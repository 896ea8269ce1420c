#include "inspect.h"

size_t inspect_depth(Machine *machine, uint32_t thread) {
  return thread == 1 ? ((Logo *)machine)->routines.count : 0;
}

static const Routine *routine_of(const Logo *logo, FrameRef frame) {
  return &logo->routines.items[logo->routines.count - 1 - frame.index];
}

// The height of the last activation that belongs to the frame.
static size_t top_of(const Logo *logo, FrameRef frame) {
  return frame.index ? routine_of(logo, frame)[1].height - 1 : logo->activations.count;
}

Frame inspect_frame(Machine *machine, FrameRef frame) {
  const Logo *logo = (Logo *)machine;
  const Routine *routine = routine_of(logo, frame);
  return (Frame){routine->name ? routine->name->text : NULL,
                 activation_span(logo, top_of(logo, frame)), routine->id};
}

size_t inspect_hidden_end(const Logo *logo, FrameRef frame) {
  if (frame.index == 0 || frame.index >= logo->routines.count) return logo->hidden.count;
  return logo->activations.items[top_of(logo, frame)].hidden;
}

static void exchange(Hidden *hidden) {
  Name *name = hidden->name;
  Hidden newer = {name, name->value, name->owner, hidden->hidden_by};
  name->value = hidden->value;
  name->owner = hidden->owner;
  *hidden = newer;
}

// Gives all variables the values that they have in the frame, until `return_from`.
static void go_back_to(Logo *logo, FrameRef frame) {
  for (size_t i = logo->hidden.count, end = inspect_hidden_end(logo, frame); i > end; i--)
    exchange(&logo->hidden.items[i - 1]);
}

static void return_from(Logo *logo, FrameRef frame) {
  for (size_t i = inspect_hidden_end(logo, frame); i < logo->hidden.count; i++)
    exchange(&logo->hidden.items[i]);
}

static bool is_there(const Name *name) {
  return name->owner || name->is_announced || name->value != VALUE_UNSET;
}

static BindingScope scope_in(const Routine *routine, const Name *name) {
  if (name->owner >= routine->height || routine->height == 1) return BINDING_LOCAL;
  return name->owner ? BINDING_ENCLOSING : BINDING_GLOBAL;
}

// They are copied first, since a visitor may fail, and must not leave the values exchanged.
void inspect_variables(Machine *machine, FrameRef frame, BindingVisitor *visitor) {
  Logo *logo = (Logo *)machine;
  if (frame.index >= logo->routines.count) {
    inspect_store(machine, visitor);
    return;
  }
  logo->bindings.count = 0;
  go_back_to(logo, frame);
  for (BindingScope scope = BINDING_LOCAL; scope <= BINDING_GLOBAL; scope++)
    vec_each (name, &logo->variables)
      if (is_there(*name) && scope_in(routine_of(logo, frame), *name) == scope)
        vec_push(&logo->bindings, (Binding){(*name)->text, (*name)->value, .scope = scope});
  return_from(logo, frame);
  vec_each (binding, &logo->bindings)
    if (!visitor->visit(visitor, binding)) return;
}

void inspect_store(Machine *machine, BindingVisitor *visitor) {
  Logo *logo = (Logo *)machine;
  vec_each (name, &logo->variables) {
    Binding binding = {(*name)->text, *name_global(logo, *name), .scope = BINDING_LOCAL};
    if ((binding.value != VALUE_UNSET || (*name)->is_announced) &&
        !visitor->visit(visitor, &binding))
      return;
  }
}

bool inspect_set(Machine *machine, FrameRef frame, const char *name, Value value) {
  Logo *logo = (Logo *)machine;
  Name *variable = name_intern(logo, text_of(name + (name[0] == ':' || name[0] == '"')));
  go_back_to(logo, frame);
  bool exists = is_there(variable);
  if (exists) variable->value = value;
  return_from(logo, frame);
  return exists;
}

static bool visit_item(BindingVisitor *visitor, int64_t index, Value item) {
  Digits digits;
  return visitor->visit(visitor,
                        &(Binding){word_text(small_value(index), &digits).chars, .value = item});
}

const char *inspect_parts(Machine *machine, Value value, BindingVisitor *visitor) {
  (void)machine;
  if (is_array(value)) {
    const Array *array = as_array(value);
    for (size_t i = 0; i < array->count; i++)
      if (!visit_item(visitor, array->origin + (int64_t)i, array->items[i])) break;
    return "array";
  }
  if (!is_pair(value)) return NULL;
  int64_t index = 1;
  chain_each (cell, value)
    if (!visit_item(visitor, index++, first_of(cell))) break;
  return "list";
}

bool inspect_set_part(Machine *machine, Value whole, const char *name, Value value) {
  double index = 0;
  if (!is_array(whole) || !numeral_read(word_new((Logo *)machine, text_of(name)), &index))
    return false;
  index -= (double)as_array(whole)->origin;
  if (index < 0 || index >= (double)as_array(whole)->count) return false;
  as_array(whole)->items[(size_t)index] = value;
  return true;
}

// Which words begin instructions is not known before they run, so any word may.
static void visit_words(Logo *logo, Value line, const char *routine, PlaceVisitor *visitor) {
  logo->agenda.count = 0;
  for (Value cell = line; cell != VALUE_NIL || logo->agenda.count;) {
    if (cell == VALUE_NIL) cell = vec_pop(&logo->agenda);
    Value item = first_of(cell);
    if (is_spelt(item)) visitor->visit(visitor, (Step){"statement", as_pair(cell)->span}, routine);
    logo_reserve(logo, &logo->agenda, 1);
    if (is_pair(item)) logo->agenda.items[logo->agenda.count++] = item;
    cell = rest_of(cell);
  }
}

void inspect_places(Machine *machine, PlaceVisitor *visitor) {
  Logo *logo = (Logo *)machine;
  chain_each (lines, logo->program) {
    Value line = first_of(lines);
    visit_words(logo, line, NULL, visitor);
    if (!is_pair(line) || !has_type(first_of(line), &logo_procedure_type)) continue;
    const Procedure *procedure = as_object(first_of(line));
    visit_words(logo, procedure->body, procedure->name->text, visitor);
  }
}
