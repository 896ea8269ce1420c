// What an editor asks about the names at a position. See names.h.
#include "names.h"

static bool covers(Span span, uint32_t position) {
  return span_exists(span) && span.start <= position && position <= span.end;
}

const Event *names_event_at(const Names *names, uint32_t position) {
  const Event *found = NULL;
  vec_each (event, &names->events)
    if (event->name && covers(event->name->span, position)) found = event;
  return found;
}

// Scopes open from the outside in, so the last that fits is the innermost.
static const NameScope *scope_at(const Names *names, uint32_t position) {
  const NameScope *found = NULL;
  vec_each (event, &names->events)
    if (event->kind == EVENT_OPEN &&
        (!event->scope->node || covers(event->scope->node->span, position)))
      found = event->scope;
  return found;
}

Declarations names_visible_at(const Names *names, uint32_t position) {
  Declarations visible = {0};
  Map seen = {0};
  for (const NameScope *scope = scope_at(names, position); scope; scope = scope->parent) {
    for (const Declaration *next = scope->first; next; next = next->next) {
      bool is_ahead = next->role->is_ordered && next->name->span.start > position;
      if (is_ahead || node_is_fresh(next->name)) continue;
      if (map_entry(&seen, map_pair(next->role->is_apart, next->name->text))->number++ == 0)
        vec_push(&visible, next);
    }
  }
  map_free(&seen);
  return visible;
}
