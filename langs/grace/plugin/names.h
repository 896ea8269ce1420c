// Name resolution. A name without a receiver may mean a variable, a method of self or of an object
// around it, one that such an object inherits, or one of the dialect. Which it is, is settled
// before the run, in three rounds:
//
//   1. survey.c gathers the scopes and their declarations; modules.c has it do so for each import.
//   2. reuse.c finds the objects that `inherit` and `use` speak of, and adds what they bring.
//   3. translate.c rebuilds the tree, with implicit.c for requests and members.c for declarations.
//
// The head of the rules file describes the tree that comes out.
#pragma once

#include "library.h"

// Scopes, imports and lines of ancestors go at most so deep.
enum { NESTING_LIMIT = 1000, ANCESTRY_LIMIT = 100, EFFORT_LIMIT = 100000 };

typedef enum {
  DECLARED_PARAMETER,
  DECLARED_CONSTANT,
  DECLARED_VARIABLE,
  DECLARED_WRITER, // The `x:=(_)` that comes with a variable.
  DECLARED_METHOD, // Also a class, a trait or a type.
} DeclarationKind;

typedef struct Declaration {
  Symbol name; // Canonical, as in `at(_)put(_)`.
  DeclarationKind kind;
  const Node *word; // The name's first word.
  const Node *node;
  struct Scope *scope;
  struct Declaration *next;     // In its scope.
  struct Declaration *original; // Itself, or what it is an inherited copy of.
  struct Scope *module;         // What an import stands for.
  Node *checker;                // For a variable with a type, the function that checks values.
  bool is_public, is_abstract;
  bool is_from_trait, overrides;
  bool is_parent; // It is inherited from, so it must be able to give an unfinished object.
} Declaration;

typedef enum { SCOPE_MODULE, SCOPE_OBJECT, SCOPE_METHOD, SCOPE_BLOCK } ScopeKind;

typedef struct Scope {
  ScopeKind kind;
  uint32_t number, depth;
  const Node *node;
  struct Scope *parent;
  struct Scope *object; // The nearest object or module, which may be itself.
  Declaration *first, *last;
  bool is_in_method; // So that `return` has something to leave.

  // The rest is for objects and modules.
  const char *description;
  // For a module, the variable that holds it. For an object, the one that holds the object around.
  Node *handle;
  bool needs_handle;
  struct Scope *dialect;
  enum { REUSE_UNKNOWN, REUSE_UNDER_WAY, REUSE_KNOWN } reuse;
  bool has_code;      // It or an ancestor has statements or gives fields their values.
  bool is_unfinished; // See the rules.
  bool is_open;       // It has a parent from an earlier entry of the REPL, with unknown members.
  bool is_unborn;     // Its parents' expressions are being read, which cannot use it.
  bool is_loading;
} Scope;

typedef struct {
  Unit *unit;
  Arena *arena;
  const Library *library;
  const Symbols *known; // NULL unless this is an entry of the REPL or debugger.
  Vec(Scope *) scopes;
  Vec(Scope *) modules; // Each after those that it imports.
  Map scope_of_node, declarations;
  Map library_pieces; // Their Scopes, by name.
  Map method_names;   // Of the program's methods; 1 if one has type parameters.
  Map translators;
  Map unfinished_requests; // By address: those requests, and the clauses that make them.
  int depth, ancestors;    // How far imports or manifest expressions, and parents, were followed.
  int effort;   // Steps taken for one parent, which could otherwise double with each definition.
  Scope *scope; // The one being translated.
} Resolver;

#define MAKE(kind, span, ...) NODE(resolver->arena, kind, span, __VA_ARGS__)
#define LIST(...) MAKE("[]", NO_SPAN, __VA_ARGS__)
#define REFUSE(span, ...) report_error(&resolver->unit->report, span, __VA_ARGS__)
#define HINT(...) report_hint(&resolver->unit->report, __VA_ARGS__)
#define NOTE(span, ...) report_note(&resolver->unit->report, span, __VA_ARGS__)

// syntax.c: reading the grammar's nodes, and making new ones.
// The item of a list of at most one, or NULL.
static inline Node *optional(const Node *list) { return list->count ? list->children[0] : NULL; }
Node *bare(const Node *node);     // Without a semicolon or parentheses.
Node *items_of(const Node *node); // Of a Module, Members, Body or Block.
bool is_method_like(const Node *item);
bool is_reuse(const Node *item);
bool is_annotated(const Node *annotations, const char *word);
Symbol operator_spelling(Symbol written);
Symbol message_name(const Node *parts);
Symbol header_name(const Node *header);
const Node *header_word(const Node *header);
// The word that was left out before a block in `parts`, or NULL if none would help.
const char *missing_word(const Node *parts, uint32_t index);
Symbol name_with(Resolver *resolver, Symbol name, const char *suffix);
Node *make_string(Resolver *resolver, Symbol text);
Node *make_name(Resolver *resolver, Symbol text, Span span);
Node *make_fresh(Resolver *resolver, const char *text);
// Takes over the items.
Node *make_list(Resolver *resolver, Nodes *items);

#define WRITER_SUFFIX ":=(_)"
#define UNFINISHED_SUFFIX " unfinished"

// scopes.c
Scope *scope_new(Resolver *resolver, ScopeKind kind, const Node *node, Scope *parent);
Scope *scope_of(const Resolver *resolver, const Node *node);
// Replaces any of that name in the scope.
Declaration *scope_add(Resolver *resolver, Scope *scope, Declaration declaration);
Declaration *scope_member(const Resolver *resolver, const Scope *scope, Symbol name);
// Looks outward as far as the module.
Declaration *scope_find(const Resolver *resolver, const Scope *scope, Symbol name);
Scope *scope_module(Scope *scope);
Declaration *scope_find_in_dialect(const Resolver *resolver, Scope *scope, Symbol name);
static inline bool is_inherited(const Declaration *declaration) {
  return declaration->original != declaration;
}
static inline bool scope_has_members(const Scope *scope) { return scope->kind <= SCOPE_OBJECT; }
// Whether every object has a method of this name.
bool is_default_method(Symbol name);

// survey.c: gives the scope of the root, which is a Module or Members.
Scope *survey(Resolver *resolver, const Node *root);
// The name that a Parameter or a Pattern declares, or NULL.
const Node *parameter_word(const Node *parameter);
// modules.c: surveys the tree and what it imports.
Scope *modules_load(Resolver *resolver, const Node *tree);
// checks.c: what must hold for a scope's declarations, once the inherited ones are known.
void check_scope(Resolver *resolver, const Scope *scope);

// reuse.c
void reuse_compose(Resolver *resolver, Scope *object);
// The first item that a trait could not have, or NULL.
const Node *reuse_obstacle(const Scope *object);
// manifest.c: the object that a request makes anew, or NULL. It must be usable as a parent.
Scope *manifest_fresh_object(Resolver *resolver, const Node *request, Scope *scope);
// Has the request or method give its object unfinished. False if it cannot.
bool manifest_leave_unfinished(Resolver *resolver, const Node *request, Scope *scope);
void manifest_offer_as_parent(Resolver *resolver, Declaration *method);
// The object that `self` or an `outer` means; NULL if that is outside the module.
Scope *manifest_pseudo_variable(const Node *node, Scope *scope);

// For translate.c: each gets a node, and the same with its children translated.
typedef Node *Translator(Resolver *resolver, const Node *source, Node *node);

// implicit.c
Translator translate_implicit, translate_dotted, translate_assign, translate_assign_to,
    translate_self;
// The request of `declaration` from the present scope.
Node *request_declared(Resolver *resolver, const Declaration *declaration, Span span,
                       Node *arguments, bool wants_unfinished);
// What the core calls a method of a module.
Symbol function_name(Resolver *resolver, Symbol name);
// explain.c
void explain_unknown(Resolver *resolver, Symbol name, const Node *parts);

// members.c
// The word itself, or a fresh name for `_`.
Node *declared_name(Resolver *resolver, const Node *word);
Translator translate_variable, translate_method, translate_type, translate_members,
    translate_module, translate_reuse;
