// The machine's state as the book writes it, for a trace: the semantic stacks, the
// single-assignment store and the mutable store.
#pragma once

#include "oz.h"

// Gives a new variable its name in the store.
void book_declare(Oz *oz, Value variable, const Node *identifier);
void book_panels(Machine *machine, PanelVisitor *visitor);
void book_mark(Oz *oz);
void book_free(Oz *oz);

// book_text.c: a kernel statement on one line, cut short after about `limit` bytes. A list stands
// for its items from `first` on.
void book_write_statement(Buffer *out, const Node *statement, uint32_t first, size_t limit);
// Fresh identifiers get a number, to tell them apart.
void book_write_identifier(Buffer *out, const Node *name);
