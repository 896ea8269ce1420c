#include "complaint.h"

Complaint complaint_read(Variables *variables) {
  Complaint complaint = {.message = message_read(variables)};
  if (notation_accept(variables->in, "at")) complaint.place = template_read(variables);
  if (notation_accept(variables->in, "hint")) complaint.hint = message_read(variables);
  return complaint;
}

void complaint_report(Match *match, const Complaint *complaint, const Node *node) {
  Report *report = &match->unit->report;
  if (complaint->place) node = template_build(match, complaint->place);
  report_error(report, node->span, "%s",
               symbol_name(template_build(match, complaint->message)->text));
  if (complaint->hint)
    report_hint(report, "%s", symbol_name(template_build(match, complaint->hint)->text));
}
