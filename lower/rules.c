#include "rules.h"

typedef struct {
  Language *language;
  Rules *rules;
  Notation in;
  bool is_own_file; // An ancestor may have levels that this language does not.
  Symbol level;
  Pass *pass;
} Reader;

static Pass *find_pass(Reader *reader, Symbol name) {
  Pass **link = &reader->rules->first;
  while (*link && ((*link)->level != reader->level || (*link)->name != name)) link = &(*link)->next;
  if (!*link) *link = ARENA_NEW(&reader->language->arena, Pass);
  (*link)->level = reader->level;
  (*link)->name = name;
  return *link;
}

static void read_level(Reader *reader) {
  Word name = notation_expect_kind(&reader->in, WORD_NAME, "the name of a level");
  reader->level = name.text;
  reader->pass = NULL;
  if (reader->is_own_file && !symbols_contain(&reader->language->levels, name.text))
    notation_fail(&reader->in, name.span, "the manifest has no '%s' among its levels",
                  symbol_name(name.text));
}

const TreePass *rules_read_plugin_pass(Notation *in, Language *language) {
  Word name = notation_expect_kind(in, WORD_NAME, "the name of one of the plugin's passes");
  const Plugin *plugin = language_plugin(language);
  for (const TreePass *pass = plugin ? plugin->passes : NULL; pass && pass->name; pass++)
    if (strcmp(pass->name, symbol_name(name.text)) == 0) return pass;
  if (!report_failed(&language->report))
    notation_fail(in, name.span, "the language's plugin has no pass '%s'", symbol_name(name.text));
  return NULL;
}

static void read_plugin_pass(Reader *reader) {
  const TreePass *pass = rules_read_plugin_pass(&reader->in, reader->language);
  if (pass) find_pass(reader, symbol_of(pass->name))->of_plugin = pass;
  reader->pass = NULL;
}

static void read_rule(Reader *reader) {
  Notation *in = &reader->in;
  Variables variables = {.in = in};
  Rule *rule = ARENA_NEW(in->arena, Rule);
  rule->head = head_read(&variables);
  notation_expect(in, "=>");
  if (notation_accept(in, "error"))
    rule->complaint = complaint_read(&variables);
  else
    rule->template = template_read(&variables);
  if (!reader->pass) reader->pass = find_pass(reader, symbol_of("main"));
  index_insert(&reader->pass->rules, &rule->head, &reader->pass->place);
}

static void read_entry(Reader *reader) {
  Notation *in = &reader->in;
  if (notation_accept_heading(in, "level"))
    read_level(reader);
  else if (notation_accept_heading(in, "pass"))
    reader->pass =
        find_pass(reader, notation_expect_kind(in, WORD_NAME, "a name for the pass").text);
  else if (notation_accept_heading(in, "plugin"))
    read_plugin_pass(reader);
  else
    read_rule(reader);
}

static void *read_rules(Language *language) {
  Rules *rules = ARENA_NEW(&language->arena, Rules);
  LanguageFiles files = language_files(language, "rules");
  for (size_t i = 0; i < files.count; i++) {
    Reader reader = {language, rules,
                     notation_open(&language->report, &language->arena, files.items[i]),
                     .level = vec_last(&language->levels)};
    reader.is_own_file = strcmp(files.items[i]->name,
                                text_format(&language->arena, "%s/rules", language->folder)) == 0;
    for (Pass *pass = rules->first; pass; pass = pass->next) pass->place = 0;
    while (notation_next_entry(&reader.in)) read_entry(&reader);
  }
  for (Pass *pass = rules->first; pass; pass = pass->next)
    index_finish(&pass->rules, &language->arena);
  return rules;
}

const Rules *rules_of(Language *language) { return language_part(language, read_rules); }
