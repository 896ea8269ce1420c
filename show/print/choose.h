// Chooses the rule by which a symbol is to be written out.
#pragma once

#include "parse/table.h"
#include "subject.h"

// A symbol that is still to be written, and the parser's state where it will start.
typedef struct {
  int symbol, state;
  Subject subject;
} Goal;

typedef Vec(Goal) Goals;

typedef struct {
  const Table *table;
  Sorting sorting;
  Vec(Subject) children; // Of the rule that is being tried.
  Node *last_in_block;   // The last that got a block which the tree does not have.
} Chooser;

// Pushes the goals for the rule's symbols, from left to right. `follower` is the terminal that
// comes after them. False if no rule will do.
bool choose_rule(Chooser *chooser, Goal goal, int follower, Goals *goals);
