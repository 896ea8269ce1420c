// A program on its way through the stages, with all that belongs to it.
#pragma once

#include "language.h"
#include "token.h"
#include "tree.h"

// Start with `(Unit){.language = ...}`.
typedef struct Unit {
  Language *language; // Borrowed.
  Report report;      // The program's sources, the main one first, and the messages about them.
  Arena arena;        // The trees.
  Tokens tokens;
  Spans comments; // Filled by the lexer for the formatter and the editors; streams leave them out.
  Node *tree;
  Symbol level;          // How far `tree` was lowered; NO_SYMBOL as it comes from the parser.
  uint32_t last_mark;    // No name in the unit has a higher one.
  struct Loader *loader; // While it is being lowered or run; see plugin.h.
} Unit;

// A mark that no name has yet.
uint32_t unit_fresh_mark(Unit *unit);
// STATUS_USAGE if the language has a mistake in it, else the program's status.
Status unit_status(const Unit *unit);
// Prints and forgets the messages about the language and the program.
void unit_print_messages(Unit *unit);
void unit_free(Unit *unit);
