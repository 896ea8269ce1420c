#include "viewer.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "home.h"

int viewer_spawn(pid_t *process, char *const *arguments, int input, int output) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  int error = posix_spawnp(process, arguments[0], &actions, NULL, arguments, environ);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

Viewer viewer_start(Unit *unit, const char *format, int output) {
  char *arguments[] = {home_path(&unit->arena, "bin/lw-show"),
                       format ? text_format(&unit->arena, "--format=%s", format) : NULL, NULL};
  Viewer viewer = {0};
  int ends[2] = {-1, -1};
  int error = pipe2(ends, O_CLOEXEC) == 0
                  ? viewer_spawn(&viewer.process, arguments, ends[0], output)
                  : errno;
  close(ends[0]);
  if (error == 0) viewer.pipe = fdopen(ends[1], "w");
  if (viewer.pipe) return viewer;
  close(ends[1]);
  report_failure(&unit->report, STATUS_USAGE, NO_SPAN, "cannot start %s: %s", arguments[0],
                 strerror(error));
  return viewer;
}

Status viewer_finish(Viewer viewer) {
  if (!viewer.pipe) return STATUS_USAGE;
  fclose(viewer.pipe);
  return viewer_wait(viewer.process);
}

Status viewer_wait(pid_t process) {
  int status = 0;
  while (waitpid(process, &status, 0) < 0 && errno == EINTR) continue;
  return WIFEXITED(status) && WEXITSTATUS(status) <= STATUS_LIMIT ? WEXITSTATUS(status)
                                                                  : STATUS_USAGE;
}
