// The table of languages that `lw langs` prints.
#pragma once

#include "lib/report.h"

// Leaves out a language whose manifest has a mistake, and tells `report`.
void listing_write(FILE *out, Report *report);
