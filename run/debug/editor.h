// Reads commands: with libedit's editing, history and completion on a terminal, and else plainly.
#pragma once

#include "lib/symbol.h"

// The words that could stand where the user is typing.
typedef Symbols Completer(void *context, bool is_first_word);

typedef enum { EDITOR_LINE, EDITOR_CANCELLED, EDITOR_END } EditorOutcome;

bool editor_is_interactive(void);
// Replaces `line` by the next, without its end. The prompt is shown on a terminal only.
EditorOutcome editor_read(const char *prompt, Completer *complete, void *context, Buffer *line);
// Until it is set again, Ctrl-C calls this instead of ending the process.
void editor_on_interrupt(void (*handler)(void *context), void *context);
