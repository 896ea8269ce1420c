#include "symbol.h"

typedef struct {
  Text text;
  uint32_t hash;
} Entry;

// The one table of the process: symbols pass freely between languages, units and plugins.
static struct {
  Vec(Entry) entries; // By symbol.
  Symbol *slots;      // Open addressing, never more than half full.
  size_t slot_count;
  Arena texts;
} table;

static Symbol *find_slot(Text text, uint32_t hash) {
  for (size_t i = hash;; i++) {
    Symbol *slot = &table.slots[i & (table.slot_count - 1)];
    const Entry *entry = &table.entries.items[*slot];
    if (*slot == NO_SYMBOL || (entry->hash == hash && text_equal(entry->text, text))) return slot;
  }
}

static void grow_slots(void) {
  free(table.slots);
  table.slot_count = table.slot_count ? table.slot_count * 2 : 1024;
  table.slots = memory_zeroed(table.slot_count, sizeof *table.slots);
  for (Symbol symbol = 1; symbol < table.entries.count; symbol++)
    *find_slot(table.entries.items[symbol].text, table.entries.items[symbol].hash) = symbol;
}

Symbol symbol_intern(Text text) {
  if (table.entries.count * 2 >= table.slot_count) grow_slots();
  uint32_t hash = (uint32_t)text_hash(text);
  Symbol *slot = find_slot(text, hash);
  if (*slot == NO_SYMBOL) {
    *slot = (Symbol)table.entries.count;
    vec_push(&table.entries, (Entry){{text_keep(&table.texts, text), text.length}, hash});
  }
  return *slot;
}

Text symbol_text(Symbol symbol) { return table.entries.items[symbol].text; }

const char *symbol_name(Symbol symbol) { return symbol_text(symbol).chars; }

size_t symbol_count(void) { return table.entries.count; }

bool symbols_contain(const Symbols *symbols, Symbol symbol) {
  vec_each (item, symbols)
    if (*item == symbol) return true;
  return false;
}

// In the order of the enumeration in symbol.h.
__attribute__((constructor)) static void intern_known_kinds(void) {
  static const char *const kinds[] = {"[]", "name", "integer", "float", "string"};
  vec_push(&table.entries, (Entry){text_of(""), 0});
  for (size_t i = 0; i < COUNT_OF(kinds); i++) symbol_of(kinds[i]);
}
