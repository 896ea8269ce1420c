// Spellings for the names that lowering made up, which differ only in their marks.
#pragma once

#include "lex/lexicon.h"
#include "lib/map.h"
#include "lib/tree.h"

typedef struct {
  const Lexicon *lexicon;
  Map taken;     // The texts in use, in lower case, since some languages ignore case.
  Map spellings; // By a name's identity.
  Map counters;  // By stem.
} FreshNames;

FreshNames fresh_names_for(const Lexicon *lexicon, const Node *tree);
// A text such as t1 or T2, which a token of the name's kind can have and no other leaf has.
// NO_SYMBOL if the lexicon allows none.
Symbol fresh_names_spell(FreshNames *names, const Node *name);
void fresh_names_free(FreshNames *names);
