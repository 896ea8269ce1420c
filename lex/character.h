// Characters that get into programs from slides, word processors and web pages.
#pragma once

#include "lib/text.h"

typedef enum {
  CHARACTER_VISIBLE,
  CHARACTER_QUOTE,
  CHARACTER_SPACE,
  CHARACTER_INVISIBLE,
} CharacterSort;

typedef struct {
  uint32_t first, last;
  CharacterSort sort;
  const char *name;  // With its article.
  const char *plain; // What was probably meant, or NULL.
} CharacterFacts;

// NULL for a character of which there is nothing to say.
const CharacterFacts *character_facts(uint32_t character);
