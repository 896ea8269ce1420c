// Errors in UCBLogo's words, and the checks of inputs that lead to most of them.
#include "logo.h"

enum { SHOWN_WIDTH = 60 };

static Fault *fault_at(Logo *logo, ErrorCode code, Span span) {
  Fault *fault = runtime_fault(logo->runtime, FAULT_ERROR, "%s", "");
  fault->span = span;
  fault->value = small_value(code);
  return fault;
}

void fail_at(Logo *logo, ErrorCode code, Span span, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  buffer_vformat(&fault_at(logo, code, span)->message, format, arguments);
  va_end(arguments);
  runtime_raise(logo->runtime);
}

// Holds until the next call.
static const char *shown(Logo *logo, Value value) {
  Buffer *whole = &logo->runtime->text, *excerpt = &logo->letters;
  buffer_truncate(whole, 0);
  buffer_truncate(excerpt, 0);
  data_show(logo, whole, value, (size_t)8 * SHOWN_WIDTH);
  buffer_add_excerpt(excerpt, whole->count ? buffer_text(whole) : text_of("||"), SHOWN_WIDTH);
  return buffer_string(excerpt);
}

static const char *shown_name(Logo *logo, const Name *name) {
  return shown(logo, word_new(logo, text_of(name->text)));
}

static const char *at_work(const Logo *logo) {
  const Name *name = logo->activations.count ? logo_top(logo)->op->name : NULL;
  return name ? name->text : "to";
}

void fail_input(Logo *logo, Value input) {
  fail_at(logo, ERROR_BAD_INPUT, NO_SPAN, "%s doesn't like %s as input", at_work(logo),
          shown(logo, input));
}

void fail_unused(Logo *logo, Value value, Span span) {
  fail_at(logo, ERROR_UNUSED, span, "You don't say what to do with %s", shown(logo, value));
}

void fail_no_output(Logo *logo, const Op *producer) {
  fail_at(logo, ERROR_NO_OUTPUT, producer->span, "%s didn't output to %s", producer->name->text,
          producer->consumer->text);
}

static void suggest(Logo *logo, const Name *wrong, bool wants_procedure, Buffer *hint) {
  Spelling spelling = {.word = text_of(wrong->text)};
  vec_each (name, &logo->all_names)
    if (wants_procedure ? name_arity(*name) != NULL : (*name)->value != VALUE_UNSET)
      spelling_consider(&spelling, text_of((*name)->text));
  if (spelling.best.length) buffer_format(hint, "did you mean '%.*s'?", TEXT_ARGS(spelling.best));
}

void fail_no_value(Logo *logo, const Name *name) {
  Fault *fault = fault_at(logo, ERROR_NO_VALUE, NO_SPAN);
  buffer_format(&fault->message, "%s has no value", shown_name(logo, name));
  suggest(logo, name, false, &fault->hint);
  runtime_raise(logo->runtime);
}

// UCBLogo has these, so a program that uses one has not misspelt it.
static const struct {
  const char *names, *hint;
} left_out[] = {
    {" fill ", "there is no flood fill here; write filled COLOUR [INSTRUCTIONS]"},
    {" .macro .defmacro .maybeoutput macrop macro? macroexpand ` runparse ",
     "this Logo has no macros, backquote or runparse"},
    {" load save openread openwrite openappend openupdate close closeall setread setwrite dribble "
     "erasefile erf savepict loadpict ",
     "programs reach no files here; use --input FILE to read, and --draw FILE for the picture"},
    {" edit ed edall edps edns ", "edit the file in an editor of your own, and run it again"},
};

static bool explain_absence(const Name *name, Buffer *hint) {
  char word[SHOWN_WIDTH];
  if (snprintf(word, sizeof word, " %s ", name->text) >= SHOWN_WIDTH) return false;
  for (size_t i = 0; i < COUNT_OF(left_out) && !hint->count; i++)
    if (strstr(left_out[i].names, word)) buffer_add_string(hint, left_out[i].hint);
  return hint->count > 0;
}

// The two blanks are UCBLogo's.
void fail_unknown(Logo *logo, const Name *name) {
  Fault *fault = fault_at(logo, ERROR_UNKNOWN, NO_SPAN);
  buffer_format(&fault->message, "I don't know how  to %s", shown_name(logo, name));
  if (!explain_absence(name, &fault->hint)) suggest(logo, name, true, &fault->hint);
  runtime_raise(logo->runtime);
}

double want_number(Logo *logo, Value input) {
  if (is_small(input)) return (double)as_small(input);
  double number = 0;
  if (!numeral_read(input, &number)) fail_input(logo, input);
  return number;
}

int64_t want_integer(Logo *logo, Value input) {
  double number = want_number(logo, input);
  if (number != floor(number) || fabs(number) > 0x1p61) fail_input(logo, input);
  return (int64_t)number;
}

size_t want_count(Logo *logo, Value input) {
  int64_t count = want_integer(logo, input);
  if (count < 0) fail_input(logo, input);
  return count < INT32_MAX ? (size_t)count : INT32_MAX;
}

bool want_truth(Logo *logo, Value input) {
  if (is_boolean(input)) return input == VALUE_TRUE;
  if (word_is(input, "true")) return true;
  if (!word_is(input, "false")) fail_input(logo, input);
  return false;
}

Value want_word(Logo *logo, Value input) {
  if (!is_word(input)) fail_input(logo, input);
  return input;
}

Value want_list(Logo *logo, Value input) {
  if (!is_chain(input)) fail_input(logo, input);
  return input;
}

Array *want_array(Logo *logo, Value input) {
  if (!is_array(input)) fail_input(logo, input);
  return as_array(input);
}

Value want_output(Logo *logo, Value result, Value instructions) {
  if (result != NOTHING) return result;
  fail_at(logo, ERROR_NO_OUTPUT, NO_SPAN, "%s didn't output to %s", shown(logo, instructions),
          at_work(logo));
}

void want_nothing(Logo *logo, Value result) {
  if (result != NOTHING && result != PENDING) fail_unused(logo, result, NO_SPAN);
}
