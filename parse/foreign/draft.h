// A grammar while it is being read: until its end, nobody knows which symbols are the terminals.
#pragma once

#include "parse/bnf.h"

typedef struct {
  Symbol name;
  Span span; // Of its first mention.
  Precedence precedence;
  bool is_token;     // By declaration, or by its quotes.
  bool is_unwritten; // As in a BnfSymbol.
  bool is_made_up, has_rules, is_used;
  int number; // In the finished grammar.
} DraftSymbol;

typedef Vec(DraftSymbol *) DraftSymbols;

typedef struct {
  DraftSymbol *left, **right;
  size_t length;
  const DraftSymbol *like; // Whose precedence it has, if not that of its last terminal.
  Span span;
} DraftRule;

typedef struct {
  Arena *arena;
  Report *report;
  Map by_name;
  DraftSymbols symbols; // The first is the end of the input.
  Vec(DraftRule) rules;
  DraftSymbol *start;
  int made_up_count;
  bool infers_tokens; // A symbol without rules is a token, declared or not.
  bool lacks_default_precedence;
} Draft;

// Adds it if it is new.
DraftSymbol *draft_symbol(Draft *draft, Text name, Span span);
// Another name for a symbol. What was said of that name so far passes to the symbol.
void draft_alias(Draft *draft, Text name, DraftSymbol *symbol);
// A new nonterminal, named with the prefix and a number.
DraftSymbol *draft_make_up(Draft *draft, const char *prefix, Span span);
// Copies `rule.right`.
void draft_add_rule(Draft *draft, DraftRule rule);
// For a draft with at least one rule. NULL after reporting the symbols that are not defined.
Bnf *draft_finish(Draft *draft);
void draft_free(Draft *draft);
