// Grammars written for other tools: Bison, Jison and goyacc files, and the BNF of textbooks.
#pragma once

#include "parse/bnf.h"

bool foreign_recognise(const Source *source);
// In the arena. NULL after telling `report` why.
Bnf *foreign_read(Arena *arena, Report *report, const Source *source);
// Readies it for parsing a language's tokens: a terminal stands for the literal that is spelt as it
// is, or else the class of its name in any case, and each rule builds a node named after it.
void foreign_bind(Arena *arena, Bnf *bnf, const Lexicon *lexicon);
