// A lexicon from the inside: rules, the states that they hold in, and the moves between those.
#pragma once

#include "convert.h"
#include "lexicon.h"

enum { STATE_DEFAULT, STATE_ANY, STATE_LIMIT = 64 };

typedef uint64_t StateSet;

static inline StateSet state_set_of(size_t state) { return (StateSet)1 << state; }

typedef enum { MOVE_NONE, MOVE_GO, MOVE_PUSH, MOVE_POP } MoveKind;

typedef struct {
  MoveKind kind;
  uint32_t state;
} Move;

typedef enum { ROLE_TOKEN, ROLE_SKIP, ROLE_COMMENT, ROLE_ERROR } Role;

// A rule is a literal, a pattern, or else a comment known by its delimiters.
typedef struct {
  Role role;
  StateSet states; // Empty once the rule was removed.
  Symbol kind;     // Of a token.
  Move move;

  Text literal;
  bool is_caseless;
  bool ends_word; // No letter or digit may follow.

  Regex *pattern;
  Conversions conversions;
  CommentSyntax comment;
  bool joins_lines;
  Symbol message, hint;
} Rule;

typedef struct {
  Symbol subject; // A kind or a group.
  StateSet states;
  Move move;
} Transition;

typedef struct {
  Symbol name;
  Symbols kinds;
} Group;

// A rule as it holds in one state.
typedef struct {
  const Rule *rule;
  Move move;
} Candidate;

typedef struct {
  Symbol name;
  bool is_declared, is_strict;
  uint32_t model;  // The state that it is `like`; else itself.
  Symbol unclosed; // The message for a file that ends in it.
  // By first byte, the rules worth trying, ended by a zeroed one. Each list is made when needed.
  const Candidate **candidates;
} State;

typedef enum { LAYOUT_NONE, LAYOUT_LINES, LAYOUT_INDENTATION } LayoutKind;

typedef struct {
  LayoutKind kind;
  Symbols openers, closers; // Of the brackets in which lines do not count.
} Layout;

struct Lexicon {
  Arena *arena; // The language's.
  Matcher *matcher;
  Vec(Rule *) rules; // Earlier ones win ties.
  Vec(State) states;
  Vec(Transition) transitions; // Later ones override.
  Vec(Group) groups;
  Escapes escapes;
  Layout layout;
  Vec(TokenKind) kinds;
  Map kind_numbers; // From a kind to its index in `kinds`.
  Vec(CommentSyntax) comments;
};

// A lexicon is made by these, in lexicon.c.
Lexicon *lexicon_new(Arena *arena);
// Finds or adds the kind. The pointer holds until the kinds next change.
TokenKind *lexicon_add_kind(Lexicon *lexicon, Symbol kind);
void lexicon_remove_kind(Lexicon *lexicon, Symbol kind);
// NULL if there is none.
Group *lexicon_group(const Lexicon *lexicon, Symbol name);
