// Names, and dynamic scope by shallow binding: reading a variable is one load, and a call pays by
// putting aside the values that its inputs hide.
#include "logo.h"

static Text folded(Logo *logo, Text text) {
  buffer_truncate(&logo->letters, 0);
  for (size_t offset = 0; offset < text.length;)
    buffer_add_character(&logo->letters, character_lower(utf8_next(text, &offset)));
  return buffer_text(&logo->letters);
}

static Name *name_new(Logo *logo, const char *text) {
  Name *name = ARENA_NEW(&logo->runtime->arena, Name);
  *name = (Name){.properties = VALUE_NIL, .text = text};
  vec_push(&logo->all_names, name);
  return name;
}

Name *name_intern(Logo *logo, Text text) {
  Symbol symbol = symbol_intern(folded(logo, text));
  Name *name = map_get(&logo->names, symbol);
  if (name) return name;
  // Names are never collected, so they count against the limit for good, with their tables.
  logo->name_bytes += 3 * sizeof(Name) + text.length;
  heap_require(logo->runtime, logo->name_bytes);
  name = name_new(logo, symbol_name(symbol));
  map_put(&logo->names, symbol, name);
  return name;
}

Name *name_of(Logo *logo, Value word) {
  if (!is_spelt(word)) return name_intern(logo, TEXT_OF(want_word(logo, word)));
  Word *spelt = as_object(word);
  if (!spelt->name) spelt->name = name_intern(logo, (Text){spelt->chars, spelt->length});
  return spelt->name;
}

static void add_builtin(Logo *logo, const Builtin *builtin) {
  bool is_reserved = true;
  for (const char *next = builtin->names; *next; next += strspn(next, " ")) {
    Text text = {next, strcspn(next, " ")};
    next += text.length;
    is_reserved &= !text_is(text, "|");
    if (text_is(text, "|")) continue;
    Name *name = name_intern(logo, text);
    name->builtin = builtin;
    name->is_reserved = is_reserved;
  }
}

static Name *secret_name(Logo *logo) {
  Name *name = name_new(logo, "");
  name->is_listed = true;
  return name;
}

void names_start(Logo *logo) {
  static const Builtin *const tables[] = {
      arithmetic_builtins, selector_builtins, constructor_builtins, predicate_builtins,
      control_builtins,    loop_builtins,     template_builtins,    workspace_builtins,
      contents_builtins,   console_builtins,  graphics_builtins,
  };
  for (size_t i = 0; i < COUNT_OF(tables); i++)
    for (const Builtin *builtin = tables[i]; builtin->names; builtin++) add_builtin(logo, builtin);
  logo->repcount = secret_name(logo);
  logo->slots = secret_name(logo);
  logo->position = secret_name(logo);
  logo->remainder = secret_name(logo);
  logo->test = secret_name(logo);
  logo->template = name_new(logo, "the template");
  logo->ignores_case = name_intern(logo, text_of("caseignoredp"));
}

void name_assign(Logo *logo, Name *name, Value value) {
  name->value = value;
  if (LIKELY(name->is_listed)) return;
  name->is_listed = true;
  vec_push(&logo->variables, name);
}

void name_bind(Logo *logo, Name *name, Value value, size_t height) {
  if (name->owner < height) {
    logo_reserve(logo, &logo->hidden, 1);
    if (!name->owner) name->outermost = (uint32_t)logo->hidden.count;
    logo->hidden.items[logo->hidden.count++] =
        (Hidden){name, name->value, name->owner, (uint32_t)height};
    name->owner = (uint32_t)height;
  }
  name_assign(logo, name, value);
}

void name_bind_local(Logo *logo, Name *name, Value value) {
  const Routine *routine = &vec_last(&logo->routines);
  name_bind(logo, name, value, routine->name ? routine->height : 0);
}

// `local` inside a loop binds for the procedure around it, and such a variable stays.
void names_unbind(Logo *logo) {
  size_t kept = logo_top(logo)->hidden;
  for (size_t i = kept; i < logo->hidden.count; i++) {
    Hidden hidden = logo->hidden.items[i];
    if (hidden.hidden_by == logo->activations.count) {
      hidden.name->value = hidden.value;
      hidden.name->owner = hidden.owner;
    } else {
      if (!hidden.owner) hidden.name->outermost = (uint32_t)kept;
      logo->hidden.items[kept++] = hidden;
    }
  }
  logo->hidden.count = kept;
}

Value *name_global(Logo *logo, Name *name) {
  return name->owner ? &logo->hidden.items[name->outermost].value : &name->value;
}

const Arity *name_arity(const Name *name) {
  if (name->procedure) return &name->procedure->arity;
  return name->builtin ? &name->builtin->arity : NULL;
}
