#include "cli.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <signal.h>

#include "spelling.h"

static const Option standard_options[] = {
    {"help", 'h', NULL, "show this help", NULL},
    {"version", 0, NULL, "show the version", NULL},
    {0},
};

static void print_options(const Option *options) {
  for (const Option *option = options; option && option->name; option++) {
    int width = option->letter ? printf("  -%c, ", option->letter) : printf("      ");
    width += printf("--%s %s", option->name, option->argument ? option->argument : "");
    printf("%*s%s\n", width < 28 ? 28 - width : 1, "", option->help);
  }
}

static void print_help(const Command *command) {
  printf("Usage: %s [OPTION...]%s%s\n%s\n\n", command->name, command->operands ? " " : "",
         command->operands ? command->operands : "", command->summary);
  print_options(command->options);
  print_options(standard_options);
}

void cli_usage_error(const char *format, ...) {
  Buffer message = {0};
  va_list arguments;
  va_start(arguments, format);
  buffer_vformat(&message, format, arguments);
  va_end(arguments);
  Report report = {0};
  report_failure(&report, STATUS_USAGE, NO_SPAN, "%s", buffer_string(&message));
  report_hint(&report, "see '%s --help'", report_program_name);
  report_print(&report, stderr);
  vec_free(&message);
  exit(STATUS_USAGE);
}

static const Option *find_option(const Command *command, const char *word) {
  bool is_long = word[1] == '-';
  Spelling spelling = {.word = {word + 2, is_long ? strcspn(word + 2, "=") : 0}};
  const Option *tables[] = {command->options, standard_options};
  for (size_t i = 0; i < COUNT_OF(tables); i++)
    for (const Option *option = tables[i]; option && option->name; option++) {
      if (is_long ? text_is(spelling.word, option->name) : word[1] == option->letter) return option;
      spelling_consider(&spelling, text_of(option->name));
    }
  if (!spelling.best.length) cli_usage_error("there is no option %s", word);
  cli_usage_error("there is no option %s; did you mean --%s?", word, spelling.best.chars);
}

// The `X` of --name=X or -nX.
static const char *attached_argument(const char *word) {
  if (word[1] != '-') return word[2] ? word + 2 : NULL;
  const char *equals = strchr(word, '=');
  return equals ? equals + 1 : NULL;
}

// Gives the number of further words that it used.
static int take_option(const Command *command, char **words) {
  const Option *option = find_option(command, words[0]);
  if (!option->value) {
    if (option == &standard_options[0])
      print_help(command);
    else
      printf("%s %s\n", command->name, LW_VERSION);
    exit(cli_finish(STATUS_OK));
  }
  const char *attached = attached_argument(words[0]);
  if (!option->argument && attached) cli_usage_error("--%s takes no argument", option->name);
  *option->value = !option->argument ? option->name : attached ? attached : words[1];
  if (!*option->value)
    cli_usage_error("--%s needs an argument, %s", option->name, option->argument);
  return option->argument && !attached;
}

static bool is_option(const char *word) {
  return word[0] == '-' && word[1] && !isdigit((uint8_t)word[1]) && word[1] != '.';
}

Operands cli_parse(const Command *command, int argc, char **argv) {
  report_program_name = command->name;
  // Even if the caller ignores it: a filter whose reader has gone should end, and quietly.
  signal(SIGPIPE, SIG_DFL);
  Operands operands = {argv + 1, 0};
  bool options_ended = false;
  for (int i = 1; i < argc; i++) {
    if (options_ended || !is_option(argv[i]))
      operands.items[operands.count++] = argv[i];
    else if (strcmp(argv[i], "--") == 0)
      options_ended = true;
    else
      i += take_option(command, argv + i);
  }
  if (operands.count && !command->operands)
    cli_usage_error("unexpected '%s': this command reads standard input", operands.items[0]);
  return operands;
}

uint64_t cli_whole_number(const char *option, const char *argument) {
  char *end;
  errno = 0;
  uint64_t number = strtoull(argument, &end, 10);
  if (!isdigit((uint8_t)argument[0]) || *end || errno)
    cli_usage_error("--%s takes a whole number, not '%s'", option, argument);
  return number;
}

double cli_positive_number(const char *option, const char *argument) {
  char *end;
  double number = strtod(argument, &end);
  if (*end || !isfinite(number) || number <= 0)
    cli_usage_error("--%s takes a number above 0, not '%s'", option, argument);
  return number;
}

int cli_finish(Status status) {
  if (fflush(stdout) == 0 && !ferror(stdout)) return (int)status;
  fprintf(stderr, "%s: error: cannot write the output: %s\n", report_program_name, strerror(errno));
  return STATUS_USAGE;
}
