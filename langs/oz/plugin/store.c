// The single-assignment store: binding, waiting, unification and entailment.
#include "oz.h"

// A thread that waits for a variable, or a read-only view of it.
typedef struct Waiter {
  Object object;
  struct Waiter *next;
  Thread *thread;
  Value view;
  uint32_t ticket;
  Wait wait;
} Waiter;

static void trace_waiter(Runtime *runtime, Object *object) {
  const Waiter *waiter = (Waiter *)object;
  heap_mark_object(runtime, waiter->next);
  heap_mark_object(runtime, waiter->thread);
  heap_mark(runtime, waiter->view);
}

static const ObjectType waiter_type = {"a waiter", trace_waiter, NULL};

static Waiter *waiters_of(const Variable *variable) {
  return (Waiter *)(variable->watchers & ~(uintptr_t)VARIABLE_FLAGS);
}

static void set_waiters(Variable *variable, Waiter *waiters) {
  variable->watchers = (variable->watchers & VARIABLE_FLAGS) | (uintptr_t)waiters;
}

static void attach(Variable *variable, Waiter *waiter) {
  waiter->next = waiters_of(variable);
  set_waiters(variable, waiter);
}

static void add_waiter(Oz *oz, Value variable, Waiter model) {
  Waiter *waiter = heap_allocate(oz->runtime, &waiter_type, sizeof *waiter);
  model.object = waiter->object;
  *waiter = model;
  attach(as_variable(variable), waiter);
}

// In the order in which they came.
static Waiter *take_waiters(Variable *variable) {
  Waiter *reversed = NULL;
  for (Waiter *waiter = waiters_of(variable), *next; waiter; waiter = next) {
    next = waiter->next;
    waiter->next = reversed;
    reversed = waiter;
  }
  set_waiters(variable, NULL);
  return reversed;
}

static void wake(Oz *oz, const Waiter *waiter) {
  if (waiter->thread->ticket == waiter->ticket && waiter->thread->state == THREAD_BLOCKED)
    thread_enqueue(oz, waiter->thread);
}

// Needing a view needs its source.
void store_make_needed(Oz *oz, Value value) {
  while (is_variable(value = deref(value)) && !(as_variable(value)->watchers & VARIABLE_NEEDED)) {
    Variable *variable = as_variable(value);
    variable->watchers |= VARIABLE_NEEDED;
    for (Waiter *waiter = take_waiters(variable), *next; waiter; waiter = next) {
      next = waiter->next;
      if (waiter->thread && waiter->wait == UNTIL_NEEDED)
        wake(oz, waiter);
      else
        attach(variable, waiter);
    }
    if (variable->watchers & VARIABLE_READ_ONLY) value = ((View *)variable)->source;
  }
}

void store_watch(Oz *oz, Value variable, Wait wait) {
  if (wait == UNTIL_BOUND) store_make_needed(oz, variable);
  add_waiter(oz, variable,
             (Waiter){.thread = oz->current, .ticket = oz->current->ticket, .wait = wait});
}

Value store_await(Oz *oz, Value value) {
  value = deref(value);
  if (has_type(value, &failed_type)) error_throw(oz, as_box(value)->first);
  if (!is_variable(value)) return value;
  store_watch(oz, value, UNTIL_BOUND);
  thread_suspend(oz, value);
}

Value store_view(Oz *oz, Value value) {
  if (!is_variable(value = deref(value))) return value;
  View *view = heap_allocate(oz->runtime, &variable_type, sizeof *view);
  *view = (View){{{&variable_type}, VALUE_UNSET, VARIABLE_READ_ONLY}, value};
  add_waiter(oz, value, (Waiter){.view = object_value(view)});
  return object_value(view);
}

// Every thread wakes, even if the value is only another variable: it then waits for that one.
static void bind(Oz *oz, Variable *variable, Value value) {
  bool was_needed = variable->watchers & VARIABLE_NEEDED;
  variable->value = value;
  Waiter *waiter = take_waiters(variable);
  while (waiter) {
    Waiter *next = waiter->next;
    if (waiter->thread) {
      wake(oz, waiter);
    } else if (is_variable(value)) {
      attach(as_variable(value), waiter);
    } else {
      as_variable(waiter->view)->value = value;
      Waiter *more = take_waiters(as_variable(waiter->view)), **end = &more;
      while (*end) end = &(*end)->next;
      *end = next;
      next = more;
    }
    waiter = next;
  }
  if (was_needed) store_make_needed(oz, value);
}

static bool can_bind(Value value) {
  return is_variable(value) && !(as_variable(value)->watchers & VARIABLE_READ_ONLY);
}

static bool are_equal_numbers(Value a, Value b) {
  return is_number(a) && is_number(b) && is_float(a) == is_float(b) && value_equal(a, b);
}

static bool is_compound(Value value) { return is_cons(value) || has_type(value, &record_type); }

// Terms may be cyclic. So after a while, two records that are being compared are taken for one from
// then on. Says whether they already were.
static bool were_merged(Oz *oz, Value a, Value b) {
  Value ends[] = {a, b};
  for (int i = 0; i < 2; i++)
    for (const MapEntry *link; (link = map_find(&oz->visited, ends[i]));) ends[i] = link->number;
  if (a != ends[0]) map_entry(&oz->visited, a)->number = ends[0];
  if (b != ends[1]) map_entry(&oz->visited, b)->number = ends[1];
  if (ends[0] != ends[1]) map_entry(&oz->visited, ends[0])->number = ends[1];
  return ends[0] == ends[1];
}

static void begin_pairs(Oz *oz, Value a, Value b) {
  if (oz->visited.count) map_free(&oz->visited);
  oz->pairs.count = 0;
  vec_push(&oz->pairs, b);
  vec_push(&oz->pairs, a);
}

// For two determined values: says whether they agree at the top, and queues their parts.
static bool descend(Oz *oz, Value a, Value b, size_t *descents) {
  enum { TRUSTED_DESCENTS = 10000 };
  if (!is_compound(a) || !is_compound(b)) return are_equal_numbers(a, b);
  RecordShape first = record_shape(a), second = record_shape(b);
  if (!shapes_agree(first, second)) return false;
  if ((*descents += first.width) > TRUSTED_DESCENTS && were_merged(oz, a, b)) return true;
  for (size_t i = first.width; i-- > 0;) {
    vec_push(&oz->pairs, second.fields[i]);
    vec_push(&oz->pairs, first.fields[i]);
  }
  return true;
}

void store_unify(Oz *oz, Value a, Value b) {
  size_t descents = 0;
  for (begin_pairs(oz, a, b); oz->pairs.count;) {
    a = deref(vec_pop(&oz->pairs));
    b = deref(vec_pop(&oz->pairs));
    if (a == b) continue;
    if (can_bind(a))
      bind(oz, as_variable(a), b);
    else if (can_bind(b))
      bind(oz, as_variable(b), a);
    else if (store_await(oz, a), store_await(oz, b), !descend(oz, a, b, &descents))
      error_failure(oz, a, b);
  }
}

// One difference anywhere decides, even if other parts are unbound.
bool store_equal(Oz *oz, Value a, Value b) {
  size_t descents = 0;
  oz->items.count = 0;
  for (begin_pairs(oz, a, b); oz->pairs.count;) {
    Value sides[2];
    bool is_open = false;
    for (int i = 0; i < 2; i++) sides[i] = deref(vec_pop(&oz->pairs));
    if (sides[0] == sides[1]) continue;
    for (int i = 0; i < 2; i++) {
      is_open |= is_variable(sides[i]);
      if (is_variable(sides[i]))
        vec_push(&oz->items, sides[i]);
      else
        store_await(oz, sides[i]); // It may be a failed value.
    }
    if (!is_open && !descend(oz, sides[0], sides[1], &descents)) return false;
  }
  if (oz->items.count == 0) return true;
  vec_each (variable, &oz->items) store_watch(oz, *variable, UNTIL_BOUND);
  thread_suspend(oz, oz->items.items[0]);
}
