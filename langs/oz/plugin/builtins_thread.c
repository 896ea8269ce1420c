// Time, and what threads can do to one another.
#include "builtins.h"

// A builtin that stops its thread is called again when the thread goes on. Says if it is that call.
static bool is_second_call(Oz *oz) {
  oz->current->has_slept = !oz->current->has_slept && !oz->is_interrupted;
  return !oz->current->has_slept;
}

BUILTIN(delay) {
  if (!is_second_call(oz)) thread_sleep(oz, as_small(arguments[0]));
  return VALUE_UNSET;
}

BUILTIN(seconds) { return small_value((int64_t)(oz->clock / 1000000)); }
BUILTIN(milliseconds) { return small_value((int64_t)(oz->clock / 1000)); }
BUILTIN(this_thread) { return object_value(oz->current); }

BUILTIN(state_of) {
  ThreadState state = ((Thread *)as_object(arguments[0]))->state;
  return atom(state == THREAD_RUNNABLE ? "runnable"
              : state == THREAD_ENDED  ? "terminated"
                                       : "blocked");
}

// NULL if it has ended. A debugger's entry must leave the threads as it shows them.
static Thread *controlled(Oz *oz, Value value) {
  if (oz->is_interrupted)
    error_raise(oz, error_value(oz, atom("debugger")), "the debugger cannot control threads");
  Thread *thread = as_object(value);
  return thread->state == THREAD_ENDED ? NULL : thread;
}

BUILTIN(inject) {
  Thread *thread = controlled(oz, arguments[0]);
  if (thread == oz->current) error_throw(oz, arguments[1]);
  if (!thread) return VALUE_UNSET;
  thread->injected = arguments[1];
  thread->has_slept = thread->has_begun_step = false;
  if (thread->state != THREAD_RUNNABLE) thread_enqueue(oz, thread);
  return VALUE_UNSET;
}

// It is an exception, so that `finally` parts run, but one that need not be caught.
BUILTIN(terminate) {
  Thread *thread = controlled(oz, arguments[0]);
  if (!thread) return VALUE_UNSET;
  thread->is_terminating = true;
  thread->is_suspended = false;
  Value detail = TUPLE(oz->runtime, "kernel", atom("terminate"));
  return inject(oz, (Value[]){arguments[0], TUPLE(oz->runtime, "system", detail)});
}

BUILTIN(suspend) {
  Thread *thread = controlled(oz, arguments[0]);
  if (!thread || (thread == oz->current && is_second_call(oz))) return VALUE_UNSET;
  thread->is_suspended = true;
  if (thread == oz->current) thread_suspend(oz, VALUE_UNSET);
  thread_withdraw(oz, thread);
  return VALUE_UNSET;
}

// If the thread still waits for a variable, it finds that out by itself.
BUILTIN(resume) {
  Thread *thread = controlled(oz, arguments[0]);
  if (!thread) return VALUE_UNSET;
  thread->is_suspended = false;
  if (thread->state == THREAD_BLOCKED) thread_enqueue(oz, thread);
  return VALUE_UNSET;
}

BUILTIN(is_suspended) { return boolean_value(((Thread *)as_object(arguments[0]))->is_suspended); }

const Builtin thread_builtins[] = {
    {"Delay Time.delay", "s", delay},
    {"Time.time OS.time", ">", seconds},
    {"`Milliseconds`", ">", milliseconds},
    {"Thread.this", ">", this_thread},
    {"Thread.state", "T>", state_of},
    {"Thread.terminate", "T", terminate},
    {"Thread.injectException", "Td", inject},
    {"Thread.suspend", "T", suspend},
    {"Thread.resume", "T", resume},
    {"Thread.isSuspended", "T>", is_suspended},
    {0},
};
