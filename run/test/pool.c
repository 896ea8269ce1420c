#include "pool.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

// Of a job's messages only the first are of use; the rest are read and dropped.
enum { ERRORS_KEPT = 64 << 10, SIGNAL_STATUS = 128 };

static const Pool *open_pool;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

// The jobs are outside the terminal's process group, so Ctrl-C would not reach them.
static void end_all(int signal_number) {
  for (size_t i = 0; open_pool && i < open_pool->size; i++)
    if (open_pool->jobs[i].group) kill(-open_pool->jobs[i].group, SIGKILL);
  raise(signal_number);
}

// An ignored signal stays so, as `nohup` wants.
static void forward(int signal_number) {
  if (signal(signal_number, SIG_IGN) == SIG_IGN) return;
  struct sigaction action = {.sa_handler = end_all, .sa_flags = SA_RESETHAND};
  sigaction(signal_number, &action, NULL);
}

void pool_open(Pool *pool, size_t size, double time_limit) {
  *pool = (Pool){memory_zeroed(size, sizeof(Job)), size, 0, time_limit};
  open_pool = pool;
  static const int fatal[] = {SIGINT, SIGQUIT, SIGTERM, SIGHUP, SIGPIPE};
  for (size_t i = 0; i < COUNT_OF(fatal); i++) forward(fatal[i]);
  signal(SIGCHLD, SIG_DFL);
  // The stages of a killed pipeline become our children: in a container nobody else may reap them.
  prctl(PR_SET_CHILD_SUBREAPER, 1);
}

// Gives an error number. A session of its own also keeps the job away from the terminal.
static int spawn(pid_t *group, Order order, int output, int errors) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors, STDERR_FILENO);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, order.input_path, O_RDONLY, 0);
  posix_spawn_file_actions_addchdir_np(&actions, order.folder);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);
  int error =
      posix_spawn(group, order.command[0], &actions, &attributes, (char **)order.command, environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

static void close_pipe(int *end) {
  if (*end >= 0) close(*end);
  *end = -1;
}

static void close_pipes(Job *job) {
  for (int channel = 0; channel < JOB_CHANNELS; channel++) close_pipe(&job->pipes[channel]);
}

static void forget_written(Job *job) {
  for (int channel = 0; channel < JOB_CHANNELS; channel++) vec_free(&job->written[channel]);
}

bool pool_start(Pool *pool, Order order) {
  Job *job = pool->jobs;
  while (job->group) job++;
  forget_written(job);
  int output[] = {-1, -1}, errors[] = {-1, -1};
  int error = pipe2(output, O_CLOEXEC) == 0 && pipe2(errors, O_CLOEXEC) == 0 ? 0 : errno;
  *job = (Job){
      order.owner, 0, {output[0], errors[0]}, .output_limit = order.output_limit, .started = now()};
  if (!error) error = spawn(&job->group, order, output[1], errors[1]);
  close_pipe(&output[1]);
  close_pipe(&errors[1]);
  if (error) close_pipes(job);
  pool->running += !error;
  errno = error;
  return !error;
}

static void cut_short(Job *job, Ending ending) {
  job->ending = ending;
  kill(-job->group, SIGKILL);
  close_pipes(job);
}

static void receive(Job *job, int channel) {
  char bytes[1 << 16];
  ssize_t count = read(job->pipes[channel], bytes, sizeof bytes);
  Buffer *written = &job->written[channel];
  if (count <= 0)
    close_pipe(&job->pipes[channel]);
  else if (channel == JOB_OUTPUT || written->count < ERRORS_KEPT)
    buffer_add(written, (Text){bytes, (size_t)count});
  if (job->written[JOB_OUTPUT].count > job->output_limit) cut_short(job, ENDED_FOR_OUTPUT);
}

static double seconds_left(const Pool *pool, const Job *job) {
  return job->started + pool->time_limit - now();
}

// A job that has something to say is heard first: we may have been kept waiting, by a pager, say.
static void attend(const Pool *pool, Job *job, const struct pollfd *watched) {
  for (int channel = 0; channel < JOB_CHANNELS; channel++)
    if (watched[channel].revents && job->pipes[channel] >= 0) receive(job, channel);
  bool is_closing = (watched[JOB_OUTPUT].revents | watched[JOB_ERRORS].revents) & POLLHUP;
  if (!is_closing && seconds_left(pool, job) <= 0) cut_short(job, ENDED_FOR_TIME);
}

static void listen_to_jobs(Pool *pool) {
  struct pollfd(*watched)[JOB_CHANNELS] = memory_zeroed(pool->size, sizeof *watched);
  double patience = 60;
  for (size_t i = 0; i < pool->size; i++) {
    const Job *job = &pool->jobs[i];
    for (int channel = 0; channel < JOB_CHANNELS; channel++)
      watched[i][channel] = (struct pollfd){job->group ? job->pipes[channel] : -1, POLLIN, 0};
    if (job->group) patience = fmin(patience, fmax(seconds_left(pool, job), 0));
  }
  poll(*watched, pool->size * JOB_CHANNELS, (int)ceil(patience * 1000));
  for (size_t i = 0; i < pool->size; i++)
    if (pool->jobs[i].group) attend(pool, &pool->jobs[i], watched[i]);
  free(watched);
}

static void reap(Job *job) {
  int status;
  for (pid_t child; (child = waitpid(-job->group, &status, 0)) > 0;)
    if (child == job->group)
      job->status = WIFEXITED(status) ? WEXITSTATUS(status) : SIGNAL_STATUS + WTERMSIG(status);
  job->seconds = now() - job->started;
  job->group = 0;
}

const Job *pool_wait(Pool *pool) {
  for (;; listen_to_jobs(pool))
    for (Job *job = pool->jobs; job < pool->jobs + pool->size; job++) {
      if (!job->group || job->pipes[JOB_OUTPUT] >= 0 || job->pipes[JOB_ERRORS] >= 0) continue;
      reap(job);
      pool->running--;
      return job;
    }
}

void pool_close(Pool *pool) {
  while (pool->running) {
    for (Job *job = pool->jobs; job < pool->jobs + pool->size; job++)
      if (job->group) cut_short(job, ENDED_FOR_TIME);
    pool_wait(pool);
  }
  open_pool = NULL;
  for (size_t i = 0; i < pool->size; i++) forget_written(&pool->jobs[i]);
  free(pool->jobs);
}
