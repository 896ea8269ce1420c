// A language's scopes file: which nodes open scopes, and declare, use or import names. See
// share/doc/scopes.md.
#pragma once

#include "complaint.h"
#include "index.h"
#include "lib/plugin.h"

typedef struct Role {
  Symbol name;
  bool is_apart;      // It has a name space of its own.
  bool is_repeatable; // It may be declared twice in one scope.
  bool is_ordered;    // It is visible only after its declaration.
  bool is_unique;     // It may not hide a name of an outer scope.
  bool is_hoisted;    // It is declared outside any blocks that it stands in.
  bool forbids_recursion;
  Symbol hint; // For a name that is not declared, and like none that is.
  Symbols builtins;
  uint32_t bit;
  struct Role *next;
} Role;

typedef enum {
  CLAUSE_OPENS,
  CLAUSE_DECLARES,
  CLAUSE_USES,
  CLAUSE_IGNORES,
  CLAUSE_FORBIDS,
  CLAUSE_IMPORTS,
  CLAUSE_ERROR,
} ClauseKind;

typedef struct Clause {
  ClauseKind kind;
  const Term *subject; // The names, the imported path, or what a scope leaves out.
  const Role *role;    // Of a declaration; the first that a use allows.
  uint32_t roles;      // A bit for each that a use allows.
  const Term *list;    // The parameters or the arguments, or what an import takes; may be NULL.
  const Term *pattern; // What is forbidden, or what an imported file must be.
  bool opens_block;
  Complaint complaint;
  struct Clause *next;
} Clause;

typedef struct {
  Head head;
  Clause *clauses;
} ScopeEntry;

typedef struct {
  Role *roles;
  Index entries;
  bool has_imports;
  const TreePass *preparation; // Runs before the names are looked at; may be NULL.
} Scopes;

// NULL after telling `language->report` why.
const Scopes *scopes_of(Language *language);
