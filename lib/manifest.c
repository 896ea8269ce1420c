#include "manifest.h"

#include <ctype.h>

#include "notation.h"

enum { NAME, TITLE, EXTENSIONS, LEVELS, OPTIONAL, PLUGIN, EXTENDS, REPLACES, INDENT };
static const char *const keys[] = {"name",   "title",   "extensions", "levels", "optional",
                                   "plugin", "extends", "replaces",   "indent", NULL};

static Symbol read_name(Notation *in) {
  Word word = notation_bare(in);
  if (!in->failed && !language_name_is_valid(symbol_name(word.text)))
    notation_fail(in, word.span, "a name consists of letters, digits, '-' and '_'");
  return word.text;
}

static void read_names(Notation *in, Symbols *names) {
  do vec_push(names, read_name(in));
  while (!notation_at_end(in));
}

static void read_extension(Notation *in, Symbols *extensions) {
  Word word = notation_bare(in);
  char *extension = text_keep(in->arena, symbol_text(word.text));
  if (extension[0] != '.') notation_fail(in, word.span, "an extension starts with a dot");
  for (char *c = extension; *c; c++) *c = (char)tolower((uint8_t)*c);
  vec_push(extensions, symbol_of(extension));
}

static void read_replaced(Notation *in, Symbols *files) {
  static const char *const names[] = {"lexicon", "grammar", "scopes", "rules", NULL};
  int choice = notation_choose(in, names);
  if (choice >= 0) vec_push(files, symbol_of(names[choice]));
}

static int read_indent(Notation *in) {
  Word word = notation_expect_kind(in, WORD_NUMBER, "a number of blanks");
  const char *digits = symbol_name(word.text);
  if (strlen(digits) == 1 && digits[0] >= '1' && digits[0] <= '8') return digits[0] - '0';
  notation_fail(in, word.span, "a step of indentation is from 1 to 8 blanks");
  return 0;
}

static void read_entry(Notation *in, Manifest *manifest) {
  switch (notation_choose(in, keys)) {
  case NAME: manifest->name = read_name(in); break;
  case TITLE: manifest->title = notation_expect_kind(in, WORD_STRING, "a \"title\"").text; break;
  case INDENT: manifest->indent_width = read_indent(in); break;
  case LEVELS: read_names(in, &manifest->levels); break;
  case OPTIONAL: read_names(in, &manifest->optional); break;
  case EXTENSIONS:
    while (!notation_at_end(in)) read_extension(in, &manifest->extensions);
    break;
  case REPLACES:
    while (!notation_at_end(in)) read_replaced(in, &manifest->replaces);
    break;
  case PLUGIN:
    manifest->plugin = read_name(in);
    manifest->plugin_span = in->previous;
    break;
  case EXTENDS:
    manifest->parent = notation_bare(in).text;
    manifest->parent_span = in->previous;
    break;
  default: break;
  }
}

Manifest manifest_read(Report *report, const char *folder) {
  Manifest manifest = {0};
  Arena arena = {0};
  const char *path = text_format(&arena, "%s/manifest", folder);
  const Source *source = report_read_source(report, path);
  if (source) {
    for (Notation in = notation_open(report, &arena, source); notation_next_entry(&in);)
      read_entry(&in, &manifest);
    if (!manifest.name && !report_failed(report))
      report_error(report, source_line_span(source, 1), "the manifest needs a line 'name NAME'");
  }
  arena_free(&arena);
  return manifest;
}

void manifest_free(Manifest *manifest) {
  vec_free(&manifest->extensions);
  vec_free(&manifest->levels);
  vec_free(&manifest->optional);
  vec_free(&manifest->replaces);
}
