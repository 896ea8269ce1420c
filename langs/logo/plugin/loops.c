// The loops. Each is a continuation that runs its body once more, or ends.
#include "logo.h"

enum { TIMES, REPEATED, DONE, REPEAT_SIZE };

static CONTINUATION(repeating) {
  want_nothing(logo, result);
  int64_t done = result == PENDING ? 0 : as_small(slots[DONE]);
  if (done >= as_small(slots[TIMES])) return NOTHING;
  name_bind_here(logo, logo->repcount, slots[DONE] = small_value(done + 1));
  return activation_run(logo, slots[REPEATED]);
}

static BUILTIN(repeat) {
  inputs[TIMES] = small_value(want_integer(logo, inputs[TIMES]));
  return activation_continue(logo, repeating, 2, REPEAT_SIZE);
}

static BUILTIN(forever) {
  logo_reserve(logo, &logo->stack, REPEAT_SIZE);
  Value *slots = &logo->stack.items[logo->stack.count];
  slots[REPEATED] = slots[0];
  slots[TIMES] = small_value(SMALL_MAX);
  return activation_continue(logo, repeating, 2, REPEAT_SIZE);
}

static BUILTIN(repcount) {
  return logo->repcount->value == VALUE_UNSET ? small_value(-1) : logo->repcount->value;
}

enum { UNTIL = 1, BODY_FIRST = 2 };
enum { IS_TESTING = 2, WHILE_SIZE };

static CONTINUATION(looping) {
  bool is_body_first = logo_variant(logo) & BODY_FIRST, ends_on = logo_variant(logo) & UNTIL;
  Value test = slots[is_body_first], body = slots[!is_body_first];
  bool was_testing = slots[IS_TESTING] == VALUE_TRUE;
  if (!was_testing) want_nothing(logo, result);
  if (was_testing && want_truth(logo, want_output(logo, result, test)) == ends_on) return NOTHING;
  bool tests = result == PENDING ? !is_body_first : !was_testing;
  slots[IS_TESTING] = boolean_value(tests);
  return activation_run(logo, tests ? want_list(logo, test) : body);
}

static BUILTIN(loop) { return activation_continue(logo, looping, 2, WHILE_SIZE); }

// The expressions after the variable give the start, the limit and perhaps the step.
enum { CONTROL, BODY, START, LIMIT, STEP, ROUND, FOR_SIZE };

static Value next_round(Logo *logo, Value *slots) {
  double start = number_to_double(slots[START]), limit = number_to_double(slots[LIMIT]);
  double step = slots[STEP] != VALUE_NIL ? number_to_double(slots[STEP]) : start > limit ? -1 : 1;
  double next = slots[ROUND] == VALUE_NIL ? start : number_to_double(slots[ROUND]) + step;
  if (step < 0 ? next < limit : next > limit) return NOTHING;
  slots[ROUND] = numeral_value(logo, next);
  name_bind_here(logo, name_of(logo, first_of(slots[CONTROL])), slots[ROUND]);
  return activation_run(logo, slots[BODY]);
}

static Value gather(Logo *logo, Value expressions) {
  activation_run(logo, expressions);
  logo_top(logo)->kind = RUNS_EXPRESSIONS;
  return PENDING;
}

static CONTINUATION(counting) {
  if (slots[ROUND] != VALUE_NIL) return want_nothing(logo, result), next_round(logo, slots);
  if (result == PENDING) return gather(logo, rest_of(slots[CONTROL]));
  size_t known = chain_count(result);
  if (known < 2 || known > 3) fail_input(logo, slots[CONTROL]);
  for (size_t i = 0; i < known; i++, result = rest_of(result))
    slots[START + i] = numeral_value(logo, want_number(logo, first_of(result)));
  return next_round(logo, slots);
}

// The short dialect's `for 3 [...]` is `repeat`, and rounds a fraction up.
static BUILTIN(for_loop) {
  if (is_pair(inputs[CONTROL])) return activation_continue(logo, counting, 2, FOR_SIZE);
  inputs[TIMES] = numeral_value(logo, ceil(want_number(logo, inputs[TIMES])));
  return repeat(logo, inputs, count);
}

const Builtin loop_builtins[] = {
    {"repeat", {2, 2, 2}, repeat, 0},
    {"forever", {1, 1, 1}, forever, 0},
    {"repcount", {0, 0, 0}, repcount, 0},
    {"| while", {2, 2, 2}, loop, 0},
    {"| until", {2, 2, 2}, loop, UNTIL},
    {"| do.while", {2, 2, 2}, loop, BODY_FIRST},
    {"| do.until", {2, 2, 2}, loop, BODY_FIRST | UNTIL},
    {"| for", {2, 2, 2}, for_loop, 0},
    {0},
};
