// Exceptions. The system's are the records that Mozart raises, so that programs can catch them.
#include "oz.h"

enum { QUOTE_WIDTH = 60 };

const char *error_quote(Oz *oz, Value value) {
  Buffer *text = &oz->runtime->text;
  buffer_truncate(text, 0);
  machine_write(&oz->machine, text, value, QUOTE_WIDTH);
  return as_text(string_value(oz->runtime, buffer_text(text))).chars;
}

static Value with_debug(Oz *oz, const char *label, Value detail) {
  oz->fields.count = 0;
  if (detail != VALUE_UNSET) fields_add(&oz->fields, small_value(1), detail);
  fields_add(&oz->fields, atom("debug"), VALUE_UNIT);
  return record_from_fields(oz->runtime, atom(label), &oz->fields);
}

Value error_value(Oz *oz, Value detail) { return with_debug(oz, "error", detail); }

void error_raise(Oz *oz, Value exception, const char *format, ...) {
  Fault *fault = runtime_fault(oz->runtime, FAULT_ERROR, "%s", "");
  va_list arguments;
  va_start(arguments, format);
  buffer_vformat(&fault->message, format, arguments);
  va_end(arguments);
  fault->value = exception;
  runtime_raise(oz->runtime);
}

// `finally`, and a `catch` that does not match, raise an exception again. It is still the same
// error.
void error_throw(Oz *oz, Value exception) {
  exception = deref(exception);
  bool is_again = exception == oz->last_exception && is_object(exception);
  Fault *fault = runtime_fault(oz->runtime, FAULT_THROWN, "%s",
                               is_again ? buffer_string(&oz->last_message) : "");
  fault->value = exception;
  if (is_again) fault->span = oz->last_span;
  runtime_raise(oz->runtime);
}

void error_type(Oz *oz, const char *expected, Value found) {
  Runtime *runtime = oz->runtime;
  Value detail = TUPLE(runtime, "kernel", atom("type"), VALUE_UNIT, list_of(runtime, &found, 1),
                       atom(expected), small_value(1), atom("nil"));
  Fault *fault = runtime_fault(runtime, FAULT_ERROR, "expected %s, but found %s", expected,
                               error_quote(oz, found));
  if (has_type(found, &cell_type))
    buffer_add_string(&fault->hint, "the content of a cell C is written @C");
  else if (strcmp(expected, "a cell") == 0)
    buffer_add_string(&fault->hint, "':=' and '@' need a cell, which {NewCell X} makes");
  fault->value = error_value(oz, detail);
  runtime_raise(runtime);
}

const char *error_arity_hint(size_t arity, size_t given) {
  if (given + 1 == arity)
    return "a function's result counts as an argument; if this is one, use its value, as in "
           "{Browse {F X}}";
  return given == arity + 1
             ? "a call in an expression has one more argument, for the result, which "
               "only a function takes"
             : "a function's result counts as its last argument";
}

void error_failure(Oz *oz, Value a, Value b) {
  const char *first = error_quote(oz, a), *second = error_quote(oz, b);
  Fault *fault = runtime_fault(oz->runtime, FAULT_ERROR, "cannot unify %s with %s", first, second);
  buffer_add_string(&fault->hint,
                    "a variable is bound only once; for a value that changes, use a cell");
  fault->value = with_debug(oz, "failure", VALUE_UNSET);
  runtime_raise(oz->runtime);
}

static Value exception_of(Oz *oz, const Fault *fault) {
  if (fault->value != VALUE_UNSET) return fault->value;
  bool is_division = strcmp(fault->kind, FAULT_DIVISION) == 0;
  return error_value(
      oz, TUPLE(oz->runtime, "kernel", atom(is_division ? "div0" : fault->kind), atom("nil")));
}

bool error_recover(Machine *machine) {
  Oz *oz = (Oz *)machine;
  Fault *fault = &oz->runtime->fault;
  Thread *thread = oz->current;
  if (!thread->handlers && thread->is_terminating && !oz->has_exited &&
      strcmp(fault->kind, FAULT_THROWN) == 0) {
    thread_end(oz, thread);
    return true;
  }
  if (!thread->handlers || oz->has_exited) {
    if (fault->message.count == 0)
      buffer_format(&fault->message, "uncaught exception: %s", error_quote(oz, fault->value));
    return false;
  }
  oz->last_exception = exception_of(oz, fault);
  buffer_truncate(&oz->last_message, 0);
  buffer_add(&oz->last_message, buffer_text(&fault->message));
  oz->last_span = span_exists(fault->span)
                      ? fault->span
                      : machine->type->frame(machine, (FrameRef){machine->thread, 0}).span;

  const Handler *handler = thread->handlers;
  thread->handlers = handler->outer;
  thread->frame_count = handler->depth;
  thread_top(thread)->at = handler->instruction + handler->instruction->jump;
  thread->stack[thread_top(thread)->base + handler->instruction->c.index] = oz->last_exception;
  return true;
}
