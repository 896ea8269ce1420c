#include "signals.h"

#include <sys/time.h>
#include <unistd.h>

static Runtime *timed_runtime;

// Lowering never looks at the alarm, but it has no output to lose either.
static void give_up_loading(void) {
  enum { RINGS_OF_GRACE = 4 };
  static const char message[] =
      "lw-run: error: the time limit was reached before the program could start\n";
  static volatile sig_atomic_t rings;
  if (++rings <= RINGS_OF_GRACE) return;
  (void)!write(STDERR_FILENO, message, sizeof message - 1);
  _exit(STATUS_LIMIT);
}

static void on_alarm(int signal_number) {
  (void)signal_number;
  if (!timed_runtime->machine && !timed_runtime->options.traced) give_up_loading();
  runtime_interrupt(timed_runtime, INTERRUPT_TIMEOUT);
}

// The alarm goes on ringing, so that what a machine still does after the fault is cut short too.
// Without SA_RESTART, it also wakes a program that waits for input.
void signals_set_timeout(Runtime *runtime, double seconds) {
  enum { A_YEAR = 365 * 24 * 60 * 60, AGAIN_AFTER_MICROSECONDS = 500000 };
  if (seconds > A_YEAR) seconds = A_YEAR;
  timed_runtime = runtime;
  sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_alarm, .sa_flags = SA_NODEFER}, NULL);
  int64_t microseconds = (int64_t)(seconds * 1e6) + 1;
  struct timeval first = {(time_t)(microseconds / 1000000), (suseconds_t)(microseconds % 1000000)};
  setitimer(ITIMER_REAL, &(struct itimerval){{0, AGAIN_AFTER_MICROSECONDS}, first}, NULL);
}

void signals_cancel_timeout(void) {
  setitimer(ITIMER_REAL, &(struct itimerval){{0, 0}, {0, 0}}, NULL);
}
