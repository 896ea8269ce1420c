// Finds the first of a file's entries that matches a node, without trying those for other kinds.
#pragma once

#include "lib/map.h"
#include "pattern.h"

// An entry's own struct starts with its Head.
typedef Vec(const Head *) Heads;

typedef struct {
  Heads all; // In the order in which they are tried.
  Map by_kind;
  Heads for_any_kind;
} Index;

// Entries of a later file go before those of the files before it: `*place` is where the next one
// goes, and starts at 0 for each file.
void index_insert(Index *index, const Head *head, size_t *place);
// After the last entry. The index is then freed with the arena.
void index_finish(Index *index, Arena *arena);
const Head *index_match(const Index *index, Match *match, Node *node);
