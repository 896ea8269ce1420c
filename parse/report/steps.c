// A parse, one action a line: the stack with its states, the input to come, and what is done.
#include "steps.h"

#include "parse/driver.h"

// Only the top of the stack and the front of the input are shown, so a line is never long.
enum { STACK_WIDTH = 44, INPUT_WIDTH = 24, LONGEST_WORD = 20 };

typedef struct {
  int state, symbol;
} Entry;

typedef struct {
  const Survey *survey;
  const StepTokens *tokens;
  FILE *file;
  Vec(Entry) stack;
  size_t index;
} Stepper;

static void add_entry(const Stepper *stepper, size_t place, Buffer *out) {
  Entry entry = stepper->stack.items[place];
  if (place) {
    buffer_add_byte(out, ' ');
    buffer_add_excerpt(out, text_of(survey_name(stepper->survey, entry.symbol)), LONGEST_WORD);
    buffer_add_byte(out, ' ');
  }
  buffer_format(out, "%d", stepper->survey->numbers[entry.state]);
}

static void add_stack(const Stepper *stepper, Buffer *out) {
  size_t from = stepper->stack.count;
  while (from > 0) {
    add_entry(stepper, from - 1, out);
    if (utf8_count(buffer_text(out)) + strlen("...") > STACK_WIDTH) break;
    from--;
  }
  buffer_truncate(out, 0);
  if (from > 0) buffer_add_string(out, "...");
  for (; from < stepper->stack.count; from++) add_entry(stepper, from, out);
}

static void add_input(const Stepper *stepper, Buffer *out) {
  Buffer words = {0};
  size_t index = stepper->index;
  for (; index < stepper->tokens->count && words.count <= (size_t)INPUT_WIDTH * 4; index++) {
    buffer_add_excerpt(&words, stepper->tokens->items[index].text, LONGEST_WORD);
    buffer_add_byte(&words, ' ');
  }
  buffer_add_string(&words, "$end");
  buffer_add_excerpt(out, buffer_text(&words), INPUT_WIDTH - strlen("..."));
  vec_free(&words);
}

static void write_column(const Stepper *stepper, void (*add)(const Stepper *, Buffer *),
                         int width) {
  Buffer text = {0};
  add(stepper, &text);
  int blanks = width - (int)utf8_count(buffer_text(&text));
  fprintf(stepper->file, "%s%*s  ", buffer_string(&text), blanks, "");
  vec_free(&text);
}

static void reduce(Stepper *stepper, const BnfRule *rule) {
  Buffer text = {0};
  bnf_write_rule(stepper->survey->bnf, rule, -1, &text);
  fprintf(stepper->file, "reduce %s\n", text.items);
  vec_free(&text);
  stepper->stack.count -= (size_t)rule->length;
  int state = table_action(stepper->survey->table, vec_last(&stepper->stack).state, rule->left);
  vec_push(&stepper->stack, (Entry){state, rule->left});
}

// As in the driver, empty rules that pile up for ever are an error.
static bool take_token(Stepper *stepper, int terminal) {
  const Table *table = stepper->survey->table;
  for (size_t deepest = stepper->stack.count + (size_t)table->automaton->state_count;;) {
    write_column(stepper, add_stack, STACK_WIDTH);
    write_column(stepper, add_input, INPUT_WIDTH);
    int action = terminal < 0 || stepper->stack.count > deepest
                     ? ACTION_ERROR
                     : table_action(table, vec_last(&stepper->stack).state, terminal);
    if (action > 0) {
      vec_push(&stepper->stack, (Entry){action, terminal});
      fprintf(stepper->file, terminal == END_OF_INPUT ? "accept\n" : "shift %d\n",
              stepper->survey->numbers[action]);
      return true;
    }
    if (action == ACTION_ERROR || table->bnf->rules.items[-action].is_error) {
      fputs("error\n", stepper->file);
      return false;
    }
    reduce(stepper, &table->bnf->rules.items[-action]);
  }
}

bool steps_write(const Survey *survey, const StepTokens *tokens, FILE *file) {
  Stepper stepper = {survey, tokens, .file = file};
  fprintf(file, "%-*s  %-*s  action\n", STACK_WIDTH, "stack", INPUT_WIDTH, "input");
  vec_push(&stepper.stack, (Entry){0});
  bool fits = true;
  for (; fits && stepper.index <= tokens->count; stepper.index++)
    fits =
        take_token(&stepper, stepper.index < tokens->count ? tokens->items[stepper.index].terminal
                                                           : END_OF_INPUT);
  vec_free(&stepper.stack);
  return fits;
}

StepTokens steps_of_unit(const Survey *survey, Unit *unit) {
  Input input = input_new(unit, survey->table, unit->report.sources.files.items[0], &unit->tokens);
  StepTokens tokens = {0};
  vec_each (token, &unit->tokens) {
    Text text = text_trim(sources_slice(&unit->report.sources, token->span));
    vec_push(&tokens, (StepToken){input.terminals[token->kind],
                                  text.length ? text : symbol_text(token->kind)});
  }
  return tokens;
}

StepTokens steps_of_sentence(const Survey *survey, const char *sentence, Report *report) {
  static const char blanks[] = " \t\n";
  StepTokens tokens = {0};
  for (const char *at = sentence; *(at += strspn(at, blanks));
       at += vec_last(&tokens).text.length) {
    Text word = {at, strcspn(at, blanks)};
    int terminal = bnf_find_symbol(survey->bnf, word, END_OF_INPUT + 1);
    if (terminal < 0 || !bnf_is_terminal(survey->bnf, terminal))
      report_failure(report, STATUS_USAGE, NO_SPAN, "the grammar has no terminal '%.*s'",
                     TEXT_ARGS(word));
    vec_push(&tokens, (StepToken){terminal, word});
  }
  return tokens;
}
