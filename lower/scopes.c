#include "scopes.h"

#include "lib/spelling.h"

static Role *find_role(const Scopes *scopes, Symbol name) {
  Role *role = scopes->roles;
  while (role && role->name != name) role = role->next;
  return role;
}

static void free_builtins(void *role) { vec_free(&((Role *)role)->builtins); }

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
  static const char *const options[] = {"apart",  "repeatable",   "ordered",
                                        "unique", "nonrecursive", NULL};
  bool *flags[] = {&role->is_apart, &role->is_repeatable, &role->is_ordered, &role->is_unique,
                   &role->forbids_recursion};
  for (size_t i = 0; i < COUNT_OF(flags); i++) *flags[i] = false;
  for (int choice; !notation_at_end(in) && (choice = notation_choose(in, options)) >= 0;)
    *flags[choice] = true;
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

// NAMES as ROLE [| ROLE...] [takes LIST], or for a use [with LIST].
static void read_naming(const Scopes *scopes, Variables *variables, Clause *clause) {
  Notation *in = variables->in;
  clause->subject = template_read(variables);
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

static Clause *read_clause(Scopes *scopes, Variables *variables) {
  static const char *const words[] = {"opens",   "declares", "uses",  "ignores",
                                      "forbids", "imports",  "error", NULL};
  Clause *clause = ARENA_NEW(variables->in->arena, Clause);
  int choice = notation_choose(variables->in, words);
  clause->kind = choice < 0 ? CLAUSE_OPENS : (ClauseKind)choice;
  if (clause->kind == CLAUSE_DECLARES || clause->kind == CLAUSE_USES)
    read_naming(scopes, variables, clause);
  if (clause->kind == CLAUSE_IGNORES) clause->subject = template_read(variables);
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
  while (notation_accept(in, ","));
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
      else
        read_entry(scopes, &in, &place);
    }
  }
  index_finish(&scopes->entries, &language->arena);
  return scopes;
}

const Scopes *scopes_of(Language *language) { return language_part(language, read_scopes); }
