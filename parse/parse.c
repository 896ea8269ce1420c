#include "parse.h"

#include "diagnose.h"
#include "lex/lex.h"
#include "vet.h"

static void *build_table(Language *language, const Grammar *grammar, const GrammarRule *start) {
  const Bnf *bnf = bnf_from_grammar(&language->arena, grammar, start);
  Table *table = vet_build_table(&language->arena, &language->report, bnf);
  const char *options = text_format(&language->arena, "-l %s%s",
                                    language->found_by_name ? language->name : language->folder,
                                    start == grammar->start ? "" : " --start entry");
  return table && vet_conflicts(&language->report, table, options) ? table : NULL;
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
