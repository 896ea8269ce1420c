// Roles are a language's own words. Editors have fixed categories, each with a colour and an icon.
#pragma once

#include "lower/names.h"

typedef struct {
  const char *role;
  const char *token_type;
  int symbol_kind, completion_kind; // The protocol's numbers.
  bool is_constant;
  bool is_member; // Of an object.
} Category;

const Category *category_of(const Declaration *declaration);
