#include "category.h"

static const Category categories[] = {
    {"variable", "variable", 13, 6, false, false},   {"function", "function", 12, 3, false, false},
    {"procedure", "function", 12, 3, false, false},  {"macro", "macro", 12, 3, false, false},
    {"method", "method", 6, 2, false, true},         {"class", "class", 5, 7, false, false},
    {"type", "type", 11, 8, false, false},           {"constant", "variable", 14, 21, true, false},
    {"parameter", "parameter", 13, 6, false, false}, {"input", "parameter", 13, 6, false, false},
    {"field", "property", 8, 5, false, true},        {"module", "namespace", 2, 9, false, false},
};

// A role of another name is a function's if it takes arguments, and else a variable's.
const Category *category_of(const Declaration *declaration) {
  for (size_t i = 0; i < COUNT_OF(categories); i++)
    if (strcmp(categories[i].role, symbol_name(declaration->role->name)) == 0)
      return &categories[i];
  return &categories[declaration->arity != NO_ARITY];
}
