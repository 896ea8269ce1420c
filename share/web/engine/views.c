// Checks a program, or shows what a stage makes of it.
#include "engine.h"
#include "lex/lex.h"
#include "lower/lower.h"
#include "parse/parse.h"
#include "run/pl0/pl0.h"
#include "show/view.h"

const char *engine_check(const char *language, const char *path) {
  Unit unit = {0};
  const Source *source = job_begin(&unit, language, path);
  // A mistake in the grammar is to be shown even while the program has one in its tokens.
  if (source) parse_table(unit.language);
  Node *tree = source ? parse_source(&unit, source, (ParseOptions){0}) : NULL;
  if (unit_status(&unit) == STATUS_OK) lower_tree(&unit, tree, (LowerOptions){0});
  return job_end(&unit);
}

static void write_pl0(Unit *unit, FILE *file) {
  Buffer text = {0};
  if (pl0_translate(unit, NULL, &text)) fputs(buffer_string(&text), file);
  vec_free(&text);
}

static void write_tree(Unit *unit, const char *view, const char *level, FILE *file) {
  if (strcmp(view, "tree") == 0)
    view_outline(unit, NULL, file);
  else if (strcmp(view, "picture") == 0)
    view_tree_svg(unit, NULL, file);
  else if (strcmp(view, "pl0") == 0)
    write_pl0(unit, file);
  else if ((unit->tree = lower_tree(unit, unit->tree, (LowerOptions){.level = level})))
    view_source(unit, NULL, file);
}

const char *engine_show(const char *language, const char *path, const char *view,
                        const char *level) {
  Unit unit = {0};
  FILE *file = fopen("/dev/text", "w");
  const Source *source = job_begin(&unit, language, path);
  if (source && strcmp(view, "tokens") == 0) {
    if (lex_source(&unit, source, &unit.tokens)) view_token_table(&unit, NULL, file);
  } else if (source) {
    unit.tree = parse_source(&unit, source, (ParseOptions){0});
    if (unit_status(&unit) == STATUS_OK) write_tree(&unit, view, level, file);
  }
  fclose(file);
  return job_end(&unit);
}
