// Runs commands side by side, and collects what they write. Each has a process group of its own, so
// that a whole pipeline can be ended, whatever state it is in.
#pragma once

#include <sys/types.h>

#include "lib/text.h"

typedef enum { ENDED_BY_ITSELF, ENDED_FOR_TIME, ENDED_FOR_OUTPUT } Ending;

enum { JOB_OUTPUT, JOB_ERRORS, JOB_CHANNELS };

typedef struct {
  const char *const *command; // Ended by NULL.
  const char *input_path;     // From our working directory, not from `folder`.
  const char *folder;         // To run in.
  size_t output_limit;
  void *owner;
} Order;

typedef struct {
  void *owner;
  pid_t group;             // 0 while this place in the pool is free.
  int pipes[JOB_CHANNELS]; // -1 once closed.
  Buffer written[JOB_CHANNELS];
  size_t output_limit;
  double started, seconds;
  Ending ending;
  int status; // As a shell tells it: 128 and more for a signal.
} Job;

typedef struct {
  Job *jobs;
  size_t size, running;
  double time_limit; // Of each job, in seconds.
} Pool;

// There is one pool at a time. A signal that ends this process ends the pool's jobs too.
void pool_open(Pool *pool, size_t size, double time_limit);
// Needs `running < size`. Returns false with `errno` set.
bool pool_start(Pool *pool, Order order);
// Needs `running > 0`. The job that has ended holds until the next start.
const Job *pool_wait(Pool *pool);
void pool_close(Pool *pool);
