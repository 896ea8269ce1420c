// Which declaration each name in a tree means. The checks before a run, the rules' @definition and
// the editor's navigation all rest on this.
//
// A declaration holds in all of its scope, so names are resolved in two rounds. survey.c walks the
// tree and notes, in order, where scopes open and close and names are declared and used; names.c
// then goes through those events, knowing each scope's declarations when it opens.
#pragma once

#include "scopes.h"

typedef struct NameScope {
  const Node *node; // That opens it; NULL for the one around everything.
  struct NameScope *parent;
  struct NameScope *home; // Where its hoisted names go: itself, unless it is a block.
  struct Declaration *first, *last;
  struct Declaration *owner; // What the node that opens it declares, such as its function.
} NameScope;

enum { NO_ARITY = -1 };

typedef struct Declaration {
  const Node *name; // Has no position if it is built in.
  Node *node;       // That declares it.
  const Role *role;
  NameScope *scope;
  int arity;
  struct Declaration *next;     // In its scope.
  struct Declaration *hidden;   // What the name meant before, while this is visible.
  struct Declaration *original; // The first of its name in its scope; mostly itself.
  struct Call *calls;           // What its own code uses, of roles that forbid recursion.
  enum { UNVISITED, ON_PATH, VISITED } visit;
} Declaration;

typedef struct Call {
  const Node *name;
  Declaration *callee;
  struct Call *next;
} Call;

typedef enum { EVENT_OPEN, EVENT_CLOSE, EVENT_DECLARE, EVENT_USE } EventKind;

typedef struct {
  EventKind kind;
  int arity;            // Of a use.
  const Node *name;     // Declared or used.
  const Clause *clause; // Of a use.
  union {
    NameScope *scope;
    Declaration *declaration; // For a use, NULL until it is resolved, or if it cannot be.
  };
} Event;

typedef struct Names {
  Vec(Event) events;
  Map declarations; // By the address of a name's leaf. Built when first asked for.
} Names;

// Resolves all that can be, and tells the unit of the rest, in the order of the source. Free the
// result in any case.
Names names_resolve(Match *match, const Scopes *scopes, Node *tree);
// The same for editors, from a tree as it was parsed, whatever mistakes the unit has. Imports are
// brought in first, from the folder `imports` if that is not NULL.
Names names_of_program(Unit *unit, Node *tree, const char *imports);
// The first declaration of what this leaf of the tree means, or NULL.
const Declaration *names_declaration(const Names *names, const Node *name);
void names_free(Names *names);

typedef Vec(const Declaration *) Declarations;

// The declaration or use whose name covers the position or ends at it, or NULL.
const Event *names_event_at(const Names *names, uint32_t position);
// What a name written at the position could mean, innermost first. The caller frees the array.
Declarations names_visible_at(const Names *names, uint32_t position);

void names_survey(Match *match, const Scopes *scopes, Node *tree, Names *names);
void names_check_recursion(Unit *unit, const Names *names);
