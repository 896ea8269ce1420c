// Runs or traces a program, with the page as its host.
//
// WebAssembly has no signals, so the limit on time is the page's: it ends the whole worker. What is
// to be seen of such a run must have been sent by then, so nothing is held back here.
#include "engine.h"
#include "lib/record.h"
#include "lib/shape.h"
#include "parse/parse.h"
#include "run/run.h"
#include "run/trace/trace.h"

enum { MEMORY_MEGABYTES = 256, OUTPUT_MEGABYTES = 1, MOST_SHAPES = 100000 };

typedef struct {
  Host host;
  Runtime *runtime;
  FILE *input, *records;
  Buffer record;
  size_t output_size, shape_count;
} Page;

static Packer begin_record(Page *page, const char *key) {
  page->record.count = 0;
  Packer packer = packer_for(&page->record);
  msgpack_pack_map(&packer, 1);
  pack_string(&packer, key);
  return packer;
}

static void send_record(Page *page) {
  fwrite(page->record.items, 1, page->record.count, page->records);
  fflush(page->records);
}

static void write_output(Host *host, Text output) {
  Page *page = (Page *)host;
  size_t room = ((size_t)OUTPUT_MEGABYTES << 20) - page->output_size;
  Text part = {output.chars, output.length < room ? output.length : room};
  while (part.length && part.length < output.length && utf8_continues(part.chars[part.length]))
    part.length--;
  Packer packer = begin_record(page, "output");
  pack_text(&packer, part);
  send_record(page);
  page->output_size += part.length;
  if (output.length > room)
    runtime_exceed(page->runtime, "the limit of %d MB of output was reached", OUTPUT_MEGABYTES);
}

static void draw(Host *host, const Shape *shape) {
  Page *page = (Page *)host;
  if (shape->kind == SHAPE_TURTLE) return;
  if (page->shape_count++ == MOST_SHAPES)
    runtime_exceed(page->runtime, "the limit of %d shapes was reached", MOST_SHAPES);
  Packer packer = begin_record(page, "draw");
  msgpack_pack_array(&packer, 1);
  shape_pack(&packer, shape);
  send_record(page);
}

static bool read_line(Host *host, Text wanted, Buffer *line) {
  (void)wanted;
  FILE *input = ((Page *)host)->input;
  int byte = getc(input);
  if (byte == EOF) return false;
  for (; byte != EOF && byte != '\n'; byte = getc(input)) buffer_add_byte(line, (char)byte);
  return true;
}

static void run(Unit *unit, Page *page, RunOptions options) {
  Tracer *tracer = options.observed ? tracer_new(&page->host) : NULL;
  page->runtime = runtime_new(unit, tracer ? tracer_host(tracer) : &page->host, options);
  Machine *machine = run_load(page->runtime, NULL);
  if (machine && tracer)
    tracer_run(tracer, unit, machine, page->records);
  else if (machine)
    run_to_end(machine);
  runtime_free(page->runtime);
  tracer_free(tracer);
}

const char *engine_run(const char *language, const char *path, const char *input, uint32_t seed,
                       uint32_t traced_steps) {
  Unit unit = {0};
  Page page = {.host = {.write = write_output, .read_line = read_line, .draw = draw},
               .input = fopen(input, "r"),
               .records = fopen("/dev/records", "w")};
  const Source *source = job_begin(&unit, language, path);
  if (source) unit.tree = parse_source(&unit, source, (ParseOptions){0});
  if (unit_status(&unit) == STATUS_OK)
    run(&unit, &page,
        (RunOptions){.observed = traced_steps > 0,
                     .traced = traced_steps > 0,
                     .max_steps = traced_steps,
                     .seed = seed,
                     .max_memory = (size_t)MEMORY_MEGABYTES << 20});
  fclose(page.input);
  fclose(page.records);
  vec_free(&page.record);
  return job_end(&unit);
}
