// One reader for each family of notations. They tell `draft->report` of mistakes.
#pragma once

#include "draft.h"

bool yacc_recognise(const Source *source);
void yacc_read(Draft *draft, const Source *source);

bool textbook_recognise(const Source *source);
void textbook_read(Draft *draft, const Source *source);
