#include "runtime.h"

#include <ctype.h>

#include "plugin.h"

Runtime *runtime_new(Unit *unit, Host *host, RunOptions options) {
  options.counts_steps |= options.observed || options.max_steps;
  if (!options.max_memory) options.max_memory = (size_t)DEFAULT_MEMORY_LIMIT_MB << 20;
  Runtime *runtime = memory_zeroed(1, sizeof *runtime);
  runtime->unit = unit;
  runtime->host = host;
  runtime->options = options;
  runtime->pause_at = RUN_TO_END;
  runtime->random_state = options.seed;
  heap_start(&runtime->heap, options.max_memory);
  return runtime;
}

void runtime_free(Runtime *runtime) {
  if (!runtime) return;
  heap_free(runtime);
  if (runtime->machine) runtime->machine->type->free(runtime->machine);
  arena_free(&runtime->arena);
  vec_free(&runtime->fault.message);
  vec_free(&runtime->fault.hint);
  vec_free(&runtime->text);
  vec_free(&runtime->input_line);
  map_free(&runtime->classes_by_word);
  map_free(&runtime->classes_by_shape);
  free(runtime);
}

void runtime_mark_roots(Runtime *runtime) {
  heap_mark(runtime, runtime->result);
  heap_mark(runtime, runtime->fault.value);
  if (runtime->machine) runtime->machine->type->mark(runtime->machine);
  if (runtime->plugin && runtime->plugin->mark) runtime->plugin->mark(runtime);
  for (Roots *roots = runtime->roots; roots; roots = roots->next) roots->mark(runtime, roots);
}

void runtime_attend(Runtime *runtime) {
  runtime->needs_attention = false;
  runtime_check_interrupt(runtime);
  if (runtime->heap.size > runtime->heap.next_collection) heap_collect(runtime);
}

void runtime_interrupt(Runtime *runtime, Interrupt reason) {
  runtime->interrupt = reason;
  runtime->needs_attention = true;
  if (runtime->interruptible) longjmp(*runtime->escape, 1);
}

static void describe_interrupt(Runtime *runtime) {
  bool by_user = runtime->interrupt == INTERRUPT_USER;
  runtime->interrupt = INTERRUPT_NONE;
  Fault *fault = by_user ? runtime_fault(runtime, FAULT_INTERRUPT, "the program was interrupted")
                         : runtime_fault(runtime, FAULT_LIMIT, "the time limit was reached");
  fault->status = STATUS_LIMIT;
}

void runtime_check_interrupt(Runtime *runtime) {
  if (runtime->interrupt == INTERRUPT_NONE) return;
  describe_interrupt(runtime);
  runtime_raise(runtime);
}

// The arguments may point into the previous fault's message.
static void start_fault(Runtime *runtime, Status status, const char *kind, const char *format,
                        va_list arguments) {
  Buffer message = {0};
  buffer_vformat(&message, format, arguments);
  vec_free(&runtime->fault.message);
  vec_free(&runtime->fault.hint);
  runtime->fault = (Fault){.status = status, .kind = kind, .message = message};
}

#define START_FAULT(runtime, status, kind, format)                                                 \
  do {                                                                                             \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    start_fault(runtime, status, kind, format, arguments);                                         \
    va_end(arguments);                                                                             \
  } while (0)

Fault *runtime_fault(Runtime *runtime, const char *kind, const char *format, ...) {
  START_FAULT(runtime, STATUS_PROGRAM, kind, format);
  return &runtime->fault;
}

void runtime_fail(Runtime *runtime, const char *kind, const char *format, ...) {
  START_FAULT(runtime, STATUS_PROGRAM, kind, format);
  runtime_raise(runtime);
}

void runtime_exceed(Runtime *runtime, const char *format, ...) {
  START_FAULT(runtime, STATUS_LIMIT, FAULT_LIMIT, format);
  runtime_raise(runtime);
}

void runtime_raise(Runtime *runtime) {
  if (runtime->escape) longjmp(*runtime->escape, 1);
  fprintf(stderr, "%s: error: %s\n", report_program_name, buffer_string(&runtime->fault.message));
  exit((int)runtime->fault.status);
}

bool runtime_protect(Runtime *runtime, void (*action)(void *context), void *context) {
  jmp_buf escape, *outer = runtime->escape;
  runtime->escape = &escape;
  if (setjmp(escape) == 0) {
    action(context);
    runtime->escape = outer;
    return true;
  }
  runtime->escape = outer;
  // Still set only if a signal handler jumped here, where it was not safe to write a message.
  if (runtime->interruptible) describe_interrupt(runtime);
  runtime->interruptible = false;
  return false;
}

static bool next_input_line(Runtime *runtime, Text wanted) {
  buffer_truncate(&runtime->input_line, 0);
  runtime->input_offset = 0;
  runtime->input_pending = runtime->host->read_line(runtime->host, wanted, &runtime->input_line);
  if (!runtime->input_pending) runtime_check_interrupt(runtime);
  return runtime->input_pending;
}

static Text pending_input(const Runtime *runtime) {
  Text line = buffer_text(&runtime->input_line);
  size_t offset = runtime->input_pending ? runtime->input_offset : line.length;
  return (Text){line.chars + offset, line.length - offset};
}

bool runtime_has_input(Runtime *runtime, Text wanted) {
  while (text_trim(pending_input(runtime)).length == 0) {
    runtime_check_interrupt(runtime);
    if (!next_input_line(runtime, wanted)) return false;
  }
  return true;
}

bool runtime_read_word(Runtime *runtime, Text wanted, Text *word) {
  if (!runtime_has_input(runtime, wanted)) return false;
  Text rest = text_trim(pending_input(runtime));
  *word = (Text){rest.chars, 0};
  while (word->length < rest.length && !isspace((uint8_t)rest.chars[word->length])) word->length++;
  runtime->input_offset = (size_t)(word->chars + word->length - runtime->input_line.items);
  runtime->input_pending = word->length < rest.length;
  return true;
}

bool runtime_read_line(Runtime *runtime, Text wanted, Text *line) {
  if (!runtime->input_pending && !next_input_line(runtime, wanted)) return false;
  *line = pending_input(runtime);
  runtime->input_pending = false;
  return true;
}

// SplitMix64, by Steele, Lea and Flood: any seed will do, zero too.
uint64_t runtime_random(Runtime *runtime) {
  uint64_t bits = runtime->random_state += 0x9E3779B97F4A7C15;
  bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
  return bits ^ bits >> 31;
}
