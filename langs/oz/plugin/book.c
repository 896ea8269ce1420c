// A step's rows are found without going through all of the state: only the top of the running
// thread's stack is written anew, and the search for unreachable variables is made at every step
// only while the state is small, and more rarely as it grows.
#include "book.h"

#include <ctype.h>

#include "builtins.h"
#include "inspect.h"

enum {
  STATEMENT_WIDTH = 90,
  ENVIRONMENT_WIDTH = 300,
  MOST_IDENTIFIERS = 24,
  VALUE_WIDTH = 120,
  WORK_FOR_A_STEP = 400,
  FADED_KEPT = 20
};

static const char store_title[] = "Single-assignment store", cells_title[] = "Mutable store";

// A variable or a cell.
typedef struct {
  Value value;
  Symbol name;
  uint64_t key;
  bool is_shown;
  bool is_final; // It was shown with its value, which cannot change any more.
} Entry;

typedef struct Book {
  Vec(Entry) entries;
  Map places;    // In `entries` plus one, by value.
  Map spellings; // How often each stem of a name has been used.
  Vec(Entry) faded;
  Map heights; // Of each thread's stack, as last shown.
  Map seen;
  Values unvisited;
  uint64_t last_key;
  int64_t debt; // Work done ahead.
  uint32_t last_thread, known_threads;
  PanelVisitor *visitor;
  Buffer text;
} Book;

static Book *book_of(Oz *oz) {
  return oz->book ? oz->book : (oz->book = memory_zeroed(1, sizeof(Book)));
}

static Entry *entry_for(const Book *book, Value value) {
  const MapEntry *place = map_find(&book->places, value);
  return place ? &book->entries.items[place->number - 1] : NULL;
}

// X is x the first time, and then x1, x2 and so on.
static void add_entry(Oz *oz, Value value, const char *stem) {
  Book *book = book_of(oz);
  Buffer name = {0};
  for (const char *c = stem; *c; c++) buffer_add_byte(&name, (char)tolower((uint8_t)*c));
  bool ends_in_digit = name.count && isdigit((uint8_t)vec_last(&name));
  uint64_t uses = map_entry(&book->spellings, symbol_intern(buffer_text(&name)))->number++;
  if (uses) buffer_format(&name, "%s%llu", ends_in_digit ? "_" : "", (unsigned long long)uses);
  vec_push(&book->entries,
           (Entry){value, symbol_intern(buffer_text(&name)), .key = ++book->last_key});
  map_entry(&book->places, value)->number = book->entries.count;
  vec_free(&name);
}

void book_declare(Oz *oz, Value variable, const Node *identifier) {
  add_entry(oz, variable, symbol_name(identifier->text));
}

static const char *name_of(Oz *oz, Value value) {
  bool is_cell = has_type(value, &cell_type);
  if (is_cell && !entry_for(oz->book, value)) add_entry(oz, value, "cell");
  const Entry *entry = is_cell || is_variable(value) ? entry_for(oz->book, value) : NULL;
  return entry ? symbol_name(entry->name) : NULL;
}

static void add_binding(Oz *oz, const Node *identifier, Value value, size_t start) {
  Buffer *text = &oz->book->text;
  if (text->count > start) buffer_add_string(text, ", ");
  book_write_identifier(text, identifier);
  buffer_add_string(text, "→");
  print_value(oz, text, value, VALUE_WIDTH / 4, name_of);
}

// The innermost identifiers, in the order of their declarations.
static void add_environment(Oz *oz, const Thread *thread, const CallFrame *frame,
                            const Identifier *environment) {
  const Identifier *visible[MOST_IDENTIFIERS];
  size_t count = 0;
  Map seen = {0};
  const Identifier *identifier = frame_first_identifier(frame, environment);
  for (; identifier && count < MOST_IDENTIFIERS;
       identifier = frame_next_identifier(frame, identifier))
    if (!map_entry(&seen, node_identity(identifier->name))->number++) visible[count++] = identifier;
  map_free(&seen);

  Buffer *text = &oz->book->text;
  size_t start = text->count + 1;
  buffer_add_string(text, identifier ? "{..." : "{");
  while (count--)
    add_binding(oz, visible[count]->name, *frame_place(thread, frame, visible[count]), start);
  buffer_add_byte(text, '}');
}

static void add_value(Oz *oz, Value value) {
  Buffer *text = &oz->book->text;
  const Closure *closure = has_type(value, &closure_type) ? as_object(value) : NULL;
  if (!closure || !closure->code->is_shown || !closure->code->routine)
    return print_value(oz, text, value, VALUE_WIDTH, name_of);
  buffer_add_string(text, "(proc {$ ");
  book_write_statement(text, closure->code->routine, 0, STATEMENT_WIDTH);
  buffer_add_string(text, " end, {");
  size_t start = text->count;
  for (const Identifier *captured = closure->code->captures;
       captured && text->count - start < ENVIRONMENT_WIDTH; captured = captured->outer)
    add_binding(oz, captured->name, closure->captured[captured->operand.index], start);
  buffer_add_string(text, "})");
}

static void show_row(Book *book, const char *panel, uint64_t key, bool exists, bool is_faded) {
  book->visitor->visit(
      book->visitor, &(PanelRow){panel, key, exists ? buffer_string(&book->text) : NULL, is_faded});
  buffer_truncate(&book->text, 0);
}

static const char *title_of(Entry entry) {
  return is_variable(entry.value) ? store_title : cells_title;
}

static void show_entry(Oz *oz, Entry entry, bool is_faded) {
  Value content =
      is_variable(entry.value) ? as_variable(entry.value)->value : as_box(entry.value)->first;
  buffer_format(&oz->book->text, "%s%s", symbol_name(entry.name),
                content == VALUE_UNSET     ? ""
                : is_variable(entry.value) ? " = "
                                           : ": ");
  if (content != VALUE_UNSET) add_value(oz, content);
  show_row(oz->book, title_of(entry), entry.key, true, is_faded);
}

// The caller of a frame has left its call, and the top frame of an ending thread has nothing left.
static const Pending *pending_of(const Thread *thread, const CallFrame *frame) {
  if (!frame->closure->code->is_shown) return NULL;
  bool is_inside_call = frame != thread_top(thread) || frame->at->opcode == OP_RETURN;
  return is_inside_call ? frame->at->pending->below : frame->at->pending;
}

static uint32_t show_frame(Oz *oz, const char *title, const Thread *thread,
                           const CallFrame *frame) {
  Book *book = oz->book;
  const Pending *top = pending_of(thread, frame);
  for (const Pending *pending = top; pending; pending = pending->below) {
    buffer_add_byte(&book->text, '(');
    book_write_statement(&book->text, pending->statement, pending->first, STATEMENT_WIDTH);
    buffer_add_string(&book->text, ", ");
    add_environment(oz, thread, frame, pending->environment);
    buffer_add_string(&book->text, pending == top && frame == thread_top(thread) &&
                                           thread->state != THREAD_RUNNABLE
                                       ? ")  suspended"
                                       : ")");
    show_row(book, title, INT32_MAX - (frame->height - 1) - pending->height, true, false);
    if (top->height - pending->height > WORK_FOR_A_STEP / 10) break;
  }
  return frame->height + (top ? top->height : 0);
}

// Rows are keyed from the bottom, so that those under the top keep their keys.
static void show_stack(Oz *oz, uint32_t number) {
  Book *book = oz->book;
  const Thread *thread = number - 1 < oz->threads.count ? oz->threads.items[number - 1] : NULL;
  char title[48];
  snprintf(title, sizeof title, number == 1 ? "Semantic stack" : "Semantic stack of thread %u",
           number);
  uint32_t count = thread ? thread->frame_count : 0, first = count ? count - 1 : 0, height = 1;
  while (first > 0 && thread->frames[first].height == 0) first--;
  for (uint32_t i = first; i < count; i++) {
    if (i > first || i == 0) thread->frames[i].height = height;
    height = show_frame(oz, title, thread, &thread->frames[i]);
  }
  MapEntry *shown = map_entry(&book->heights, number);
  for (uint64_t gone = height; gone < shown->number; gone++)
    show_row(book, title, INT32_MAX - gone, false, false);
  shown->number = height;
}

static void reach(Book *book, Value value) {
  if (is_object(value) && !map_entry(&book->seen, value)->number++)
    vec_push(&book->unvisited, value);
}

// As in the book, what counts is the environments on the stacks, and not all of a frame.
static void reach_from_thread(Book *book, const Thread *thread) {
  for (const CallFrame *frame = thread->frames; frame < thread->frames + thread->frame_count;
       frame++) {
    const Pending *pending = pending_of(thread, frame);
    if (pending)
      for (const Identifier *each = frame_first_identifier(frame, pending->environment); each;
           each = frame_next_identifier(frame, each), book->debt++)
        reach(book, *frame_place(thread, frame, each));
    if (frame->closure->code->is_shown) continue;
    reach(book, object_value(frame->closure));
    for (uint32_t i = 0; i < frame->closure->code->register_count; i++)
      reach(book, thread->stack[frame->base + i]);
  }
  book->debt += thread->frame_count;
}

static void reach_parts(Oz *oz, Value value) {
  Book *book = oz->book;
  const ObjectType *type = ((Object *)as_object(value))->type;
  RecordShape shape =
      record_shape(type == &dictionary_type ? dictionary_as_record(oz, VALUE_UNIT, value) : value);
  if (type == &variable_type) reach(book, as_variable(value)->value);
  if (type == &closure_type)
    shape = (RecordShape){.width = ((Closure *)as_object(value))->code->capture_count,
                          .fields = ((Closure *)as_object(value))->captured};
  if (type == &list_type)
    shape = (RecordShape){.width = ((List *)as_object(value))->count,
                          .fields = ((List *)as_object(value))->items};
  if (type->trace == cell_type.trace)
    shape = (RecordShape){.width = 3,
                          .fields = (Value *)((char *)as_box(value) + offsetof(Box, first))};
  for (size_t i = 0; i < shape.width; i++) reach(book, shape.fields[i]);
  book->debt += (int64_t)shape.width + 1;
}

static void fade(Oz *oz, Entry entry) {
  Book *book = oz->book;
  show_entry(oz, entry, true);
  vec_push(&book->faded, entry);
  if (book->faded.count <= FADED_KEPT) return;
  show_row(book, title_of(book->faded.items[0]), book->faded.items[0].key, false, false);
  memmove(book->faded.items, book->faded.items + 1, --book->faded.count * sizeof(Entry));
}

static void fade_unreachable(Oz *oz) {
  Book *book = oz->book;
  vec_each (thread, &oz->threads)
    if (*thread) reach_from_thread(book, *thread);
  book->debt += (int64_t)(oz->threads.count + book->entries.count);
  while (book->unvisited.count) reach_parts(oz, vec_pop(&book->unvisited));
  size_t count = book->entries.count, kept = 0;
  for (size_t i = 0; i < count; i++)
    if (!map_find(&book->seen, book->entries.items[i].value)) fade(oz, book->entries.items[i]);
  map_free(&book->places);
  for (size_t i = 0; i < book->entries.count; i++) {
    if (i < count && !map_find(&book->seen, book->entries.items[i].value)) continue;
    book->entries.items[kept++] = book->entries.items[i];
    map_entry(&book->places, book->entries.items[i].value)->number = kept;
  }
  book->entries.count = kept;
  map_free(&book->seen);
}

// The newest entries are the likeliest to change; all are looked at when the state is searched.
static void show_entries(Oz *oz, bool all) {
  Book *book = oz->book;
  for (size_t i =
           all || book->entries.count < WORK_FOR_A_STEP ? 0 : book->entries.count - WORK_FOR_A_STEP;
       i < book->entries.count; i++) {
    Entry *entry = &book->entries.items[i];
    bool is_bound = is_variable(entry->value) && as_variable(entry->value)->value != VALUE_UNSET;
    if (entry->is_final || (entry->is_shown && is_variable(entry->value) && !is_bound)) continue;
    entry->is_shown = true;
    entry->is_final = is_bound;
    show_entry(oz, *entry, false);
  }
}

void book_panels(Machine *machine, PanelVisitor *visitor) {
  Oz *oz = (Oz *)machine;
  Book *book = book_of(oz);
  book->visitor = visitor;
  show_stack(oz, machine->thread);
  if (book->last_thread && book->last_thread != machine->thread) show_stack(oz, book->last_thread);
  book->last_thread = machine->thread;
  while (book->known_threads < oz->thread_count) show_stack(oz, ++book->known_threads);
  book->debt = book->debt > WORK_FOR_A_STEP ? book->debt - WORK_FOR_A_STEP : 0;
  show_entries(oz, book->debt == 0);
  // When all has ended, nothing is reachable; but that is the store that the reader wants to see.
  if (book->debt == 0 && oz->current && oz->current->state == THREAD_RUNNABLE) fade_unreachable(oz);
}

void book_mark(Oz *oz) {
  if (!oz->book) return;
  vec_each (entry, &oz->book->entries) heap_mark(oz->runtime, entry->value);
  vec_each (entry, &oz->book->faded) heap_mark(oz->runtime, entry->value);
}

void book_free(Oz *oz) {
  Book *book = oz->book;
  if (!book) return;
  vec_free(&book->entries);
  vec_free(&book->faded);
  vec_free(&book->unvisited);
  vec_free(&book->text);
  map_free(&book->places);
  map_free(&book->spellings);
  map_free(&book->heights);
  map_free(&book->seen);
  free(book);
}
