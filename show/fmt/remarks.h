// What stands between two tokens besides blanks: comments, and any other text that the lexer skips.
#pragma once

#include "lib/token.h"

typedef struct {
  const Source *source;
  const Span *comment, *comments_end; // Those still to come.
  Span rest;                          // Of the present gap.
} Remarks;

typedef struct {
  size_t line_breaks; // Before it.
  Text text;          // Empty at the end of the gap.
} Remark;

// Gaps must be gone through in their order.
Remark remarks_next(Remarks *remarks);
