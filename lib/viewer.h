// Hands a stream to lw-show, which the stages before it cannot link with.
#pragma once

#include <sys/types.h>

#include "unit.h"

typedef struct {
  FILE *pipe; // Write the stream here.
  pid_t process;
} Viewer;

// lw-show writes to the descriptor `output`, in `format` or, if that is NULL, its usual one. The
// pipe is NULL after telling the unit why.
Viewer viewer_start(Unit *unit, const char *format, int output);
// Waits for it, and gives its exit status.
Status viewer_finish(Viewer viewer);

// The same for any program. The first gives 0 or an `errno`.
int viewer_spawn(pid_t *process, char *const *arguments, int input, int output);
Status viewer_wait(pid_t process);
