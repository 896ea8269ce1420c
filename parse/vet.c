#include "vet.h"

bool vet_cycles(Report *report, const Bnf *bnf) {
  const BnfRule *cycle = bnf_find_cycle(bnf);
  if (cycle)
    report_error(report, cycle->span, "by this production, '%s' can consist of just itself",
                 symbol_name(bnf->symbols.items[cycle->left].name));
  return !cycle;
}

Table *vet_build_table(Arena *arena, Report *report, const Bnf *bnf) {
  return vet_cycles(report, bnf) ? table_build(arena, report, bnf) : NULL;
}

bool vet_conflicts(Report *report, const Table *table, const char *options) {
  if (table->conflict_count == 0) return true;
  const Bnf *bnf = table->bnf;
  const Conflict *conflict = table->conflicts;
  const BnfRule *rule = &bnf->rules.items[conflict->rule];
  Buffer text = {0};
  bnf_write_rule(bnf, rule, -1, &text);
  report_error(report, rule->span,
               "the grammar has a conflict: before %s, the parser cannot tell whether to %s",
               bnf->symbols.items[conflict->terminal].called,
               conflict->other_rule ? "end this production or another"
                                    : "end this production or to read on");
  if (conflict->other_rule)
    report_note(report, bnf->rules.items[conflict->other_rule].span, "this is the other");
  report_hint(report, "it is in: %s", buffer_string(&text));
  report_hint(report, "'lw-parse --report %s' explains each conflict, with an example", options);
  vec_free(&text);
  return false;
}
