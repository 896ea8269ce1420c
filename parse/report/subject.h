// The grammar that a command line names: a language's own, or a file in any notation that lw reads.
#pragma once

#include "lib/unit.h"
#include "parse/bnf.h"

typedef struct {
  Bnf *bnf;               // In the unit's arena; NULL after a mistake, which has been reported.
  Report *report;         // That has the grammar's files, and takes messages about it.
  const Grammar *grammar; // NULL if it is written for another tool.
} Subject;

// `path` and `start` may be NULL. A unit without a language gets that of the file's folder, if the
// file needs a lexicon. `report` is for a file that belongs to no language.
Subject subject_load(Unit *unit, Report *report, const char *path, const char *start);
