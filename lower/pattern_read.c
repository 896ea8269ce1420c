// Reads patterns and templates, and finds the mistakes in them before any program is touched.
#include <ctype.h>

#include "functions.h"
#include "lib/spelling.h"

static Term *term_like(Variables *variables, const Node *node, uint32_t count) {
  Term *term = ARENA_NEW(variables->in->arena, Term);
  *term = (Term){term_form(node), node->kind, node->text, -1, .span = node->span, .count = count};
  term->children = ARENA_ARRAY(variables->in->arena, Term *, count);
  return term;
}

static int find_slot(const Variables *variables, Symbol name) {
  for (int slot = 0; slot < variables->count; slot++)
    if (variables->names[slot] == name) return slot;
  return -1;
}

static void bind_variable(Variables *variables, Term *term, int depth) {
  if (term->text == symbol_of("_")) return;
  term->slot = find_slot(variables, term->text);
  if (term->slot < 0 && variables->count == SLOT_LIMIT) {
    notation_fail(variables->in, term->span, "an entry has at most %d variables", SLOT_LIMIT);
  } else if (term->slot < 0) {
    term->slot = variables->count++;
    variables->names[term->slot] = term->text;
    variables->depths[term->slot] = depth;
    term->slots = (uint64_t)1 << term->slot;
  } else if (variables->depths[term->slot] != depth) {
    notation_fail(variables->in, term->span,
                  "'%s' stands under another number of '...' than before", symbol_name(term->text));
  }
}

static uint64_t slots_in(const Term *pattern) {
  uint64_t slots = pattern->slot >= 0 ? (uint64_t)1 << pattern->slot : 0;
  for (uint32_t i = 0; i < pattern->count; i++) slots |= slots_in(pattern->children[i]);
  return slots;
}

static Term *as_pattern(Variables *variables, const Node *node, int depth) {
  Term *term = term_like(variables, node, node->count);
  if (term->form == TERM_VARIABLE) bind_variable(variables, term, depth);
  if (term->form == TERM_DOLLAR || term->form == TERM_CALL)
    notation_fail(variables->in, node->span, "this can stand in a template, but not in a pattern");
  int repeats = 0;
  for (uint32_t i = 0; i < node->count; i++) {
    Term *child = term->children[i] =
        as_pattern(variables, node->children[i], depth + (term->form == TERM_REPEAT));
    term->slots |= child->slots;
    repeats += child->form == TERM_REPEAT;
    if (repeats > 1)
      notation_fail(variables->in, child->span, "only one item of a pattern can have '...'");
    if (term->form == TERM_EITHER && slots_in(child) != slots_in(term->children[0]))
      notation_fail(variables->in, child->span, "alternatives must have the same variables");
  }
  if (term->form == TERM_REPEAT) term->slots = slots_in(term);
  return term;
}

static void use_variable(Variables *variables, Term *term) {
  term->slot = find_slot(variables, term->text);
  if (term->slot >= 0 || variables->in->failed) return;
  const char *name = symbol_name(term->text);
  notation_fail(variables->in, term->span, "the pattern has no variable '%s'", name);
  Spelling spelling = {.word = text_of(name)};
  for (int slot = 0; slot < variables->count; slot++)
    spelling_consider(&spelling, symbol_text(variables->names[slot]));
  if (!spelling_suggest(&spelling, variables->in->report))
    report_hint(variables->in->report, "a node is written %s(), a name '%s, and a fresh name $%s",
                name, name, name);
}

// How many more `...` the variable could be taken through, after those inside the term.
static int depth_left(const Variables *variables, const Term *term, int slot) {
  int most = term->slot == slot ? variables->depths[slot] : 0;
  for (uint32_t i = 0; i < term->count; i++) {
    int left = depth_left(variables, term->children[i], slot);
    if (left > most) most = left;
  }
  return term->form == TERM_REPEAT && term->slots >> slot & 1 ? most - 1 : most;
}

// A `...` runs through the deepest variables under it, and leaves the others to the `...` around
// it, if there are enough of those. In [f(names, values)...]..., one name may go with many values.
static uint64_t repeated_slots(const Variables *variables, const Term *term) {
  int left[SLOT_LIMIT], deepest = 1;
  for (int slot = 0; slot < variables->count; slot++) {
    left[slot] = depth_left(variables, term, slot);
    if (left[slot] > deepest) deepest = left[slot];
  }
  uint64_t slots = 0;
  for (int slot = 0; slot < variables->count; slot++)
    if (left[slot] == deepest || left[slot] > variables->open_repeats) slots |= (uint64_t)1 << slot;
  return slots;
}

// One whose variables mean nothing outside it.
static Term *as_local_pattern(Variables *variables, const Node *node) {
  int known = variables->count;
  Term *pattern = as_pattern(variables, node, 0);
  for (int slot = known; slot < variables->count; slot++) {
    variables->names[slot] = NO_SYMBOL;
    variables->depths[slot] = -1;
  }
  return pattern;
}

static Term *as_template(Variables *variables, const Node *node);

static Term *as_call(Variables *variables, const Node *node) {
  Term *term = term_like(variables, node, node->count - 1);
  term->function = function_find(variables->in, node);
  for (uint32_t i = 0; i < term->count; i++) {
    bool is_pattern = term->function && term->function->takes_pattern && i + 1 == term->count;
    term->children[i] = is_pattern ? as_local_pattern(variables, node->children[i + 1])
                                   : as_template(variables, node->children[i + 1]);
  }
  return term;
}

static Term *as_template(Variables *variables, const Node *node) {
  if (term_form(node) == TERM_CALL) return as_call(variables, node);
  Term *term = term_like(variables, node, node->count);
  if (term->form == TERM_VARIABLE) use_variable(variables, term);
  if (term->form == TERM_BINDING || term->form == TERM_EITHER)
    notation_fail(variables->in, node->span, "this can stand in a pattern, but not in a template");
  variables->open_repeats += term->form == TERM_REPEAT;
  for (uint32_t i = 0; i < node->count; i++)
    term->children[i] = as_template(variables, node->children[i]);
  if (term->form != TERM_REPEAT) return term;
  variables->open_repeats--;
  term->slots = repeated_slots(variables, term->children[0]);
  TermForm inner = term->children[0]->form;
  if (!term->slots && inner != TERM_VARIABLE && inner != TERM_CALL)
    notation_fail(variables->in, node->span, "nothing in here was matched under '...'");
  return term;
}

const Term *pattern_read(Variables *variables) {
  return as_pattern(variables, term_read(variables->in), 0);
}

const Term *template_read(Variables *variables) {
  return as_template(variables, term_read(variables->in));
}

// The template is read after the pattern, but may not use what only the pattern binds.
static Guard guard_read(Variables *variables) {
  const Node *pattern = term_read(variables->in);
  Guard guard = {.must_match =
                     notation_choose(variables->in, (const char *[]){"=", "!=", NULL}) == 0};
  guard.template = template_read(variables);
  guard.pattern =
      guard.must_match ? as_pattern(variables, pattern, 0) : as_local_pattern(variables, pattern);
  return guard;
}

Head head_read(Variables *variables) {
  Head head = {.pattern = pattern_read(variables)};
  Vec(Guard) guards = {0};
  if (notation_accept(variables->in, "where")) {
    do vec_push(&guards, guard_read(variables));
    while (notation_accept(variables->in, ","));
  }
  head.guards = vec_keep(&guards, variables->in->arena);
  head.guard_count = guards.count;
  head.slot_count = variables->count;
  vec_free(&guards);
  return head;
}

const Term *message_read(Variables *variables) {
  Arena *arena = variables->in->arena;
  Word word = notation_expect_kind(variables->in, WORD_STRING, "a \"message\"");
  Vec(Term *) parts = {0};
  for (const char *c = symbol_name(word.text); *c;) {
    bool is_variable = c[0] == '$' && isalpha((uint8_t)c[1]);
    size_t length = 1;
    while (is_variable ? isalnum((uint8_t)c[length]) || c[length] == '_'
                       : c[length] && c[length] != '$')
      length++;
    Term *part = ARENA_NEW(arena, Term);
    *part =
        (Term){is_variable ? TERM_VARIABLE : TERM_LEAF, KIND_STRING,
               symbol_intern((Text){c + is_variable, length - is_variable}), -1, .span = word.span};
    if (is_variable) use_variable(variables, part);
    vec_push(&parts, part);
    c += length;
  }
  Term *message = ARENA_NEW(arena, Term);
  *message = (Term){TERM_CALL,
                    .slot = -1,
                    .function = function_named("text"),
                    .span = word.span,
                    .count = (uint32_t)parts.count,
                    .children = vec_keep(&parts, arena)};
  vec_free(&parts);
  return message;
}

void pattern_each_kind(const Term *pattern, void (*add)(void *context, Symbol kind),
                       void *context) {
  if (pattern->form == TERM_BINDING)
    pattern_each_kind(pattern->children[1], add, context);
  else if (pattern->form == TERM_EITHER)
    for (uint32_t i = 0; i < pattern->count; i++)
      pattern_each_kind(pattern->children[i], add, context);
  else
    add(context, pattern->form == TERM_VARIABLE ? NO_SYMBOL : pattern->kind);
}
