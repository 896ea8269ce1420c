#include "category.h"

static const Category categories[] = {
    {"variable", "variable", false, 13, 6},   {"function", "function", false, 12, 3},
    {"procedure", "function", false, 12, 3},  {"macro", "macro", false, 12, 3},
    {"method", "method", false, 6, 2},        {"class", "class", false, 5, 7},
    {"type", "type", false, 11, 8},           {"constant", "variable", true, 14, 21},
    {"parameter", "parameter", false, 13, 6}, {"input", "parameter", false, 13, 6},
    {"field", "property", false, 8, 5},       {"module", "namespace", false, 2, 9},
};

// A role of another name is a function's if it takes arguments, and else a variable's.
const Category *category_of(const Declaration *declaration) {
  for (size_t i = 0; i < COUNT_OF(categories); i++)
    if (strcmp(categories[i].role, symbol_name(declaration->role->name)) == 0)
      return &categories[i];
  return &categories[declaration->arity != NO_ARITY];
}
