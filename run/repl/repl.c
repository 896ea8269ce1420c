#include "repl.h"

#include "parse/parse.h"
#include "run/debug/debugger.h"
#include "run/debug/editor.h"
#include "run/run.h"

typedef struct {
  const char *language;
  Unit unit;
  Console console;
  Machine *machine;
  Buffer entry; // The lines so far of one that is unfinished.
  bool has_quit;
} Repl;

static const char help[] =
    "Type definitions, statements or expressions. An empty line ends an unfinished one.\n"
    ":load FILE              run a file, and keep its definitions\n"
    ":env                    show the variables\n"
    ":debug FILE [VALUE...]  debug a file\n"
    ":help                   show this\n"
    ":quit                   leave, as Ctrl-D does\n";

static void interrupt(void *context) {
  runtime_interrupt(((Repl *)context)->machine->runtime, INTERRUPT_USER);
}

typedef struct {
  Machine *machine;
  Value value;
} Result;

static void print_result(void *context) {
  const Result *result = context;
  Buffer *text = &result->machine->runtime->text;
  buffer_truncate(text, 0);
  machine_write(result->machine, text, result->value, SIZE_MAX);
  puts(buffer_string(text));
}

static void evaluate(Repl *repl, Node *entry) {
  Result result = {repl->machine, VALUE_UNSET};
  repl->machine->runtime->interrupt = INTERRUPT_NONE;
  bool succeeded = entry && machine_evaluate(repl->machine, entry, NULL, &result.value);
  if (repl->console.line_is_open) putchar('\n');
  repl->console.line_is_open = false;
  if (succeeded && result.value != VALUE_UNSET &&
      !runtime_protect(repl->machine->runtime, print_result, &result))
    machine_report_fault(repl->machine);
}

static void load(Repl *repl, const char *path) {
  const Source *source = report_read_source(&repl->unit.report, path);
  if (source)
    evaluate(repl, entry_lower(repl->machine, NULL,
                               parse_source(&repl->unit, source, (ParseOptions){0})));
}

static void debug(Repl *repl, char *argument) {
  DebugOptions options = {.language = repl->language, .options = repl->machine->runtime->options};
  options.values.items = ARENA_ARRAY(&repl->unit.arena, char *, strlen(argument));
  options.path = strsep(&argument, " ");
  for (char *value; (value = strsep(&argument, " "));)
    if (*value) options.values.items[options.values.count++] = value;
  debugger_run(options);
  editor_on_interrupt(interrupt, repl);
}

static const char *const commands[] = {":load", ":debug", ":env", ":help", ":quit", ":q"};

// In some languages an entry may start with a colon too, so only the known commands are taken.
static bool obey(Repl *repl, Text line) {
  char *word = text_keep(&repl->unit.arena, line), *argument = word + strcspn(word, " \t");
  if (*argument) *argument++ = '\0';
  argument += strspn(argument, " \t");
  size_t which = 0;
  while (which < COUNT_OF(commands) && strcmp(word, commands[which]) != 0) which++;
  if (which < 2 && !*argument)
    report_error(&repl->unit.report, NO_SPAN, "%s needs a FILE", word);
  else if (which < 2)
    which == 0 ? load(repl, argument) : debug(repl, argument);
  else if (which == 2)
    display_variables(repl->machine, NULL);
  else if (which == 3)
    fputs(help, stdout);
  else
    repl->has_quit = which < COUNT_OF(commands);
  return which < COUNT_OF(commands);
}

static void take_line(Repl *repl, Text line) {
  Text trimmed = text_trim(line);
  if (repl->entry.count == 0 &&
      (trimmed.length == 0 || (trimmed.chars[0] == ':' && obey(repl, trimmed))))
    return;
  buffer_add(&repl->entry, line);
  buffer_add_byte(&repl->entry, '\n');
  // In a script, an empty line may just be part of a long definition.
  bool is_unfinished = false,
       may_go_on = line.chars && (trimmed.length || !editor_is_interactive());
  evaluate(repl, entry_read(repl->machine, NULL, buffer_text(&repl->entry),
                            may_go_on ? &is_unfinished : NULL));
  if (!is_unfinished) repl->entry.count = 0;
}

static Symbols complete(void *context, bool is_first_word) {
  Symbols names = entry_names(((Repl *)context)->machine, NULL);
  for (size_t i = 0; is_first_word && i + 1 < COUNT_OF(commands); i++)
    vec_push(&names, symbol_of(commands[i]));
  return names;
}

static void converse(Repl *repl) {
  const Language *language = repl->unit.language;
  if (editor_is_interactive()) printf("%s. ':help' lists the commands.\n", language->title);
  const char *prompt = text_format(&repl->unit.arena, "%s> ", language->name);
  const char *further =
      text_format(&repl->unit.arena, "%*s ", (int)strlen(language->name) + 1, "..");
  editor_on_interrupt(interrupt, repl);
  Buffer line = {0};
  while (!repl->has_quit && !report_failed(&language->report)) {
    EditorOutcome outcome =
        editor_read(repl->entry.count ? further : prompt, complete, repl, &line);
    if (outcome == EDITOR_CANCELLED) repl->entry.count = 0;
    take_line(repl, outcome == EDITOR_LINE ? buffer_text(&line) : (Text){0});
    repl->has_quit |= outcome == EDITOR_END;
    fflush(stdout);
    unit_print_messages(&repl->unit);
    report_clear(&repl->unit.report);
  }
  editor_on_interrupt(NULL, NULL);
  vec_free(&line);
}

Status repl_run(const char *language, const char *input, RunOptions options) {
  Repl repl = {language, .console = console_open((Operands){0}, input, stdout)};
  if (!input) repl.console.input = stdin;
  repl.unit.language = language_open(&repl.unit.report, language);
  Runtime *runtime =
      repl.unit.language ? runtime_new(&repl.unit, &repl.console.host, options) : NULL;
  repl.console.runtime = runtime;
  if (runtime) repl.machine = run_load(runtime, NULL);
  if (runtime && repl.machine) converse(&repl);
  unit_print_messages(&repl.unit);
  Status status = unit_status(&repl.unit);
  runtime_free(runtime);
  console_close(&repl.console);
  vec_free(&repl.entry);
  unit_free(&repl.unit);
  language_free(repl.unit.language);
  return status;
}
