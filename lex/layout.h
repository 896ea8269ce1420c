// Tokens for what a language says by lines and indentation.
#pragma once

#include "rule.h"

// Sets the lexicon's layout, with no brackets, and declares the kinds that it makes.
void layout_choose(Lexicon *lexicon, LayoutKind kind);
// Puts them among the tokens of `source`. Line breaks in `joins` do not count.
void layout_insert(const Layout *layout, const Source *source, const Spans *joins, Tokens *tokens,
                   Report *report);
