// Makes new programs from the parts of others.
#pragma once

#include "lib/unit.h"

// Writes `host` with a part of `donor` in it, and gives the size; 0 if either is no program, or the
// result has no room. `out` may be the memory of either.
size_t graft(Language *language, Text host, Text donor, unsigned seed, uint8_t *out, size_t room);
