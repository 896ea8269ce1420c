// The second round of resolving names, and the messages about them. See names.h.
#include "names.h"

#include "lib/spelling.h"
#include "order.h"

typedef struct {
  Unit *unit;
  const Symbols *known;
  Map visible[2]; // The innermost Declaration of each name, in the two name spaces.
  NameScope *scope;
} Resolver;

static const char *text_of_name(const Node *name) { return symbol_name(name->text); }

static const char *with_article(Resolver *resolver, const Role *role) {
  const char *name = symbol_name(role->name);
  return text_format(&resolver->unit->arena, "%s %s", strchr("aeiou", name[0]) ? "an" : "a", name);
}

static MapEntry *meaning(Resolver *resolver, const Declaration *declaration) {
  return map_entry(&resolver->visible[declaration->role->is_apart],
                   node_identity(declaration->name));
}

static void reveal(Resolver *resolver, Declaration *declaration) {
  MapEntry *entry = meaning(resolver, declaration);
  Declaration *earlier = declaration->hidden = entry->pointer;
  if (earlier && earlier->scope == declaration->scope)
    declaration->original = earlier;
  else
    entry->pointer = declaration;
}

static void open_scope(Resolver *resolver, NameScope *scope) {
  resolver->scope = scope;
  for (Declaration *declaration = scope->first; declaration; declaration = declaration->next)
    if (!declaration->role->is_ordered) reveal(resolver, declaration);
}

static void close_scope(Resolver *resolver, const NameScope *scope) {
  for (const Declaration *declaration = scope->first; declaration;
       declaration = declaration->next) {
    MapEntry *entry = meaning(resolver, declaration);
    if (entry->pointer == declaration) entry->pointer = declaration->hidden;
  }
  resolver->scope = scope->parent;
}

static void check_declaration(Resolver *resolver, Declaration *declaration) {
  if (declaration->role->is_ordered) reveal(resolver, declaration);
  Report *report = &resolver->unit->report;
  // A hoisted name may have passed a namesake on its way out of a block.
  const Declaration *nearest = meaning(resolver, declaration)->pointer;
  bool is_eclipsed = nearest && nearest->scope != declaration->scope;
  const Declaration *other = is_eclipsed ? nearest : declaration->hidden;
  if (!other || !span_exists(other->name->span)) return;
  if (is_eclipsed || (other->scope == declaration->scope &&
                      !(other->role->is_repeatable && declaration->role->is_repeatable)))
    report_error(report, declaration->name->span, "'%s' is declared twice",
                 text_of_name(declaration->name));
  else if (other->scope != declaration->scope && declaration->role->is_unique)
    report_error(report, declaration->name->span, "'%s' hides another of that name",
                 text_of_name(declaration->name));
  else
    return;
  report_note(report, other->name->span, "it is declared here as %s",
              with_article(resolver, other->role));
}

static bool suggest(Resolver *resolver, const Event *use) {
  const Map *visible = &resolver->visible[use->clause->role->is_apart];
  Spelling spelling = {.word = symbol_text(use->name->text)};
  for (size_t i = 0; i < visible->capacity; i++) {
    const Declaration *candidate = visible->entries[i].used ? visible->entries[i].pointer : NULL;
    if (candidate && candidate->role->bit & use->clause->roles && !candidate->name->mark)
      spelling_consider(&spelling, symbol_text(candidate->name->text));
  }
  if (resolver->known)
    vec_each (name, resolver->known) spelling_consider(&spelling, symbol_text(*name));
  return spelling_suggest(&spelling, &resolver->unit->report);
}

static void refuse_unknown(Resolver *resolver, const Event *use) {
  Report *report = &resolver->unit->report;
  const Role *role = use->clause->role;
  report_error(report, use->name->span, "the %s '%s' is not declared", symbol_name(role->name),
               text_of_name(use->name));
  if (report->error_count > REPORT_ERROR_LIMIT) return;
  const Declaration *other = map_get(&resolver->visible[!role->is_apart], node_identity(use->name));
  if (suggest(resolver, use)) return;
  if (other)
    report_note(report, other->name->span, "there is %s of that name",
                with_article(resolver, other->role));
  if (role->hint) report_hint(report, "%s", symbol_name(role->hint));
}

static void check_use(Resolver *resolver, const Event *use) {
  Report *report = &resolver->unit->report;
  const Declaration *declaration = use->declaration;
  const char *name = text_of_name(use->name);
  if (!(declaration->role->bit & use->clause->roles))
    report_error(report, use->name->span, "'%s' is %s, where %s is needed", name,
                 with_article(resolver, declaration->role),
                 with_article(resolver, use->clause->role));
  else if (use->arity != NO_ARITY && declaration->arity != NO_ARITY &&
           use->arity != declaration->arity)
    report_error(report, use->name->span, "'%s' takes %d argument%s, but is given %d", name,
                 declaration->arity, declaration->arity == 1 ? "" : "s", use->arity);
  else
    return;
  if (span_exists(declaration->name->span))
    report_note(report, declaration->name->span, "it is declared here");
}

static void resolve_use(Resolver *resolver, Event *use) {
  use->declaration =
      map_get(&resolver->visible[use->clause->role->is_apart], node_identity(use->name));
  if (!use->declaration) {
    if (!resolver->known || !symbols_contain(resolver->known, use->name->text))
      refuse_unknown(resolver, use);
    return;
  }
  check_use(resolver, use);
  Declaration *caller = resolver->scope ? resolver->scope->owner : NULL;
  if (!caller || !use->declaration->role->forbids_recursion) return;
  Call call = {use->name, use->declaration, caller->calls};
  caller->calls = arena_copy(&resolver->unit->arena, &call, sizeof call);
}

Names names_resolve(Match *match, const Scopes *scopes, Node *tree) {
  Report *report = &match->unit->report;
  size_t first_message = report->diagnostics.count;
  Names names = {0};
  if (scopes->entries.all.count) names_survey(match, scopes, tree, &names);
  Resolver resolver = {match->unit, match->known, .scope = NULL};
  vec_each (event, &names.events) {
    switch (event->kind) {
    case EVENT_OPEN: open_scope(&resolver, event->scope); break;
    case EVENT_CLOSE: close_scope(&resolver, event->scope); break;
    case EVENT_DECLARE: check_declaration(&resolver, event->declaration); break;
    case EVENT_USE: resolve_use(&resolver, event); break;
    }
  }
  map_free(&resolver.visible[0]);
  map_free(&resolver.visible[1]);
  names_check_recursion(match->unit, &names);
  order_messages(report, first_message);
  return names;
}

const Declaration *names_declaration(const Names *names, const Node *name) {
  Map *declarations = (Map *)&names->declarations;
  if (declarations->count == 0)
    vec_each (event, &names->events)
      if (event->name && event->declaration)
        map_put(declarations, (uintptr_t)event->name, event->declaration->original);
  return map_get(declarations, (uintptr_t)name);
}

void names_free(Names *names) {
  vec_free(&names->events);
  map_free(&names->declarations);
}
