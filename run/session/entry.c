#include "entry.h"

#include "lib/plugin.h"
#include "lower/lower.h"
#include "parse/parse.h"

static void visit_names(Machine *machine, const FrameRef *frame, BindingVisitor *visitor) {
  if (frame)
    machine->type->variables(machine, *frame, visitor);
  else
    machine->type->store(machine, visitor);
}

typedef struct {
  BindingVisitor visitor;
  Symbols names;
} NameGatherer;

static bool gather_name(BindingVisitor *visitor, const Binding *binding) {
  vec_push(&((NameGatherer *)visitor)->names, symbol_of(binding->name));
  return true;
}

Symbols entry_names(Machine *machine, const FrameRef *frame) {
  NameGatherer gatherer = {{gather_name}, {0}};
  visit_names(machine, frame, &gatherer.visitor);
  return gatherer.names;
}

Node *entry_lower(Machine *machine, const FrameRef *frame, Node *tree) {
  if (!tree) return NULL;
  Symbols known = entry_names(machine, frame);
  tree = lower_tree(machine->runtime->unit, tree, (LowerOptions){.known = &known});
  vec_free(&known);
  return tree;
}

static bool plugin_wants_more(Unit *unit, const Node *entry) {
  const Plugin *plugin = language_plugin(unit->language);
  return plugin && plugin->is_unfinished && plugin->is_unfinished(entry);
}

Node *entry_read(Machine *machine, const FrameRef *frame, Text text, bool *is_unfinished) {
  Unit *unit = machine->runtime->unit;
  const Source *source = sources_decode(&unit->report.sources, "<input>", text);
  if (!source) {
    report_failure(&unit->report, STATUS_LIMIT, NO_SPAN, "this is too long");
    return NULL;
  }
  Node *tree =
      parse_source(unit, source, (ParseOptions){.as_entry = true, .is_unfinished = is_unfinished});
  if (tree && is_unfinished && plugin_wants_more(unit, tree)) {
    *is_unfinished = true;
    return NULL;
  }
  return entry_lower(machine, frame, tree);
}

typedef struct {
  BindingVisitor visitor;
  const char *name;
  Binding *found;
} Finder;

static bool find_binding(BindingVisitor *visitor, const Binding *binding) {
  Finder *finder = (Finder *)visitor;
  if (binding->is_routine || strcmp(binding->name, finder->name) != 0) return true;
  *finder->found = (Binding){finder->name, binding->value, .scope = binding->scope};
  return false;
}

bool entry_find_variable(Machine *machine, const FrameRef *frame, const char *name,
                         Binding *found) {
  *found = (Binding){0};
  visit_names(machine, frame, &(Finder){{find_binding}, name, found}.visitor);
  return found->name != NULL;
}
