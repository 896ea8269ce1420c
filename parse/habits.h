// Which tokens follow which in one file. Where several repairs are equally cheap, the one that
// makes the file look most like the rest of itself is most often the one that its author meant.
#pragma once

#include "driver.h"

typedef struct {
  Map counts; // Of single terminals, of pairs and of triples.
} Habits;

// The two terminals before a place, the nearer one last.
typedef struct {
  int terminals[2];
} Context;

static inline Context context_after(Context context, int terminal) {
  return (Context){{context.terminals[1], terminal}};
}
Context context_at(const Input *input, uint32_t index);

Habits habits_learn(const Input *input);
// How unlikely the terminal is there, in bits.
float habits_surprise(const Habits *habits, Context context, int terminal);
void habits_free(Habits *habits);
