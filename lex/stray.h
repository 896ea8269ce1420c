// Explains text that no rule matches.
#pragma once

#include "match.h"

typedef struct {
  const Lexicon *lexicon;
  const State *state;
  const Source *source;
  Report *report;
  size_t offset;
} Stray;

typedef struct {
  size_t length;      // Of what to pass over, so that one slip gets one message.
  bool is_unfinished; // It is a string that a later line could close.
} Recovery;

// Reports the text at the offset, unless it is a harmless kind of blank.
Recovery stray_report(const Stray *stray);
