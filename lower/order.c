#include "order.h"

// An error or a warning, with its notes and hints.
typedef struct {
  uint32_t position;
  size_t start, end;
} Group;

static int by_position(const void *a, const void *b) {
  const Group *left = a, *right = b;
  if (left->position != right->position) return left->position < right->position ? -1 : 1;
  return left->start < right->start ? -1 : 1;
}

void order_messages(Report *report, size_t first) {
  Diagnostic *messages = report->diagnostics.items;
  Vec(Group) groups = {0};
  for (size_t i = first; i < report->diagnostics.count; i++) {
    if (groups.count == 0 || messages[i].severity <= SEVERITY_WARNING)
      vec_push(&groups, (Group){messages[i].span.start, i, i});
    vec_last(&groups).end++;
  }
  if (groups.count) qsort(groups.items, groups.count, sizeof *groups.items, by_position);
  Vec(Diagnostic) sorted = {0};
  vec_each (group, &groups)
    for (size_t i = group->start; i < group->end; i++) vec_push(&sorted, messages[i]);
  vec_each (message, &sorted) messages[first++] = *message;
  vec_free(&sorted);
  vec_free(&groups);
}
