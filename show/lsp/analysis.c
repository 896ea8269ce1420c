#include "analysis.h"

#include "category.h"
#include "lex/lex.h"
#include "lower/lower.h"
#include "parse/parse.h"

// The messages of this second look are those that lowering gave already.
static void resolve_names(Analysis *analysis, Node *tree) {
  Unit *unit = &analysis->unit;
  Report said = unit->report;
  unit->report = (Report){.sources = said.sources};
  unit->level = NO_SYMBOL;
  analysis->names = names_of_program(unit, tree, NULL);
  report_clear(&unit->report);
  said.sources = unit->report.sources;
  unit->report = said;
}

static void add_resolved_names(Analysis *analysis) {
  vec_each (event, &analysis->names.events) {
    const Node *name = event->name;
    if (!name || node_is_fresh(name) ||
        !sources_slice(analysis_sources(analysis), name->span).length)
      continue;
    vec_push(&analysis->occurrences,
             (Occurrence){name->span, name->kind, name->text,
                          event->declaration ? event->declaration->original : NULL,
                          .declares = event->kind == EVENT_DECLARE});
  }
}

static void add_name_tokens(Analysis *analysis) {
  vec_each (token, &analysis->unit.tokens) {
    Style style = lexicon_style(analysis->lexicon, token->kind);
    bool is_name = style == STYLE_VARIABLE || style == STYLE_FUNCTION || style == STYLE_TYPE;
    if (!is_name || token_kind_is_literal(token->kind) || token->span.start == token->span.end)
      continue;
    Symbol text = symbol_intern(token_text(analysis_sources(analysis), *token));
    vec_push(&analysis->occurrences, (Occurrence){token->span, token->kind, text, .origin = NULL});
  }
}

static int rank(const Occurrence *name) { return name->declares + (name->declaration != NULL); }

static int by_position(const void *left, const void *right) {
  const Occurrence *a = left, *b = right;
  if (a->span.start != b->span.start) return a->span.start < b->span.start ? -1 : 1;
  return rank(b) - rank(a);
}

// A plugin may have changed a name's leaf, as by adding its arity. What is edited is the token.
static void take_spelling(Occurrence *name, const Occurrence *token) {
  name->span = token->span;
  name->kind = token->kind;
  name->text = token->text;
}

// Of several at one place, keeps the one that says most.
static void sort_occurrences(Analysis *analysis) {
  Occurrence *items = analysis->occurrences.items;
  if (!items) return;
  qsort(items, analysis->occurrences.count, sizeof *items, by_position);
  size_t kept = 0;
  vec_each (name, &analysis->occurrences) {
    if (kept == 0 || items[kept - 1].span.start != name->span.start)
      items[kept++] = *name;
    else if (!name->declaration)
      take_spelling(&items[kept - 1], name);
  }
  analysis->occurrences.count = kept;
}

static void find_origins(Analysis *analysis) {
  Map by_declaration = {0}, by_text = {0};
  vec_each (name, &analysis->occurrences)
    if (name->declaration && name->declaration->name->span.start == name->span.start)
      map_put(&by_declaration, (uintptr_t)name->declaration, name);
  vec_each (name, &analysis->occurrences) {
    MapEntry *entry = name->declaration ? map_entry(&by_declaration, (uintptr_t)name->declaration)
                                        : map_entry(&by_text, map_pair(name->kind, name->text));
    if (!entry->pointer) entry->pointer = name;
    name->origin = entry->pointer;
  }
  map_free(&by_declaration);
  map_free(&by_text);
}

static uint32_t roles_with_uses(const Scopes *scopes) {
  uint32_t roles = 0;
  vec_each (head, &scopes->entries.all)
    for (const Clause *clause = ((const ScopeEntry *)*head)->clauses; clause; clause = clause->next)
      if (clause->kind == CLAUSE_USES) roles |= clause->roles;
  return roles;
}

bool analysis_lacks_uses(const Analysis *analysis, const Occurrence *name) {
  return name->declaration && !(name->declaration->role->bit & analysis->used_roles);
}

static bool is_bound_late(const Analysis *analysis, const Occurrence *name) {
  return name->declaration && name->origin->declares &&
         (category_of(name->declaration)->is_member || analysis_lacks_uses(analysis, name));
}

static void find_families(Analysis *analysis) {
  Map families = {0};
  vec_each (name, &analysis->occurrences) {
    uint64_t spelling = map_pair(name->kind, name->text);
    if (is_bound_late(analysis, name) && !map_get(&families, spelling))
      map_put(&families, spelling, (void *)name->origin);
  }
  vec_each (name, &analysis->occurrences) {
    const Occurrence *family = map_get(&families, map_pair(name->kind, name->text));
    name->family =
        family && (is_bound_late(analysis, name) || !name->declaration) ? family : name->origin;
    if (!name->declaration) name->origin = name->family;
  }
  map_free(&families);
}

static void run_stages(Analysis *analysis) {
  Unit *unit = &analysis->unit;
  bool is_lexed = lex_source(unit, analysis->source, &unit->tokens);
  analysis->comments = unit->comments;
  unit->comments = (Spans){0};
  Node *tree = is_lexed ? parse_tokens(unit, analysis->source, &unit->tokens,
                                       (ParseOptions){.wants_repaired_tree = true})
                        : NULL;
  unit->tree = tree;
  analysis->is_parsed = tree && unit_status(unit) == STATUS_OK;
  if (analysis->is_parsed) lower_tree(unit, tree, (LowerOptions){0});
  const Scopes *scopes = scopes_of(unit->language);
  analysis->declares_names = scopes && scopes->roles;
  analysis->used_roles = scopes ? roles_with_uses(scopes) : 0;
  if (tree) resolve_names(analysis, tree);
  add_resolved_names(analysis);
  add_name_tokens(analysis);
  sort_occurrences(analysis);
  find_origins(analysis);
  find_families(analysis);
}

Analysis *analysis_new(Language *language, const char *path, Text text) {
  Analysis *analysis = memory_zeroed(1, sizeof *analysis);
  analysis->unit.language = language;
  analysis->source = sources_decode(&analysis->unit.report.sources, path, text);
  if (!analysis->source) {
    analysis_free(analysis);
    return NULL;
  }
  analysis->lexicon = lexicon_of(language);
  if (analysis->lexicon) run_stages(analysis);
  return analysis;
}

void analysis_free(Analysis *analysis) {
  if (!analysis) return;
  names_free(&analysis->names);
  vec_free(&analysis->comments);
  vec_free(&analysis->occurrences);
  unit_free(&analysis->unit);
  free(analysis);
}

const Occurrence *analysis_name_at(const Analysis *analysis, uint32_t position) {
  size_t low = 0, high = analysis->occurrences.count;
  while (low < high) {
    size_t middle = (low + high) / 2;
    if (analysis->occurrences.items[middle].span.start <= position)
      low = middle + 1;
    else
      high = middle;
  }
  const Occurrence *name = low ? &analysis->occurrences.items[low - 1] : NULL;
  return name && position <= name->span.end ? name : NULL;
}
