// Parses up to a mistake, explains it, repairs it, and goes on, so that one run finds all of them.
#include "diagnose.h"

#include "advice.h"
#include "explain.h"

// For all of a file's mistakes. The build for fuzzing has less, or it would do little else.
#ifndef REPAIR_SECONDS
#define REPAIR_SECONDS 0.5
#endif

// A mistake often shows a little late, so a repair may also touch this many tokens before it.
enum { LOOK_BACK = 2 };

typedef struct {
  const Input *input;
  Arena arena;
  uint32_t start;            // The first token after the last repair.
  Vec(const Stack *) stacks; // Before each token from there on.
  Habits habits;
  Budget budget;
  Tokens *repaired; // Up to `start`.
} Diagnosis;

typedef struct {
  uint32_t index;       // Of the token that does not fit; past the end of the input if all do.
  const BnfRule *known; // The error production that describes it, if any.
  uint32_t known_from;  // The token from which on nothing else could have been meant.
} Mistake;

static const Stack *stack_before(const Diagnosis *diagnosis, uint32_t index) {
  return diagnosis->stacks.items[index - diagnosis->start];
}

static void recognise(Mistake *mistake, const BnfRule *rule, uint32_t index) {
  if (mistake->known) return;
  mistake->known = rule;
  mistake->known_from = index;
}

static Mistake find_mistake(Diagnosis *diagnosis) {
  const Input *input = diagnosis->input;
  Mistake mistake = {.index = diagnosis->start};
  for (; mistake.index <= input->tokens->count; mistake.index++) {
    uint32_t index = mistake.index;
    Probe probe = probe_token(&diagnosis->arena, input->table, vec_last(&diagnosis->stacks),
                              input_terminal(input, index), index);
    recognise(&mistake, probe.error_rule, index ? index - 1 : 0);
    if (!probe.stack) break;
    const Stack *below = probe.stack->below;
    recognise(&mistake, probe_doom(input->table, below->state), below->first_token);
    recognise(&mistake, probe_doom(input->table, probe.stack->state), index);
    vec_push(&diagnosis->stacks, probe.stack);
  }
  return mistake;
}

static Damage damage_from(Diagnosis *diagnosis, uint32_t first, uint32_t failure) {
  if (first < diagnosis->start) first = diagnosis->start;
  return (Damage){diagnosis->input,
                  &diagnosis->habits,
                  &diagnosis->budget,
                  stack_before(diagnosis, first),
                  first,
                  failure};
}

// An error production or a misspelt keyword says how to mend it better than a repair would.
static bool explain_and_repair(Diagnosis *diagnosis, Mistake mistake, Edits *edits) {
  const Input *input = diagnosis->input;
  uint32_t first = mistake.index > LOOK_BACK ? mistake.index - LOOK_BACK : 0;
  Damage damage = damage_from(diagnosis, first, mistake.index);
  if (mistake.known) {
    explain_known_mistake(input, mistake.known, mistake.known_from);
    damage = damage_from(diagnosis, mistake.known_from, mistake.index);
    return repair_find(&damage, edits);
  }
  Misspelling misspelling = explain_unexpected(
      input, &diagnosis->arena, stack_before(diagnosis, mistake.index), mistake.index);
  Damage word = damage_from(diagnosis, misspelling.index, mistake.index);
  if (misspelling.terminal && repair_by_replacing(&word, misspelling.terminal, edits)) return true;
  if (!repair_find(&damage, edits)) return false;
  advice_give(input, edits, mistake.index);
  return true;
}

static void copy_tokens(Diagnosis *diagnosis, size_t end) {
  for (; diagnosis->start < end; diagnosis->start++)
    vec_push(diagnosis->repaired, diagnosis->input->tokens->items[diagnosis->start]);
}

static const Stack *shift(Diagnosis *diagnosis, const Stack *stack, int terminal, uint32_t index) {
  return probe_token(&diagnosis->arena, diagnosis->input->table, stack, terminal, index).stack;
}

static void apply_edits(Diagnosis *diagnosis, const Edits *edits) {
  const Input *input = diagnosis->input;
  const Stack *stack = stack_before(diagnosis, edits->items[0].index);
  copy_tokens(diagnosis, edits->items[0].index);
  vec_each (edit, edits) {
    for (uint32_t index = diagnosis->start; index < edit->index; index++)
      stack = shift(diagnosis, stack, input_terminal(input, index), index);
    copy_tokens(diagnosis, edit->index);
    if (edit->kind == EDIT_DELETE) {
      diagnosis->start++;
      continue;
    }
    stack = shift(diagnosis, stack, edit->terminal, edit->index);
    uint32_t position = input_span(input, edit->index).start;
    vec_push(diagnosis->repaired, (Token){input->table->bnf->symbols.items[edit->terminal].name,
                                          .span = {position, position}});
  }
  diagnosis->stacks.count = 0;
  vec_push(&diagnosis->stacks, stack);
}

static bool only_layout_follows(const Input *input, uint32_t index) {
  for (; index < input->tokens->count; index++)
    if (text_trim(sources_slice(&input->unit->report.sources, input_span(input, index))).length)
      return false;
  return true;
}

static bool repair_all(Diagnosis *diagnosis, Mistake mistake) {
  const Input *input = diagnosis->input;
  Report *report = &input->unit->report;
  diagnosis->habits = habits_learn(input);
  diagnosis->budget = budget_of(REPAIR_SECONDS);
  Edits edits = {0};
  for (; mistake.index <= input->tokens->count; mistake = find_mistake(diagnosis)) {
    edits.count = 0;
    if (!explain_and_repair(diagnosis, mistake, &edits) ||
        report->error_count >= REPORT_ERROR_LIMIT)
      break;
    apply_edits(diagnosis, &edits);
  }
  vec_free(&edits);
  if (!only_layout_follows(input, mistake.index + 1))
    report_hint(report, "the text after this was not checked");
  copy_tokens(diagnosis, input->tokens->count);
  return mistake.index > input->tokens->count;
}

bool diagnose(const Input *input, bool *is_unfinished, Tokens *repaired) {
  Diagnosis diagnosis = {input, .repaired = repaired};
  vec_push(&diagnosis.stacks, ARENA_NEW(&diagnosis.arena, Stack));
  Mistake first = find_mistake(&diagnosis);
  bool may_go_on = is_unfinished && !first.known && only_layout_follows(input, first.index);
  if (may_go_on) *is_unfinished = true;
  bool is_repaired = !may_go_on && repair_all(&diagnosis, first);
  vec_free(&diagnosis.stacks);
  habits_free(&diagnosis.habits);
  arena_free(&diagnosis.arena);
  return is_repaired;
}
