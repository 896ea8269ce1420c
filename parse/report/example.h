// Finds a short input that brings the parser to a conflict.
#pragma once

#include "parse/budget.h"
#include "survey.h"

typedef Vec(int) Path; // Symbols.
typedef struct Examples Examples;

// Freed with the survey's arena.
Examples *examples_new(const Survey *survey, double seconds);
// Fills `path` with a stack on which the rule can be reduced in the state, and the terminal then be
// shifted. False if the time is up, or precedence leaves no such stack.
bool examples_find(Examples *examples, int state, int rule, int terminal, Path *path);
