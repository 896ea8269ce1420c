// What print.c keeps for each term that it is inside of.
#pragma once

#include "oz.h"

// What decides on parentheses.
typedef enum { PLACE_FREE, PLACE_BEFORE_BAR, PLACE_BESIDE_HASH } Place;

typedef struct PrintJob {
  Value whole;
  Value rest; // Of a list; VALUE_UNSET for a record.
  Value end;  // What is still to come after the items, if anything.
  size_t done, count;
  const char *separator, *closer;
  Place place; // Of the items.
} PrintJob;
