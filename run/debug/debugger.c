// Reads the commands and finds what they mean.
#include "debugger.h"

#include <ctype.h>

#include "editor.h"

static DebugCommand command_help, command_info, command_quit;

static const struct CommandEntry {
  const char *name, *short_forms, *arguments, *help;
  DebugCommand *run;
  bool repeats; // On an empty line at a terminal.
} commands[] = {
    {"break", " b br ", "[FILE:]LINE|FUNCTION [if CONDITION]", "stop there", command_break, false},
    {"watch", " wa ", "EXPRESSION", "stop when its value changes", command_watch, false},
    {"delete", " d ", "[N...]", "remove breakpoints, or all", command_delete, false},
    {"breakpoints", " ", "", "list them", command_breakpoints, false},
    {"run", " r ", "[VALUE...]", "start from the beginning", command_run, false},
    {"continue", " c cont ", "", "go on to the next breakpoint", command_continue, true},
    {"step", " s ", "[N]", "do one step, going into calls", command_step, true},
    {"next", " n skip ", "[N]", "do one step, and whole calls", command_next, true},
    {"finish", " fin ", "", "go on until the selected call returns", command_finish, true},
    {"until", " u ", "[LINE]", "go on to that line, or past this one", command_until, true},
    {"reverse-step", " rs ", "[N]", "go one step back", command_reverse_step, true},
    {"reverse-continue", " rc ", "", "go back to the last breakpoint", command_reverse_continue,
     true},
    {"goto", " g ", "STEP", "go to the step with that number", command_goto, false},
    {"backtrace", " bt where ", "[N]", "show the calls that led here", command_backtrace, false},
    {"frame", " f ", "[N]", "select a call, to look at its variables", command_frame, false},
    {"up", " ", "[N]", "select its caller", command_up, true},
    {"down", " ", "[N]", "select what it called", command_down, true},
    {"threads", " ", "", "list the threads", command_threads, false},
    {"thread", " t ", "N", "select one", command_thread, false},
    {"list", " l ", "[[FILE:]LINE]", "show the source", command_list, true},
    {"print", " p ", "EXPRESSION", "show its value", command_print, false},
    {"env", " locals ", "", "show the variables", command_env, false},
    {"set", " ", "NAME = EXPRESSION", "change a variable", command_set, false},
    {"info", " i ", "breakpoints|locals|threads", "as those commands", command_info, false},
    {"help", " h ? ", "", "show this", command_help, false},
    {"quit", " q exit ", "", "leave", command_quit, false},
};

typedef struct CommandEntry CommandEntry;

void debugger_refuse(Debugger *debugger, const char *format, ...) {
  Buffer message = {0};
  va_list arguments;
  va_start(arguments, format);
  buffer_vformat(&message, format, arguments);
  va_end(arguments);
  report_error(&debugger->session.unit.report, NO_SPAN, "%s", buffer_string(&message));
  vec_free(&message);
}

uint64_t debugger_number(Debugger *debugger, const char *argument, uint64_t usual) {
  char *end = NULL;
  uint64_t number = *argument ? strtoull(argument, &end, 10) : usual;
  if (number && (!end || (isdigit((uint8_t)*argument) && !*end))) return number;
  debugger_refuse(debugger, "this command needs a number above 0");
  return 0;
}

bool debugger_needs_frames(Debugger *debugger) {
  if (!session_has_frames(&debugger->session))
    debugger_refuse(debugger, "the program is not running; 'run' or 'step' starts it");
  return session_has_frames(&debugger->session);
}

// By its name, a short form, or the start of one name only.
static const CommandEntry *find_command(Debugger *debugger, const char *word) {
  const char *padded = text_format(&debugger->session.unit.arena, " %s ", word);
  const CommandEntry *started = NULL;
  Spelling spelling = {.word = text_of(word)};
  int starts = 0;
  for (const CommandEntry *entry = commands; entry < commands + COUNT_OF(commands); entry++) {
    if (strcmp(entry->name, word) == 0 || strstr(entry->short_forms, padded)) return entry;
    if (strncmp(entry->name, word, strlen(word)) == 0) started = entry, starts++;
    spelling_consider(&spelling, text_of(entry->name));
  }
  if (starts == 1) return started;
  debugger_refuse(debugger, "there is no command '%s'", word);
  if (!spelling_suggest(&spelling, &debugger->session.unit.report))
    report_hint(&debugger->session.unit.report, "'help' lists them");
  return NULL;
}

static void command_help(Debugger *debugger, char *argument) {
  (void)debugger, (void)argument;
  for (const CommandEntry *entry = commands; entry < commands + COUNT_OF(commands); entry++) {
    Text short_form = {entry->short_forms + 1, strcspn(entry->short_forms + 1, " ")};
    int width = printf("%-3.*s %s %s", TEXT_ARGS(short_form), entry->name, entry->arguments);
    printf("%*s%s\n", width < 34 ? 34 - width : 2, "", entry->help);
  }
}

static void command_info(Debugger *debugger, char *argument) {
  DebugCommand *run = *argument == 'b' || *argument == 'w' ? command_breakpoints
                      : *argument == 'l'                   ? command_env
                      : *argument == 't'                   ? command_threads
                                                           : NULL;
  if (run)
    run(debugger, argument + strlen(argument));
  else
    debugger_refuse(debugger, "'info' takes breakpoints, locals or threads");
}

static void command_quit(Debugger *debugger, char *argument) {
  (void)argument;
  debugger->has_quit = true;
}

static Symbols complete(void *context, bool is_first_word) {
  Debugger *debugger = context;
  if (!is_first_word)
    return entry_names(debugger->session.machine,
                       session_has_frames(&debugger->session) ? &debugger->frame : NULL);
  Symbols names = {0};
  for (size_t i = 0; i < COUNT_OF(commands); i++) vec_push(&names, symbol_of(commands[i].name));
  return names;
}

// Gives the command that an empty line would now stand for.
static const CommandEntry *obey(Debugger *debugger, Text line, const CommandEntry *last) {
  char *word = text_keep(&debugger->session.unit.arena, line),
       *argument = word + strcspn(word, " \t");
  if (*word == '#' || (!*word && !editor_is_interactive())) return last;
  if (*argument) *argument++ = '\0';
  const CommandEntry *entry = *word ? find_command(debugger, word) : last;
  if (entry) entry->run(debugger, argument + strspn(argument, " \t"));
  fflush(stdout);
  unit_print_messages(&debugger->session.unit);
  report_clear(&debugger->session.unit.report);
  return entry && entry->repeats ? entry : NULL;
}

static void interrupt(void *context) {
  Debugger *debugger = context;
  debugger->console.runtime = debugger->session.runtime;
  session_interrupt(&debugger->session);
}

static void converse(Debugger *debugger) {
  if (editor_is_interactive())
    printf("Debugging %s. 'step' or 'run' starts it, and 'help' lists the commands.\n",
           debugger->options.path);
  editor_on_interrupt(interrupt, debugger);
  Buffer line = {0};
  const CommandEntry *last = NULL;
  for (EditorOutcome outcome;
       !debugger->has_quit &&
       (outcome = editor_read("(lw) ", complete, debugger, &line)) != EDITOR_END;)
    if (outcome == EDITOR_LINE) last = obey(debugger, text_trim(buffer_text(&line)), last);
  editor_on_interrupt(NULL, NULL);
  vec_free(&line);
}

Status debugger_run(DebugOptions options) {
  Debugger debugger = {.options = options, .frame = {1, 0}};
  debugger.console = console_open(options.values, options.input, stdout);
  if (!options.input) debugger.console.input = stdin;
  bool is_open = session_open(&debugger.session, options.path, options.language,
                              &debugger.console.host, options.options);
  unit_print_messages(&debugger.session.unit);
  Status status = unit_status(&debugger.session.unit);
  if (is_open) converse(&debugger);
  session_close(&debugger.session);
  console_close(&debugger.console);
  return status;
}
