#include "grade.h"

#include <errno.h>
#include <unistd.h>

#include "files.h"
#include "lib/home.h"
#include "verdict.h"

// lw-run keeps to the time limit itself, and tells where the program was. The pool steps in a
// little later, for a program that never got as far as running.
enum { GRACE_SECONDS = 2 };
// A program that has printed this much more than its case expects has failed already.
enum { SURPLUS_OUTPUT = 1 << 20 };

typedef struct {
  Suite *suite;
  const Grading *grading;
  Pool pool;
  size_t started, judged, failed, written; // Counts of trials.
  bool shows_progress;
} Grader;

static const char *const *command_for(const Grading *grading, const char *name, Arena *arena) {
  Paths words = {0};
  vec_push(&words, home_path(arena, "bin/lw"));
  vec_push(&words, "run");
  vec_each (option, &grading->run_options) vec_push(&words, *option);
  vec_push(&words, name[0] == '-' ? text_format(arena, "./%s", name) : name);
  vec_push(&words, NULL);
  const char *const *command = vec_keep(&words, arena);
  vec_free(&words);
  return command;
}

// NULL, or why it did not start.
static const char *start(Grader *grader, Trial *trial) {
  const char *obstacle = file_obstacle(trial->program);
  if (obstacle) return obstacle;
  const Case *test_case = trial->test_case;
  Arena arena = {0};
  Order order = {
      .command = command_for(grader->grading, path_base(trial->program), &arena),
      .input_path = test_case->input_path ? test_case->input_path : "/dev/null",
      .folder = path_folder(&arena, trial->program),
      .output_limit = test_case->output.length + SURPLUS_OUTPUT,
      .owner = trial,
  };
  if (!pool_start(&grader->pool, order)) obstacle = strerror(errno);
  arena_free(&arena);
  return obstacle;
}

static void count(Grader *grader, const Trial *trial) {
  grader->judged++;
  grader->failed += trial->result != RESULT_PASS;
}

static void fill_pool(Grader *grader) {
  Suite *suite = grader->suite;
  while (grader->started < suite->trials.count && grader->pool.running < grader->pool.size) {
    Trial *trial = &suite->trials.items[grader->started++];
    const char *obstacle = trial->result == RESULT_PENDING ? start(grader, trial) : NULL;
    if (obstacle) verdict_cannot_run(trial, obstacle, &suite->arena);
    if (trial->result != RESULT_PENDING) count(grader, trial);
  }
}

static void judge_next(Grader *grader) {
  if (grader->shows_progress)
    fprintf(stderr, "%zu of %zu run, %zu failed", grader->judged, grader->suite->trials.count,
            grader->failed);
  const Job *job = pool_wait(&grader->pool);
  if (grader->shows_progress) fputs("\r\033[K", stderr);
  verdict_judge(job->owner, job, grader->grading->trims, &grader->suite->arena);
  count(grader, job->owner);
}

// Trials end in any order, but are written in the suite's.
static void write_finished(Grader *grader) {
  while (grader->written < grader->suite->trials.count) {
    Trials trials = suite_trials_at(grader->suite, grader->written);
    if (trials_count(trials, RESULT_PENDING)) break;
    grader->grading->format->program(grader->suite, trials, stdout);
    grader->written += trials.count;
  }
  fflush(stdout);
}

static bool terminal_can_erase(void) {
  const char *terminal = getenv("TERM");
  return isatty(STDERR_FILENO) && !(terminal && strcmp(terminal, "dumb") == 0);
}

bool grade(Suite *suite, const Grading *grading) {
  Grader grader = {.suite = suite, .grading = grading, .shows_progress = terminal_can_erase()};
  pool_open(&grader.pool, grading->jobs, grading->timeout + GRACE_SECONDS);
  if (grading->format->begin) grading->format->begin(suite, stdout);
  while (grader.written < suite->trials.count && !ferror(stdout)) {
    fill_pool(&grader);
    write_finished(&grader);
    if (grader.pool.running) judge_next(&grader);
  }
  if (grading->format->end) grading->format->end(suite, stdout);
  pool_close(&grader.pool);
  return grader.failed == 0;
}
