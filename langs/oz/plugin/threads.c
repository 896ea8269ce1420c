// Threads and their scheduler.
//
// Runnable threads take turns in a fixed order, so every run is the same. With a seed, the turns
// are short and their order is random. Time is virtual: it passes with the turns, and jumps ahead
// when all threads sleep.
#include "oz.h"

enum { CALLS_IN_A_TURN = 1000, MICROSECONDS_IN_A_TURN = 25, DEPTH_LIMIT = 10000000 };

static void trace_thread(Runtime *runtime, Object *object) {
  const Thread *thread = (Thread *)object;
  for (uint32_t i = 0; i < thread->frame_count; i++)
    heap_mark_object(runtime, thread->frames[i].closure);
  const CallFrame *top = thread->frame_count ? thread_top(thread) : NULL;
  for (size_t i = top ? top->base + top->closure->code->register_count : 0; i-- > 0;)
    heap_mark(runtime, thread->stack[i]);
  heap_mark_object(runtime, thread->handlers);
  heap_mark_object(runtime, thread->next);
  heap_mark(runtime, thread->awaited);
  heap_mark(runtime, thread->injected);
}

static void release_thread(Runtime *runtime, Object *object) {
  Thread *thread = (Thread *)object;
  thread->stack = heap_resize(runtime, thread->stack, thread->stack_size * sizeof(Value), 0);
  thread->frames =
      heap_resize(runtime, thread->frames, thread->frame_capacity * sizeof(CallFrame), 0);
  thread->stack_size = thread->frame_capacity = thread->frame_count = 0;
}

const ObjectType thread_type = {"a thread", trace_thread, release_thread};

void thread_make_room(Oz *oz, Thread *thread, size_t extent) {
  if (thread->frame_count == thread->frame_capacity) {
    if (thread->frame_count >= DEPTH_LIMIT)
      runtime_exceed(oz->runtime,
                     "calls are nested more than %d deep: does this recursion ever end?",
                     DEPTH_LIMIT);
    uint32_t capacity = thread->frame_capacity + thread->frame_capacity / 2 + 2;
    thread->frames =
        heap_resize(oz->runtime, thread->frames, thread->frame_capacity * sizeof(CallFrame),
                    capacity * sizeof(CallFrame));
    thread->frame_capacity = capacity;
  }
  if (extent <= thread->stack_size) return;
  size_t size = extent + extent / 2;
  heap_require(oz->runtime, size >> 28 ? SIZE_MAX : 0);
  thread->stack = heap_resize(oz->runtime, thread->stack, thread->stack_size * sizeof(Value),
                              size * sizeof(Value));
  thread->stack_size = (uint32_t)size;
}

void thread_enqueue(Oz *oz, Thread *thread) {
  thread->state = thread->is_suspended ? THREAD_BLOCKED : THREAD_RUNNABLE;
  thread->awaited = VALUE_UNSET;
  thread->ticket++;
  if (thread->is_suspended) return;
  *(oz->queue.last ? &oz->queue.last->next : &oz->queue.first) = thread;
  oz->queue.last = thread;
}

void thread_withdraw(Oz *oz, Thread *thread) {
  if (thread->state != THREAD_RUNNABLE || thread == oz->current) return;
  Thread **link = &oz->queue.first, *before = NULL;
  for (; *link != thread; link = &before->next) before = *link;
  *link = thread->next;
  if (oz->queue.last == thread) oz->queue.last = before;
  thread->next = NULL;
  thread->state = THREAD_BLOCKED;
}

Thread *thread_spawn(Oz *oz, const Closure *closure) {
  Thread *thread = heap_allocate(oz->runtime, &thread_type, sizeof *thread);
  *thread = (Thread){thread->object, .number = ++oz->thread_count};
  const Code *code = closure->code;
  thread_make_room(oz, thread, (size_t)code->register_count + 1);
  memset(thread->stack, 0, code->register_count * sizeof(Value));
  thread->frames[thread->frame_count++] =
      (CallFrame){closure, code->instructions, 0, code->is_shown, ++oz->serial, 0};
  if (oz->runtime->options.observed) vec_push(&oz->threads, thread);
  thread_enqueue(oz, thread);
  return thread;
}

void thread_end(Oz *oz, Thread *thread) {
  thread->state = THREAD_ENDED;
  thread->handlers = NULL;
  release_thread(oz->runtime, &thread->object);
  if (oz->runtime->options.observed) oz->threads.items[thread->number - 1] = NULL;
}

static _Noreturn void leave_instruction(Oz *oz, ThreadState state) {
  oz->current->state = state;
  longjmp(*oz->reschedule, 1);
}

void thread_suspend(Oz *oz, Value variable) {
  oz->current->awaited = variable;
  leave_instruction(oz, THREAD_BLOCKED);
}

static bool is_earlier(const Sleeper *a, const Sleeper *b) {
  return a->time != b->time ? a->time < b->time : a->order < b->order;
}

void thread_sleep(Oz *oz, int64_t milliseconds) {
  enum { LONGEST = 1000000000 };
  Sleeper sleeper = {oz->clock + 1000 * (uint64_t)(milliseconds < 0         ? 0
                                                   : milliseconds < LONGEST ? milliseconds
                                                                            : LONGEST),
                     ++oz->sleep_count, oz->current, oz->current->ticket};
  vec_push(&oz->sleepers, sleeper);
  size_t place = oz->sleepers.count - 1;
  for (; place > 0 && is_earlier(&sleeper, &oz->sleepers.items[(place - 1) / 2]);
       place = (place - 1) / 2)
    oz->sleepers.items[place] = oz->sleepers.items[(place - 1) / 2];
  oz->sleepers.items[place] = sleeper;
  leave_instruction(oz, THREAD_SLEEPING);
}

static bool still_sleeps(const Sleeper *sleeper) {
  return sleeper->thread->state == THREAD_SLEEPING && sleeper->thread->ticket == sleeper->ticket;
}

static void wake_first_sleeper(Oz *oz) {
  Sleeper *heap = oz->sleepers.items, last = vec_pop(&oz->sleepers);
  if (still_sleeps(heap)) thread_enqueue(oz, heap[0].thread);
  size_t place = 0;
  for (size_t child; (child = 2 * place + 1) < oz->sleepers.count; place = child) {
    if (child + 1 < oz->sleepers.count && is_earlier(&heap[child + 1], &heap[child])) child++;
    if (!is_earlier(&heap[child], &last)) break;
    heap[place] = heap[child];
  }
  heap[place] = last;
}

static void let_time_pass(Oz *oz) {
  Host *host = oz->runtime->host;
  while (oz->sleepers.count && (!oz->queue.first || oz->sleepers.items[0].time <= oz->clock)) {
    uint64_t time = still_sleeps(oz->sleepers.items) ? oz->sleepers.items[0].time : 0;
    if (time > oz->clock && host->sleep) host->sleep(host, (double)(time - oz->clock) / 1e6);
    if (time > oz->clock) oz->clock = time;
    wake_first_sleeper(oz);
  }
}

static Thread *dequeue(Oz *oz) {
  Thread *thread = oz->queue.first;
  if (!(oz->queue.first = thread->next)) oz->queue.last = NULL;
  thread->next = NULL;
  return thread;
}

bool thread_schedule(Oz *oz) {
  enum { MOST_PASSED_OVER = 4, LONGEST_RANDOM_TURN = 16 };
  bool is_random = oz->runtime->options.seeded && !oz->is_interrupted;
  if (oz->current && oz->current->state == THREAD_RUNNABLE) {
    oz->clock += is_random ? 1 : MICROSECONDS_IN_A_TURN;
    thread_enqueue(oz, oz->current);
  }
  browse_flush(oz, false);
  if (!oz->is_interrupted) let_time_pass(oz);
  if (!oz->queue.first || oz->has_exited) return false;
  for (uint64_t passes = is_random ? runtime_random(oz->runtime) % MOST_PASSED_OVER : 0; passes > 0;
       passes--)
    thread_enqueue(oz, dequeue(oz));
  oz->current = dequeue(oz);
  oz->machine.thread = oz->current->number;
  oz->turn = is_random ? 1 + (int32_t)(runtime_random(oz->runtime) % LONGEST_RANDOM_TURN)
                       : CALLS_IN_A_TURN;
  return true;
}
