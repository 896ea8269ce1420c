// Values as the debugger, the REPL and --store show them: much as a program would spell them, and
// an object by its fields.
#include "values.h"

const char *describe_value(Value value) {
  if (is_float(value)) return "a number";
  if (value == VALUE_NIL) return "done";
  return strcmp(value_type_word(value), "function") == 0 ? "a block" : NULL;
}

// Deeper values are left out, which also bounds the recursion here.
enum { DEEPEST = 6, LONGEST = 1 << 24 };

typedef struct {
  Runtime *runtime;
  Buffer *out;
  size_t end; // How long `out` may grow.
  Value path[DEEPEST];
  size_t depth;
  bool is_first_part;
} Writer;

static void write_any(Writer *writer, Value value);

static bool begin_part(Writer *writer) {
  if (!writer->is_first_part) buffer_add_string(writer->out, ", ");
  writer->is_first_part = false;
  if (writer->out->count < writer->end) return true;
  buffer_add_string(writer->out, "...");
  return false;
}

static void write_items(Writer *writer, const List *list) {
  for (size_t i = 0; i < list->count && begin_part(writer); i++) write_any(writer, list->items[i]);
}

static void write_entries(Writer *writer, const Table *table) {
  for (const Entry *entry = table->entries; entry && entry < table->entries + table->used;
       entry++) {
    if (entry->key == VALUE_UNSET) continue;
    if (!begin_part(writer)) return;
    write_any(writer, entry->key);
    if (table->object.type == &set_type) continue;
    buffer_add_string(writer->out, "::");
    write_any(writer, entry->value);
  }
}

static void write_fields(Writer *writer, const Instance *object) {
  for (uint32_t slot = 0; slot < object->class->slot_count; slot++) {
    Symbol name = object->class->field_names[slot];
    if (!name) continue;
    if (!begin_part(writer)) return;
    buffer_format(writer->out, "%s = ", symbol_name(name));
    write_any(writer, object->slots[slot]);
  }
}

static bool has_fields(const Instance *object) {
  for (uint32_t slot = 0; slot < object->class->slot_count; slot++)
    if (object->class->field_names[slot]) return true;
  return false;
}

static void write_parts(Writer *writer, Value value) {
  bool is_cut = writer->depth == DEEPEST;
  for (size_t i = 0; i < writer->depth; i++) is_cut |= writer->path[i] == value;
  if (is_cut) {
    buffer_add_string(writer->out, "...");
    return;
  }
  writer->path[writer->depth++] = value;
  writer->is_first_part = true;
  if (is_instance(value)) write_fields(writer, as_object(value));
  if (is_indexed(value)) write_items(writer, as_object(value));
  if (is_table(value)) write_entries(writer, as_object(value));
  writer->is_first_part = false;
  writer->depth--;
}

static void write_any(Writer *writer, Value value) {
  Buffer *out = writer->out;
  if (is_string(value)) {
    Text text = as_text(value);
    size_t room = out->count < writer->end ? writer->end - out->count : 0;
    while (room < text.length && utf8_continues(text.chars[room])) room++;
    buffer_add_byte(out, '"');
    write_escaped(out, (Text){text.chars, room < text.length ? room : text.length});
    buffer_add_string(out, room < text.length ? "...\"" : "\"");
  } else if (is_float(value)) {
    write_number(out, as_float(value));
  } else if (is_boolean(value) || value == VALUE_UNSET) {
    buffer_add_string(out, value == VALUE_UNSET  ? "<no value>"
                           : value == VALUE_TRUE ? "true"
                                                 : "false");
  } else if (is_indexed(value) || is_table(value)) {
    if (!has_type(value, &sequence_type)) buffer_format(out, "%s ", value_type_word(value));
    buffer_add_byte(out, '[');
    write_parts(writer, value);
    buffer_add_byte(out, ']');
  } else if (is_instance(value) && has_fields(as_object(value))) {
    buffer_format(out, "%s {", value_description(writer->runtime, value));
    write_parts(writer, value);
    buffer_add_byte(out, '}');
  } else if (!write_exception(out, value)) {
    buffer_add_string(out, value_description(writer->runtime, value));
  }
}

bool write_value(Runtime *runtime, Buffer *out, Value value, size_t limit) {
  write_any(&(Writer){.runtime = runtime,
                      .out = out,
                      .end = out->count + (limit < LONGEST ? limit : LONGEST)},
            value);
  return true;
}

static bool visit_numbered(BindingVisitor *visitor, size_t number, Value value) {
  char name[24];
  snprintf(name, sizeof name, "%zu", number);
  return visitor->visit(visitor, &(Binding){.name = name, .value = value});
}

static bool visit_keyed(Runtime *runtime, BindingVisitor *visitor, const Entry *entry) {
  enum { LONGEST_KEY = 60 };
  Buffer key = {0};
  write_value(runtime, &key, entry->key, LONGEST_KEY);
  bool goes_on =
      visitor->visit(visitor, &(Binding){.name = buffer_string(&key), .value = entry->value});
  vec_free(&key);
  return goes_on;
}

// The core shows an object's fields itself.
const char *visit_parts(Runtime *runtime, Value value, BindingVisitor *visitor) {
  const List *list = is_indexed(value) ? as_object(value) : NULL;
  const Table *table = is_table(value) ? as_object(value) : NULL;
  bool goes_on = true;
  for (size_t i = 0; list && goes_on && i < list->count; i++)
    goes_on = visit_numbered(visitor, i + 1, list->items[i]);
  for (size_t i = 0, shown = 0; table && goes_on && i < table->used; i++) {
    const Entry *entry = &table->entries[i];
    if (entry->key == VALUE_UNSET) continue;
    goes_on = has_type(value, &set_type) ? visit_numbered(visitor, ++shown, entry->key)
                                         : visit_keyed(runtime, visitor, entry);
  }
  return list || table ? value_type_word(value) : NULL;
}
