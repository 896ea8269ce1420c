// Shows a parse shift by shift.
#pragma once

#include "lib/unit.h"
#include "survey.h"

typedef struct {
  int terminal; // -1 for a token that the grammar does not know.
  Text text;
} StepToken;

typedef Vec(StepToken) StepTokens;

// The caller frees what these two give.
StepTokens steps_of_unit(const Survey *survey, Unit *unit);
// Terminals with blanks between them; their quotes or angle brackets may be left out.
StepTokens steps_of_sentence(const Survey *survey, const char *sentence, Report *report);

// False if the tokens do not parse. The grammar must have no cycle.
bool steps_write(const Survey *survey, const StepTokens *tokens, FILE *file);
