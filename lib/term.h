// Terms: trees as the language files write them, in patterns and in templates.
//
//   Kind(a, b)  kind()  Kind      a node; one in lower case needs its parentheses
//   [a, b]                        a list
//   12  1.5  "text"  'x           leaves of the kinds integer, float, string and name
//   kind"text"                    a leaf of any kind
//   x  _                          a variable
//   $1  $tmp                      a production's child, a fresh name
//   @function(a)                  a call, made while the template is filled in
//   x:term                        a variable for all of what `term` matches
//   term...                       any number of items
//   a | b                         either
//
// A term is read into an ordinary tree. What is not literal gets a kind that no language can use.
#pragma once

#include "notation.h"

typedef enum {
  TERM_NODE, // Also a list.
  TERM_LEAF,
  TERM_VARIABLE, // A leaf whose text is the name.
  TERM_DOLLAR,   // A leaf whose text follows the `$`.
  TERM_CALL,     // The first child is a leaf with the function's name; the rest are arguments.
  TERM_BINDING,  // The variable and the term.
  TERM_REPEAT,   // The term before the dots.
  TERM_EITHER,   // The alternatives.
} TermForm;

// After a mistake, which is reported, the term is incomplete but safe to walk. Terms nest at most
// 100 deep, so they may be walked by recursion.
Node *term_read(Notation *in);
// Leaves a `|` after the term to the caller.
Node *term_read_single(Notation *in);
TermForm term_form(const Node *term);
Node *term_dollar(Arena *arena, Symbol text, Span span);
