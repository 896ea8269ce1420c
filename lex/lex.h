// The first stage: cuts a source into tokens, as the language's lexicon says.
#pragma once

#include "lib/unit.h"

typedef enum {
  LEX_DONE,
  LEX_FAILED,
  LEX_UNFINISHED, // The only mistake is a comment or string that more lines could still close.
} LexOutcome;

// Fills `out`, which must be empty, and adds the comments to `unit->comments`. `source` is one of
// the unit's. After a mistake, which is reported, `out` still has the tokens around it; only a
// source without mistakes goes through the plugin's token filter. The caller frees `out`.
LexOutcome lex_scan(Unit *unit, const Source *source, Tokens *out);

static inline bool lex_source(Unit *unit, const Source *source, Tokens *out) {
  return lex_scan(unit, source, out) == LEX_DONE;
}
