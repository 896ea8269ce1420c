// An error that a language's files raise: `"message" [at term] [hint "text"]`.
#pragma once

#include "pattern.h"

typedef struct {
  const Term *message, *place, *hint;
} Complaint;

Complaint complaint_read(Variables *variables);
// Without a place of its own, it points at `node`.
void complaint_report(Match *match, const Complaint *complaint, const Node *node);
