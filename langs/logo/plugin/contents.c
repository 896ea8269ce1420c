// The workspace as a whole: listing, printing and erasing what a program has defined.
//
// A contents list has the names of procedures, of variables and of property lists, as three lists.
#include "logo.h"

enum { PROCEDURES, VARIABLES, PROPERTIES, SORT_COUNT };

// A variant is a set of sorts, and perhaps the wish for titles only.
enum { EVERY_SORT = (1 << SORT_COUNT) - 1, TITLES = 1 << SORT_COUNT };

static bool is_defined(Logo *logo, Name *name, int sort) {
  if (!*name->text || name == logo->template) return false;
  return sort == PROCEDURES  ? name->procedure != NULL
         : sort == VARIABLES ? *name_global(logo, name) != VALUE_UNSET
                             : name->properties != VALUE_NIL;
}

static int by_text(const void *a, const void *b) {
  return strcmp((*(Name *const *)a)->text, (*(Name *const *)b)->text);
}

static Value defined_names(Logo *logo, int sort) {
  Builder words = NO_ITEMS;
  qsort(logo->all_names.items, logo->all_names.count, sizeof(Name *), by_text);
  vec_each (name, &logo->all_names)
    if (is_defined(logo, *name, sort))
      builder_add(logo, &words, word_new(logo, text_of((*name)->text)));
  return words.list;
}

// The contents list of the sorts in the variant. It ends with the last of them.
static BUILTIN(contents) {
  Builder lists = NO_ITEMS;
  for (int sort = 0, sorts = logo_variant(logo) & EVERY_SORT; sorts; sort++, sorts >>= 1)
    builder_add(logo, &lists, sorts & 1 ? defined_names(logo, sort) : VALUE_NIL);
  return lists.list;
}

static BUILTIN(procedures) { return defined_names(logo, PROCEDURES); }

// Calls `visit` for each name of a contents list, or of a procedure's name or a list of those.
static Value visit_contents(Logo *logo, Value lists, void (*visit)(Logo *, Name *, int sort)) {
  if (!is_chain(lists)) lists = pair_new(logo, lists, VALUE_NIL);
  if (is_pair(lists) && !is_chain(first_of(lists))) lists = pair_new(logo, lists, VALUE_NIL);
  if (chain_count(lists) > SORT_COUNT) fail_input(logo, lists);
  int sort = 0;
  chain_each (list, lists) {
    chain_each (word, want_list(logo, first_of(list)))
      visit(logo, name_of(logo, first_of(word)), sort);
    sort++;
  }
  return NOTHING;
}

static void erase_name(Logo *logo, Name *name, int sort) {
  if (sort == PROCEDURES) procedure_erase(logo, name);
  if (sort == VARIABLES) *name_global(logo, name) = VALUE_UNSET;
  if (sort == PROPERTIES) name->properties = VALUE_NIL;
}

static BUILTIN(erase) {
  return visit_contents(logo, count ? inputs[0] : contents(logo, inputs, 0), erase_name);
}

// With a blank before it, as the input of an instruction.
static void add_literal(Logo *logo, Buffer *out, Value value) {
  double number = 0;
  buffer_add_string(out, is_word(value) && !numeral_read(value, &number) ? " \"" : " ");
  data_show(logo, out, value, SIZE_MAX);
}

static void add_title(Logo *logo, Buffer *out, const Procedure *procedure) {
  buffer_format(out, "to %s", procedure->name->text);
  chain_each (cell, procedure->inputs) {
    Value input = first_of(cell);
    buffer_add_string(out, is_pair(input) ? " [:" : is_number(input) ? " " : " :");
    data_print(logo, out, input);
    if (is_pair(input)) buffer_add_byte(out, ']');
  }
  buffer_add_byte(out, '\n');
}

static void add_procedure(Logo *logo, Buffer *out, const Name *name) {
  const Procedure *procedure = want_procedure(logo, name);
  add_title(logo, out, procedure);
  if (logo_variant(logo) & TITLES) return;
  chain_each (line, procedure->body) {
    data_print(logo, out, first_of(line));
    buffer_add_byte(out, '\n');
  }
  buffer_add_string(out, "end\n\n");
}

static void add_variable(Logo *logo, Buffer *out, const Name *name) {
  if (name->value == VALUE_UNSET) fail_no_value(logo, name);
  buffer_format(out, "Make \"%s", name->text);
  add_literal(logo, out, name->value);
  buffer_add_byte(out, '\n');
}

static void add_properties(Logo *logo, Buffer *out, const Name *name) {
  for (Value cell = name->properties; cell != VALUE_NIL; cell = rest_of(rest_of(cell))) {
    buffer_format(out, "Pprop \"%s", name->text);
    add_literal(logo, out, first_of(cell));
    add_literal(logo, out, first_of(rest_of(cell)));
    buffer_add_byte(out, '\n');
  }
}

static void print_name(Logo *logo, Name *name, int sort) {
  Buffer *out = &logo->runtime->text;
  buffer_truncate(out, 0);
  (sort == PROCEDURES  ? add_procedure
   : sort == VARIABLES ? add_variable
                       : add_properties)(logo, out, name);
  runtime_write(logo->runtime, buffer_text(out));
}

static BUILTIN(print_out) {
  return visit_contents(logo, count ? inputs[0] : contents(logo, inputs, 0), print_name);
}

const Builtin contents_builtins[] = {
    {"| contents", {0, 0, 0}, contents, EVERY_SORT},
    {"| procedures", {0, 0, 0}, procedures, 0},
    {"| names", {0, 0, 0}, contents, 1 << VARIABLES},
    {"| plists", {0, 0, 0}, contents, 1 << PROPERTIES},
    {"erase er", {1, 1, 1}, erase, 0},
    {"| erall", {0, 0, 0}, erase, EVERY_SORT},
    {"| erps", {0, 0, 0}, erase, 1 << PROCEDURES},
    {"| erns", {0, 0, 0}, erase, 1 << VARIABLES},
    {"| erpls", {0, 0, 0}, erase, 1 << PROPERTIES},
    {"| printout po", {1, 1, 1}, print_out, 0},
    {"| pot", {1, 1, 1}, print_out, TITLES},
    {"| poall", {0, 0, 0}, print_out, EVERY_SORT},
    {"| pops", {0, 0, 0}, print_out, 1 << PROCEDURES},
    {"| pots", {0, 0, 0}, print_out, 1 << PROCEDURES | TITLES},
    {"| pons", {0, 0, 0}, print_out, 1 << VARIABLES},
    {"| popls", {0, 0, 0}, print_out, 1 << PROPERTIES},
    {0},
};
