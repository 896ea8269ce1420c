// lw-test: holds programs against the output that is expected of them.
#include <sched.h>

#include "files.h"
#include "grade.h"
#include "lib/language.h"

static struct {
  const char *cases, *format, *trim, *jobs, *language, *imports, *store, *seed;
  const char *max_steps, *max_memory, *timeout;
} given = {.format = "text", .max_memory = "512", .timeout = "10"};

static const Command command = {
    "lw test",
    "PATH...",
    "Runs each program in the PATHs on NAME.in, and expects NAME.out or the error of NAME.err.",
    (const Option[]){
        {"cases", 0, "DIR", "run every program on all the cases in this folder", &given.cases},
        {"format", 'f', "FORMAT", "text, tap, junit or csv", &given.format},
        {"trim", 0, NULL, "ignore blanks at the ends of lines and of the output", &given.trim},
        {"jobs", 'j', "N", "run so many at once (one for each processor)", &given.jobs},
        {"language", 'l', "LANG", "a name or folder; by default the extension tells",
         &given.language},
        {"imports", 0, "DIR", "look for imported files in this folder only", &given.imports},
        {"store", 0, NULL, "add the main program's variables to its output", &given.store},
        {"seed", 0, "N", "fix random numbers, and choose an order of threads", &given.seed},
        {"max-steps", 0, "N", "stop a run after so many steps", &given.max_steps},
        {"max-memory", 0, "MB", "stop a run that needs more (512)", &given.max_memory},
        {"timeout", 0, "SECONDS", "stop a run after so much time (10)", &given.timeout},
        {0},
    },
};

static const Format *choose_format(void) {
  const Format *formats[] = {&format_text, &format_tap, &format_junit, &format_csv};
  for (size_t i = 0; i < COUNT_OF(formats); i++)
    if (strcmp(formats[i]->name, given.format) == 0) return formats[i];
  cli_usage_error("--format takes text, tap, junit or csv, not '%s'", given.format);
}

static uint64_t count_up_to(const char *option, const char *argument, uint64_t most) {
  uint64_t number = cli_whole_number(option, argument);
  if (number == 0 || number > most)
    cli_usage_error("--%s takes a number from 1 to %ju", option, (uintmax_t)most);
  return number;
}

static size_t choose_jobs(void) {
  enum { MOST_JOBS = 256 }; // Each takes two of the usual 1024 file descriptors.
  if (given.jobs) return count_up_to("jobs", given.jobs, MOST_JOBS);
  cpu_set_t allowed;
  int count = sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
  return count < MOST_JOBS ? (size_t)count : MOST_JOBS;
}

// The runs have other working directories, so they get absolute paths.
static const char *language_folder(Arena *arena, const char *name) {
  Report report = {0};
  Language *language = language_open(&report, name);
  report_print(&report, stderr);
  report_free(&report);
  if (!language) exit(STATUS_USAGE);
  const char *folder = text_keep(arena, text_of(language->folder));
  language_free(language);
  return folder;
}

// Left in, a folder that is missing here might be found among a student's files, plugin and all.
static void make_search_path_absolute(Arena *arena) {
  const char *path = getenv("LW_PATH");
  if (!path) return;
  Buffer absolute = {0};
  char *rest = text_keep(arena, text_of(path));
  for (const char *folder; (folder = strsep(&rest, ":"));)
    if (path_is_folder(folder)) buffer_format(&absolute, "%s:", path_absolute(arena, folder));
  setenv("LW_PATH", buffer_string(&absolute), true);
  vec_free(&absolute);
}

// A slip of the teacher's is refused once, here, and does not fail every student.
static void check_run_options(void) {
  if (given.seed) cli_whole_number("seed", given.seed);
  if (given.max_steps) count_up_to("max-steps", given.max_steps, INT64_MAX);
  count_up_to("max-memory", given.max_memory, INT64_MAX);
  if (given.imports && !path_is_folder(given.imports))
    cli_usage_error("--imports takes a folder, and %s is none", given.imports);
}

static void pass_on(Grading *grading, Arena *arena, const char *option, const char *argument) {
  if (argument) vec_push(&grading->run_options, text_format(arena, "--%s=%s", option, argument));
}

static void pass_on_run_options(Grading *grading, Arena *arena) {
  make_search_path_absolute(arena);
  if (given.language) pass_on(grading, arena, "language", language_folder(arena, given.language));
  if (given.imports)
    pass_on(grading, arena, "imports", path_absolute(arena, given.imports));
  else if (given.cases)
    pass_on(grading, arena, "imports", ".");
  pass_on(grading, arena, "seed", given.seed);
  pass_on(grading, arena, "max-steps", given.max_steps);
  pass_on(grading, arena, "max-memory", given.max_memory);
  pass_on(grading, arena, "timeout", given.timeout);
  if (given.store) vec_push(&grading->run_options, "--store");
}

static void gather(Suite *suite, Operands paths) {
  if (!paths.count) cli_usage_error("name the programs to test, or a folder of them");
  if (given.cases) suite_add_cases(suite, given.cases);
  vec_each (path, &paths)
    if (given.cases)
      suite_add_submissions(suite, *path);
    else
      suite_add_tests(suite, *path, given.language);
  if (!suite->trials.count)
    cli_usage_error("there is nothing to test: no program has a NAME.out or NAME.err beside it");
}

int main(int argc, char **argv) {
  Operands paths = cli_parse(&command, argc, argv);
  check_run_options();
  Grading grading = {
      .timeout = cli_positive_number("timeout", given.timeout),
      .trims = given.trim != NULL,
      .jobs = choose_jobs(),
      .format = choose_format(),
  };
  static Suite suite; // Static, so that a usage error leaves nothing unreachable behind.
  pass_on_run_options(&grading, &suite.arena);
  gather(&suite, paths);
  int status = cli_finish(grade(&suite, &grading) ? STATUS_OK : STATUS_PROGRAM);
  vec_free(&grading.run_options);
  suite_free(&suite);
  return status;
}
