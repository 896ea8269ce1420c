// A limit on the processor time of a search that could go on for very long.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <time.h>

typedef struct {
  clock_t deadline;
  size_t work; // Since the clock was last read, which costs as much as many steps.
  bool is_spent;
} Budget;

static inline Budget budget_of(double seconds) {
  return (Budget){.deadline = clock() + (clock_t)(seconds * CLOCKS_PER_SEC)};
}

// Counts some small steps, and says whether there is time for more.
static inline bool budget_spend(Budget *budget, size_t work) {
  enum { WORK_BETWEEN_LOOKS = 20000 };
  if ((budget->work += work) >= WORK_BETWEEN_LOOKS) {
    budget->work = 0;
    budget->is_spent = clock() > budget->deadline;
  }
  return !budget->is_spent;
}
