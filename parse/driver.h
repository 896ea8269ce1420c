// Runs a table over tokens.
#pragma once

#include "lib/unit.h"
#include "table.h"

// Tokens as a table sees them.
typedef struct {
  Unit *unit;
  const Table *table;
  const Lexicon *lexicon;
  const Source *source;
  const Tokens *tokens;
  const int *terminals; // By a token's kind; -1 for one that the grammar does not know.
} Input;

Input input_new(Unit *unit, const Table *table, const Source *source, const Tokens *tokens);

// Past the last token is the end of the input.
static inline int input_terminal(const Input *input, size_t index) {
  return index < input->tokens->count ? input->terminals[input->tokens->items[index].kind]
                                      : END_OF_INPUT;
}
Span input_span(const Input *input, size_t index);

// Gives NULL at the first mistake and says nothing: it is quick because it keeps no history.
Node *driver_build_tree(const Input *input);
