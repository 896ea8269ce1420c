// Running lists, choosing between them, and leaving them early.
#include "logo.h"

static BUILTIN(run) { return activation_run(logo, inputs[0]); }

static CONTINUATION(wrap_result) {
  if (result == PENDING) return activation_run(logo, slots[0]);
  return chain_from(logo, &result, result != NOTHING);
}

static BUILTIN(run_result) { return activation_continue(logo, wrap_result, count, count); }

static Value branch(Logo *logo, bool truth, Value then, Value otherwise) {
  Value chosen = truth ? then : otherwise;
  return chosen == VALUE_NIL ? NOTHING : activation_run(logo, chosen);
}

// Puts a list in the place of the continuation at work, so that its last call is the procedure's.
static Value become(Logo *logo, Value instructions) {
  activation_pop(logo);
  return activation_run(logo, instructions);
}

static CONTINUATION(branch_on_result) {
  if (result == PENDING) return activation_run(logo, slots[0]);
  return become(logo, want_truth(logo, want_output(logo, result, slots[0])) ? slots[1] : slots[2]);
}

static BUILTIN(if_else) {
  if (is_pair(inputs[0])) return activation_continue(logo, branch_on_result, count, 3);
  return branch(logo, want_truth(logo, inputs[0]), inputs[1], count > 2 ? inputs[2] : VALUE_NIL);
}

static BUILTIN(test) {
  name_bind_local(logo, logo->test, boolean_value(want_truth(logo, inputs[0])));
  return NOTHING;
}

static BUILTIN(if_tested) {
  if (logo->test->value == VALUE_UNSET)
    fail_at(logo, ERROR_NO_TEST, NO_SPAN, "%s without TEST", logo_top(logo)->op->name->text);
  return branch(logo, logo->test->value == boolean_value(logo_variant(logo)), inputs[0], VALUE_NIL);
}

// The slot holds the inputs that are left. The variant is the truth that settles `and` or `or`.
static CONTINUATION(connecting) {
  bool settling = logo_variant(logo);
  for (; slots[0] != VALUE_NIL; slots[0] = rest_of(slots[0]), result = PENDING) {
    Value input = first_of(slots[0]);
    if (result == PENDING && is_pair(input)) return activation_run(logo, input);
    if (result != PENDING) input = want_output(logo, result, input);
    if (want_truth(logo, input) == settling) return boolean_value(settling);
  }
  return boolean_value(!settling);
}

static BUILTIN(and_or) {
  if (count == 2 && is_boolean(inputs[0]) && is_boolean(inputs[1]))
    return inputs[0] == boolean_value(logo_variant(logo)) ? inputs[0] : inputs[1];
  inputs[0] = chain_from(logo, inputs, count);
  return activation_continue(logo, connecting, 1, 1);
}

static CONTINUATION(negate_result) {
  if (result == PENDING) return activation_run(logo, slots[0]);
  return boolean_value(!want_truth(logo, want_output(logo, result, slots[0])));
}

static BUILTIN(negation) {
  if (is_pair(inputs[0])) return activation_continue(logo, negate_result, 1, 1);
  return boolean_value(!want_truth(logo, inputs[0]));
}

static Value want_clause(Logo *logo, Value clause) {
  if (!is_pair(clause)) fail_input(logo, clause);
  return clause;
}

static BUILTIN(choose_case) {
  chain_each (cell, want_list(logo, inputs[1])) {
    Value clause = want_clause(logo, first_of(cell));
    if (word_is(first_of(clause), "else")) return activation_run(logo, rest_of(clause));
    chain_each (label, chain_of_members(logo, first_of(clause)))
      if (data_equal(logo, first_of(label), inputs[0]))
        return activation_run(logo, rest_of(clause));
  }
  return NOTHING;
}

static CONTINUATION(try_clauses) {
  if (result != PENDING) {
    Value clause = first_of(slots[0]);
    if (want_truth(logo, want_output(logo, result, first_of(clause))))
      return become(logo, rest_of(clause));
    slots[0] = rest_of(slots[0]);
  }
  if (want_list(logo, slots[0]) == VALUE_NIL) return NOTHING;
  Value clause = want_clause(logo, first_of(slots[0]));
  return word_is(first_of(clause), "else") ? become(logo, rest_of(clause))
                                           : activation_run(logo, first_of(clause));
}

static BUILTIN(cond) { return activation_continue(logo, try_clauses, 1, 1); }

enum { TAG, BODY, HAS_BEGUN, CATCH_SIZE };

// After an error it is resumed as at the start, and must then end.
static CONTINUATION(catching) {
  if (slots[HAS_BEGUN] == VALUE_TRUE) return result == PENDING ? NOTHING : result;
  slots[HAS_BEGUN] = VALUE_TRUE;
  return activation_run(logo, slots[BODY]);
}

static BUILTIN(catch_tag) {
  want_word(logo, inputs[TAG]);
  return activation_continue(logo, catching, count, CATCH_SIZE);
}

// The height of the nearest `catch` of the tag, or 0. An entry cannot leave the program's lists.
static size_t find_catch(Logo *logo, Text tag) {
  for (size_t height = logo->activations.count; height > 0; height--) {
    const Activation *at = &logo->activations.items[height - 1];
    if (at->kind == RUNS_ENTRY) break;
    if (at->proceed != catching) continue;
    if (text_compare(TEXT_OF(logo->stack.items[at->base + TAG]), tag, true) == ORDER_EQUAL)
      return height;
  }
  return 0;
}

// Ends the program, or the entry, as if nothing more were in it.
static BUILTIN(bye) {
  while (logo_top(logo)->kind > RUNS_ENTRY) activation_pop(logo);
  logo->stack.count = logo_top(logo)->base;
  activation_enter(logo, logo_top(logo),
                   compile_instruction(logo, (Cursor){VALUE_NIL, VALUE_NIL, 0}));
  return PENDING;
}

static BUILTIN(throw_tag) {
  Text tag = TEXT_OF(want_word(logo, inputs[0]));
  if (word_is(inputs[0], "error")) {
    Buffer *message = &logo->runtime->text;
    buffer_truncate(message, 0);
    if (count > 1) data_print(logo, message, inputs[1]);
    fail_at(logo, count > 1 ? ERROR_WORDED : ERROR_THROWN, NO_SPAN, "%s",
            count > 1 ? buffer_string(message) : "Throw \"Error");
  }
  size_t height = find_catch(logo, tag);
  if (!height && (word_is(inputs[0], "toplevel") || word_is(inputs[0], "system")))
    return bye(logo, inputs, 0);
  if (!height)
    fail_at(logo, ERROR_NO_CATCH, NO_SPAN, "Can't find catch tag for %.*s", TEXT_ARGS(tag));
  activation_unwind(logo, height);
  return count > 1 ? inputs[1] : NOTHING;
}

// The words of a message, whatever brackets are in it.
static Value words_of(Logo *logo, const char *message) {
  Builder words = NO_ITEMS;
  while (*(message += strspn(message, " "))) {
    Text word = {message, strcspn(message, " ")};
    builder_add(logo, &words, word_new(logo, word));
    message += word.length;
  }
  return words.list;
}

bool control_catch_error(Machine *machine) {
  Logo *logo = (Logo *)machine;
  size_t height = find_catch(logo, text_of("error"));
  if (!height) return false;
  const Fault *fault = &logo->runtime->fault;
  const Routine *routine = &vec_last(&logo->routines);
  Text line = sources_slice(&logo->runtime->unit->report.sources, logo_top(logo)->code->span);
  Value parts[] = {
      is_small(fault->value) ? fault->value : small_value(ERROR_OTHER),
      words_of(logo, buffer_string(&fault->message)),
      routine->name ? word_new(logo, text_of(routine->name->text)) : VALUE_NIL,
      routine->name && line.length ? read_list(logo, line) : VALUE_NIL,
  };
  logo->last_error = chain_from(logo, parts, COUNT_OF(parts));
  activation_unwind(logo, height);
  return true;
}

static BUILTIN(last_error) {
  Value error = logo->last_error;
  logo->last_error = VALUE_NIL;
  return error;
}

static bool is_tag_line(Logo *logo, Value line, Value tag) {
  if (line == VALUE_NIL || !word_is(first_of(line), "tag") || rest_of(line) == VALUE_NIL)
    return false;
  Value quoted = first_of(rest_of(line));
  if (!is_spelt(quoted) || TEXT_OF(quoted).chars[0] != '"') return false;
  Text text = TEXT_OF(quoted);
  return data_equal(logo, word_new(logo, (Text){text.chars + 1, text.length - 1}), tag);
}

static BUILTIN(go_to) {
  const Routine *routine = &vec_last(&logo->routines);
  if (!routine->name || !routine->name->procedure)
    fail_at(logo, ERROR_TOP_LEVEL, NO_SPAN, "Can only use goto inside a procedure");
  chain_each (lines, routine->name->procedure->body) {
    if (!is_tag_line(logo, first_of(lines), inputs[0])) continue;
    Code *code = compile_instruction(logo, (Cursor){VALUE_NIL, lines, 0});
    activation_unwind(logo, routine->height);
    logo->stack.count = logo_top(logo)->base;
    activation_enter(logo, logo_top(logo), code);
    return PENDING;
  }
  fail_input(logo, inputs[0]);
}

static BUILTIN(ignore) { return NOTHING; }

// `output` and `stop` have operations of their own, and so no function.
const Builtin control_builtins[] = {
    {"output op", {1, 1, 1}, NULL, 0},
    {"stop", {0, 0, 0}, NULL, 0},
    {"run", {1, 1, 1}, run, 0},
    {"runresult", {1, 1, 1}, run_result, 0},
    {"if", {2, 2, 3}, if_else, 0},
    {"ifelse", {3, 3, 3}, if_else, 0},
    {"test", {1, 1, 1}, test, 0},
    {"iftrue ift", {1, 1, 1}, if_tested, true},
    {"iffalse iff", {1, 1, 1}, if_tested, false},
    {"and", {0, 2, MANY}, and_or, false},
    {"or", {0, 2, MANY}, and_or, true},
    {"not", {1, 1, 1}, negation, 0},
    {"| case", {2, 2, 2}, choose_case, 0},
    {"| cond", {1, 1, 1}, cond, 0},
    {"catch", {2, 2, 2}, catch_tag, 0},
    {"throw", {1, 1, 2}, throw_tag, 0},
    {"error", {0, 0, 0}, last_error, 0},
    {"bye", {0, 0, 0}, bye, 0},
    {"goto", {1, 1, 1}, go_to, 0},
    {"tag | ignore", {1, 1, 1}, ignore, 0},
    {0},
};
