// The report. Conflicts are counted for each terminal, as Bison counts them, but those that differ
// in nothing else are explained together.
#include "example.h"
#include "views.h"
#include "yield.h"

static const double EXAMPLE_SECONDS = 1;
enum { MOST_SHIFTS_SHOWN = 4, MOST_TERMINALS_SHOWN = 12 };

typedef struct {
  const Survey *survey;
  const Sources *sources;
  FILE *file;
  Examples *examples;
} Summary;

static void write_item(const Summary *summary, const char *label, LrItem item) {
  const BnfRule *rule = &summary->survey->bnf->rules.items[item.rule];
  Buffer text = {0};
  bnf_write_rule(summary->survey->bnf, rule, item.dot, &text);
  Location place = sources_locate(summary->sources, rule->span.start);
  fprintf(summary->file, "  %-9s%s", label, text.items);
  if (place.source) fprintf(summary->file, "   (%s:%u)", place.source->name, place.line);
  fputc('\n', summary->file);
  vec_free(&text);
}

static void write_shifts(const Summary *summary, const Conflict *conflict) {
  const Survey *survey = summary->survey;
  const State *next =
      survey_state(survey, survey_state(survey, conflict->state)->next[conflict->terminal]);
  for (int i = 0; i < next->kernel_count && i < MOST_SHIFTS_SHOWN; i++)
    write_item(summary, "shift", (LrItem){next->kernel[i].rule, next->kernel[i].dot - 1});
}

static void write_example(const Summary *summary, const Conflict *conflict, int rule) {
  const Survey *survey = summary->survey;
  Path path = {0};
  Buffer tokens = {0}, symbols = {0};
  bool is_found =
      examples_find(summary->examples, conflict->state, rule, conflict->terminal, &path);
  vec_each (symbol, &path) {
    yield_write(survey->bnf, survey->yields, *symbol, &tokens);
    buffer_format(&symbols, " %s", survey_name(survey, *symbol));
  }
  const char *next = survey_name(survey, conflict->terminal);
  if (is_found)
    fprintf(summary->file, "    example:%s . %s\n", buffer_string(&tokens), next);
  else
    fprintf(summary->file, "    no example was found\n");
  if (!text_equal(buffer_text(&tokens), buffer_text(&symbols)))
    fprintf(summary->file, "    read as:%s . %s\n", buffer_string(&symbols), next);
  vec_free(&path);
  vec_free(&tokens);
  vec_free(&symbols);
}

static void write_reduction(const Summary *summary, const Conflict *conflict, int rule) {
  write_item(summary, "reduce", (LrItem){rule, summary->survey->bnf->rules.items[rule].length});
  write_example(summary, conflict, rule);
}

static void explain(const Summary *summary, const Conflict *first, size_t count) {
  fprintf(summary->file, "\nstate %d: %s conflict before", summary->survey->numbers[first->state],
          first->other_rule ? "reduce/reduce" : "shift/reduce");
  for (size_t i = 0; i < count && i < MOST_TERMINALS_SHOWN; i++)
    fprintf(summary->file, " %s", survey_name(summary->survey, first[i].terminal));
  if (count > MOST_TERMINALS_SHOWN)
    fprintf(summary->file, " and %zu more", count - MOST_TERMINALS_SHOWN);
  fputc('\n', summary->file);
  if (first->other_rule)
    write_reduction(summary, first, first->other_rule);
  else
    write_shifts(summary, first);
  write_reduction(summary, first, first->rule);
}

static int compare_causes(const Conflict *a, const Conflict *b) {
  if (a->state != b->state) return a->state - b->state;
  return a->rule != b->rule ? a->rule - b->rule : a->other_rule - b->other_rule;
}

// The end of the input makes the poorest example, so it comes last.
static int compare_conflicts(const void *left, const void *right) {
  const Conflict *a = left, *b = right;
  if (compare_causes(a, b)) return compare_causes(a, b);
  return a->terminal && b->terminal ? a->terminal - b->terminal : b->terminal - a->terminal;
}

static void explain_all(Summary *summary, Conflict *conflicts, size_t count) {
  summary->examples = examples_new(summary->survey, EXAMPLE_SECONDS);
  qsort(conflicts, count, sizeof *conflicts, compare_conflicts);
  for (size_t first = 0, end = 0; first < count; first = end) {
    while (end < count && compare_causes(&conflicts[first], &conflicts[end]) == 0) end++;
    explain(summary, conflicts + first, end - first);
  }
}

void survey_write_summary(const Survey *survey, const Sources *sources, FILE *file) {
  Vec(Conflict) conflicts = {0};
  size_t with_shifts = 0;
  for (size_t i = 0; i < survey->table->conflict_count; i++) {
    Conflict conflict = survey->table->conflicts[i];
    if (survey->numbers[conflict.state] == UNREACHED) continue;
    vec_push(&conflicts, conflict);
    with_shifts += !conflict.other_rule;
  }
  fprintf(file, "rules: %zu\nstates: %d\nshift/reduce: %zu\nreduce/reduce: %zu\n",
          survey->bnf->rules.count, survey->state_count, with_shifts,
          conflicts.count - with_shifts);
  if (conflicts.count)
    explain_all(&(Summary){survey, sources, .file = file}, conflicts.items, conflicts.count);
  vec_free(&conflicts);
}
