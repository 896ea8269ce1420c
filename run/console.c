#include "console.h"

#include <errno.h>
#include <time.h>
#include <unistd.h>

#include "canvas.h"
#include "lib/encoding.h"

enum { LONGEST_LINE = 64 << 20 };

static _Noreturn void give_up(const char *what) {
  fprintf(stderr, "%s: error: cannot %s: %s\n", report_program_name, what, strerror(errno));
  exit(STATUS_USAGE);
}

static bool was_interrupted(const Console *console) {
  return console->runtime && console->runtime->interrupt != INTERRUPT_NONE;
}

// A full disk ends the run at once: an endless program would otherwise never notice.
static void write_output(Host *host, Text output) {
  Console *console = (Console *)host;
  if (output.length == 0) return;
  console->line_is_open = output.chars[output.length - 1] != '\n';
  if (fwrite(output.chars, 1, output.length, console->output) == output.length) return;
  if (!was_interrupted(console)) give_up("write the output");
  clearerr(console->output);
}

static bool read_until(Console *console, int last, Buffer *bytes) {
  size_t start = bytes->count;
  for (int byte; (byte = getc_unlocked(console->input)) != EOF;) {
    buffer_add_byte(bytes, (char)byte);
    if (byte == last) break;
    if (bytes->count > LONGEST_LINE) errno = EFBIG, give_up("read a line of input");
  }
  if (ferror(console->input) && !was_interrupted(console)) give_up("read the input");
  if (isatty(fileno(console->input)) || ferror(console->input)) clearerr(console->input);
  return bytes->count > start && !was_interrupted(console);
}

// What Windows writes with `>` is UTF-16, which has zeros where no other text does.
static bool decode_more(Console *console) {
  Buffer bytes = {0};
  bool found = read_until(console, '\n', &bytes);
  if (found && !console->has_begun && memchr(bytes.items, 0, bytes.count))
    read_until(console, EOF, &bytes);
  console->has_begun = true;
  buffer_truncate(&console->decoded, 0);
  console->decoded_used = 0;
  if (found) encoding_normalise(&console->decoded, buffer_text(&bytes));
  vec_free(&bytes);
  return found;
}

static void prompt(Console *console, Text wanted) {
  // Whoever is to answer must see the question first, be it a person or a program.
  fflush(console->output);
  if (!wanted.length || !isatty(fileno(console->input))) return;
  fprintf(stderr, "%.*s: ", TEXT_ARGS(wanted));
}

static bool read_line(Host *host, Text wanted, Buffer *line) {
  Console *console = (Console *)host;
  if (console->values.count) {
    if (console->values_used == console->values.count) return false;
    encoding_normalise(line, text_of(console->values.items[console->values_used++]));
    return true;
  }
  if (!console->input && !(console->input = fopen("/dev/tty", "re"))) return false;
  if (console->decoded_used >= console->decoded.count) {
    prompt(console, wanted);
    if (!decode_more(console)) return false;
  }
  const char *rest = buffer_string(&console->decoded) + console->decoded_used;
  const char *end = memchr(rest, '\n', console->decoded.count - console->decoded_used);
  size_t length = end ? (size_t)(end - rest) : console->decoded.count - console->decoded_used;
  buffer_add(line, (Text){rest, length});
  console->decoded_used += length + 1;
  return true;
}

static void draw(Host *host, const Shape *shape) {
  Console *console = (Console *)host;
  if (!console->canvas) return;
  canvas_draw(console->canvas, shape);
  FILE *pipe = console->canvas->viewer.pipe;
  if (pipe && ferror(pipe) && !was_interrupted(console)) give_up("write the drawing");
}

static void sleep_for(Host *host, double seconds) {
  enum { A_YEAR = 365 * 24 * 60 * 60 };
  if (!(seconds > 0)) return;
  if (seconds > A_YEAR) seconds = A_YEAR;
  fflush(((Console *)host)->output);
  time_t whole = (time_t)seconds;
  nanosleep(&(struct timespec){whole, (long)((seconds - (double)whole) * 1e9)}, NULL);
}

// /dev/fd/N cannot always be opened anew: not for a socket, nor for another user's pipe.
static FILE *open_input(const char *path) {
  static const char descriptors[] = "/dev/fd/";
  bool is_descriptor = strncmp(path, descriptors, strlen(descriptors)) == 0;
  FILE *file = is_descriptor ? fdopen((int)strtol(path + strlen(descriptors), NULL, 10), "r")
                             : fopen(path, "re");
  if (!file) cli_usage_error("cannot read %s: %s", path, strerror(errno));
  return file;
}

Console console_open(Operands values, const char *input_path, FILE *output) {
  Console console = {.host = {.write = write_output, .read_line = read_line, .draw = draw},
                     .values = values,
                     .output = output};
  if (input_path) console.input = open_input(input_path);
  if (isatty(fileno(output))) console.host.sleep = sleep_for;
  return console;
}

void console_warn_of_unused(const Console *console, Report *report) {
  if (console->values_used == console->values.count) return;
  report_warning(report, NO_SPAN, "the program read %zu of the %zu values that it was given",
                 console->values_used, console->values.count);
}

void console_rewind(Console *console) {
  console->values_used = 0;
  if (!console->input || console->input == stdin) return;
  fseek(console->input, 0, SEEK_SET);
  console->decoded.count = console->has_begun = false;
}

void console_close(Console *console) {
  if (console->input && console->input != stdin) fclose(console->input);
  vec_free(&console->decoded);
}

RunOptions console_seeded(const char *seed) {
  if (seed) return (RunOptions){.seeded = true, .seed = cli_whole_number("seed", seed)};
  return (RunOptions){.seed = (uint64_t)time(NULL) << 22 ^ (uint64_t)getpid()};
}
