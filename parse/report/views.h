// What lw-parse can show of a grammar. share/doc/parser.md has an example of each.
#pragma once

#include "lib/report.h"
#include "survey.h"

// summary.c: the counts, and each conflict. `sources` has the grammar's files.
void survey_write_summary(const Survey *survey, const Sources *sources, FILE *file);

// sets.c
void survey_write_first_and_follow(const Survey *survey, FILE *file);

// states.c
void survey_write_items(const Survey *survey, FILE *file);
void survey_write_dot(const Survey *survey, FILE *file);

// grid.c
void survey_write_table(const Survey *survey, FILE *file);
