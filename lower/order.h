// Checks find mistakes in their own order, but students read from top to bottom.
#pragma once

#include "lib/report.h"

// Sorts the messages from number `first` on by position. Notes and hints stay with their error.
void order_messages(Report *report, size_t first);
