#include "scopes.h"

#include "lib/spelling.h"
#include "rules.h"

static Role *find_role(const Scopes *scopes, Symbol name) {
  Role *role = scopes->roles;
  while (role && role->name != name) role = role->next;
  return role;
}

static void free_builtins(void *role) { vec_free(&((Role *)role)->builtins); }

static void read_role_options(Role *role, Notation *in) {
  static const char *const options[] = {"apart",   "repeatable",   "ordered", "unique",
                                        "hoisted", "nonrecursive", "hint",    NULL};
  bool *flags[] = {&role->is_apart,  &role->is_repeatable, &role->is_ordered,
                   &role->is_unique, &role->is_hoisted,    &role->forbids_recursion};
  for (size_t i = 0; i < COUNT_OF(flags); i++) *flags[i] = false;
  role->hint = NO_SYMBOL;
  for (int choice; !notation_at_end(in) && (choice = notation_choose(in, options)) >= 0;) {
    if ((size_t)choice < COUNT_OF(flags))
      *flags[choice] = true;
    else
      role->hint = notation_expect_kind(in, WORD_STRING, "a \"hint\"").text;
  }
}

static void read_role(Scopes *scopes, Notation *in) {
  Word name = notation_expect_kind(in, WORD_NAME, "the name of a role, such as 'variable'");
  Role *role = find_role(scopes, name.text);
  if (!role) {
    role = ARENA_NEW(in->arena, Role);
    *role = (Role){name.text, .bit = scopes->roles ? scopes->roles->bit << 1 : 1,
                   .next = scopes->roles};
    scopes->roles = role;
    arena_defer(in->arena, free_builtins, role);
  }
  if (role->bit == 0) notation_fail(in, name.span, "a language has at most 32 roles");
  read_role_options(role, in);
}

static Role *expect_role(const Scopes *scopes, Notation *in) {
  Word name = notation_expect_kind(in, WORD_NAME, "a role");
  Role *role = find_role(scopes, name.text);
  if (role || in->failed) return role;
  notation_fail(in, name.span, "there is no role '%s'", symbol_name(name.text));
  Spelling spelling = {.word = symbol_text(name.text)};
  for (role = scopes->roles; role; role = role->next)
    spelling_consider(&spelling, symbol_text(role->name));
  if (!spelling_suggest(&spelling, in->report))
    report_hint(in->report, "declare it further up: role %s", symbol_name(name.text));
  return NULL;
}

static void read_builtins(const Scopes *scopes, Notation *in) {
  Role *role = expect_role(scopes, in);
  while (role && !notation_at_end(in)) vec_push(&role->builtins, notation_bare(in).text);
}

static void refuse_new_nodes(Notation *in, const Term *term) {
  if (term->form == TERM_REPEAT || term->kind == KIND_LIST)
    for (uint32_t i = 0; i < term->count; i++) refuse_new_nodes(in, term->children[i]);
  else if (term->form != TERM_VARIABLE && term->form != TERM_CALL)
    notation_fail(in, term->span, "a clause speaks of parts of the program, not of new nodes");
}

static const Term *read_parts(Variables *variables) {
  const Term *parts = template_read(variables);
  refuse_new_nodes(variables->in, parts);
  return parts;
}

// NAMES as ROLE [| ROLE...] [takes LIST], or for a use [with LIST].
static void read_naming(const Scopes *scopes, Variables *variables, Clause *clause) {
  Notation *in = variables->in;
  clause->subject = read_parts(variables);
  notation_expect(in, "as");
  do {
    const Role *role = expect_role(scopes, in);
    if (!clause->role) clause->role = role;
    if (role) clause->roles |= role->bit;
  } while (clause->kind == CLAUSE_USES && notation_accept(in, "|"));
  if (notation_accept(in, clause->kind == CLAUSE_USES ? "with" : "takes"))
    clause->list = template_read(variables);
}

static void read_import(Scopes *scopes, Variables *variables, Clause *clause) {
  scopes->has_imports = true;
  clause->subject = template_read(variables);
  notation_expect(variables->in, "as");
  clause->pattern = pattern_read(variables);
  notation_expect(variables->in, "=>");
  clause->list = template_read(variables);
}

static void read_opening(Variables *variables, Clause *clause) {
  clause->opens_block = notation_accept(variables->in, "block");
  if (notation_accept(variables->in, "except")) clause->subject = read_parts(variables);
}

static Clause *read_clause(Scopes *scopes, Variables *variables) {
  static const char *const words[] = {"opens",   "declares", "uses",  "ignores",
                                      "forbids", "imports",  "error", NULL};
  Clause *clause = ARENA_NEW(variables->in->arena, Clause);
  int choice = notation_choose(variables->in, words);
  clause->kind = choice < 0 ? CLAUSE_OPENS : (ClauseKind)choice;
  if (clause->kind == CLAUSE_DECLARES || clause->kind == CLAUSE_USES)
    read_naming(scopes, variables, clause);
  if (clause->kind == CLAUSE_OPENS) read_opening(variables, clause);
  if (clause->kind == CLAUSE_IGNORES) clause->subject = read_parts(variables);
  if (clause->kind == CLAUSE_IMPORTS) read_import(scopes, variables, clause);
  if (clause->kind == CLAUSE_FORBIDS) clause->pattern = pattern_read(variables);
  if (clause->kind == CLAUSE_FORBIDS || clause->kind == CLAUSE_ERROR)
    clause->complaint = complaint_read(variables);
  return clause;
}

static void read_entry(Scopes *scopes, Notation *in, size_t *place) {
  Variables variables = {.in = in};
  ScopeEntry *entry = ARENA_NEW(in->arena, ScopeEntry);
  entry->head = head_read(&variables);
  Clause **link = &entry->clauses;
  do link = &(*link = read_clause(scopes, &variables))->next;
  while (entry->clauses->kind != CLAUSE_IMPORTS && notation_accept(in, ","));
  for (const Clause *later = entry->clauses->next; later; later = later->next)
    if (later->kind == CLAUSE_IMPORTS)
      notation_fail(in, later->subject->span, "'imports' must be the only clause of its entry");
  index_insert(&scopes->entries, &entry->head, place);
}

static void *read_scopes(Language *language) {
  Scopes *scopes = ARENA_NEW(&language->arena, Scopes);
  LanguageFiles files = language_files(language, "scopes");
  for (size_t i = 0; i < files.count; i++) {
    size_t place = 0;
    for (Notation in = notation_open(&language->report, &language->arena, files.items[i]);
         notation_next_entry(&in);) {
      if (notation_accept_heading(&in, "role"))
        read_role(scopes, &in);
      else if (notation_accept_heading(&in, "builtin"))
        read_builtins(scopes, &in);
      else if (notation_accept_heading(&in, "plugin"))
        scopes->preparation = rules_read_plugin_pass(&in, language);
      else
        read_entry(scopes, &in, &place);
    }
  }
  index_finish(&scopes->entries, &language->arena);
  return scopes;
}

const Scopes *scopes_of(Language *language) { return language_part(language, read_scopes); }
