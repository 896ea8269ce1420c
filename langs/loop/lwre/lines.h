// Lines from a descriptor. Unlike stdio, this can tell whether one is waiting.
#pragma once

#include "lib/text.h"

typedef struct {
  int descriptor;
  Buffer unread;
  bool has_ended;
} Lines;

// The next line, trimmed, which stays there. False at the end, or if it would have to wait.
bool lines_peek(Lines *lines, bool may_wait, Text *line);
void lines_drop(Lines *lines);
