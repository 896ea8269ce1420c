// Measures error repair: deletes, inserts or replaces one token of each program that is named, many
// times over, and prints for each program the counts of the mutants that are syntax errors, that
// parse after repair, that get just one message, and whose repair has the original's kinds of
// token.
#include "lex/lex.h"
#include "parse/diagnose.h"
#include "parse/parse.h"

enum { MUTANTS = 150 };

typedef struct {
  int broken, repaired, with_one_message, restored;
} Tally;

static size_t random_below(uint64_t *seed, size_t limit) {
  *seed = *seed * 6364136223846793005 + 1442695040888963407;
  return (size_t)(*seed >> 33) % limit;
}

// Nobody types the tokens that layout implies.
static size_t random_token(uint64_t *seed, const Tokens *tokens) {
  for (;;) {
    size_t index = random_below(seed, tokens->count);
    if (tokens->items[index].span.start < tokens->items[index].span.end) return index;
  }
}

static Tokens mutate(uint64_t *seed, const Tokens *original) {
  enum { DELETE, INSERT, REPLACE };
  size_t how = random_below(seed, 3), place = random_token(seed, original);
  Token stranger = original->items[random_token(seed, original)];
  Tokens mutant = {0};
  for (size_t i = 0; i < original->count; i++) {
    if (i == place && how != DELETE) vec_push(&mutant, stranger);
    if (i != place || how == INSERT) vec_push(&mutant, original->items[i]);
  }
  return mutant;
}

static bool have_same_kinds(const Tokens *a, const Tokens *b) {
  bool same = a->count == b->count;
  for (size_t i = 0; same && i < a->count; i++) same = a->items[i].kind == b->items[i].kind;
  return same;
}

static void try_mutant(Input input, const Tokens *mutant, Tally *tally) {
  const Tokens *original = input.tokens;
  input.tokens = mutant;
  if (driver_build_tree(&input)) return;
  Tokens repaired = {0};
  bool is_repaired = diagnose(&input, NULL, &repaired);
  input.tokens = &repaired;
  is_repaired = is_repaired && driver_build_tree(&input);
  tally->broken++;
  tally->repaired += is_repaired;
  tally->with_one_message += input.unit->report.error_count == 1;
  tally->restored += is_repaired && have_same_kinds(&repaired, original);
  report_clear(&input.unit->report);
  vec_free(&repaired);
}

static void measure(Unit *unit, const Source *source) {
  Input input = input_new(unit, parse_table(unit->language), source, &unit->tokens);
  Tally tally = {0};
  uint64_t seed = 1;
  for (int i = 0; i < MUTANTS; i++) {
    Tokens mutant = mutate(&seed, &unit->tokens);
    try_mutant(input, &mutant, &tally);
    vec_free(&mutant);
  }
  printf("%d %d %d %d\n", tally.broken, tally.repaired, tally.with_one_message, tally.restored);
}

// repair LANGUAGE PROGRAM...
int main(int argc, char **argv) {
  Status status = STATUS_OK;
  for (int i = 2; i < argc && status == STATUS_OK; i++) {
    Unit unit = {0};
    unit.language = language_open(&unit.report, argv[1]);
    const Source *source = unit.language ? sources_read(&unit.report.sources, argv[i]) : NULL;
    if (source && lex_source(&unit, source, &unit.tokens) && parse_table(unit.language) &&
        unit.tokens.count)
      measure(&unit, source);
    status = source ? unit_status(&unit) : STATUS_USAGE;
    unit_print_messages(&unit);
    unit_free(&unit);
    language_free(unit.language);
  }
  return (int)status;
}
