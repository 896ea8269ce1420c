// Finds cycles of calls among the roles that forbid them, by a depth-first search.
#include "names.h"

typedef struct {
  Declaration *caller;
  const Call *next;
} Visit;

typedef Vec(Visit) Path;

static void report_cycle(Unit *unit, const Path *path, const Call *call) {
  enum { LONGEST_SHOWN = 200 };
  if (unit->report.error_count > REPORT_ERROR_LIMIT) return;
  size_t start = path->count - 1;
  while (path->items[start].caller != call->callee) start--;
  Buffer cycle = {0};
  for (size_t i = start; i < path->count && cycle.count < LONGEST_SHOWN; i++)
    buffer_format(&cycle, "%s -> ", symbol_name(path->items[i].caller->name->text));
  if (cycle.count >= LONGEST_SHOWN) buffer_add_string(&cycle, "... -> ");
  report_error(&unit->report, call->name->span, "a %s cannot be recursive: %s%s",
               symbol_name(call->callee->role->name), buffer_string(&cycle),
               symbol_name(call->name->text));
  vec_free(&cycle);
}

static void visit(Path *path, Declaration *declaration) {
  declaration->visit = ON_PATH;
  vec_push(path, (Visit){declaration, declaration->calls});
}

void names_check_recursion(Unit *unit, const Names *names) {
  Path path = {0};
  vec_each (event, &names->events) {
    if (event->kind == EVENT_DECLARE && event->declaration->calls &&
        event->declaration->visit == UNVISITED)
      visit(&path, event->declaration);
    while (path.count) {
      const Call *call = vec_last(&path).next;
      if (!call) {
        vec_pop(&path).caller->visit = VISITED;
        continue;
      }
      vec_last(&path).next = call->next;
      if (call->callee->visit == ON_PATH) report_cycle(unit, &path, call);
      if (call->callee->visit == UNVISITED) visit(&path, call->callee);
    }
  }
  vec_free(&path);
}
