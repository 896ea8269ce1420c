#include "foreign.h"

#include <ctype.h>

#include "parse/build.h"
#include "readers.h"

bool foreign_recognise(const Source *source) {
  return yacc_recognise(source) || textbook_recognise(source);
}

Bnf *foreign_read(Arena *arena, Report *report, const Source *source) {
  Draft draft = {.arena = arena, .report = report};
  draft_symbol(&draft, text_of("$end"), NO_SPAN)->is_token = true;
  if (yacc_recognise(source))
    yacc_read(&draft, source);
  else
    textbook_read(&draft, source);
  if (!report_failed(report) && draft.rules.count == 0)
    report_error(report, NO_SPAN, "%s has no rules", source->name);
  Bnf *bnf = report_failed(report) ? NULL : draft_finish(&draft);
  draft_free(&draft);
  return bnf;
}

static const TokenKind *find_kind(Arena *arena, const Lexicon *lexicon, Symbol terminal) {
  char *name = text_keep(arena, bnf_bare_name(terminal));
  for (int attempt = 0; attempt < 2; attempt++) {
    Symbol literal = lexicon_literal(lexicon, text_of(name));
    const TokenKind *kind = lexicon_kind(lexicon, literal ? literal : symbol_of(name));
    if (kind) return kind;
    for (char *c = name; *c; c++) *c = (char)tolower((uint8_t)*c);
  }
  return NULL;
}

static const Build *plan_node(Arena *arena, const Bnf *bnf, const BnfRule *rule,
                              const bool *is_child) {
  ChildPlace *places = ARENA_ARRAY(arena, ChildPlace, (size_t)rule->length);
  size_t count = 0;
  for (int i = 0; i < rule->length; i++)
    if (!bnf_is_terminal(bnf, rule->right[i]) || is_child[rule->right[i]])
      places[count++].symbol = i;
  Build build = {
      count, places, {BLUEPRINT_NODE, .kind = bnf->symbols.items[rule->left].name}, true};
  return arena_copy(arena, &build, sizeof build);
}

void foreign_bind(Arena *arena, Bnf *bnf, const Lexicon *lexicon) {
  bool *is_child = ARENA_ARRAY(arena, bool, (size_t)bnf->terminal_count);
  for (int terminal = END_OF_INPUT + 1; terminal < bnf->terminal_count; terminal++) {
    BnfSymbol *symbol = &bnf->symbols.items[terminal];
    const TokenKind *kind = symbol->is_unwritten ? NULL : find_kind(arena, lexicon, symbol->name);
    symbol->is_unwritten = !kind;
    if (!kind) continue;
    symbol->name = kind->kind;
    symbol->called = kind->description;
    is_child[terminal] = !kind->spelling && !kind->is_implied;
  }
  vec_each (rule, &bnf->rules) rule->build = plan_node(arena, bnf, rule, is_child);
}
