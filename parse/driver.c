#include "driver.h"

#include "build.h"

Input input_new(Unit *unit, const Table *table, const Source *source, const Tokens *tokens) {
  size_t count = symbol_count();
  int *terminals = memset(ARENA_ARRAY(&unit->arena, int, count), 0xFF, count * sizeof(int));
  for (int terminal = END_OF_INPUT + 1; terminal < table->bnf->terminal_count; terminal++)
    if (!table->bnf->symbols.items[terminal].is_unwritten)
      terminals[table->bnf->symbols.items[terminal].name] = terminal;
  return (Input){unit, table, lexicon_of(unit->language), source, tokens, terminals};
}

// The end of the input is right after the last token that has a text.
Span input_span(const Input *input, size_t index) {
  const Token *tokens = input->tokens->items;
  if (index < input->tokens->count) return tokens[index].span;
  for (index = input->tokens->count;
       index > 0 && tokens[index - 1].span.start == tokens[index - 1].span.end;)
    index--;
  uint32_t end = index ? tokens[index - 1].span.end : input->source->base;
  return (Span){end, end};
}

// A symbol on the stack. Its tokens and its values reach up to those of the next.
typedef struct {
  int state;
  uint32_t first_token, first_value;
} Entry;

typedef struct {
  const Input *input;
  Arena *arena;
  Vec(Entry) stack;
  Nodes values, children;
  bool *is_child; // By terminal.
} Driver;

// Tokens that only layout implies do not count at either end.
static inline Span span_of(const Input *input, size_t first, size_t end) {
  const Token *tokens = input->tokens->items;
  size_t start = first;
  while (end > first && UNLIKELY(tokens[end - 1].span.start == tokens[end - 1].span.end)) end--;
  while (first < end && UNLIKELY(tokens[first].span.start == tokens[first].span.end)) first++;
  if (first < end) return (Span){tokens[first].span.start, tokens[end - 1].span.end};
  uint32_t position = input_span(input, start).start;
  return (Span){position, position};
}

static Node *child_at(Driver *driver, const Entry *entries, ChildPlace place, Span span) {
  if (place.symbol < 0)
    return node_new(driver->arena, KIND_LIST, (Span){span.start, span.start}, 0, NULL);
  const Entry *entry = &entries[place.symbol];
  Node **values = driver->values.items + entry->first_value;
  if (!place.is_list) return *values;
  span = span_of(driver->input, entry->first_token, entry[1].first_token);
  return node_new(driver->arena, KIND_LIST, span, entry[1].first_value - entry->first_value,
                  values);
}

// `entries` has one more than the rule has symbols, which marks their end.
static void build(Driver *driver, const BnfRule *rule, const Entry *entries) {
  const Build *plan = rule->build;
  Span span = span_of(driver->input, entries->first_token, entries[rule->length].first_token);
  Node *node = plan->is_plain
                   ? node_new(driver->arena, plan->blueprint.kind, span, plan->child_count, NULL)
                   : NULL;
  if (!node) vec_reserve(&driver->children, plan->child_count);
  Node **children = node ? node->children : driver->children.items;
  for (size_t i = 0; i < plan->child_count; i++)
    children[i] = child_at(driver, entries, plan->places[i], span);
  driver->values.count = entries->first_value;
  vec_push(&driver->values,
           node ? node : build_node(driver->arena, &plan->blueprint, children, span));
}

static void add_leaf(Driver *driver, Token token) {
  const Source *source = driver->input->source;
  bool is_here =
      token.span.start >= source->base && token.span.end <= source->base + source->text.length;
  Symbol text = token.value
                    ? token.value
                    : symbol_intern(is_here ? source_slice(source, token.span) : text_of(""));
  vec_push(&driver->values, node_leaf(driver->arena, token.kind, text, token.span));
}

// Does the reductions that the token calls for, and shifts it.
static inline bool take_token(Driver *driver, uint32_t index, int terminal) {
  const Table *table = driver->input->table;
  // Empty rules alone cannot make the stack grow further than this, unless they do so for ever.
  size_t deepest = driver->stack.count + (size_t)table->automaton->state_count;
  for (;;) {
    Action action = table_action(table, vec_last(&driver->stack).state, terminal);
    vec_push(&driver->stack, (Entry){action, index, (uint32_t)driver->values.count});
    if (action >= ACTION_ERROR) return action != ACTION_ERROR;
    const BnfRule *rule = &table->bnf->rules.items[-action];
    if (UNLIKELY(rule->is_error || driver->stack.count > deepest)) return false;
    driver->stack.count -= (size_t)rule->length;
    Entry *result = &vec_last(&driver->stack);
    if (rule->build) build(driver, rule, result);
    result->state = table_action(table, result[-1].state, rule->left);
  }
}

static bool *find_children(const Input *input) {
  const Bnf *bnf = input->table->bnf;
  bool *is_child = ARENA_ARRAY(&input->unit->arena, bool, (size_t)bnf->terminal_count);
  for (int terminal = END_OF_INPUT + 1; terminal < bnf->terminal_count; terminal++) {
    const TokenKind *kind = lexicon_kind(input->lexicon, bnf->symbols.items[terminal].name);
    is_child[terminal] = kind && !kind->spelling && !kind->is_implied;
  }
  return is_child;
}

Node *driver_build_tree(const Input *input) {
  Driver driver = {input, &input->unit->arena, .is_child = find_children(input)};
  vec_push(&driver.stack, (Entry){0});
  vec_reserve(&driver.values, 1);
  bool fits = true;
  for (uint32_t index = 0; fits && index <= input->tokens->count; index++) {
    int terminal = input_terminal(input, index);
    fits = terminal >= 0 && take_token(&driver, index, terminal);
    if (fits && driver.is_child[terminal]) add_leaf(&driver, input->tokens->items[index]);
  }
  Node *tree = fits && driver.values.count ? driver.values.items[0] : NULL;
  vec_free(&driver.stack);
  vec_free(&driver.values);
  vec_free(&driver.children);
  return tree;
}
