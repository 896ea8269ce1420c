// A language's grammar as its author wrote it. share/doc/grammar.md describes the file. The parser
// works from the plain BNF that expand.c makes of this; the printer and the shape check read it as
// it is.
#pragma once

#include "lex/lexicon.h"
#include "lib/map.h"
#include "lib/tree.h"

typedef enum {
  ITEM_LITERAL, // A keyword or symbol.
  ITEM_TOKEN,   // A class of tokens.
  ITEM_RULE,
  ITEM_LIST, // x?  x*  x+  {x ","}*  {x ","}+
  ITEM_LAYOUT,
} ItemKind;

typedef enum {
  LAYOUT_GLUE,       // ~
  LAYOUT_BREAK,      // /
  LAYOUT_BLANK_LINE, // //
  LAYOUT_INDENT,     // >
  LAYOUT_OUTDENT,    // <
} LayoutMark;

typedef struct {
  struct Item *items;
  size_t count;
} Items;

typedef struct Item {
  ItemKind kind;
  // It gives its production a child. Literals, tokens that only layout implies, and groups and
  // lists of nothing else do not.
  bool is_child;
  Span span;
  Symbol token; // The kind of a literal or token.
  struct GrammarRule *rule;
  LayoutMark mark;
  struct Item *element; // Of a list: never a list or a layout mark itself.
  Items separator;      // Between a list's elements: none of these is a child.
  bool may_be_empty, may_repeat;
} Item;

typedef struct Production {
  struct GrammarRule *rule;
  Items items;
  size_t child_count;
  // A term (lib/term.h) of nodes, leaves, `$N` and `$N...`, also where the author left it to the
  // default. NULL in a group with no children, and in an error production.
  const Node *template;
  Symbol error, hint; // What to say when an error production fits.
  Symbol precedence;  // The token or name given after `%like`.
  Span span;
  struct Production *next;
} Production;

typedef struct GrammarRule {
  Symbol name;    // NO_SYMBOL for a group in parentheses.
  Symbol called;  // For messages, if the author gave one.
  bool is_silent; // A group with no children.
  size_t number;  // Its place among the grammar's rules.
  Span span;
  Production *productions;
} GrammarRule;

typedef enum { ASSOCIATES_LEFT, ASSOCIATES_RIGHT, ASSOCIATES_NOT, ASSOCIATES_UNSAID } Associativity;

typedef struct {
  int level; // Higher binds tighter; 0 for none.
  Associativity associativity;
} Precedence;

typedef struct {
  const Lexicon *lexicon;
  Vec(GrammarRule *) rules;         // Groups too.
  const GrammarRule *start, *entry; // `entry` may be NULL.
  Map precedences;                  // Of Precedence, by a token's kind or a name.
  Symbols greedy;                   // Tokens that are shifted in a conflict that precedence leaves.
} Grammar;

// Read once, and kept as long as the language. NULL after telling `language->report` why.
const Grammar *grammar_of(Language *language);
// For a file that is not the language's own `grammar`.
const Grammar *grammar_read(Language *language, LanguageFiles files);

Precedence grammar_precedence(const Grammar *grammar, Symbol token);
// That of its `like`, else of its last literal or token.
Precedence production_precedence(const Grammar *grammar, const Production *production);
// The N of a TERM_DOLLAR, less one.
size_t template_child_index(const Node *dollar);
