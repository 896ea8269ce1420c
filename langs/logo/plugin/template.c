// Templates, and the primitives that apply one to the members of lists.
//
// A template is a procedure's name, `[? * ?]`, `[[x y] :x * :y]`, or a procedure's text,
// `[[x] [output :x]]`.
#include "logo.h"

static bool is_procedure_text(Value template) {
  chain_each (cell, template)
    if (!is_chain(first_of(cell))) return false;
  return rest_of(template) != VALUE_NIL;
}

static Value apply_text(Logo *logo, Value template, Value inputs) {
  Name *name = logo->template;
  name->procedure = procedure_new(logo, name, first_of(template), rest_of(template), NO_SPAN);
  return activation_push(logo, RUNS_LIST, compile_application(logo, name, inputs));
}

static void bind_names(Logo *logo, Value names, Value inputs) {
  chain_each (cell, names) {
    Text text = TEXT_OF(first_of(cell));
    name_bind_here(logo,
                   text.chars[0] == ':' ? name_intern(logo, (Text){text.chars + 1, text.length - 1})
                                        : name_of(logo, first_of(cell)),
                   first_of(inputs));
    inputs = rest_of(inputs);
  }
}

static void check_names(Logo *logo, Value names, size_t given) {
  chain_each (cell, names) want_word(logo, first_of(cell));
  size_t wanted = chain_count(names);
  if (given == wanted) return;
  fail_at(logo, given < wanted ? ERROR_TOO_FEW : ERROR_TOO_MANY, NO_SPAN,
          "%s inputs to the template", given < wanted ? "not enough" : "too many");
}

static Value template_apply(Logo *logo, Value template, Value inputs) {
  if (!is_chain(template))
    return activation_push(logo, RUNS_LIST,
                           compile_application(logo, name_of(logo, template), inputs));
  bool has_names = is_pair(template) && is_chain(first_of(template));
  if (has_names && is_procedure_text(template)) return apply_text(logo, template, inputs);
  if (has_names) check_names(logo, first_of(template), chain_count(inputs));
  activation_run(logo, has_names ? rest_of(template) : template);
  logo_top(logo)->kind = RUNS_TEMPLATE;
  if (has_names)
    bind_names(logo, first_of(template), inputs);
  else
    name_bind_here(logo, logo->slots, inputs);
  return PENDING;
}

static BUILTIN(apply) { return template_apply(logo, inputs[0], want_list(logo, inputs[1])); }
static BUILTIN(invoke) {
  return template_apply(logo, inputs[0], chain_from(logo, inputs + 1, count - 1));
}

static Value numbered(Logo *logo, Value list, int64_t number) {
  for (int64_t i = 1; is_pair(list); i++, list = rest_of(list))
    if (i == number) return first_of(list);
  fail_at(logo, ERROR_NO_VALUE, NO_SPAN, "%s has no value here", logo_top(logo)->op->name->text);
}

static BUILTIN(slot) {
  return numbered(logo, logo->slots->value,
                  count ? want_integer(logo, inputs[0]) : logo_variant(logo));
}

static BUILTIN(slot_rest) {
  return numbered(logo, logo->remainder->value, count ? want_integer(logo, inputs[0]) : 1);
}

// Outside a template it is `repcount`.
static BUILTIN(position) {
  const Name *name =
      logo->position->owner > logo->repcount->owner ? logo->position : logo->repcount;
  return name->value == VALUE_UNSET ? small_value(-1) : name->value;
}

typedef enum { FOREACH, MAP, MAP_SENTENCE, FILTER, FIND, CROSS_MAP } Traversal;

// REMAINING has a list for each of the data; RESULTS are in reverse.
enum { TEMPLATE, REMAINING, WANTS_WORD, CURRENT, POSITION, RESULTS, TRAVERSAL_SIZE };

static Value joined_results(Logo *logo, const Value *slots) {
  Value results = chain_reverse(logo, slots[RESULTS]);
  if (logo_variant(logo) == MAP_SENTENCE) {
    Builder sentence = NO_ITEMS;
    chain_each (cell, results) builder_splice(logo, &sentence, first_of(cell));
    return sentence.list;
  }
  return slots[WANTS_WORD] == VALUE_TRUE ? word_join(logo, results) : results;
}

// Takes the next member of each of the data into CURRENT; false at their end.
static bool advance(Logo *logo, Value *slots) {
  if (first_of(slots[REMAINING]) == VALUE_NIL) return false;
  Builder firsts = NO_ITEMS, rests = NO_ITEMS;
  chain_each (data, slots[REMAINING]) {
    if (first_of(data) == VALUE_NIL) fail_input(logo, VALUE_NIL);
    builder_add(logo, &firsts, first_of(first_of(data)));
    builder_add(logo, &rests, rest_of(first_of(data)));
  }
  slots[CURRENT] = logo_variant(logo) == CROSS_MAP ? first_of(firsts.list) : firsts.list;
  slots[POSITION] = small_value(slots[POSITION] == VALUE_NIL ? 1 : as_small(slots[POSITION]) + 1);
  name_bind_here(logo, logo->remainder, slots[REMAINING] = rests.list);
  name_bind_here(logo, logo->position, slots[POSITION]);
  return true;
}

static CONTINUATION(traversing) {
  Traversal traversal = logo_variant(logo);
  if (traversal == FOREACH) {
    want_nothing(logo, result);
  } else if (result != PENDING) {
    bool selects = traversal == FILTER || traversal == FIND;
    want_output(logo, result, slots[TEMPLATE]);
    if (!selects || want_truth(logo, result))
      slots[RESULTS] = pair_new(logo, selects ? first_of(slots[CURRENT]) : result, slots[RESULTS]);
    if (traversal == FIND && slots[RESULTS] != VALUE_NIL) return first_of(slots[RESULTS]);
  }
  if (advance(logo, slots)) return template_apply(logo, slots[TEMPLATE], slots[CURRENT]);
  return traversal == FOREACH ? NOTHING
         : traversal == FIND  ? VALUE_NIL
                              : joined_results(logo, slots);
}

static Value start_traversal(Logo *logo, Value template, Value data, bool wants_word) {
  logo_reserve(logo, &logo->stack, TRAVERSAL_SIZE);
  Value *slots = &logo->stack.items[logo->stack.count];
  slots[TEMPLATE] = template;
  slots[REMAINING] = data;
  slots[WANTS_WORD] = boolean_value(wants_word);
  return activation_continue(logo, traversing, CURRENT, TRAVERSAL_SIZE);
}

// Only `foreach` has its template last.
static BUILTIN(traverse) {
  bool is_foreach = logo_variant(logo) == FOREACH;
  const Value *data = inputs + !is_foreach;
  Builder members = NO_ITEMS;
  for (size_t i = 0; i + 1 < count; i++)
    builder_add(logo, &members, chain_of_members(logo, data[i]));
  return start_traversal(logo, inputs[is_foreach ? count - 1 : 0], members.list, is_word(data[0]));
}

static BUILTIN(cross_map) {
  Value data = count == 2 ? want_list(logo, inputs[1]) : chain_from(logo, inputs + 1, count - 1);
  Value tuples = pair_new(logo, VALUE_NIL, VALUE_NIL);
  chain_each (choices, chain_reverse(logo, data)) {
    Builder longer = NO_ITEMS;
    chain_each (choice, chain_of_members(logo, first_of(choices))) {
      heap_require(logo->runtime, 2 * sizeof(Pair) * chain_count(tuples));
      chain_each (tuple, tuples)
        builder_add(logo, &longer, pair_new(logo, first_of(choice), first_of(tuple)));
    }
    tuples = longer.list;
  }
  return start_traversal(logo, inputs[0], pair_new(logo, tuples, VALUE_NIL), false);
}

// From the right: REMAINING is in reverse.
static CONTINUATION(reducing) {
  if (result == PENDING) result = first_of(slots[REMAINING]);
  want_output(logo, result, slots[TEMPLATE]);
  slots[REMAINING] = rest_of(slots[REMAINING]);
  if (slots[REMAINING] == VALUE_NIL) return result;
  return template_apply(logo, slots[TEMPLATE],
                        chain_from(logo, (Value[]){first_of(slots[REMAINING]), result}, 2));
}

static BUILTIN(reduce) {
  Value members = chain_of_members(logo, inputs[REMAINING]);
  if (members == VALUE_NIL) fail_input(logo, inputs[REMAINING]);
  inputs[REMAINING] = chain_reverse(logo, members);
  return activation_continue(logo, reducing, 2, 2);
}

// Each round applies END, unless that is a number of rounds, and then each of TEMPLATES to VALUES.
// TO_APPLY are those still to come in this round, and NEXT_VALUES their results in reverse.
enum { END, TEMPLATES, VALUES, FINAL, ROUNDS, TO_APPLY, NEXT_VALUES, CASCADE_SIZE };

static Value end_cascade(Logo *logo, const Value *slots) {
  Value final = slots[FINAL], values = slots[VALUES];
  if (final == VALUE_NIL) return first_of(values);
  activation_pop(logo);
  return template_apply(logo, final, values);
}

static Value next_of_round(Logo *logo, Value *slots, bool is_over) {
  if (is_over) return end_cascade(logo, slots);
  if (slots[TO_APPLY] == VALUE_NIL) slots[TO_APPLY] = slots[TEMPLATES];
  return template_apply(logo, first_of(slots[TO_APPLY]), slots[VALUES]);
}

static CONTINUATION(cascading) {
  if (result != PENDING && slots[TO_APPLY] == VALUE_NIL)
    return next_of_round(logo, slots, want_truth(logo, want_output(logo, result, slots[END])));
  if (result != PENDING) {
    slots[NEXT_VALUES] =
        pair_new(logo, want_output(logo, result, first_of(slots[TO_APPLY])), slots[NEXT_VALUES]);
    slots[TO_APPLY] = rest_of(slots[TO_APPLY]);
    if (slots[TO_APPLY] != VALUE_NIL) return next_of_round(logo, slots, false);
    slots[VALUES] = chain_reverse(logo, slots[NEXT_VALUES]);
    slots[NEXT_VALUES] = VALUE_NIL;
  }
  int64_t round = result == PENDING ? 1 : as_small(slots[ROUNDS]) + 1;
  name_bind_here(logo, logo->position, slots[ROUNDS] = small_value(round));
  double rounds = 0;
  if (numeral_read(slots[END], &rounds)) return next_of_round(logo, slots, (double)round > rounds);
  return template_apply(logo, slots[END], slots[VALUES]);
}

static BUILTIN(cascade) {
  Builder templates = NO_ITEMS, values = NO_ITEMS;
  for (size_t i = 1; i + 1 < count; i += 2) {
    builder_add(logo, &templates, inputs[i]);
    builder_add(logo, &values, inputs[i + 1]);
  }
  Value slots[] = {inputs[0], templates.list, values.list,
                   count % 2 ? VALUE_NIL : inputs[count - 1]};
  logo_reserve(logo, &logo->stack, CASCADE_SIZE);
  memcpy(&logo->stack.items[logo->stack.count], slots, sizeof slots);
  return activation_continue(logo, cascading, COUNT_OF(slots), CASCADE_SIZE);
}

// The templates see the first of IN_BASKET as `?in`, and OUT_BASKET as `?out`.
enum { END_TEST, TRANSFER, IN_BASKET, OUT_BASKET, IS_TESTING, TRANSFER_SIZE };

static CONTINUATION(transferring) {
  bool has_tested = slots[IS_TESTING] == VALUE_TRUE;
  if (has_tested && want_truth(logo, want_output(logo, result, slots[END_TEST])))
    return slots[OUT_BASKET];
  if (!has_tested && result != PENDING) {
    slots[OUT_BASKET] = want_output(logo, result, slots[TRANSFER]);
    slots[IN_BASKET] = rest_of(slots[IN_BASKET]);
  }
  if (slots[IN_BASKET] == VALUE_NIL) return slots[OUT_BASKET];
  bool tests = !has_tested && slots[END_TEST] != VALUE_NIL;
  slots[IS_TESTING] = boolean_value(tests);
  return template_apply(
      logo, slots[tests ? END_TEST : TRANSFER],
      chain_from(logo, (Value[]){first_of(slots[IN_BASKET]), slots[OUT_BASKET]}, 2));
}

static BUILTIN(transfer) {
  inputs[IN_BASKET] = chain_of_members(logo, inputs[IN_BASKET]);
  return activation_continue(logo, transferring, count, TRANSFER_SIZE);
}

const Builtin template_builtins[] = {
    {"apply", {2, 2, 2}, apply, 0},
    {"| invoke", {1, 2, MANY}, invoke, 0},
    {"| ? ?1 ?in", {0, 0, 1}, slot, 1},
    {"| ?2 ?out", {0, 0, 0}, slot, 2},
    {"| ?3", {0, 0, 0}, slot, 3},
    {"| ?4", {0, 0, 0}, slot, 4},
    {"| ?5", {0, 0, 0}, slot, 5},
    {"| ?rest", {0, 0, 1}, slot_rest, 0},
    {"| #", {0, 0, 0}, position, 0},
    {"| foreach", {2, 2, MANY}, traverse, FOREACH},
    {"| map", {2, 2, MANY}, traverse, MAP},
    {"| map.se", {2, 2, MANY}, traverse, MAP_SENTENCE},
    {"| filter", {2, 2, 2}, traverse, FILTER},
    {"| find", {2, 2, 2}, traverse, FIND},
    {"| crossmap", {2, 2, MANY}, cross_map, CROSS_MAP},
    {"| reduce", {2, 2, 2}, reduce, 0},
    {"| cascade", {3, 3, MANY}, cascade, 0},
    {"| cascade.2", {5, 5, MANY}, cascade, 0},
    {"| transfer", {3, 3, 3}, transfer, 0},
    {0},
};
