// Printing and reading. A program has its input and its output, and reaches no files.
#include "logo.h"

enum { PRINT, SHOW, TYPE };

static BUILTIN(print) {
  int style = logo_variant(logo);
  Buffer *out = &logo->runtime->text;
  buffer_truncate(out, 0);
  for (size_t i = 0; i < count; i++) {
    if (i > 0 && style != TYPE) buffer_add_byte(out, ' ');
    if (style == SHOW)
      data_show(logo, out, inputs[i], SIZE_MAX);
    else
      data_print(logo, out, inputs[i]);
  }
  if (style != TYPE) buffer_add_byte(out, '\n');
  runtime_write(logo->runtime, buffer_text(out));
  return NOTHING;
}

// Makes sure that `unread` is a line with its line end, or what is left of one; false at the end of
// the input.
static bool has_input(Logo *logo) {
  Text line;
  if (logo->unread != NOTHING) return true;
  if (!runtime_read_line(logo->runtime, (Text){0}, &line)) return false;
  logo->unread = string_join(logo->runtime, line, text_of("\n"));
  return true;
}

static Text take_line(Logo *logo) {
  Text line = as_text(logo->unread);
  logo->unread = NOTHING;
  return (Text){line.chars, line.length - 1};
}

// At the end of the input, each gives what it could not have read.
static BUILTIN(read_word) { return has_input(logo) ? word_new(logo, take_line(logo)) : VALUE_NIL; }

static BUILTIN(read_items) {
  return has_input(logo) ? read_list(logo, take_line(logo)) : word_new(logo, (Text){0});
}

static BUILTIN(read_characters) {
  Builder characters = NO_ITEMS;
  size_t wanted = count ? want_count(logo, inputs[0]) : 1;
  if (!has_input(logo)) return VALUE_NIL;
  while (wanted > 0 && has_input(logo)) {
    Text line = as_text(logo->unread);
    size_t end = 0;
    for (; wanted > 0 && end < line.length; wanted--) utf8_next(line, &end);
    builder_add(logo, &characters, word_new(logo, (Text){line.chars, end}));
    logo->unread = end < line.length
                       ? string_value(logo->runtime, (Text){line.chars + end, line.length - end})
                       : NOTHING;
  }
  return word_join(logo, characters.list);
}

static BUILTIN(is_at_end) { return boolean_value(!has_input(logo)); }

// In sixtieths of a second.
static BUILTIN(wait_ticks) {
  double ticks = want_number(logo, inputs[0]);
  Host *host = logo->runtime->host;
  if (host->sleep) host->sleep(host, ticks / 60);
  return NOTHING;
}

const Builtin console_builtins[] = {
    {"print pr", {0, 1, MANY}, print, PRINT},
    {"show", {0, 1, MANY}, print, SHOW},
    {"type", {0, 1, MANY}, print, TYPE},
    {"readword rw readrawline", {0, 0, 0}, read_word, 0},
    {"readlist rl", {0, 0, 0}, read_items, 0},
    {"readchar rc", {0, 0, 0}, read_characters, 0},
    {"readchars rcs", {1, 1, 1}, read_characters, 0},
    {"eofp eof?", {0, 0, 0}, is_at_end, 0},
    {"wait", {1, 1, 1}, wait_ticks, 0},
    {0},
};
