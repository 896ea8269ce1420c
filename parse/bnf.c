#include "bnf.h"

static void free_bnf(void *resource) {
  Bnf *bnf = resource;
  vec_free(&bnf->symbols);
  vec_free(&bnf->rules);
}

Bnf *bnf_new(Arena *arena) {
  Bnf *bnf = ARENA_NEW(arena, Bnf);
  arena_defer(arena, free_bnf, bnf);
  return bnf;
}

// A counting sort, which keeps the order in which each symbol's rules were written.
static void sort_rules(Bnf *bnf) {
  BnfSymbol *symbols = bnf->symbols.items;
  vec_each (symbol, &bnf->symbols) symbol->rule_count = 0;
  vec_each (rule, &bnf->rules) symbols[rule->left].rule_count++;
  int next = 0;
  vec_each (symbol, &bnf->symbols) {
    symbol->first_rule = next;
    next += symbol->rule_count;
    symbol->rule_count = 0;
  }
  BnfRule *sorted = memory_zeroed(bnf->rules.capacity, sizeof *sorted);
  vec_each (rule, &bnf->rules)
    sorted[symbols[rule->left].first_rule + symbols[rule->left].rule_count++] = *rule;
  free(bnf->rules.items);
  bnf->rules.items = sorted;
}

static int count_not_nullable(const Bnf *bnf, const BnfRule *rule) {
  int count = 0;
  for (int i = 0; i < rule->length; i++) count += !bnf->symbols.items[rule->right[i]].is_nullable;
  return count;
}

void bnf_finish(Bnf *bnf) {
  vec_each (rule, &bnf->rules)
    if (!rule->order) rule->order = (int)(rule - bnf->rules.items) + 1;
  sort_rules(bnf);
  for (bool changed = true; changed;) {
    changed = false;
    vec_each (rule, &bnf->rules) {
      bool *is_nullable = &bnf->symbols.items[rule->left].is_nullable;
      if (!*is_nullable && count_not_nullable(bnf, rule) == 0) *is_nullable = changed = true;
    }
  }
}

// Whether the rule can come down to a single symbol that is still suspected.
static bool leads_to_suspect(const Bnf *bnf, const BnfRule *rule, const bool *is_cleared) {
  int needed = count_not_nullable(bnf, rule);
  for (int i = 0; i < rule->length && needed <= 1; i++)
    if (!is_cleared[rule->right[i]] &&
        (needed == 0 || !bnf->symbols.items[rule->right[i]].is_nullable))
      return true;
  return false;
}

// Clears the symbols that lead to no suspect, until only cycles and what leads to them are left.
const BnfRule *bnf_find_cycle(const Bnf *bnf) {
  bool *is_cleared = memory_zeroed(bnf->symbols.count, sizeof *is_cleared);
  const BnfRule *suspect = NULL;
  for (bool changed = true; changed;) {
    changed = false;
    suspect = NULL;
    for (size_t number = bnf->symbols.count; number-- > 0;) {
      const BnfSymbol *symbol = &bnf->symbols.items[number];
      const BnfRule *rule = bnf->rules.items + symbol->first_rule, *end = rule + symbol->rule_count;
      while (!is_cleared[number] && rule < end && !leads_to_suspect(bnf, rule, is_cleared)) rule++;
      if (!is_cleared[number] && rule == end) is_cleared[number] = changed = true;
      if (!is_cleared[number] && !suspect) suspect = rule;
    }
  }
  free(is_cleared);
  return suspect;
}

void bnf_write_rule(const Bnf *bnf, const BnfRule *rule, int dot, Buffer *out) {
  buffer_format(out, "%s =", symbol_name(bnf->symbols.items[rule->left].name));
  for (int i = 0; i <= rule->length; i++) {
    if (i == dot) buffer_add_string(out, " .");
    if (i < rule->length)
      buffer_format(out, " %s", symbol_name(bnf->symbols.items[rule->right[i]].name));
  }
}

Text bnf_bare_name(Symbol name) {
  Text text = symbol_text(name);
  if (text.length < 3 || !strchr("'\"<", text.chars[0])) return text;
  bool is_closed = text.chars[text.length - 1] == (text.chars[0] == '<' ? '>' : text.chars[0]);
  return is_closed ? (Text){text.chars + 1, text.length - 2} : text;
}

int bnf_find_symbol(const Bnf *bnf, Text name, int from) {
  for (int symbol = from; symbol < (int)bnf->symbols.count; symbol++) {
    Symbol own = bnf->symbols.items[symbol].name;
    if (text_equal(symbol_text(own), name) || text_equal(bnf_bare_name(own), name)) return symbol;
  }
  return -1;
}
