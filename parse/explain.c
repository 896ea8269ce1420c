// The words of a syntax error: what was expected, which opener is still open, and which keyword may
// have been meant. All of it is found by trying each terminal on the stack.
#include "explain.h"

#include "lib/spelling.h"

enum { MOST_LISTED = 6, FEWEST_FOR_A_NAME = 3 };

typedef struct {
  const Input *input;
  const Bnf *bnf;
  const Automaton *automaton;
  const Stack **shifted; // For each terminal that could have come, the stack with it on top.
  Vec(const char *) phrases;
} Explanation;

static const TokenKind *kind_of(const Explanation *explanation, int terminal) {
  return lexicon_kind(explanation->input->lexicon, explanation->bnf->symbols.items[terminal].name);
}

static bool starts(const Explanation *explanation, int symbol, int terminal) {
  return bitset_has(bitsets_at(explanation->automaton->first, (size_t)symbol), terminal);
}

static int count_expected_starts(const Explanation *explanation, int symbol) {
  int count = 0;
  for (int terminal = 0; terminal < explanation->bnf->terminal_count; terminal++)
    count += explanation->shifted[terminal] && starts(explanation, symbol, terminal);
  return count;
}

// A list, or a rule that is just one, is better described by its element.
static int first_part(const Explanation *explanation, int symbol, int terminal) {
  const Bnf *bnf = explanation->bnf;
  const BnfSymbol *whole = &bnf->symbols.items[symbol];
  for (int i = 0; i < whole->rule_count; i++) {
    const BnfRule *rule = &bnf->rules.items[whole->first_rule + i];
    if (rule->length && rule->right[0] != symbol && starts(explanation, rule->right[0], terminal))
      return rule->right[0];
  }
  return terminal;
}

static bool is_worth_naming(const Explanation *explanation, int symbol) {
  const BnfSymbol *named = &explanation->bnf->symbols.items[symbol];
  return named->called && !named->is_nullable &&
         count_expected_starts(explanation, symbol) >= FEWEST_FOR_A_NAME;
}

// "an expression" says more than the dozen tokens that can start one.
static const char *describe(const Explanation *explanation, int terminal) {
  enum { DEEPEST_SEARCH = 8 };
  const State *state =
      &explanation->automaton->states[explanation->shifted[terminal]->below->state];
  for (int i = 0; i < state->kernel_count; i++) {
    int symbol = item_next(explanation->bnf, state->kernel[i]);
    if (symbol < 0 || !starts(explanation, symbol, terminal) ||
        explanation->bnf->rules.items[state->kernel[i].rule].is_error)
      continue;
    for (int depth = 0; depth < DEEPEST_SEARCH && !bnf_is_terminal(explanation->bnf, symbol);
         depth++) {
      if (state->kernel[i].rule + depth > 0 && is_worth_naming(explanation, symbol))
        return explanation->bnf->symbols.items[symbol].called;
      symbol = first_part(explanation, symbol, terminal);
    }
  }
  return NULL;
}

static bool is_operator(const Explanation *explanation, int terminal) {
  const TokenKind *kind = kind_of(explanation, terminal);
  const Precedence *precedence = &explanation->bnf->symbols.items[terminal].precedence;
  return kind && (kind->style == STYLE_OPERATOR ||
                  (precedence->level && !kind->is_keyword && kind->style != STYLE_PUNCTUATION));
}

static void add_phrase(Explanation *explanation, const char *phrase) {
  vec_each (known, &explanation->phrases)
    if (strcmp(*known, phrase) == 0) return;
  vec_push(&explanation->phrases, phrase);
}

// The end of the input, which is terminal 0, reads best last.
static void find_phrases(Explanation *explanation) {
  int terminals = explanation->bnf->terminal_count, operators = 0;
  for (int terminal = 0; terminal < terminals; terminal++)
    operators += explanation->shifted[terminal] && is_operator(explanation, terminal) &&
                 !describe(explanation, terminal);
  for (int i = 1; i <= terminals; i++) {
    int terminal = i % terminals;
    if (!explanation->shifted[terminal]) continue;
    const char *phrase = describe(explanation, terminal);
    if (!phrase && operators >= FEWEST_FOR_A_NAME && is_operator(explanation, terminal))
      phrase = "an operator";
    add_phrase(explanation, phrase ? phrase : explanation->bnf->symbols.items[terminal].called);
  }
}

static void add_expected(const Explanation *explanation, Buffer *message) {
  size_t count = explanation->phrases.count, listed = count > MOST_LISTED + 1 ? MOST_LISTED : count;
  for (size_t i = 0; i < listed; i++)
    buffer_format(message, "%s%s",
                  i == 0           ? ""
                  : i + 1 == count ? " or "
                                   : ", ",
                  explanation->phrases.items[i]);
  if (listed < count) buffer_format(message, " or one of %zu other things", count - listed);
}

void explain_token(const Input *input, uint32_t index, Buffer *message) {
  enum { LONGEST_QUOTE = 30 };
  Text text = sources_slice(&input->unit->report.sources, input_span(input, index));
  if (index >= input->tokens->count) {
    buffer_add_string(message, "the end of the input");
  } else if (text_trim(text).length == 0) {
    buffer_add_string(message, lexicon_describe(input->lexicon, input->tokens->items[index].kind));
  } else {
    buffer_add_byte(message, '\'');
    buffer_add_excerpt(message, text, LONGEST_QUOTE);
    buffer_add_byte(message, '\'');
  }
}

static bool ends_a_rule(const Bnf *bnf, int terminal) {
  vec_each (rule, &bnf->rules)
    if (rule->length > 1 && rule->right[rule->length - 1] == terminal && !rule->is_error)
      return true;
  return false;
}

// Where in the rule the opener of its last symbol stands: a bracket's twin, or a keyword's first
// keyword. -1 if there is none.
static int find_opener(const Explanation *explanation, const BnfRule *rule) {
  static const char closers[] = ")]}", openers[] = "([{";
  const TokenKind *closer = kind_of(explanation, rule->right[rule->length - 1]);
  if (!closer || !closer->spelling) return -1;
  const char *bracket = strchr(closers, symbol_name(closer->spelling)[0]);
  int found = -1;
  for (int i = 0; i + 1 < rule->length; i++) {
    const TokenKind *kind = bnf_is_terminal(explanation->bnf, rule->right[i])
                                ? kind_of(explanation, rule->right[i])
                                : NULL;
    if (!kind || !kind->spelling) continue;
    if (bracket && strchr(symbol_name(kind->spelling), openers[bracket - closers])) found = i;
    if (closer->is_keyword && kind->is_keyword) return i;
  }
  return found;
}

// A keyword that closes is expected after every statement, so it is taken for missing only before
// something that ends a construct itself.
static bool note_opener(const Explanation *explanation, int closer, int found) {
  const Stack *stack = explanation->shifted[closer];
  const State *state = &explanation->automaton->states[stack->state];
  for (int i = 0; i < state->kernel_count; i++) {
    const BnfRule *rule = &explanation->bnf->rules.items[state->kernel[i].rule];
    int opener = state->kernel[i].dot == rule->length ? find_opener(explanation, rule) : -1;
    if (opener < 0 ||
        (kind_of(explanation, closer)->is_keyword && !ends_a_rule(explanation->bnf, found)))
      continue;
    for (int place = rule->length - 1; place > opener; place--) stack = stack->below;
    Buffer quoted = {0};
    explain_token(explanation->input, stack->first_token, &quoted);
    report_note(&explanation->input->unit->report,
                input_span(explanation->input, stack->first_token), "this %s has no %s yet",
                buffer_string(&quoted), explanation->bnf->symbols.items[closer].called);
    vec_free(&quoted);
    return true;
  }
  return false;
}

// A misspelt keyword lexes as a name, and the parser may stumble over it or over the next token.
static Misspelling suggest_keyword(const Explanation *explanation, Arena *arena, const Stack *stack,
                                   uint32_t index) {
  const Input *input = explanation->input;
  if (index >= input->tokens->count || token_kind_is_literal(input->tokens->items[index].kind))
    return (Misspelling){0};
  Spelling spelling = {.word =
                           sources_slice(&input->unit->report.sources, input_span(input, index))};
  Misspelling found = {.index = index};
  for (int terminal = 0; terminal < explanation->bnf->terminal_count && spelling.word.length > 1;
       terminal++) {
    const TokenKind *kind = kind_of(explanation, terminal);
    if (!kind || !kind->is_keyword ||
        !probe_token(arena, input->table, stack, terminal, index).stack)
      continue;
    spelling_consider(&spelling, symbol_text(kind->spelling));
    if (spelling.best.chars == symbol_name(kind->spelling)) found.terminal = terminal;
  }
  return spelling_suggest(&spelling, &input->unit->report) ? found : (Misspelling){0};
}

Misspelling explain_unexpected(const Input *input, Arena *arena, const Stack *stack,
                               uint32_t index) {
  const Table *table = input->table;
  int terminals = table->bnf->terminal_count;
  Explanation explanation = {input, table->bnf, table->automaton,
                             .shifted = ARENA_ARRAY(arena, const Stack *, (size_t)terminals)};
  for (int terminal = 0; terminal < terminals; terminal++) {
    const Stack *shifted = probe_token(arena, table, stack, terminal, index).stack;
    if (shifted && (terminal == END_OF_INPUT || !probe_doom_after_reductions(table, shifted)) &&
        !table->bnf->symbols.items[terminal].is_unwritten)
      explanation.shifted[terminal] = shifted;
  }
  find_phrases(&explanation);

  Buffer expected = {0}, found = {0};
  add_expected(&explanation, &expected);
  explain_token(input, index, &found);
  if (expected.count)
    report_error(&input->unit->report, input_span(input, index), "expected %s, but found %s",
                 expected.items, buffer_string(&found));
  else
    report_error(&input->unit->report, input_span(input, index), "%s cannot come here",
                 buffer_string(&found));
  for (int closer = 1; closer < terminals; closer++)
    if (explanation.shifted[closer] &&
        note_opener(&explanation, closer, input_terminal(input, index)))
      break;
  Misspelling misspelling = suggest_keyword(&explanation, arena, stack, index);
  if (!misspelling.terminal && stack->below && stack->first_token + 1 == index)
    misspelling = suggest_keyword(&explanation, arena, stack->below, index - 1);
  vec_free(&expected);
  vec_free(&found);
  vec_free(&explanation.phrases);
  return misspelling;
}

void explain_known_mistake(const Input *input, const BnfRule *rule, uint32_t index) {
  Report *report = &input->unit->report;
  report_error(report, input_span(input, index), "%s", symbol_name(rule->production->error));
  if (rule->production->hint) report_hint(report, "%s", symbol_name(rule->production->hint));
}
