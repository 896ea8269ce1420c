// The parts of the plugin that plugin.c hands to the stages.
#pragma once

#include <lw/plugin.h>

// Puts a `newline` token between statements, as the indentation says.
void layout_filter(Unit *unit, const Source *source, Tokens *tokens);
// Finds what each name means; see names.h.
Node *names_resolve_program(Unit *unit, Node *tree, const Symbols *known);
// Adds the parts of the library that a lowered program can reach; see library.h.
Node *library_link(Unit *unit, Node *tree, const Symbols *known);
