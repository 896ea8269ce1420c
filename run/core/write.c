#include "write.h"

static void write_quoted(Buffer *out, Text text, size_t limit) {
  buffer_add_byte(out, '"');
  for (size_t i = 0; i < text.length && i < limit; i++) {
    char c = text.chars[i];
    if (c == '"' || c == '\\' || c == '\n' || c == '\t') buffer_add_byte(out, '\\');
    buffer_add_byte(out, (char)(c == '\n' ? 'n' : c == '\t' ? 't' : c));
  }
  buffer_add_byte(out, '"');
}

static void write_simple(Runtime *runtime, Buffer *out, Value value, size_t limit) {
  if (is_number(value))
    number_write(runtime, out, value);
  else if (is_string(value))
    write_quoted(out, as_text(value), limit);
  else if (is_boolean(value))
    buffer_add_string(out, value == VALUE_TRUE ? "true" : "false");
  else if (is_symbol(value))
    buffer_add(out, symbol_text(as_symbol(value)));
  else if (has_type(value, &closure_type))
    buffer_format(out, "<function %s>", ((Closure *)as_object(value))->routine->function->name);
  else if (value == VALUE_NIL)
    buffer_add_string(out, "nil");
  else
    buffer_format(out, "<%s>",
                  value == VALUE_UNSET ? "no value" : value_description(runtime, value));
}

// Looking through all open lists would be quadratic. A cycle that this misses comes round again,
// and is met at the next power of two, as in Brent's way of finding cycles.
static bool is_open(const Vm *vm, const List *list) {
  enum { NEAREST = 16 };
  size_t count = vm->open_lists.count;
  for (size_t i = 0; i < count; i = i < NEAREST ? i + 1 : i * 2)
    if (vm->open_lists.items[i].list == list) return true;
  return false;
}

static void begin_value(Vm *vm, Buffer *out, Value value, size_t limit) {
  Runtime *runtime = vm->machine.runtime;
  const Plugin *plugin = runtime->plugin;
  if (plugin && plugin->write && plugin->write(runtime, out, value, limit)) return;
  if (!is_list(value)) {
    write_simple(runtime, out, value, limit);
  } else if (is_open(vm, as_object(value))) {
    buffer_add_string(out, "[...]");
  } else {
    buffer_add_byte(out, '[');
    vec_push(&vm->open_lists, (OpenList){as_object(value), 0});
  }
}

void write_literal(Machine *machine, Buffer *out, Value value, size_t limit) {
  Vm *vm = (Vm *)machine;
  size_t start = out->count;
  vm->open_lists.count = 0;
  begin_value(vm, out, value, limit);
  while (vm->open_lists.count && out->count - start < limit) {
    // Lists that share their items can be far longer as text than in memory.
    if (limit == SIZE_MAX) {
      heap_require(machine->runtime, out->count);
      runtime_check_interrupt(machine->runtime);
    }
    OpenList *open = &vec_last(&vm->open_lists);
    if (open->next == open->list->count) {
      buffer_add_byte(out, ']');
      vm->open_lists.count--;
      continue;
    }
    if (open->next) buffer_add_string(out, ", ");
    begin_value(vm, out, open->list->items[open->next++], limit);
  }
}

void write_plain(Vm *vm, Buffer *out, Value value, size_t limit) {
  if (is_string(value))
    buffer_add(out, as_text(value));
  else
    write_literal(&vm->machine, out, value, limit);
}
