// A stage may change its unit, and a failed unit stays failed. So each use of an input starts from
// a unit of its own, which is read anew from the input.
#include "exercise.h"

#include <sys/time.h>

#include "lib/plugin.h"
#include "lower/lower.h"
#include "parse/parse.h"
#include "run/pl0/pl0.h"
#include "run/run.h"
#include "run/trace/trace.h"
#include "show/fmt/format.h"
#include "show/view.h"

enum {
  MOST_STEPS = 2000,
  MOST_TRACED_STEPS = 60,
  MOST_MEMORY = 1 << 20,
  MOST_MICROSECONDS = 20000
};

static FILE *nowhere;
static Runtime *volatile running;

// The timer counts processor time, since libFuzzer has taken the other one.
static void set_timer(int microseconds) {
  setitimer(ITIMER_VIRTUAL, &(struct itimerval){{0, microseconds}, {0, microseconds}}, NULL);
}

static void on_timer(int signal_number) {
  (void)signal_number;
  if (!running) return;
  running->interrupt = INTERRUPT_TIMEOUT;
  running->needs_attention = true;
}

void exercise_start(void) {
  nowhere = fopen("/dev/null", "we");
  sigaction(SIGVTALRM, &(struct sigaction){.sa_handler = on_timer, .sa_flags = SA_RESTART}, NULL);
  Report report = {0};
  Symbols names = language_names();
  vec_each (name, &names) {
    Language *language = language_open(&report, symbol_name(*name));
    if (language) language_plugin(language);
    language_free(language);
  }
  vec_free(&names);
  report_free(&report);
}

typedef struct {
  Host host;
  size_t lines_read;
} Player;

static void ignore_output(Host *host, Text output) {
  (void)host;
  fwrite(output.chars ? output.chars : "", 1, output.length, nowhere);
}

static bool answer(Host *host, Text wanted, Buffer *line) {
  (void)wanted;
  static const char *const lines[] = {"3", "7", "100000000000000000000", "-2.5 word", ""};
  Player *player = (Player *)host;
  if (player->lines_read == COUNT_OF(lines)) return false;
  buffer_add_string(line, lines[player->lines_read++]);
  return true;
}

static Machine *load(Runtime *runtime) {
  Machine *machine = run_load(runtime, runtime->unit->language->folder);
  running = runtime;
  set_timer(MOST_MICROSECONDS);
  return machine;
}

static void unload(Runtime *runtime) {
  set_timer(0);
  running = NULL;
  runtime_free(runtime);
}

static void run_with(Unit *unit, RunOptions options) {
  Player player = {.host = {.write = ignore_output, .read_line = answer}};
  options.max_memory = MOST_MEMORY;
  Runtime *runtime = runtime_new(unit, &player.host, options);
  Machine *machine = load(runtime);
  if (machine && run_to_end(machine) && options.keeps_store) run_write_store(machine);
  unload(runtime);
}

static void run_freely(Unit *unit) { run_with(unit, (RunOptions){0}); }

static void run_counting(Unit *unit) {
  run_with(unit, (RunOptions){.max_steps = MOST_STEPS, .keeps_store = true, .seeded = true});
}

static void run_traced(Unit *unit) {
  Player player = {.host = {.write = ignore_output, .read_line = answer}};
  Tracer *tracer = tracer_new(&player.host);
  RunOptions options = {
      .observed = true, .traced = true, .max_steps = MOST_TRACED_STEPS, .max_memory = MOST_MEMORY};
  Runtime *runtime = runtime_new(unit, tracer_host(tracer), options);
  tracer_run(tracer, unit, load(runtime), nowhere);
  unload(runtime);
  tracer_free(tracer);
}

static void translate(Unit *unit) {
  Buffer text = {0};
  pl0_translate(unit, unit->language->folder, &text);
  vec_free(&text);
}

static void lower_and_print(Unit *unit) {
  const char *first_level = symbol_name(unit->language->levels.items[0]);
  unit->tree = lower_tree(unit, unit->tree, (LowerOptions){first_level, unit->language->folder, 0});
  stream_write_unit(unit, STREAM_TREE, nowhere);
  if (unit->tree) view_source(unit, NULL, nowhere);
}

typedef void Use(Unit *unit);

// Lowering a language's library takes longer than all else, so an input gets one of these only.
static Use *use_for(Text bytes) {
  static Use *const uses[] = {lower_and_print, translate, run_freely, run_counting, run_traced};
  return uses[text_hash(bytes) % COUNT_OF(uses)];
}

static Vec(const View *) views;

static void find_views(void) {
  Arena arena = {0};
  char *formats = text_keep(&arena, text_of(view_formats(&arena, STREAM_ANY)));
  for (const char *format; (format = strsep(&formats, ", "));)
    for (StreamKind kind = STREAM_TOKENS; kind & STREAM_ANY; kind <<= 1)
      if (view_find(kind, format)) vec_push(&views, view_find(kind, format));
  arena_free(&arena);
}

static Status finish(Unit *unit) {
  Status status = unit_status(unit);
  report_print(&unit->report, getenv("LW_FUZZ_VERBOSE") ? stderr : nowhere);
  if (unit->language) report_print(&unit->language->report, nowhere);
  unit_free(unit);
  return status;
}

static Status use_source(Language *language, Text bytes, Use *use) {
  Unit unit = {.language = language};
  const Source *source = sources_decode(&unit.report.sources, "program", bytes);
  unit.tree = parse_source(&unit, source, (ParseOptions){0});
  if (unit.tree && use) use(&unit);
  return finish(&unit);
}

static Status format(Language *language, Text bytes) {
  Unit unit = {.language = language};
  Buffer text = {0};
  format_source(&unit, sources_decode(&unit.report.sources, "program", bytes), &text);
  vec_free(&text);
  return finish(&unit);
}

static void print(Unit *unit) { view_source(unit, NULL, nowhere); }

bool exercise_source(Language *language, Text bytes) {
  Status status = use_source(language, bytes, NULL);
  if (status != STATUS_OK) return status != STATUS_USAGE;
  bool is_sound = format(language, bytes) != STATUS_USAGE;
  is_sound &= use_source(language, bytes, print) != STATUS_USAGE;
  return use_source(language, bytes, use_for(bytes)) != STATUS_USAGE && is_sound;
}

// Gives the kind of the stream, or 0 if it was refused at once.
static StreamKind use_stream(Text bytes, const View *view, Use *use) {
  Unit unit = {0};
  FILE *file = fmemopen((void *)bytes.chars, bytes.length, "r");
  StreamReader *reader = stream_open(&unit, file, STREAM_ANY, NULL);
  StreamKind kind = reader ? stream_kind(reader) : 0;
  if (reader && view) view->write(&unit, reader, nowhere);
  if (use && kind == STREAM_TOKENS)
    unit.tree =
        parse_tokens(&unit, unit.report.sources.files.items[0], &unit.tokens, (ParseOptions){0});
  if (reader && use && unit.tree) use(&unit);
  stream_close(reader);
  fclose(file);
  Language *language = unit.language;
  finish(&unit);
  language_free(language);
  return kind;
}

// Each use opens the language anew, which is slow. So an input gets one of the views.
void exercise_stream(Text bytes) {
  if (!views.count) find_views();
  StreamKind kind = bytes.length ? use_stream(bytes, NULL, NULL) : 0;
  if (!kind) return;
  size_t choice = text_hash(bytes) >> 8;
  while (!(views.items[choice % views.count]->kind & kind)) choice++;
  use_stream(bytes, views.items[choice % views.count], NULL);
  if (kind & (STREAM_TOKENS | STREAM_TREE)) use_stream(bytes, NULL, use_for(bytes));
}
