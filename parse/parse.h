// The second stage: builds a tree from tokens, as the language's grammar says.
#pragma once

#include "lib/unit.h"
#include "table.h"

typedef struct {
  bool as_entry; // Start from the rule `entry`, for the REPL and the debugger.
  // If not NULL, text that has merely ended too early is no error: this is set, and nothing is
  // said.
  bool *is_unfinished;
  // For editors: after syntax errors, which are reported as ever, give the tree of the repaired
  // text. What was inserted has empty spans and texts.
  bool wants_repaired_tree;
  const Table *table; // In the place of the language's own.
} ParseOptions;

// Both give NULL after telling the unit why. The tokens are those of `source`.
Node *parse_tokens(Unit *unit, const Source *source, const Tokens *tokens, ParseOptions options);
Node *parse_source(Unit *unit, const Source *source, ParseOptions options);

// The table for whole programs. NULL after telling `language->report` why.
const Table *parse_table(Language *language);
