#include "trace.h"

#include "lib/shape.h"
#include "lib/stream.h"
#include "mirror.h"

struct Tracer {
  Host host;
  Host *input;
  Buffer output;
  Section shapes;
  Mirror mirror;
  StreamWriter writer;
};

static void keep_output(Host *host, Text output) { buffer_add(&((Tracer *)host)->output, output); }

static bool read_line(Host *host, Text wanted, Buffer *line) {
  Host *input = ((Tracer *)host)->input;
  return input->read_line(input, wanted, line);
}

static void keep_shape(Host *host, const Shape *shape) {
  Section *shapes = &((Tracer *)host)->shapes;
  Packer packer = packer_for(&shapes->bytes);
  shape_pack(&packer, shape);
  shapes->count++;
}

Tracer *tracer_new(Host *input) {
  Tracer *tracer = memory_zeroed(1, sizeof *tracer);
  tracer->host = (Host){keep_output, read_line, keep_shape, NULL};
  tracer->input = input;
  return tracer;
}

Host *tracer_host(Tracer *tracer) { return &tracer->host; }

// Starts a record with what has happened since the last. The caller adds so many fields more.
static Packer *begin_record(Tracer *tracer, size_t own_fields) {
  Mirror *mirror = &tracer->mirror;
  const struct {
    const char *key;
    Section *section;
  } parts[] = {{"push", &mirror->pushed},
               {"new", &mirror->created},
               {"set", &mirror->changed},
               {"rows", &mirror->changed_rows},
               {"draw", &tracer->shapes}};
  uint32_t thread = mirror->machine->thread;
  size_t fields = own_fields + (thread != 1) + (mirror->popped > 0) + (tracer->output.count > 0);
  for (size_t i = 0; i < COUNT_OF(parts); i++) fields += parts[i].section->count > 0;

  Packer *packer = &tracer->writer.packer;
  msgpack_pack_map(packer, fields);
  if (thread != 1) pack_integer_field(packer, "thread", thread);
  if (tracer->output.count) pack_text_field(packer, "output", buffer_text(&tracer->output));
  if (mirror->popped) pack_integer_field(packer, "pop", (int64_t)mirror->popped);
  for (size_t i = 0; i < COUNT_OF(parts); i++) {
    Section *section = parts[i].section;
    if (section->count == 0) continue;
    pack_string(packer, parts[i].key);
    msgpack_pack_array(packer, section->count);
    packer->callback(packer->data, section->bytes.items, section->bytes.count);
    section->count = section->bytes.count = 0;
  }
  mirror->popped = tracer->output.count = 0;
  return packer;
}

static void update(void *tracer) { mirror_update(&((Tracer *)tracer)->mirror); }

static void write_step(Tracer *tracer, const Runtime *runtime) {
  Packer *packer = begin_record(tracer, 3);
  pack_integer_field(packer, "step", (int64_t)runtime->steps);
  pack_text_field(packer, "kind", text_of(runtime->step.kind));
  pack_span_field(packer, "at", runtime->step.span);
}

// `error` is the index of the run's error among the unit's messages, if there is one.
static void write_end(Tracer *tracer, const Unit *unit, size_t error) {
  Status status = unit_status(unit);
  bool has_message = status != STATUS_OK && error < unit->report.diagnostics.count;
  Packer *packer = begin_record(tracer, has_message ? 3 : 1);
  pack_text_field(packer, "outcome",
                  text_of(status == STATUS_OK      ? "finished"
                          : status == STATUS_LIMIT ? "limit"
                                                   : "error"));
  if (!has_message) return;
  pack_text_field(packer, "message", text_of(unit->report.diagnostics.items[error].message));
  pack_span_field(packer, "at", unit->report.diagnostics.items[error].span);
}

static void trace_steps(Tracer *tracer, Unit *unit, Machine *machine) {
  Runtime *runtime = machine->runtime;
  Outcome outcome;
  while ((outcome = machine_resume(machine, runtime->steps + 1)) == OUTCOME_PAUSED) {
    if (!runtime_protect(runtime, update, tracer)) {
      outcome = OUTCOME_FAILED;
      break;
    }
    write_step(tracer, runtime);
    if (ferror(tracer->writer.file)) return;
  }
  size_t error = unit->report.diagnostics.count;
  if (outcome == OUTCOME_FAILED) machine_report_fault(machine);
  machine_finish(machine);
  runtime_protect(runtime, update, tracer);
  write_end(tracer, unit, error);
}

void tracer_run(Tracer *tracer, Unit *unit, Machine *machine, FILE *file) {
  stream_begin(&tracer->writer, unit, STREAM_TRACE, file);
  if (machine) {
    mirror_start(&tracer->mirror, machine);
    trace_steps(tracer, unit, machine);
    mirror_free(&tracer->mirror);
  }
  stream_end(&tracer->writer, unit_status(unit));
}

void tracer_free(Tracer *tracer) {
  if (!tracer) return;
  vec_free(&tracer->output);
  vec_free(&tracer->shapes.bytes);
  free(tracer);
}
