#include "mirror.h"

enum {
  NEAREST_FRAMES = 12,
  MOST_SLOTS = 100,   // Of one frame or object.
  MOST_OBJECTS = 150, // Looked into at one step.
  OBJECTS_REMEMBERED = 4096,
  SIMPLE_WIDTH = 400,
  COMPOUND_WIDTH = 80,
};

Packer section_add(Section *section, size_t fields) {
  Packer packer = packer_for(&section->bytes);
  section->count++;
  msgpack_pack_map(&packer, fields);
  return packer;
}

// The number of a compound value, which will be looked into; 0 if there is no room for a new one.
static uint64_t object_for(Mirror *mirror, Value value, const char *type) {
  Holder *holder = map_get(&mirror->objects, value);
  bool has_room = mirror->unscanned.count < MOST_OBJECTS;
  if (!holder && !has_room) return 0;
  if (!holder) {
    holder = memory_zeroed(1, sizeof *holder);
    *holder = (Holder){++mirror->last_object, .value = value};
    map_put(&mirror->objects, value, holder);
    Packer packer = section_add(&mirror->created, 2);
    pack_integer_field(&packer, "object", (int64_t)holder->id);
    pack_text_field(&packer, "type", text_of(type));
  }
  if (holder->seen_at != mirror->now && has_room) vec_push(&mirror->unscanned, holder);
  holder->seen_at = mirror->now;
  return holder->id;
}

typedef struct {
  BindingVisitor visitor;
  Mirror *mirror;
  Holder *holder;
  bool is_frame;
  size_t number; // Of the frame, from the bottom, or of the object.
  size_t count;
} Scan;

static Packer add_change(const Scan *scan, Symbol name, size_t more_fields) {
  Packer packer = section_add(&scan->mirror->changed, 2 + more_fields);
  pack_integer_field(&packer, scan->is_frame ? "frame" : "object", (int64_t)scan->number);
  pack_text_field(&packer, "name", symbol_text(name));
  return packer;
}

static Slot *slot_named(Scan *scan, Symbol name) {
  Holder *holder = scan->holder;
  for (size_t i = 0; i < holder->slots.count; i++) {
    Slot *slot = &holder->slots.items[(scan->count + i) % holder->slots.count];
    if (slot->name == name) return slot;
  }
  vec_push(&holder->slots, (Slot){.name = name});
  return &vec_last(&holder->slots);
}

static void compare(Scan *scan, Slot *slot, Value value) {
  Mirror *mirror = scan->mirror;
  bool is_new = slot->seen_at == 0, is_same = !is_new && slot->value == value;
  slot->seen_at = mirror->now;
  if (is_same && (!is_object(value) || is_number(value) || is_string(value))) return;
  const char *type = machine_compound_type(mirror->machine, value);
  uint64_t object = type ? object_for(mirror, value, type) : 0;
  buffer_truncate(&mirror->text, 0);
  if (!object || scan->is_frame)
    machine_write(mirror->machine, &mirror->text, value, type ? COMPOUND_WIDTH : SIMPLE_WIDTH);
  uint64_t hash = text_hash(buffer_text(&mirror->text));
  bool has_changed =
      is_new || hash != slot->text_hash || object != slot->object || (!is_same && is_number(value));
  *slot = (Slot){slot->name, value, hash, object, mirror->now};
  if (!has_changed) return;
  Packer packer = add_change(scan, slot->name, object ? 2 : 1);
  pack_text_field(&packer, "value", buffer_text(&mirror->text));
  if (object) pack_integer_field(&packer, "ref", (int64_t)object);
}

static bool scan_binding(BindingVisitor *visitor, const Binding *binding) {
  Scan *scan = (Scan *)visitor;
  if (scan->is_frame && binding->scope != BINDING_LOCAL) return false;
  if (binding->is_routine) return true;
  bool is_too_many = scan->count == MOST_SLOTS;
  Slot *slot = slot_named(scan, symbol_of(is_too_many ? "..." : binding->name));
  if (is_too_many && slot->seen_at == 0) {
    Packer packer = add_change(scan, slot->name, 1);
    pack_text_field(&packer, "value", text_of("..."));
  }
  if (is_too_many)
    slot->seen_at = scan->mirror->now;
  else if (slot->seen_at != scan->mirror->now && binding->value != VALUE_UNSET)
    compare(scan, slot, binding->value);
  scan->count++;
  return !is_too_many;
}

static void drop_unseen_slots(const Scan *scan) {
  size_t kept = 0;
  vec_each (slot, &scan->holder->slots) {
    if (slot->seen_at == scan->mirror->now)
      scan->holder->slots.items[kept++] = *slot;
    else if (slot->seen_at)
      add_change(scan, slot->name, 0);
  }
  scan->holder->slots.count = kept;
}

static Frame frame_from_bottom(Mirror *mirror, size_t depth, size_t number) {
  return mirror->machine->type->frame(mirror->machine,
                                      (FrameRef){mirror->machine->thread, depth - 1 - number});
}

static void update_stack(Mirror *mirror, Holders *frames, size_t depth) {
  while (frames->count &&
         (frames->count > depth ||
          vec_last(frames).id != frame_from_bottom(mirror, depth, frames->count - 1).id)) {
    vec_free(&vec_last(frames).slots);
    frames->count--;
    mirror->popped++;
  }
  while (frames->count < depth) {
    Frame frame = frame_from_bottom(mirror, depth, frames->count);
    Packer packer = section_add(&mirror->pushed, (frame.name != NULL) + (frames->count > 0));
    if (frame.name) pack_text_field(&packer, "name", text_of(frame.name));
    if (frames->count)
      pack_span_field(&packer, "from", frame_from_bottom(mirror, depth, frames->count - 1).span);
    vec_push(frames, (Holder){.id = frame.id});
  }
}

// The main program's variables are in the store, also when its frame has gone.
static void scan_frame(Mirror *mirror, Holders *frames, size_t number, bool has_ended) {
  Machine *machine = mirror->machine;
  Scan scan = {{scan_binding}, mirror, &frames->items[number], true, .number = number};
  if (has_ended)
    machine->type->store(machine, &scan.visitor);
  else
    machine->type->variables(machine, (FrameRef){machine->thread, frames->count - 1 - number},
                             &scan.visitor);
  drop_unseen_slots(&scan);
}

static void update_frames(Mirror *mirror) {
  Machine *machine = mirror->machine;
  MapEntry *entry = map_entry(&mirror->stacks, machine->thread);
  if (!entry->pointer) entry->pointer = memory_zeroed(1, sizeof(Holders));
  Holders *frames = entry->pointer;
  size_t depth = machine->type->depth(machine, machine->thread);
  bool has_ended = depth == 0 && machine->thread == 1 && frames->count > 0;
  for (; has_ended && frames->count > 1; frames->count--, mirror->popped++)
    vec_free(&vec_last(frames).slots);
  if (!has_ended) update_stack(mirror, frames, depth);
  for (size_t number = 0; number < frames->count; number++) {
    scan_frame(mirror, frames, number, has_ended);
    if (number == 0 && frames->count > NEAREST_FRAMES) number = frames->count - NEAREST_FRAMES;
  }
}

static void free_holder(Holder *holder) {
  vec_free(&holder->slots);
  free(holder);
}

// One that turns up again gets a new number.
static void forget_old_objects(Mirror *mirror) {
  Map all = mirror->objects;
  mirror->objects = (Map){0};
  map_each (entry, &all) {
    Holder *holder = entry->pointer;
    if (holder->seen_at == mirror->now)
      map_put(&mirror->objects, entry->key, holder);
    else
      free_holder(holder);
  }
  map_free(&all);
}

static void update_objects(Mirror *mirror) {
  for (size_t i = 0; i < mirror->unscanned.count; i++) {
    Holder *holder = mirror->unscanned.items[i];
    Scan scan = {{scan_binding}, mirror, holder, false, .number = (size_t)holder->id};
    mirror->machine->type->parts(mirror->machine, holder->value, &scan.visitor);
    drop_unseen_slots(&scan);
  }
  mirror->unscanned.count = 0;
  if (mirror->objects.count > OBJECTS_REMEMBERED) forget_old_objects(mirror);
}

typedef struct {
  PanelVisitor visitor;
  Mirror *mirror;
} RowScan;

static void scan_row(PanelVisitor *visitor, const PanelRow *row) {
  Mirror *mirror = ((RowScan *)visitor)->mirror;
  uint64_t key = text_hash(text_of(row->panel)) * 0x9E3779B97F4A7C15 + row->key;
  uint64_t hash = row->text ? (text_hash(text_of(row->text)) | 2) ^ row->faded : 0;
  MapEntry *entry = map_entry(&mirror->rows, key);
  bool has_changed = entry->number != hash;
  entry->number = hash;
  if (!row->text) map_remove(&mirror->rows, key);
  if (!has_changed) return;
  Packer packer = section_add(&mirror->changed_rows, 2 + (row->text != NULL) + row->faded);
  pack_text_field(&packer, "panel", text_of(row->panel));
  pack_integer_field(&packer, "key", (int64_t)row->key);
  if (row->text) pack_text_field(&packer, "text", text_of(row->text));
  if (row->faded) pack_string(&packer, "faded"), msgpack_pack_true(&packer);
}

void mirror_update(Mirror *mirror) {
  mirror->now++;
  update_frames(mirror);
  update_objects(mirror);
  if (mirror->machine->type->panels)
    mirror->machine->type->panels(mirror->machine, &(RowScan){{scan_row}, mirror}.visitor);
}

static void mark_holder(Runtime *runtime, const Holder *holder) {
  heap_mark(runtime, holder->value);
  vec_each (slot, &holder->slots) heap_mark(runtime, slot->value);
}

static void mark(Runtime *runtime, Roots *roots) {
  Mirror *mirror = (Mirror *)roots;
  map_each (entry, &mirror->objects) mark_holder(runtime, entry->pointer);
  map_each (entry, &mirror->stacks)
    vec_each (frame, (Holders *)entry->pointer) mark_holder(runtime, frame);
}

void mirror_start(Mirror *mirror, Machine *machine) {
  *mirror = (Mirror){{mark, machine->runtime->roots}, .machine = machine};
  machine->runtime->roots = &mirror->roots;
}

void mirror_free(Mirror *mirror) {
  mirror->machine->runtime->roots = mirror->roots.next;
  map_each (entry, &mirror->objects) free_holder(entry->pointer);
  map_each (entry, &mirror->stacks) {
    Holders *frames = entry->pointer;
    vec_each (frame, frames) vec_free(&frame->slots);
    vec_free(frames);
    free(frames);
  }
  map_free(&mirror->objects);
  map_free(&mirror->stacks);
  map_free(&mirror->rows);
  vec_free(&mirror->unscanned);
  vec_free(&mirror->text);
  Section *sections[] = {&mirror->pushed, &mirror->created, &mirror->changed,
                         &mirror->changed_rows};
  for (size_t i = 0; i < COUNT_OF(sections); i++) vec_free(&sections[i]->bytes);
}
