// Oz on the abstract machine of "Concepts, Techniques, and Models of Computer Programming". The
// rules translate a program to the kernel language; this plugin compiles that (compile.c) and runs
// it (execute.c).
#include "book.h"
#include "declarations.h"
#include "inspect.h"
#include "library.h"
#include "print.h"

static const MachineType oz_machine;

static bool start(Oz *oz, const Node *program, OuterLookup *lookup) {
  const Code *code = compile_program(oz, program, lookup);
  if (code) oz->main = thread_spawn(oz, closure_new(oz->runtime, code));
  return code != NULL;
}

static Machine *load(Runtime *runtime, Node *program) {
  Oz *oz = memory_zeroed(1, sizeof *oz);
  *oz = (Oz){{&oz_machine, runtime, 1}, .runtime = runtime};
  runtime->machine = &oz->machine;
  return library_of(runtime->unit->language) && (!program || start(oz, program, NULL))
             ? &oz->machine
             : NULL;
}

static void finish(Machine *machine) {
  Oz *oz = (Oz *)machine;
  bool has_failed = oz->current && oz->current->state == THREAD_RUNNABLE;
  if (oz->main && oz->main->state == THREAD_BLOCKED && !oz->has_exited && !has_failed)
    inspect_warn_of_block(oz, oz->main);
  browse_flush(oz, true);
}

// A REPL's entry is one more thread. A debugger's runs while all the others stand still.
static bool enter(Machine *machine, Node *entry, const FrameRef *frame) {
  Oz *oz = (Oz *)machine;
  oz->is_entry = true;
  oz->is_interrupted = frame != NULL;
  if (frame)
    oz->interrupted = (Interruption){oz->current, oz->main,         oz->queue,      oz->turn,
                                     oz->serial,  oz->thread_count, oz->has_exited, *frame};
  if (frame) oz->queue = (Queue){0};
  oz->current = NULL;
  oz->has_exited = false;
  if (start(oz, entry, inspect_lookup)) return true;
  machine->type->leave(machine);
  return false;
}

// Threads that the entry woke and that have not finished join the others.
static void leave(Machine *machine) {
  Oz *oz = (Oz *)machine;
  if (oz->current && oz->current->state == THREAD_RUNNABLE) thread_end(oz, oz->current);
  oz->current = NULL;
  oz->is_entry = false;
  if (!oz->is_interrupted) return;
  oz->is_interrupted = false;
  const Interruption *before = &oz->interrupted;
  if (oz->main != before->main && oz->main->state == THREAD_BLOCKED) thread_end(oz, oz->main);
  if (before->queue.last) before->queue.last->next = oz->queue.first;
  oz->queue = (Queue){before->queue.first ? before->queue.first : oz->queue.first,
                      oz->queue.last ? oz->queue.last : before->queue.last};
  while (oz->threads.count > before->thread_count && !vec_last(&oz->threads))
    oz->thread_count = (uint32_t)--oz->threads.count;
  oz->current = before->current;
  oz->main = before->main;
  oz->turn = before->turn;
  oz->serial = before->serial;
  oz->has_exited = before->has_exited;
  machine->thread = oz->current ? oz->current->number : 1;
}

static void mark(Machine *machine) {
  Oz *oz = (Oz *)machine;
  Runtime *runtime = oz->runtime;
  const Thread *threads[] = {oz->current,          oz->main,
                             oz->queue.first,      oz->interrupted.current,
                             oz->interrupted.main, oz->interrupted.queue.first};
  for (size_t i = 0; i < COUNT_OF(threads); i++) heap_mark_object(runtime, threads[i]);
  vec_each (thread, &oz->threads) heap_mark_object(runtime, *thread);
  vec_each (sleeper, &oz->sleepers) heap_mark_object(runtime, sleeper->thread);
  vec_each (declared, &oz->store) heap_mark(runtime, declared->value);
  vec_each (constant, &oz->constants) heap_mark(runtime, *constant);
  vec_each (value, &oz->browsed) heap_mark(runtime, *value);
  heap_mark(runtime, oz->last_exception);
  book_mark(oz);
}

static void free_oz(Machine *machine) {
  Oz *oz = (Oz *)machine;
  book_free(oz);
  void *arrays[] = {oz->sleepers.items,  oz->threads.items,   oz->store.items,
                    oz->constants.items, oz->codes.items,     oz->last_message.items,
                    oz->browsed.items,   oz->unchecked.items, oz->pairs.items,
                    oz->items.items,     oz->fields.items,    oz->print_jobs.items};
  for (size_t i = 0; i < COUNT_OF(arrays); i++) free(arrays[i]);
  map_free(&oz->library);
  map_free(&oz->checked);
  map_free(&oz->visited);
  free(oz);
}

static void write_value(Machine *machine, Buffer *out, Value value, size_t limit) {
  print_value((Oz *)machine, out, value, limit, NULL);
}

static const MachineType oz_machine = {
    .load = load,
    .resume = oz_resume,
    .recover = error_recover,
    .finish = finish,
    .mark = mark,
    .free = free_oz,
    .depth = inspect_depth,
    .frame = inspect_frame,
    .variables = inspect_variables,
    .store = inspect_store,
    .write = write_value,
    .parts = inspect_parts,
    .places = inspect_places,
    .threads = inspect_threads,
    .panels = book_panels,
    .set = inspect_set,
    .set_part = inspect_set_part,
    .enter = enter,
    .leave = leave,
};

static const TreePass passes[] = {
    {"declarations", declarations_find}, {"tidy", declarations_tidy}, {0}};

LW_PLUGIN(oz) = {.version = LW_PLUGIN_VERSION, .passes = passes, .machine = &oz_machine};
