// A plain context-free grammar: what the tables are built from, whichever file it came out of.
#pragma once

#include "grammar.h"

// Symbols are numbered with the terminals first, and the end of the input first among those.
enum { END_OF_INPUT = 0 };

typedef struct {
  Symbol name;        // For a terminal, its token's kind.
  const char *called; // In messages, with its article; NULL for a symbol that was made up.
  Precedence precedence;
  bool is_greedy;
  bool is_nullable;
  bool is_unwritten;          // A terminal that no text has, such as the `error` of Yacc.
  int first_rule, rule_count; // A nonterminal's rules lie together.
} BnfSymbol;

typedef struct {
  int left;
  const int *right;
  int length;
  Precedence precedence;
  Span span;                    // In the grammar's file.
  bool is_error;                // It describes a known mistake.
  const Production *production; // NULL if it was made up, as for a list.
  const struct Build *build;    // What it makes of its children; NULL to leave them as they are.
  unsigned absent; // A bit for each of the production's optional items that this rule leaves out.
  int order;       // Its place as written, from 1; of two that can be reduced, the earlier wins.
} BnfRule;

static inline bool bnf_omits_option(const BnfRule *rule, int option) {
  return option < 32 && rule->absent >> option & 1;
}

// Its first nonterminal has the one rule 0: $accept -> start $end.
typedef struct {
  Vec(BnfSymbol) symbols;
  Vec(BnfRule) rules;
  int terminal_count;
} Bnf;

static inline bool bnf_is_terminal(const Bnf *bnf, int symbol) {
  return symbol < bnf->terminal_count;
}

#define BNF_EACH_RULE(rule, bnf, symbol)                                                           \
  for (const BnfRule *rule = (bnf)->rules.items + (bnf)->symbols.items[symbol].first_rule,         \
                     *end_ = rule + (bnf)->symbols.items[symbol].rule_count;                       \
       rule < end_; rule++)

// An empty grammar that is freed with the arena.
Bnf *bnf_new(Arena *arena);
// After the last rule: sorts the rules by their left sides, and finds the nullable symbols.
void bnf_finish(Bnf *bnf);
// A rule by which its left side can derive just itself, or NULL. With one, parsing might not end.
const BnfRule *bnf_find_cycle(const Bnf *bnf);
// `left = a b . c`; with a negative `dot`, without one.
void bnf_write_rule(const Bnf *bnf, const BnfRule *rule, int dot, Buffer *out);
// A name without the quotes or angle brackets around it.
Text bnf_bare_name(Symbol name);
// The first symbol from `from` on that has this name, be it bare; -1 if none has.
int bnf_find_symbol(const Bnf *bnf, Text name, int from);

// expand.c: the part of the grammar that `start` reaches, with its lists and options spelt out.
Bnf *bnf_from_grammar(Arena *arena, const Grammar *grammar, const GrammarRule *start);
