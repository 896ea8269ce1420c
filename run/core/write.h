// Values as text. Both functions may stop once they have added `limit` bytes.
#pragma once

#include "vm.h"

typedef struct OpenList {
  const List *list;
  size_t next;
} OpenList;

// As a program would spell it: a string has its quotes.
void write_literal(Machine *machine, Buffer *out, Value value, size_t limit);
// As a program prints it: a string by itself is just its text.
void write_plain(Vm *vm, Buffer *out, Value value, size_t limit);
