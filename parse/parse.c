#include "parse.h"

#include "diagnose.h"
#include "lex/lex.h"

static void refuse_conflict(Language *language, const Table *table, const Conflict *conflict) {
  const Bnf *bnf = table->bnf;
  const BnfRule *rule = &bnf->rules.items[conflict->rule];
  const char *next = bnf->symbols.items[conflict->terminal].called;
  Buffer text = {0};
  bnf_write_rule(bnf, rule, -1, &text);
  report_error(&language->report, rule->span,
               "the grammar has a conflict: before %s, the parser cannot tell whether to %s", next,
               conflict->other_rule ? "end this production or another"
                                    : "end this production or to read on");
  if (conflict->other_rule)
    report_note(&language->report, bnf->rules.items[conflict->other_rule].span,
                "this is the other");
  report_hint(&language->report, "it is in: %s", buffer_string(&text));
  report_hint(&language->report, "'lw-parse --report -l %s' explains all %zu",
              language->found_by_name ? language->name : language->folder, table->conflict_count);
  vec_free(&text);
}

static Table *build_table(Language *language, const Grammar *grammar, const GrammarRule *start) {
  const Bnf *bnf = bnf_from_grammar(&language->arena, grammar, start);
  const BnfRule *cycle = bnf_find_cycle(bnf);
  Table *table = cycle ? NULL : table_build(&language->arena, bnf);
  if (cycle)
    report_error(&language->report, cycle->span,
                 "by this production, '%s' can consist of just itself",
                 symbol_name(bnf->symbols.items[cycle->left].name));
  else if (!table)
    report_error(&language->report, start->span, "the grammar is too large");
  else if (table->conflict_count)
    refuse_conflict(language, table, table->conflicts);
  return table;
}

static void *build_program_table(Language *language) {
  const Grammar *grammar = grammar_of(language);
  return grammar ? build_table(language, grammar, grammar->start) : NULL;
}

static void *build_entry_table(Language *language) {
  const Grammar *grammar = grammar_of(language);
  return grammar ? build_table(language, grammar, grammar->entry ? grammar->entry : grammar->start)
                 : NULL;
}

const Table *parse_table(Language *language) {
  return language_part(language, build_program_table);
}

Node *parse_tokens(Unit *unit, const Source *source, const Tokens *tokens, ParseOptions options) {
  LanguageBuilder *build = options.as_entry ? build_entry_table : build_program_table;
  const Table *table = options.table ? options.table : language_part(unit->language, build);
  if (!table) return NULL;
  Input input = input_new(unit, table, source, tokens);
  Node *tree = driver_build_tree(&input);
  if (tree) return tree;
  Tokens repaired = {0};
  if (diagnose(&input, options.is_unfinished, &repaired) && options.wants_repaired_tree) {
    input.tokens = &repaired;
    tree = driver_build_tree(&input);
  }
  vec_free(&repaired);
  return tree;
}

Node *parse_source(Unit *unit, const Source *source, ParseOptions options) {
  Tokens tokens = {0};
  LexOutcome outcome = lex_scan(unit, source, &tokens);
  Node *tree = outcome == LEX_DONE ? parse_tokens(unit, source, &tokens, options) : NULL;
  if (outcome == LEX_UNFINISHED && options.is_unfinished) {
    *options.is_unfinished = true;
    report_clear(&unit->report);
  }
  vec_free(&tokens);
  return tree;
}
