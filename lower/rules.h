// A language's rules file: for each level, passes of rewrite rules. See share/doc/rules.md.
#pragma once

#include "complaint.h"
#include "index.h"
#include "lib/plugin.h"

typedef struct {
  Head head;
  const Term *template; // NULL if the rule is an error.
  Complaint complaint;
} Rule;

typedef struct Pass {
  Symbol level, name;
  Index rules;
  const TreePass *of_plugin; // In the place of rules.
  size_t place;              // For `index_insert`.
  struct Pass *next;
} Pass;

typedef struct {
  Pass *first;
} Rules;

// NULL after telling `language->report` why.
const Rules *rules_of(Language *language);
// Takes the name of one of the plugin's passes; NULL after reporting that it has none such.
const TreePass *rules_read_plugin_pass(Notation *in, Language *language);
