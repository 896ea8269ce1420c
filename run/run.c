#include "run.h"

#include "core/core.h"
#include "lib/plugin.h"
#include "lower/loader.h"
#include "lower/lower.h"

Machine *run_load(Runtime *runtime, const char *imports) {
  Unit *unit = runtime->unit;
  if (unit->tree) unit->tree = lower_tree(unit, unit->tree, (LowerOptions){.imports = imports});
  loader_install(unit, imports);
  const Plugin *plugin = language_plugin(unit->language);
  if (unit_status(unit) != STATUS_OK) return NULL;
  return machine_load(plugin && plugin->machine ? plugin->machine : &core_machine, runtime,
                      unit->tree);
}

bool run_to_end(Machine *machine) {
  bool finished = machine_resume(machine, RUN_TO_END) == OUTCOME_FINISHED;
  if (!finished) machine_report_fault(machine);
  machine_finish(machine);
  return finished;
}

typedef struct {
  BindingVisitor visitor;
  Machine *machine;
} StoreWriter;

static bool write_binding(BindingVisitor *visitor, const Binding *binding) {
  Machine *machine = ((StoreWriter *)visitor)->machine;
  if (binding->is_routine) return true;
  Buffer *line = &machine->runtime->text;
  buffer_truncate(line, 0);
  buffer_format(line, "%s = ", binding->name);
  machine_write(machine, line, binding->value, SIZE_MAX);
  buffer_add_byte(line, '\n');
  runtime_write(machine->runtime, buffer_text(line));
  return true;
}

static void write_store(void *context) {
  StoreWriter *writer = context;
  writer->machine->type->store(writer->machine, &writer->visitor);
}

void run_write_store(Machine *machine) {
  StoreWriter writer = {{write_binding}, machine};
  if (!runtime_protect(machine->runtime, write_store, &writer)) machine_report_fault(machine);
}
