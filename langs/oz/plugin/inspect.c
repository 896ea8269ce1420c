#include "inspect.h"

#include "builtins.h"

const Identifier *frame_first_identifier(const CallFrame *frame, const Identifier *environment) {
  const Code *code = frame->closure->code;
  return environment && environment->owner == code ? environment : code->captures;
}

const Identifier *frame_next_identifier(const CallFrame *frame, const Identifier *identifier) {
  return identifier->operand.space == IN_CLOSURE ? identifier->outer
                                                 : frame_first_identifier(frame, identifier->outer);
}

Value *frame_place(const Thread *thread, const CallFrame *frame, const Identifier *identifier) {
  const Value *spaces[] = {thread->stack + frame->base, frame->closure->captured,
                           frame->closure->code->constants};
  return (Value *)&spaces[identifier->operand.space][identifier->operand.index];
}

#define EACH_IDENTIFIER(identifier, frame)                                                         \
  for (const Identifier *identifier =                                                              \
           frame_first_identifier(frame, (frame)->at->pending->environment);                       \
       identifier; identifier = frame_next_identifier(frame, identifier))

static Thread *thread_numbered(const Oz *oz, uint32_t number) {
  if (oz->current && oz->current->number == number) return oz->current;
  return number - 1 < oz->threads.count ? oz->threads.items[number - 1] : NULL;
}

static size_t shown_depth(const Thread *thread) {
  return thread && thread->frame_count ? thread_top(thread)->shown_depth : 0;
}

size_t inspect_depth(Machine *machine, uint32_t thread) {
  return shown_depth(thread_numbered((Oz *)machine, thread));
}

// Frames that are not shown lie in between, so this searches for the first with the wanted count.
static const CallFrame *find_frame(const Thread *thread, size_t index) {
  if (index >= shown_depth(thread)) return NULL;
  size_t wanted = shown_depth(thread) - index, low = 0, high = thread->frame_count - 1;
  while (low < high) {
    size_t middle = (low + high) / 2;
    if (thread->frames[middle].shown_depth < wanted)
      low = middle + 1;
    else
      high = middle;
  }
  return &thread->frames[low];
}

Frame inspect_frame(Machine *machine, FrameRef reference) {
  const CallFrame *frame =
      find_frame(thread_numbered((Oz *)machine, reference.thread), reference.index);
  if (!frame) return (Frame){0};
  const Code *code = frame->closure->code;
  return (Frame){code->name || code->is_main ? code->name : "$", pending_span(frame->at->pending),
                 frame->serial};
}

// NULL if the student has none for it.
static const char *shown_name(const Node *name) {
  return !node_is_fresh(name)              ? symbol_name(name->text)
         : name->text == symbol_of("Self") ? "self"
                                           : NULL;
}

static bool visit(BindingVisitor *visitor, const Node *name, Value value, BindingScope scope) {
  value = deref(value);
  return !shown_name(name) ||
         visitor->visit(visitor, &(Binding){shown_name(name), value, scope, NULL,
                                            is_procedure(value) && scope != BINDING_ENCLOSING &&
                                                procedure_name(value) == shown_name(name)});
}

static void visit_store(Oz *oz, BindingVisitor *visitor, BindingScope scope) {
  vec_each (declared, &oz->store)
    if (!visit(visitor, declared->name, declared->value, scope)) return;
}

void inspect_store(Machine *machine, BindingVisitor *visitor) {
  Oz *oz = (Oz *)machine;
  if (oz->runtime->options.keeps_store) return visit_store(oz, visitor, BINDING_LOCAL);
  Map newest = {0};
  vec_each (declared, &oz->store) map_put(&newest, declared->name->text, declared);
  vec_each (declared, &oz->store)
    if (map_get(&newest, declared->name->text) == declared &&
        !visit(visitor, declared->name, declared->value, BINDING_LOCAL))
      break;
  map_free(&newest);
}

void inspect_variables(Machine *machine, FrameRef reference, BindingVisitor *visitor) {
  enum { MOST_SHOWN = 500 };
  Oz *oz = (Oz *)machine;
  const Thread *thread = thread_numbered(oz, reference.thread);
  const CallFrame *frame = find_frame(thread, reference.index);
  if (!frame) return;
  const Identifier *own[MOST_SHOWN];
  size_t count = 0;
  EACH_IDENTIFIER (identifier, frame) {
    if (identifier->operand.space == IN_CLOSURE || count == MOST_SHOWN) break;
    bool is_hidden = !shown_name(identifier->name);
    for (size_t i = 0; i < count && !is_hidden; i++)
      is_hidden = own[i]->name->text == identifier->name->text;
    if (!is_hidden) own[count++] = identifier;
  }
  while (count-- > 0)
    if (!visit(visitor, own[count]->name, *frame_place(thread, frame, own[count]), BINDING_LOCAL))
      return;
  for (const Identifier *captured = frame->closure->code->captures; captured;
       captured = captured->outer)
    if (!visit(visitor, captured->name, *frame_place(thread, frame, captured), BINDING_ENCLOSING))
      return;
  for (size_t i = frame->closure->code->is_main ? 0 : oz->store.count; i-- > 0;)
    if (!visit(visitor, oz->store.items[i].name, oz->store.items[i].value, BINDING_GLOBAL)) return;
}

static Value *find_place(Oz *oz, const FrameRef *reference, Symbol name) {
  const Thread *thread = reference ? thread_numbered(oz, reference->thread) : NULL;
  const CallFrame *frame = reference ? find_frame(thread, reference->index) : NULL;
  if (frame)
    EACH_IDENTIFIER (identifier, frame)
      if (node_identity(identifier->name) == name) return frame_place(thread, frame, identifier);
  for (size_t i = oz->store.count; i-- > 0;)
    if (oz->store.items[i].name->text == name) return &oz->store.items[i].value;
  return NULL;
}

Value inspect_lookup(Oz *oz, const Node *name) {
  Value *place =
      name->mark ? NULL
                 : find_place(oz, oz->is_interrupted ? &oz->interrupted.frame : NULL, name->text);
  if (place && *place == VALUE_UNSET) *place = variable_new(oz->runtime);
  return place ? *place : VALUE_UNSET;
}

// An unbound variable is bound, as the program might have. A bound one is overwritten, as it
// cannot.
bool inspect_set(Machine *machine, FrameRef reference, const char *name, Value value) {
  Value *place = find_place((Oz *)machine, &reference, symbol_of(name));
  if (!place) return false;
  Value old = deref(*place);
  if (is_variable(old) && !(as_variable(old)->watchers & VARIABLE_READ_ONLY))
    store_unify((Oz *)machine, old, value);
  else if (is_variable(*place) && !is_variable(old) && !is_variable(deref(value)))
    as_variable(*place)->value = deref(value);
  else
    *place = value;
  return true;
}

// What a value shows as its parts, as a record; VALUE_UNSET if it has none.
static Value parts_of(Oz *oz, Value value) {
  if (has_type(value, &cell_type)) return TUPLE(oz->runtime, "cell", as_box(value)->first);
  if (has_type(value, &dictionary_type)) return dictionary_as_record(oz, atom("dictionary"), value);
  if (has_type(value, &chunk_type)) return as_box(value)->first;
  if (has_type(value, &object_type)) return as_box(value)->second;
  return record_shape(value).width ? value : VALUE_UNSET;
}

static const char *feature_text(Oz *oz, Buffer *text, Value whole, Value feature) {
  buffer_truncate(text, 0);
  print_value(oz, text, feature, 100, NULL);
  return has_type(whole, &cell_type) ? "content" : buffer_string(text);
}

const char *inspect_parts(Machine *machine, Value value, BindingVisitor *visitor) {
  Oz *oz = (Oz *)machine;
  value = deref(value);
  bool is_array = has_type(value, &array_type);
  const List *items = is_array ? as_object(as_box(value)->second) : NULL;
  Value record = is_array ? value : parts_of(oz, value);
  if (record == VALUE_UNSET) return NULL;
  RecordShape shape = is_array ? (RecordShape){.width = items->count, .fields = items->items}
                               : record_shape(record);
  Buffer name = {0};
  for (size_t i = 0; i < shape.width; i++) {
    Value feature = is_array ? small_value(as_small(as_box(value)->first) + (int64_t)i)
                             : shape_feature(shape, i);
    if (!visitor->visit(visitor, &(Binding){feature_text(oz, &name, value, feature),
                                            .value = deref(shape.fields[i])}))
      break;
  }
  vec_free(&name);
  return is_record(value) && is_symbol(shape.label) ? symbol_name(as_symbol(shape.label))
                                                    : strchr(value_type_name(value), ' ') + 1;
}

// Only what the program could change too.
bool inspect_set_part(Machine *machine, Value whole, const char *name, Value value) {
  Oz *oz = (Oz *)machine;
  whole = deref(whole);
  Value number = integer_parse(oz->runtime, text_of(name), 10),
        feature = is_small(number) ? number : atom(name), *place = NULL;
  if (has_type(whole, &cell_type)) place = &as_box(whole)->first;
  if (has_type(whole, &object_type))
    place = shape_field(record_shape(as_box(whole)->second), feature);
  if (has_type(whole, &array_type) || has_type(whole, &dictionary_type))
    place = find_field(oz, whole, feature);
  if (place) *place = value;
  return place != NULL;
}

void inspect_places(Machine *machine, PlaceVisitor *visitor) {
  vec_each (code, &((Oz *)machine)->codes)
    for (const Instruction *in = (*code)->instructions;
         in < (*code)->instructions + (*code)->length; in++)
      if (in->opcode == OP_STEP)
        visitor->visit(visitor, (Step){in->rule, pending_span(in->pending)}, (*code)->name);
}

void inspect_threads(Machine *machine, ThreadVisitor *visitor) {
  static const char *const states[] = {
      [THREAD_RUNNABLE] = "runnable", [THREAD_BLOCKED] = "blocked", [THREAD_SLEEPING] = "sleeping"};
  Oz *oz = (Oz *)machine;
  vec_each (thread, &oz->threads)
    if (shown_depth(*thread))
      visitor->visit(visitor, (*thread)->number,
                     *thread == oz->current ? "running" : states[(*thread)->state]);
}

static const char *name_of_awaited(const Oz *oz, const Thread *thread) {
  enum { FRAMES_SEARCHED = 100 };
  for (size_t index = 0; index < shown_depth(thread) && index < FRAMES_SEARCHED; index++) {
    const CallFrame *frame = find_frame(thread, index);
    EACH_IDENTIFIER (identifier, frame)
      if (shown_name(identifier->name) &&
          deref(*frame_place(thread, frame, identifier)) == deref(thread->awaited))
        return shown_name(identifier->name);
  }
  for (size_t i = oz->is_entry ? oz->store.count : 0; i-- > 0;)
    if (deref(oz->store.items[i].value) == deref(thread->awaited))
      return shown_name(oz->store.items[i].name);
  return NULL;
}

void inspect_warn_of_block(Oz *oz, const Thread *thread) {
  const CallFrame *frame = find_frame(thread, 0);
  const char *name = name_of_awaited(oz, thread);
  report_warning(&oz->runtime->unit->report, frame ? pending_span(frame->at->pending) : NO_SPAN,
                 "the main thread blocks %s: it waits for %s, which nothing binds",
                 oz->is_entry ? "for now" : "for ever", name ? name : "an unnamed variable");
}
