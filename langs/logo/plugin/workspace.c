// Variables, property lists, and procedures as data.
#include "logo.h"

static BUILTIN(make) {
  name_assign(logo, name_of(logo, inputs[0]), inputs[1]);
  return NOTHING;
}

static BUILTIN(name_value) { return make(logo, (Value[]){inputs[1], inputs[0]}, count); }

static BUILTIN(local_make) {
  name_bind_local(logo, name_of(logo, inputs[0]), inputs[1]);
  return NOTHING;
}

static Value value_of(Logo *logo, Value word) {
  const Name *name = name_of(logo, word);
  if (name->value == VALUE_UNSET) fail_no_value(logo, name);
  return name->value;
}

static BUILTIN(thing) { return value_of(logo, inputs[0]); }

enum { LOCAL, GLOBAL, ERASE_VARIABLE, ERASE_PROPERTIES };

// The inputs are names, or lists of them.
static BUILTIN(for_names) {
  Builder words = NO_ITEMS;
  for (size_t i = 0; i < count; i++) builder_splice(logo, &words, inputs[i]);
  chain_each (cell, words.list) {
    Name *name = name_of(logo, first_of(cell));
    switch (logo_variant(logo)) {
    case LOCAL: name_bind_local(logo, name, VALUE_UNSET); break;
    case ERASE_VARIABLE: name->value = VALUE_UNSET; break;
    case ERASE_PROPERTIES: name->properties = VALUE_NIL; break;
    default: break; // A global variable needs no declaration.
    }
  }
  return NOTHING;
}

// The variant says whether it goes to the end, as in a queue.
static BUILTIN(push) {
  Value old = want_list(logo, value_of(logo, inputs[0]));
  if (logo_variant(logo)) old = chain_reverse(logo, old);
  Value longer = pair_new(logo, inputs[1], old);
  name_of(logo, inputs[0])->value = logo_variant(logo) ? chain_reverse(logo, longer) : longer;
  return NOTHING;
}

static BUILTIN(pop) {
  Value old = value_of(logo, inputs[0]);
  if (!is_pair(old)) fail_input(logo, old);
  name_of(logo, inputs[0])->value = rest_of(old);
  return first_of(old);
}

// The link to the property's key, or to the end of the list. These cells are never handed out, so
// they may change.
static Value *find_property(Logo *logo, Name *name, Value key) {
  Value *link = &name->properties;
  while (*link != VALUE_NIL && !data_equal(logo, first_of(*link), key))
    link = &as_pair(rest_of(*link))->rest;
  return link;
}

static BUILTIN(put_property) {
  Name *name = name_of(logo, inputs[0]);
  Value found = *find_property(logo, name, inputs[1]);
  if (found == VALUE_NIL)
    name->properties = pair_new(logo, inputs[1], pair_new(logo, inputs[2], name->properties));
  else
    as_pair(rest_of(found))->first = inputs[2];
  return NOTHING;
}

static BUILTIN(get_property) {
  Value found = *find_property(logo, name_of(logo, inputs[0]), inputs[1]);
  return found == VALUE_NIL ? found : first_of(rest_of(found));
}

static BUILTIN(remove_property) {
  Value *link = find_property(logo, name_of(logo, inputs[0]), inputs[1]);
  if (*link != VALUE_NIL) *link = rest_of(rest_of(*link));
  return NOTHING;
}

static BUILTIN(property_list) {
  Builder copy = NO_ITEMS;
  builder_splice(logo, &copy, name_of(logo, inputs[0])->properties);
  return copy.list;
}

static BUILTIN(define) {
  if (!is_pair(inputs[1])) fail_input(logo, inputs[1]);
  chain_each (line, inputs[1]) want_list(logo, first_of(line));
  procedure_define(logo, procedure_new(logo, name_of(logo, inputs[0]), first_of(inputs[1]),
                                       rest_of(inputs[1]), NO_SPAN));
  return NOTHING;
}

static BUILTIN(text) {
  const Procedure *procedure = want_procedure(logo, name_of(logo, inputs[0]));
  return pair_new(logo, procedure->inputs, procedure->body);
}

static BUILTIN(copy_definition) {
  return define(logo, (Value[]){inputs[0], text(logo, inputs + 1, 1)}, count);
}

static BUILTIN(arity_of) {
  const Name *name = name_of(logo, inputs[0]);
  const Arity *arity = name_arity(name);
  if (!arity) fail_unknown(logo, name);
  Value numbers[] = {small_value(arity->least), small_value(arity->usual),
                     small_value(arity->most == MANY ? -1 : arity->most)};
  return chain_from(logo, numbers, COUNT_OF(numbers));
}

enum { VARIABLE, PROCEDURE, PRIMITIVE_PROCEDURE, DEFINED, PROPERTIES };

static BUILTIN(is_name_of) {
  const Name *name = name_of(logo, inputs[0]);
  switch (logo_variant(logo)) {
  case VARIABLE: return boolean_value(name->value != VALUE_UNSET);
  case PROCEDURE: return boolean_value(name_arity(name) != NULL);
  case PRIMITIVE_PROCEDURE: return boolean_value(name->is_reserved);
  case DEFINED: return boolean_value(name->procedure != NULL);
  default: return boolean_value(name->properties != VALUE_NIL);
  }
}

const Builtin workspace_builtins[] = {
    {"make", {2, 2, 2}, make, 0},
    {"| name", {2, 2, 2}, name_value, 0},
    {".default | localmake", {2, 2, 2}, local_make, 0},
    {"thing", {1, 1, 1}, thing, 0},
    {"local", {1, 1, MANY}, for_names, LOCAL},
    {"global", {1, 1, MANY}, for_names, GLOBAL},
    {"| ern", {1, 1, 1}, for_names, ERASE_VARIABLE},
    {"| erpl", {1, 1, 1}, for_names, ERASE_PROPERTIES},
    {"| push", {2, 2, 2}, push, false},
    {"| queue", {2, 2, 2}, push, true},
    {"| pop dequeue", {1, 1, 1}, pop, 0},
    {"pprop", {3, 3, 3}, put_property, 0},
    {"gprop", {2, 2, 2}, get_property, 0},
    {"remprop", {2, 2, 2}, remove_property, 0},
    {"plist", {1, 1, 1}, property_list, 0},
    {"define", {2, 2, 2}, define, 0},
    {"text", {1, 1, 1}, text, 0},
    {"copydef", {2, 2, 2}, copy_definition, 0},
    {"arity", {1, 1, 1}, arity_of, 0},
    {"namep name?", {1, 1, 1}, is_name_of, VARIABLE},
    {"procedurep procedure?", {1, 1, 1}, is_name_of, PROCEDURE},
    {"primitivep primitive?", {1, 1, 1}, is_name_of, PRIMITIVE_PROCEDURE},
    {"definedp defined?", {1, 1, 1}, is_name_of, DEFINED},
    {"plistp plist?", {1, 1, 1}, is_name_of, PROPERTIES},
    {0},
};
