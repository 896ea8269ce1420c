#include "unit.h"

uint32_t unit_fresh_mark(Unit *unit) {
  if (unit->last_mark < FIRST_FRESH_MARK - 1) unit->last_mark = FIRST_FRESH_MARK - 1;
  return ++unit->last_mark;
}

Status unit_status(const Unit *unit) {
  if (unit->language && report_failed(&unit->language->report)) return STATUS_USAGE;
  return unit->report.status;
}

void unit_print_messages(Unit *unit) {
  if (unit->language) report_print(&unit->language->report, stderr);
  report_print(&unit->report, stderr);
}

void unit_free(Unit *unit) {
  report_free(&unit->report);
  arena_free(&unit->arena);
  vec_free(&unit->tokens);
  vec_free(&unit->comments);
}
