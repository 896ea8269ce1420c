#include "subject.h"

#include "lib/catalogue.h"
#include "parse/foreign/foreign.h"

static Bnf *refuse_start(Report *report, const char *start) {
  report_error(report, NO_SPAN, "the grammar has no rule '%s' to start from", start);
  return NULL;
}

static Bnf *expand_from(Unit *unit, const Grammar *grammar, const char *start) {
  if (!start) return bnf_from_grammar(&unit->arena, grammar, grammar->start);
  vec_each (rule, &grammar->rules)
    if ((*rule)->name == symbol_of(start)) return bnf_from_grammar(&unit->arena, grammar, *rule);
  return refuse_start(&unit->language->report, start);
}

static Subject load_own(Unit *unit, const Grammar *grammar, const char *start) {
  return (Subject){grammar ? expand_from(unit, grammar, start) : NULL, &unit->language->report,
                   grammar};
}

static Bnf *restart(Arena *arena, Report *report, Bnf *bnf, const char *start) {
  int symbol = bnf_find_symbol(bnf, text_of(start), bnf->terminal_count + 1);
  if (symbol < 0) return refuse_start(report, start);
  bnf->rules.items[0].right = arena_copy(arena, (int[]){symbol, END_OF_INPUT}, 2 * sizeof(int));
  return bnf;
}

static Subject load_foreign(Unit *unit, Report *report, const Source *source, const char *start) {
  Bnf *bnf = foreign_read(&unit->arena, report, source);
  if (bnf && start) bnf = restart(&unit->arena, report, bnf, start);
  return (Subject){bnf, report, NULL};
}

static bool open_language_beside(Unit *unit, const char *path) {
  const char *slash = strrchr(path, '/');
  const char *folder =
      slash ? text_keep(&unit->arena, (Text){path, (size_t)(slash - path) + 1}) : "./";
  if (catalogue_is_language(folder)) return (unit->language = language_open(&unit->report, folder));
  report_failure(&unit->report, STATUS_USAGE, NO_SPAN,
                 "%s has no '%%%%' as for Bison, and does not start with a '::=' rule", path);
  report_hint(&unit->report,
              "if it is an lw grammar, name the language of its tokens with -l LANG");
  return false;
}

// The file stands in for the language's own, so it may extend the parent's.
static Subject load_file(Unit *unit, const Source *source, const char *start) {
  if (!unit->language && !open_language_beside(unit, source->name)) return (Subject){0};
  Language *language = unit->language;
  LanguageFiles files = language_files(language, "grammar");
  const Source *copy = sources_add(&language->report.sources, source->name, source->text);
  size_t inherited = files.count > 1 ? files.count - 1 : 0;
  const Source **items = ARENA_ARRAY(&unit->arena, const Source *, inherited + 1);
  for (size_t i = 0; i < inherited; i++) items[i] = files.items[i];
  items[inherited] = copy;
  return load_own(unit, grammar_read(language, (LanguageFiles){items, copy ? inherited + 1 : 0}),
                  start);
}

Subject subject_load(Unit *unit, Report *report, const char *path, const char *start) {
  if (!path) return load_own(unit, grammar_of(unit->language), start);
  const Source *source = report_read_source(report, path);
  if (!source) return (Subject){0};
  return foreign_recognise(source) ? load_foreign(unit, report, source, start)
                                   : load_file(unit, source, start);
}
