// The colours of a source, as its lexicon gives them, for the web pages.
#pragma once

#include "lib/unit.h"

// Adds a JSON array of `[start, end, style]` in the order of the text. A text with mistakes is
// coloured as far as it can be, and in a language with mistakes not at all; nothing is reported.
void styles_add_json(Buffer *out, Language *language, const Source *source);
