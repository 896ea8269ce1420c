#include "editor.h"

#include <editline/readline.h>
#include <locale.h>
#include <signal.h>
#include <unistd.h>

#include "lib/encoding.h"

enum { HISTORY_LENGTH = 1000 };

// libedit's callbacks and signal handlers take no context.
static struct {
  bool has_started;
  Buffer history_path;
  Completer *complete;
  void *complete_context;
  Symbols words;
  size_t next_word;
  void (*on_interrupt)(void *context);
  void *interrupt_context;
  volatile sig_atomic_t is_editing, was_cancelled;
} editor;

bool editor_is_interactive(void) { return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO); }

static char *next_completion(const char *start, int count_so_far) {
  if (count_so_far == 0) editor.next_word = 0;
  while (editor.next_word < editor.words.count) {
    const char *word = symbol_name(editor.words.items[editor.next_word++]);
    if (strncmp(word, start, strlen(start)) == 0) return strdup(word);
  }
  return NULL;
}

// Where no word fits, libedit goes on to the names of files.
static char **complete_word(const char *start, int from, int to) {
  (void)to;
  editor.words = editor.complete(editor.complete_context, from == 0);
  char **matches = rl_completion_matches(start, next_completion);
  vec_free(&editor.words);
  return matches;
}

static void start(void) {
  editor.has_started = true;
  setlocale(LC_CTYPE, "");
  rl_readline_name = "lw";
  rl_attempted_completion_function = complete_word;
  using_history();
  stifle_history(HISTORY_LENGTH);
  const char *home = getenv("HOME");
  if (home) buffer_format(&editor.history_path, "%s/.lw_history", home);
  if (home) read_history(editor.history_path.items);
}

static EditorOutcome edit(const char *prompt, Buffer *line) {
  if (!editor.has_started) start();
  editor.was_cancelled = false;
  editor.is_editing = true;
  char *typed = readline(prompt);
  editor.is_editing = false;
  if (!typed) putchar('\n');
  if (!typed) return editor.was_cancelled ? EDITOR_CANCELLED : EDITOR_END;
  encoding_normalise(line, text_of(typed));
  if (text_trim(text_of(typed)).length) add_history(typed);
  if (editor.history_path.count) write_history(editor.history_path.items);
  free(typed);
  return EDITOR_LINE;
}

EditorOutcome editor_read(const char *prompt, Completer *complete, void *context, Buffer *line) {
  buffer_truncate(line, 0);
  fflush(stdout);
  editor.complete = complete;
  editor.complete_context = context;
  if (editor_is_interactive()) return edit(prompt, line);
  char *bytes = NULL;
  size_t capacity = 0;
  clearerr(stdin);
  ssize_t length = getline(&bytes, &capacity, stdin);
  if (length > 0) encoding_normalise(line, (Text){bytes, (size_t)length});
  if (line->count && vec_last(line) == '\n') buffer_truncate(line, line->count - 1);
  free(bytes);
  return length > 0 ? EDITOR_LINE : EDITOR_END;
}

static void on_signal(int signal_number) {
  (void)signal_number;
  if (editor.is_editing)
    editor.was_cancelled = true;
  else
    editor.on_interrupt(editor.interrupt_context);
}

void editor_on_interrupt(void (*handler)(void *context), void *context) {
  editor.on_interrupt = handler;
  editor.interrupt_context = context;
  sigaction(
      SIGINT,
      &(struct sigaction){.sa_handler = handler ? on_signal : SIG_DFL, .sa_flags = SA_NODEFER},
      NULL);
}
