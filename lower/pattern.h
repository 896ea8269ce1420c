// Patterns and templates, which the scopes file and the rules file share.
//
// Both are written as terms (lib/term.h). Reading one gives each of its variables a slot; matching
// fills the slots, and building reads them. A variable under `...` holds the list of its matches.
// Terms are small, so these functions recurse over them, but never over a program's tree.
#pragma once

#include "lib/map.h"
#include "lib/term.h"
#include "lib/unit.h"

enum { SLOT_LIMIT = 64 };

typedef struct Term {
  TermForm form;
  Symbol kind, text;
  int slot;       // Of a variable; -1 for `_`.
  uint64_t slots; // A bit for each variable that the term binds, or that `...` runs through.
  const struct Function *function; // Of a call.
  Span span;
  uint32_t count;
  struct Term **children;
} Term;

// The variables of one entry, while it is read.
typedef struct {
  Notation *in;
  int count;
  Symbol names[SLOT_LIMIT];
  int depths[SLOT_LIMIT]; // Under how many `...` each was bound.
  int open_repeats;       // The `...` around the part of a template that is being read.
} Variables;

// `where pattern = template`, or `!=`.
typedef struct {
  const Term *pattern, *template;
  bool must_match;
} Guard;

// What an entry starts with.
typedef struct {
  const Term *pattern;
  const Guard *guards;
  size_t guard_count;
  int slot_count;
} Head;

const Term *pattern_read(Variables *variables);
const Term *template_read(Variables *variables);
Head head_read(Variables *variables);
// A string in which `$x` stands for the text of the variable x, as a template.
const Term *message_read(Variables *variables);

// One use of an entry on one node.
typedef struct {
  Unit *unit;
  const struct Names *names; // NULL before names have been resolved.
  const Symbols *known;      // Of an entry of the REPL or debugger; else NULL.
  Map kept;                  // The addresses of the nodes that @keep has made in this pass.
  const Node *node;          // New nodes get its position.
  uint32_t mark;             // Of its fresh names; given out when the first is built.
  size_t *work, work_limit;  // The nodes that were built or looked through, and how many may be.
  Node *slots[SLOT_LIMIT];
} Match;

bool pattern_match(Match *match, const Term *pattern, Node *node);
// Empties the slots that the pattern binds, so that it can match something else.
void pattern_forget(Match *match, const Term *pattern);
// Starts the match afresh, and tries the guards too.
bool head_match(Match *match, const Head *head, Node *node);
Node *template_build(Match *match, const Term *template);
Node *template_leaf(Match *match, Symbol kind, Symbol text, uint32_t mark);
// Reports a mistake in the language that shows only now.
void template_refuse(Match *match, const Term *term, const char *problem);

// Calls `add` with each kind of node that the pattern can match; NO_SYMBOL stands for any.
void pattern_each_kind(const Term *pattern, void (*add)(void *context, Symbol kind), void *context);
