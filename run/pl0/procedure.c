#include "procedure.h"

#include <ctype.h>

// With those of the dialects that courses use, so that the translation runs there too.
static bool is_keyword(const char *lower_case) {
  static const char *const keywords[] = {"begin",     "call", "const", "do",    "else",
                                         "end",       "if",   "mod",   "odd",   "var",
                                         "procedure", "read", "then",  "while", "write"};
  for (size_t i = 0; i < COUNT_OF(keywords); i++)
    if (strcmp(lower_case, keywords[i]) == 0) return true;
  return false;
}

static char *in_case(Arena *arena, const char *name, int (*convert)(int)) {
  char *copy = text_keep(arena, text_of(name));
  for (char *c = copy; *c; c++) *c = (char)convert((uint8_t)*c);
  return copy;
}

// Letters and digits, and a letter first.
static const char *spell(Arena *arena, const char *name) {
  char *spelling = arena_allocate(arena, strlen(name) + 2), *end = spelling + 1;
  spelling[0] = 'v';
  for (const char *c = name; *c; c++)
    if (isalnum((uint8_t)*c)) *end++ = *c;
  return isalpha((uint8_t)spelling[1]) ? spelling + 1 : spelling;
}

// A name can be used again once it belongs to a procedure with no others in it. Since the program's
// names are seen everywhere, they must be new altogether.
static bool take_name(Layout *layout, Procedure *procedure, const char *name) {
  const char *key = in_case(layout->arena, name, tolower);
  MapEntry *entry = map_entry(&layout->owners, symbol_of(key));
  const Procedure *owner = entry->pointer;
  bool is_free =
      !owner || (procedure->parent && owner->parent && owner != procedure && !owner->first_child);
  if (!is_free || is_keyword(key)) return false;
  entry->pointer = procedure;
  return true;
}

static Node *new_name(Layout *layout, Procedure *procedure, const char *wanted) {
  const char *stem = spell(layout->arena, wanted), *name = stem;
  const char *separator = isdigit((uint8_t)stem[strlen(stem) - 1]) ? "v" : "";
  while (!take_name(layout, procedure, name)) {
    size_t suffix = (size_t)++map_entry(&layout->last_suffixes, symbol_of(stem))->number;
    name = text_format(layout->arena, "%s%s%zu", stem, separator, suffix);
  }
  return phrase_word(layout->arena, name);
}

static void extend(Arena *arena, NameList *list, Node *item) {
  enum { ITEMS_IN_A_LINE = 8 };
  const char *pattern = list->count % ITEMS_IN_A_LINE ? "%, %" : "%,\n    %";
  list->text = list->count++ ? phrase(arena, pattern, list->text, item) : item;
}

void layout_list_variable(Layout *layout, Procedure *procedure, Node *name) {
  extend(layout->arena, &procedure->variables, name);
}

void layout_list_constant(Layout *layout, Procedure *procedure, Node *name, Node *value) {
  extend(layout->arena, &procedure->constants, phrase(layout->arena, "% = %", name, value));
}

Node *layout_temporary(Layout *layout, Procedure *procedure, const char *purpose) {
  Node *name = new_name(layout, procedure, purpose);
  extend(layout->arena, &procedure->temporaries, name);
  return name;
}

Procedure *layout_add_program(Layout *layout, const Expr *lambda) {
  Procedure *procedure = ARENA_NEW(layout->arena, Procedure);
  procedure->lambda = lambda;
  vec_push(&layout->procedures, procedure);
  return procedure;
}

static void add_globals(Layout *layout, Procedure *procedure, const char *function_name,
                        bool has_result) {
  Procedure *program = layout->procedures.items[0];
  const char *stem = in_case(layout->arena, function_name, toupper);
  uint32_t count = procedure->lambda->function->scope->parameter_count;
  procedure->arguments = ARENA_ARRAY(layout->arena, Node *, count);
  for (uint32_t i = 0; i < count; i++)
    procedure->arguments[i] =
        layout_temporary(layout, program, text_format(layout->arena, "%s%u", stem, i));
  if (has_result)
    procedure->result =
        layout_temporary(layout, program, text_format(layout->arena, "%sRESULT", stem));
}

void layout_declare(Layout *layout, Procedure *procedure, const Variable *variable,
                    bool has_result) {
  Node *name = new_name(layout, procedure, variable_name(variable));
  map_put(&layout->names, (uintptr_t)variable, name);
  if (!variable->routine) return;
  Procedure *child = layout_add_program(layout, variable->routine);
  child->name = name;
  child->parent = procedure;
  *(procedure->last_child ? &procedure->last_child->next_sibling : &procedure->first_child) = child;
  procedure->last_child = child;
  map_put(&layout->routines, (uintptr_t)variable, child);
  add_globals(layout, child, variable_name(variable), has_result);
}

static Node *block_text(Arena *arena, const Procedure *procedure) {
  Node *text = phrase(arena, "");
  NameList variables = procedure->variables;
  if (procedure->temporaries.count) extend(arena, &variables, procedure->temporaries.text);
  if (procedure->constants.count)
    text = phrase(arena, "%CONST %;\n", text, procedure->constants.text);
  if (variables.count) text = phrase(arena, "%VAR %;\n", text, variables.text);
  bool has_head = procedure->constants.count || variables.count;
  if (!procedure->parent && has_head) text = phrase(arena, "%\n", text);
  for (const Procedure *child = procedure->first_child; child; child = child->next_sibling)
    text = phrase(arena, procedure->parent ? "%\t%\b\n" : "%%\n\n", text, child->text);
  return phrase(arena, "%%", text, statements_compound(arena, procedure->body));
}

void layout_write(Layout *layout, Buffer *out) {
  Arena *arena = layout->arena;
  for (size_t i = layout->procedures.count; i-- > 1;) {
    Procedure *procedure = layout->procedures.items[i];
    procedure->text =
        phrase(arena, "PROCEDURE %;\n%;", procedure->name, block_text(arena, procedure));
  }
  phrase_write(phrase(arena, "%.\n", block_text(arena, layout->procedures.items[0])), out);
}

void layout_free(Layout *layout) {
  vec_free(&layout->procedures);
  map_free(&layout->owners);
  map_free(&layout->last_suffixes);
  map_free(&layout->names);
  map_free(&layout->routines);
}
