// "Did you mean": finds the candidate nearest to a misspelt word.
#pragma once

#include "report.h"

// Start with `(Spelling){.word = ...}` and offer it every candidate.
typedef struct {
  Text word;
  Text best; // Empty while no candidate was near enough to be a slip of the fingers.
  size_t distance;
} Spelling;

void spelling_consider(Spelling *spelling, Text candidate);
// Adds the hint "did you mean ...?" if there is a best candidate, and says whether there was.
bool spelling_suggest(const Spelling *spelling, Report *report);
