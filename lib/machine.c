// What is the same for every machine: catching faults, the limit on steps, and stack traces.
#include "machine.h"

#include <inttypes.h>

#include "plugin.h"

typedef struct {
  const MachineType *type;
  Runtime *runtime;
  Node *program;
  const FrameRef *frame;
  bool succeeded;
} Loading;

// For a fault outside the program's code, which has no frames to show.
static void report_bare_fault(Runtime *runtime) {
  report_failure(&runtime->unit->report, runtime->fault.status, runtime->fault.span, "%s",
                 buffer_string(&runtime->fault.message));
}

static void load(void *context) {
  Loading *loading = context;
  Runtime *runtime = loading->runtime;
  if (runtime->plugin && runtime->plugin->start) runtime->plugin->start(runtime);
  Machine *machine = loading->type->load(runtime, loading->program);
  loading->succeeded = machine != NULL;
  if (machine) runtime->machine = machine;
}

Machine *machine_load(const MachineType *type, Runtime *runtime, Node *program) {
  runtime->plugin = language_plugin(runtime->unit->language);
  if (unit_status(runtime->unit) != STATUS_OK) return NULL;
  Loading loading = {.type = type, .runtime = runtime, .program = program};
  if (!runtime_protect(runtime, load, &loading)) report_bare_fault(runtime);
  return loading.succeeded ? runtime->machine : NULL;
}

typedef struct {
  Machine *machine;
  Outcome outcome;
  bool recovered;
} Attempt;

static void resume(void *context) {
  Attempt *attempt = context;
  attempt->outcome = attempt->machine->type->resume(attempt->machine);
}

static void recover(void *context) {
  Attempt *attempt = context;
  attempt->recovered = attempt->machine->type->recover(attempt->machine);
}

static Outcome resume_catching(Machine *machine) {
  Runtime *runtime = machine->runtime;
  for (;;) {
    Attempt attempt = {.machine = machine, .outcome = OUTCOME_FAILED};
    runtime_protect(runtime, resume, &attempt);
    if (attempt.outcome != OUTCOME_FAILED) return attempt.outcome;
    if (runtime->fault.status == STATUS_PROGRAM && machine->type->recover)
      runtime_protect(runtime, recover, &attempt);
    if (!attempt.recovered) return OUTCOME_FAILED;
  }
}

Outcome machine_resume(Machine *machine, uint64_t pause_at) {
  Runtime *runtime = machine->runtime;
  uint64_t limit = runtime->options.max_steps;
  runtime->pause_at = limit && pause_at > limit ? limit + 1 : pause_at;
  Outcome outcome = resume_catching(machine);
  if (outcome != OUTCOME_PAUSED || !limit || runtime->steps <= limit) return outcome;
  Fault *fault =
      runtime_fault(runtime, FAULT_LIMIT, "the limit of %" PRIu64 " steps was reached", limit);
  fault->status = STATUS_LIMIT;
  fault->span = runtime->step.span;
  return OUTCOME_FAILED;
}

static void finish(void *context) {
  Machine *machine = context;
  machine->type->finish(machine);
}

// The run's own fault is still to be reported, so one in here must not replace it.
void machine_finish(Machine *machine) {
  if (!machine->type->finish) return;
  Runtime *runtime = machine->runtime;
  Fault fault = runtime->fault;
  runtime->fault = (Fault){.value = fault.value};
  runtime_protect(runtime, finish, machine);
  vec_free(&runtime->fault.message);
  vec_free(&runtime->fault.hint);
  runtime->fault = fault;
}

static void enter(void *context) {
  Loading *loading = context;
  loading->succeeded =
      loading->type->enter(loading->runtime->machine, loading->program, loading->frame);
}

bool machine_evaluate(Machine *machine, Node *entry, const FrameRef *frame, Value *result) {
  Runtime *runtime = machine->runtime;
  Loading loading = {machine->type, runtime, entry, frame, false};
  if (!runtime_protect(runtime, enter, &loading)) report_bare_fault(runtime);
  if (!loading.succeeded) return false;

  uint64_t steps = runtime->steps;
  Step step = runtime->step;
  runtime->result = VALUE_UNSET;
  bool finished = machine_resume(machine, RUN_TO_END) == OUTCOME_FINISHED;
  if (!frame) machine_finish(machine);
  if (!finished) machine_report_fault(machine);
  *result = runtime->result;
  machine->type->leave(machine);
  runtime->steps = steps;
  runtime->step = step;
  return finished;
}

// Of a deep stack, so many calls are shown at either end.
enum { INNER_CALLS_SHOWN = 6, OUTER_CALLS_SHOWN = 2 };

static Frame frame_at(Machine *machine, size_t index) {
  return machine->type->frame(machine, (FrameRef){machine->thread, index});
}

static bool is_same_call(Frame a, Frame b) {
  return a.span.start == b.span.start && a.span.end == b.span.end;
}

// A run of calls from one place, as recursion makes, is shown once.
static void report_calls(Machine *machine, Report *report, size_t depth) {
  size_t shown = 0;
  for (size_t index = 1, repeats; index < depth; index += repeats) {
    if (shown++ == INNER_CALLS_SHOWN && depth - index > OUTER_CALLS_SHOWN) {
      repeats = depth - index - OUTER_CALLS_SHOWN;
      report_note(report, NO_SPAN, "%zu more call%s not shown", repeats,
                  repeats > 1 ? "s are" : " is");
      continue;
    }
    Frame caller = frame_at(machine, index);
    const char *name = frame_at(machine, index - 1).name;
    for (repeats = 1; index + repeats < depth; repeats++)
      if (!is_same_call(caller, frame_at(machine, index + repeats))) break;
    if (!name) continue;
    const char *quote = routine_quote(name);
    if (repeats > 1)
      report_note(report, caller.span, "in %s%s%s, called here %zu times", quote, name, quote,
                  repeats);
    else
      report_note(report, caller.span, "in %s%s%s, called here", quote, name, quote);
  }
}

void machine_report_fault(Machine *machine) {
  const Fault *fault = &machine->runtime->fault;
  Report *report = &machine->runtime->unit->report;
  size_t depth = machine->type->depth(machine, machine->thread);
  Span span = span_exists(fault->span) || depth == 0 ? fault->span : frame_at(machine, 0).span;
  report_failure(report, fault->status, span, "%s", buffer_string(&fault->message));
  if (fault->hint.count) report_hint(report, "%s", buffer_string(&fault->hint));
  report_calls(machine, report, depth);
}

void machine_write(Machine *machine, Buffer *out, Value value, size_t limit) {
  size_t start = out->count;
  machine->type->write(machine, out, value, limit == SIZE_MAX ? limit : limit + 1);
  if (out->count - start <= limit) return;
  while (limit > 0 && utf8_continues(out->items[start + limit])) limit--;
  buffer_truncate(out, start + limit);
  buffer_add_string(out, "...");
}

static bool stop_at_once(BindingVisitor *visitor, const Binding *binding) {
  (void)visitor, (void)binding;
  return false;
}

const char *machine_compound_type(Machine *machine, Value value) {
  return is_object(value) ? machine->type->parts(machine, value, &(BindingVisitor){stop_at_once})
                          : NULL;
}
