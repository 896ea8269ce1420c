#include "library.h"

static void add_name(Library *library, Arena *arena, Text name, Definition *definition) {
  Symbol symbol = symbol_intern(name);
  if (!definition->name) definition->name = symbol;
  map_put(&library->definitions, symbol, definition);
  vec_push(&library->names, symbol);
  const char *dot = name.chars[0] == '`' ? NULL : memchr(name.chars, '.', name.length);
  Text module = {name.chars, dot ? (size_t)(dot - name.chars) : 0};
  if (dot && !map_find(&library->definitions, symbol_intern(module)))
    add_name(library, arena, module, ARENA_NEW(arena, Definition));
}

// Up to the end of the line, or of the string.
static void add_names(Library *library, Arena *arena, const char *names, Definition model) {
  Definition *definition = arena_copy(arena, &model, sizeof model);
  for (size_t length; (length = strcspn(names, " \n")); names += length + (names[length] == ' '))
    add_name(library, arena, (Text){names, length}, definition);
}

// A definition is a line `%: NAME...`, and then a procedure whose head has only plain parameters.
static void add_procedures(Library *library, Arena *arena, const char *text) {
  static const char marker[] = "\n%: ";
  for (const char *at = strstr(text, marker), *next; at; at = next) {
    next = strstr(at + 1, marker);
    const char *head = strchr(at + 1, '\n');
    if (!head || !strchr(head, '{')) return;
    uint32_t arity = strncmp(head, "\nfun", 4) == 0;
    for (const char *c = strchr(head, '{'); *c && *c != '}'; c++) arity += *c == ' ';
    add_names(library, arena, at + strlen(marker),
              (Definition){.source = {head, next ? (size_t)(next - head) : strlen(head)},
                           .arity = arity});
  }
}

static void add_written_in_oz(Library *library, Language *language) {
  static const char *const names[] = {"library/lists.oz", "library/records.oz",
                                      "library/control.oz", "library/syntax.oz",
                                      "library/classes.oz"};
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    LanguageFiles files = language_files(language, names[i]);
    for (size_t k = 0; k < files.count; k++)
      add_procedures(library, &language->arena, files.items[k]->text.chars);
  }
}

// The values whose names start with `prefix` and a dot, each under the rest of its name.
static Value record_of_members(Oz *oz, const char *label, Text prefix) {
  Fields fields = {0};
  vec_each (name, &library_of(oz->runtime->unit->language)->names) {
    Text text = symbol_text(*name);
    bool is_member = text.length > prefix.length && text.chars[prefix.length] == '.' &&
                     memcmp(text.chars, prefix.chars, prefix.length) == 0;
    Value value = is_member ? library_value(oz, *name) : VALUE_UNSET;
    if (value == VALUE_UNSET) continue;
    const char *rest = text.chars + prefix.length + 1;
    fields_add(&fields, symbol_value(symbol_intern((Text){rest, strcspn(rest, "`")})), value);
  }
  Value record = record_from_fields(oz->runtime, atom(label), &fields);
  vec_free(&fields);
  return record;
}

// The methods of the library's classes have names such as `Base.noop`.
static Value make_class(Oz *oz, const char *name, Value attributes) {
  return box_new(oz->runtime, &class_type, record_of_members(oz, "methods", text_of(name)),
                 attributes, atom("features"));
}

static Value make_base_object(Oz *oz) { return make_class(oz, "`Base", atom("attributes")); }

// Its one attribute is the stream's name.
static Value make_file(Oz *oz) {
  return make_class(oz, "`File", TUPLE(oz->runtime, "attributes", VALUE_UNIT));
}

// What a class has for an attribute or feature with no initial value.
static Value make_unset(Oz *oz) {
  (void)oz;
  return IMMEDIATE(IMMEDIATE_NAME, 0);
}

static void free_library(void *resource) {
  map_free(&((Library *)resource)->definitions);
  vec_free(&((Library *)resource)->names);
}

static void *index_library(Language *language) {
  static const Builtin *const tables[] = {value_builtins,  number_builtins, record_builtins,
                                          string_builtins, state_builtins,  object_builtins,
                                          system_builtins, thread_builtins};
  static const char *const missing[][2] = {
      {"FD FS RecordC Schedule Combinator", "constraint programming"},
      {"Search SearchAll SearchOne SearchBest Space Explorer ExploreAll ExploreOne ExploreBest",
       "search"},
      {"Connection Remote Pickle Fault DP", "distribution"},
      {"QTk Tk TkTools", "QTk and Tk"},
      {"Open.pipe Open.socket", "pipes and sockets"},
      {"Compiler", "the compiler as a module"},
      {"Finalize WeakDictionary NewWeakDictionary", "finalization"},
  };
  Arena *arena = &language->arena;
  Library *library = ARENA_NEW(arena, Library);
  arena_defer(arena, free_library, library);
  for (size_t i = 0; i < COUNT_OF(tables); i++)
    for (const Builtin *builtin = tables[i]; builtin->names; builtin++)
      add_names(library, arena, builtin->names,
                (Definition){.builtin = builtin, .arity = (uint32_t)strlen(builtin->signature)});
  add_names(library, arena, "BaseObject Object.base", (Definition){.make = make_base_object});
  add_names(library, arena, "Open.file Open.text", (Definition){.make = make_file});
  add_names(library, arena, "`Unset`", (Definition){.make = make_unset});
  add_written_in_oz(library, language);
  for (size_t i = 0; i < COUNT_OF(missing); i++)
    add_names(library, arena, missing[i][0], (Definition){.missing = missing[i][1]});
  add_names(library, arena, "Module.link",
            (Definition){.missing = "Module.link for paths that are computed as the program runs"});
  return library;
}

const Library *library_of(Language *language) { return language_part(language, index_library); }

const Definition *library_find(const Library *library, Symbol name) {
  Text text = symbol_text(name);
  const Definition *definition = map_get(&library->definitions, name);
  if (definition || text.length < 2 || text.chars[0] != '`') return definition;
  return map_get(&library->definitions, symbol_intern((Text){text.chars + 1, text.length - 2}));
}

static Value make_stand_in(Oz *oz, const Definition *definition) {
  Code *code = ARENA_NEW(&oz->runtime->arena, Code);
  *code = (Code){.arity = definition->arity,
                 .ready_arity = UINT32_MAX,
                 .name = symbol_name(definition->name),
                 .definition = definition};
  return object_value(closure_new(oz->runtime, code));
}

static Value make_value(Oz *oz, const Definition *definition) {
  if (definition->source.chars) return make_stand_in(oz, definition);
  if (!definition->builtin) return record_of_members(oz, "export", symbol_text(definition->name));
  BuiltinValue *value = heap_allocate(oz->runtime, &builtin_type, sizeof *value);
  *value = (BuiltinValue){value->object, definition->builtin, symbol_name(definition->name),
                          definition->arity};
  return object_value(value);
}

Value library_value(Oz *oz, Symbol name) {
  const Library *library = library_of(oz->runtime->unit->language);
  const Definition *definition = library_find(library, name);
  if (!definition || definition->missing) return VALUE_UNSET;
  const MapEntry *known = map_find(&oz->library, definition->name);
  if (known) return known->number;
  Value value = definition->make ? definition->make(oz) : make_value(oz, definition);
  vec_push(&oz->constants, value);
  return map_entry(&oz->library, definition->name)->number = value;
}

const char *library_name_of(Oz *oz, Value value) {
  map_each (entry, &oz->library)
    if (entry->number == value) return symbol_name((Symbol)entry->key);
  return NULL;
}

void library_load(Oz *oz, Code *stand_in) {
  Runtime *runtime = oz->runtime;
  Unit *unit = runtime->unit;
  Node *tree = unit->loader->parse_library(unit, "library", stand_in->definition->source);
  if (tree) tree = unit->loader->lower_library(unit, tree);
  const Code *code = tree ? compile_library_procedure(oz, tree) : NULL;
  if (!code || code->arity != stand_in->arity) {
    runtime_fault(runtime, FAULT_ERROR, "the library's %s cannot be loaded", stand_in->name)
        ->status = STATUS_USAGE;
    runtime_raise(runtime);
  }
  const char *name = stand_in->name;
  *stand_in = *code;
  stand_in->name = name;
}
