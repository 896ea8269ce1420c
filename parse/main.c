// lw-parse: builds a tree from tokens, or shows what the parser makes of a grammar.
#include <unistd.h>

#include "foreign/foreign.h"
#include "lib/cli.h"
#include "lib/stream.h"
#include "parse.h"
#include "report/steps.h"
#include "report/subject.h"
#include "report/useless.h"
#include "report/views.h"
#include "vet.h"

static struct {
  const char *language, *grammar, *start;
  const char *report, *sets, *items, *table, *dot, *steps, *sentence;
} asked;

static const Command command = {
    "lw-parse",
    NULL,
    "Builds a tree from the tokens on standard input, or shows a grammar's parser.",
    (const Option[]){
        {"language", 'l', "LANG", "a name or folder, in the place of the stream's",
         &asked.language},
        {"grammar", 'g', "FILE", "an lw, Bison, Jison, goyacc or BNF grammar", &asked.grammar},
        {"start", 0, "RULE", "start from this rule", &asked.start},
        {"report", 0, NULL, "count rules and states, and explain conflicts", &asked.report},
        {"sets", 0, NULL, "show FIRST and FOLLOW", &asked.sets},
        {"items", 0, NULL, "show each state's items", &asked.items},
        {"table", 0, NULL, "show the action table", &asked.table},
        {"dot", 0, NULL, "write the automaton for Graphviz", &asked.dot},
        {"steps", 0, NULL, "show the parse of the tokens, shift by shift", &asked.steps},
        {"sentence", 0, "WORDS", "the same for terminals with blanks between", &asked.sentence},
        {0},
    },
};

// The subject's terminals become the tokens of the unit's language.
static void bind_to_lexicon(Unit *unit, Subject *subject) {
  const Lexicon *lexicon = lexicon_of(unit->language);
  if (!lexicon) subject->bnf = NULL;
  if (subject->bnf && !subject->grammar) foreign_bind(&unit->arena, subject->bnf, lexicon);
}

static Node *parse_unit(Unit *unit, const Table *table) {
  return parse_tokens(unit, unit->report.sources.files.items[0], &unit->tokens,
                      (ParseOptions){.table = table});
}

// Another tool's grammar may have conflicts, which are settled as that tool would settle them.
static void parse_with_other_grammar(Unit *unit, Report *report) {
  Subject subject = subject_load(unit, report, asked.grammar, asked.start);
  bind_to_lexicon(unit, &subject);
  const Table *table =
      subject.bnf ? vet_build_table(&unit->arena, subject.report, subject.bnf) : NULL;
  const char *options = asked.grammar ? "--grammar FILE" : "--start RULE";
  if (!table || (subject.grammar && !vet_conflicts(subject.report, table, options))) return;
  unit->tree = parse_unit(unit, table);
}

static void show_steps(Unit *unit, const Survey *survey, Report *report) {
  if (!vet_cycles(report, survey->bnf)) return;
  StepTokens tokens = asked.steps ? steps_of_unit(survey, unit)
                                  : steps_of_sentence(survey, asked.sentence, &unit->report);
  bool fits = report_failed(&unit->report) || steps_write(survey, &tokens, stdout);
  fflush(stdout);
  if (!fits && asked.steps) parse_unit(unit, survey->table);
  if (!fits) unit->report.status = STATUS_PROGRAM;
  vec_free(&tokens);
}

// Puts a blank line between the views.
static bool begin_view(const char *option, int *shown) {
  if (option && (*shown)++) putchar('\n');
  return option;
}

static void show_grammar(Unit *unit, Report *report) {
  Subject subject = subject_load(unit, report, asked.grammar, asked.start);
  if (asked.steps) bind_to_lexicon(unit, &subject);
  if (subject.grammar && asked.report) useless_warn_of_unused(subject.grammar, subject.report);
  const Survey *survey = subject.bnf ? survey_new(&unit->arena, subject.report, subject.bnf) : NULL;
  if (!survey) return;
  int shown = 0;
  if (begin_view(asked.report, &shown))
    survey_write_summary(survey, &subject.report->sources, stdout);
  if (begin_view(asked.sets, &shown)) survey_write_first_and_follow(survey, stdout);
  if (begin_view(asked.items, &shown)) survey_write_items(survey, stdout);
  if (begin_view(asked.table, &shown)) survey_write_table(survey, stdout);
  if (begin_view(asked.dot, &shown)) survey_write_dot(survey, stdout);
  if (begin_view(asked.steps ? asked.steps : asked.sentence, &shown))
    show_steps(unit, survey, subject.report);
  fflush(stdout);
}

int main(int argc, char **argv) {
  cli_parse(&command, argc, argv);
  bool shows = asked.report || asked.sets || asked.items || asked.table || asked.dot ||
               asked.steps || asked.sentence;
  if (asked.steps && asked.sentence) cli_usage_error("give either --steps or --sentence");
  bool reads_tokens = !shows || asked.steps || (!asked.language && !asked.grammar);
  if (shows && reads_tokens && !asked.steps && isatty(STDIN_FILENO))
    cli_usage_error("name a language with -l LANG, or a grammar with --grammar FILE");

  Unit unit = {0};
  Report about_grammar = {.about_definition = true};
  if (reads_tokens)
    stream_read_unit(&unit, stdin, STREAM_TOKENS, asked.language);
  else if (asked.language)
    unit.language = language_open(&unit.report, asked.language);
  if (unit_status(&unit) == STATUS_OK) {
    if (shows)
      show_grammar(&unit, &about_grammar);
    else if (asked.grammar || asked.start)
      parse_with_other_grammar(&unit, &about_grammar);
    else
      unit.tree = parse_unit(&unit, NULL);
  }
  report_print(&about_grammar, stderr);
  if (report_failed(&about_grammar)) unit.report.status = about_grammar.status;
  report_free(&about_grammar);
  return shows ? stream_finish_quietly(&unit) : stream_finish(&unit, STREAM_TREE);
}
