// What the parts that read a lexicon file share.
#pragma once

#include "rule.h"

// A use of a name that may be declared further down.
typedef struct {
  Symbol name;
  Span span;
  bool is_state; // Else it is a kind or a group.
  bool has_style;
  Style style;
} Mention;

typedef struct {
  Notation in;
  Lexicon *lexicon;
  StateSet section;
  size_t own_rules; // This file's rules stand before the inherited ones, so that they win ties.
  Vec(Mention) mentions;
} Reader;

// In read_rules.c. Each takes the rest of the entry that it is named after.
void read_token(Reader *reader);
void read_keywords(Reader *reader);
void read_symbols(Reader *reader);
void read_alias(Reader *reader);
void read_skip(Reader *reader);
void read_comment(Reader *reader);
void read_error(Reader *reader);
// Takes a literal's spelling, bare or in quotes.
Word read_spelling(Reader *reader);

// In read_states.c.
void read_state(Reader *reader);
void read_group(Reader *reader);
void read_on(Reader *reader);
// Takes a class, a group or a "literal", and adds it to the mentions.
Symbol read_kind(Reader *reader);
// Takes `go STATE`, `push STATE` or `pop`, if one is next.
bool accept_move(Reader *reader, Move *move);
// Finds or adds the state.
uint32_t state_number(Reader *reader, Word name);
