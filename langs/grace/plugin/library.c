// Cuts the library's files into pieces, and reads their names off their first lines.
#include "library.h"

#include <ctype.h>

static const char *const files[] = {"standard",    "built-ins", "patterns", "types",
                                    "collections", "sequences", "tables"};

// A program has no collection unless it makes one, and then any of its methods may be asked for.
static const struct {
  const char *operation, *type;
} makers[] = {
    {"list", "\"list\""},     {"sequence", "\"sequence\""},           {"freeze", "\"sequence\""},
    {"empty_set", "\"set\""}, {"empty_dictionary", "\"dictionary\""},
};

static bool skip_prefix(Text *text, const char *prefix) {
  size_t length = strlen(prefix);
  if (!text_has_at(*text, 0, text_of(prefix))) return false;
  *text = (Text){text->chars + length, text->length - length};
  return true;
}

// The name in a header such as `at(index) put(value) {`; NO_SYMBOL if the line is no declaration.
static Symbol declared_name(Text line) {
  skip_prefix(&line, "once ");
  if (!skip_prefix(&line, "method ") && !skip_prefix(&line, "class ") &&
      !skip_prefix(&line, "trait ") && !skip_prefix(&line, "type "))
    return NO_SYMBOL;
  char name[200];
  size_t length = 0;
  bool is_in_parentheses = false;
  for (size_t i = 0; i < line.length && length + 2 < sizeof name; i++) {
    char c = line.chars[i];
    if (c == '{' || text_has_at(line, i, text_of(" is ")) || text_has_at(line, i, text_of(" = ")))
      break;
    if (is_in_parentheses && (c == ',' || c == ')')) name[length++] = '_';
    if (c == ')') is_in_parentheses = false;
    if (c != ' ' && (!is_in_parentheses || c == ',')) name[length++] = c;
    if (c == '(') is_in_parentheses = true;
  }
  return symbol_intern((Text){name, length});
}

typedef struct {
  Library *library;
  Arena *arena;
  const char *file;
  Piece *piece;         // The one that the present line belongs to.
  bool lists_its_names; // It is wanted when one of its methods is requested.
} Cutter;

static void add_extension(Cutter *cutter, Symbol name) {
  MapEntry *entry = map_entry(&cutter->library->extensions, name);
  PieceList link = {cutter->piece, entry->pointer};
  entry->pointer = arena_copy(cutter->arena, &link, sizeof link);
}

static void begin_piece(Cutter *cutter, Text line) {
  const char *mark = " is confidential";
  Piece *piece = cutter->piece = ARENA_NEW(cutter->arena, Piece);
  *piece = (Piece){cutter->file, .text = line};
  piece->is_confidential = memmem(line.chars, line.length, mark, strlen(mark));
  piece->is_extension = skip_prefix(&line, "primitive.extend(");
  cutter->lists_its_names = piece->is_extension;
  for (size_t i = 0; piece->is_extension && i < COUNT_OF(makers); i++) {
    if (!text_has_at(line, 0, text_of(makers[i].type))) continue;
    map_put(&cutter->library->collections, symbol_of(makers[i].operation), piece);
    cutter->lists_its_names = false;
  }
  if (!piece->is_extension) map_put(&cutter->library->methods, declared_name(line), piece);
}

static void cut(Cutter *cutter, const Source *source) {
  for (const char *next = source->text.chars; *next;) {
    Text line = {next, strcspn(next, "\n")};
    next += line.length + (next[line.length] != '\0');
    if (islower((uint8_t)line.chars[0])) begin_piece(cutter, line);
    if (!cutter->piece) continue;
    cutter->piece->text.length = (size_t)(next - cutter->piece->text.chars);
    Symbol name =
        cutter->lists_its_names && skip_prefix(&line, "    ") ? declared_name(line) : NO_SYMBOL;
    if (name) add_extension(cutter, name);
  }
}

static const Source *read_file(Language *language, const char *name) {
  const char *path =
      language_path(language, text_format(&language->arena, "library/%s.grace", name));
  return path ? sources_read(&language->report.sources, path) : NULL;
}

static void free_library(void *library) {
  map_free(&((Library *)library)->methods);
  map_free(&((Library *)library)->extensions);
  map_free(&((Library *)library)->collections);
}

static void *read_library(Language *language) {
  Library *library = ARENA_NEW(&language->arena, Library);
  arena_defer(&language->arena, free_library, library);
  for (size_t i = 0; i < COUNT_OF(files); i++) {
    const Source *source = read_file(language, files[i]);
    if (source) cut(&(Cutter){library, &language->arena, .file = source->name}, source);
  }
  return library;
}

const Library *library_of(Language *language) { return language_part(language, read_library); }

Node *library_parse(Unit *unit, const Piece *piece) {
  return unit->loader->parse_library(unit, piece->file, piece->text);
}

Node *library_module(Unit *unit, Symbol name) {
  if (!language_name_is_valid(symbol_name(name))) return NULL;
  const Source *source =
      read_file(unit->language, text_format(&unit->arena, "modules/%s", symbol_name(name)));
  return source ? unit->loader->parse_library(unit, source->name, source->text) : NULL;
}
