// The tree passes: one before names are checked, and one after the rules.
#pragma once

#include <lw/plugin.h>

// Finds what each scope declares, and spells out what depends on a phrase's surroundings: where `$`
// stands, and that `@` and `:=` in a method reach attributes.
Node *declarations_find(Unit *unit, Node *tree, const Symbols *known);
// Takes the backquotes off the library's names wherever the program does not use the plain name.
Node *declarations_tidy(Unit *unit, Node *tree, const Symbols *known);
