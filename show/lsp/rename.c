// Renaming. The new name is tried out first: if any name would come to mean something else, or the
// program would get a new error, nothing is changed.
#include <ctype.h>
#include <strings.h>

#include "feature.h"

static bool is_word_character(char c) {
  return isalnum((uint8_t)c) || c == '_' || (uint8_t)c > 127;
}

static Text spelling_of(const Request *request, Span span) {
  return sources_slice(analysis_sources(request->analysis), span);
}

// As in `:size` or `$x`.
static size_t sigil_length(Text name) {
  return name.length > 1 && !is_word_character(name.chars[0]);
}

static bool has_word(Text text, Text word) {
  for (size_t start = 0, end = word.length; end <= text.length; start++, end++)
    if (strncasecmp(text.chars + start, word.chars, word.length) == 0 &&
        (start == 0 || !is_word_character(text.chars[start - 1])) &&
        (end == text.length || !is_word_character(text.chars[end])))
      return true;
  return false;
}

// Where uses are found by spelling alone, one may hide in a longer token, such as `2*size`.
static void refuse_hidden_uses(Request *request) {
  const Analysis *analysis = request->analysis;
  Text word = spelling_of(request, request->name->span);
  word = (Text){word.chars + sigil_length(word), word.length - sigil_length(word)};
  vec_each (other, &analysis->occurrences) {
    if (other->family->declares || !has_word(spelling_of(request, other->span), word)) continue;
    request->refusal = text_format(
        &request->arena, "line %u may use this name in a way that only a run would show",
        sources_locate(analysis_sources(analysis), other->span.start).line);
    return;
  }
}

static bool can_rename(Request *request) {
  const Occurrence *name = request->name;
  if (!name)
    request->refusal = "there is no name here";
  else if (!request->analysis->is_parsed)
    request->refusal = "mend the syntax errors first";
  else if (request->analysis->declares_names && !name->family->declares)
    request->refusal = "this name is not declared in the program";
  else if (analysis_lacks_uses(request->analysis, name->family))
    refuse_hidden_uses(request);
  return !request->refusal;
}

json_t *feature_prepare_rename(Request *request) {
  if (!can_rename(request)) return NULL;
  return cursor_range(&(Cursor){0}, analysis_sources(request->analysis), request->name->span);
}

// Places may spell one name differently, as with a sigil. What the user typed is a spelling for the
// place where they typed it, or else the bare name. Gives NULL if it is neither.
static const char *spell_for(Request *request, const Reference *reference, Text typed) {
  const Lexicon *lexicon = request->analysis->lexicon;
  Symbol kind = reference->name->kind;
  bool is_spelling = lexicon_is_token(lexicon, request->name->kind, typed);
  if (is_spelling && kind == request->name->kind) return typed.chars;
  Analysis *alone = is_spelling ? analysis_new(request->document->language, "", typed) : NULL;
  Text value = alone && alone->unit.tokens.count
                   ? token_text(analysis_sources(alone), alone->unit.tokens.items[0])
                   : typed;
  Buffer spelling = {0};
  const char *kept = lexicon_spell(lexicon, kind, value, &spelling)
                         ? text_keep(&request->arena, buffer_text(&spelling))
                         : NULL;
  vec_free(&spelling);
  analysis_free(alone);
  return kept;
}

typedef struct {
  Request *request;
  Text typed;
  Map spellings; // By kind of token.
} Renaming;

static const char *spelling_at(Renaming *renaming, const Reference *reference) {
  MapEntry *entry = map_entry(&renaming->spellings, reference->name->kind);
  if (!entry->pointer)
    entry->pointer = (void *)spell_for(renaming->request, reference, renaming->typed);
  return entry->pointer;
}

static Analysis *analyse_renamed(Renaming *renaming) {
  const Request *request = renaming->request;
  const Source *source = request->analysis->source;
  Buffer text = {0};
  uint32_t copied_to = source->base;
  vec_each (name, &request->analysis->occurrences) {
    if (name->family != request->name->family || !analysis_holds(request->analysis, name->span))
      continue;
    buffer_add(&text, source_slice(source, (Span){copied_to, name->span.start}));
    buffer_add_string(&text, spelling_at(renaming, &(Reference){request->document, name}));
    copied_to = name->span.end;
  }
  buffer_add(&text, source_slice(source, (Span){copied_to, source->base + source->text.length}));
  Analysis *renamed = analysis_new(request->document->language, source->name, buffer_text(&text));
  vec_free(&text);
  return renamed;
}

static bool names_mean_the_same(const Analysis *before, const Analysis *after) {
  const Occurrence *old = before->occurrences.items, *new = after->occurrences.items;
  if (before->occurrences.count != after->occurrences.count ||
      before->unit.tokens.count != after->unit.tokens.count)
    return false;
  for (size_t i = 0; i < before->occurrences.count; i++)
    if (old[i].family - old != new[i].family - new) return false;
  return true;
}

static const char *first_error(const Report *report) {
  vec_each (diagnostic, &report->diagnostics)
    if (diagnostic->severity == SEVERITY_ERROR) return diagnostic->message;
  return "";
}

static const char *clash(Renaming *renaming) {
  return text_format(&renaming->request->arena, "'%s' would clash with another name",
                     renaming->typed.chars);
}

static void try_out(Renaming *renaming) {
  Request *request = renaming->request;
  Analysis *renamed = analyse_renamed(renaming);
  if (renamed && renamed->unit.report.error_count > request->analysis->unit.report.error_count)
    request->refusal = text_format(&request->arena, "that would make an error: %s",
                                   first_error(&renamed->unit.report));
  else if (!renamed || !names_mean_the_same(request->analysis, renamed))
    request->refusal = clash(renaming);
  analysis_free(renamed);
}

// Imports are read from disk, where the new name cannot be tried. So it must be new altogether.
static void check_unused(Renaming *renaming, const Analysis *analysis) {
  vec_each (name, &analysis->occurrences)
    if (text_equal(sources_slice(analysis_sources(analysis), name->span), renaming->typed))
      renaming->request->refusal = clash(renaming);
}

// An open document's own URI, since editors differ in how they escape one. Edits that were found in
// the file on disk must fit what the editor has.
static const char *uri_for_edit(Request *request, const Document *seen_from, const Source *source) {
  Symbol file = document_file_of(seen_from, source);
  vec_each (open, request->documents) {
    if ((*open)->file != file || !(*open)->analysis) continue;
    if (!text_equal((*open)->analysis->source->text, source->text))
      request->refusal = "save the imported files first";
    return (*open)->uri;
  }
  return document_uri_of(seen_from, source, &request->arena);
}

static json_t *edits_for(Renaming *renaming, const References *references) {
  json_t *changes = json_object(), *edits = NULL;
  Cursor cursor = {0};
  vec_each (reference, references) {
    const Source *last = cursor.source;
    const Analysis *analysis = reference->document->analysis;
    json_t *range = cursor_range(&cursor, analysis_sources(analysis), reference->name->span);
    if (cursor.source != last) {
      const char *uri = uri_for_edit(renaming->request, reference->document, cursor.source);
      if (!json_object_get(changes, uri)) json_object_set_new(changes, uri, json_array());
      edits = json_object_get(changes, uri);
      if (cursor.source != renaming->request->analysis->source) check_unused(renaming, analysis);
    }
    json_array_append_new(
        edits, json_pack("{so ss}", "range", range, "newText", spelling_at(renaming, reference)));
  }
  return json_pack("{so}", "changes", changes);
}

// With the old name's sigil, if the user left that out.
static Text new_name(Request *request) {
  const char *typed = json_string_value(json_object_get(request->parameters, "newName"));
  if (!typed) return text_of("");
  Text old = spelling_of(request, request->name->span);
  bool lacks_sigil = sigil_length(old) && is_word_character(typed[0]) &&
                     analysis_lacks_uses(request->analysis, request->name->family);
  return text_of(lacks_sigil ? text_format(&request->arena, "%c%s", old.chars[0], typed) : typed);
}

json_t *feature_rename(Request *request) {
  if (!can_rename(request)) return NULL;
  Renaming renaming = {request, new_name(request), {0}};
  References references = references_find(request);
  bool is_imported = false;
  vec_each (reference, &references) {
    is_imported |= reference->document == request->document &&
                   !analysis_holds(request->analysis, reference->name->span);
    if (!request->refusal && !spelling_at(&renaming, reference))
      request->refusal =
          text_format(&request->arena, "'%s' cannot be a name here", renaming.typed.chars);
  }
  if (!request->refusal && !is_imported) try_out(&renaming);
  json_t *edit = request->refusal ? NULL : edits_for(&renaming, &references);
  map_free(&renaming.spellings);
  vec_free(&references);
  return edit;
}
