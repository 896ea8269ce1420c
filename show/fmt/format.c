// Blanks and line breaks matter to some lexers, in ways that no grammar tells. So the result is
// parsed again before anyone sees it, and if it differs, a more careful manner is tried.
#include "format.h"

#include "lex/lex.h"
#include "manuscript.h"
#include "parse/driver.h"
#include "parse/parse.h"

static bool read_program(Unit *unit, const Source *source) {
  if (lex_source(unit, source, &unit->tokens))
    unit->tree = parse_tokens(unit, source, &unit->tokens, (ParseOptions){0});
  return unit->tree != NULL;
}

static void add_pieces(Manuscript *manuscript, Unit *unit) {
  const Source *source = manuscript->source;
  Input input = input_new(unit, manuscript->table, source, &unit->tokens);
  uint32_t written_to = source->base, end = source->base + (uint32_t)source->text.length;
  for (size_t i = 0; i <= unit->tokens.count; i++) {
    bool is_end = i == unit->tokens.count;
    Span span = is_end ? (Span){end, end} : unit->tokens.items[i].span;
    Piece piece = {text_of(""), .terminal = input_terminal(&input, i)};
    if (span.start < written_to) span.start = written_to;
    if (span.start < span.end || is_end) {
      piece.text = source_slice(source, span);
      piece.gap = (Span){written_to, span.start};
      written_to = span.end;
    }
    vec_push(&manuscript->pieces, piece);
  }
}

static Text comment_text(const Unit *unit, size_t index) {
  return text_trim(sources_slice(&unit->report.sources, unit->comments.items[index]));
}

static bool is_same_program(const Unit *original, Text text) {
  Unit copy = {.language = original->language};
  const Source *source = sources_add(&copy.report.sources, "", text);
  bool is_same = source && read_program(&copy, source) && tree_equal(original->tree, copy.tree) &&
                 copy.comments.count == original->comments.count;
  for (size_t i = 0; is_same && i < copy.comments.count; i++)
    is_same = text_equal(comment_text(original, i), comment_text(&copy, i));
  unit_free(&copy);
  return is_same;
}

static bool try_manner(Unit *unit, const Source *source, LayoutManner manner, Buffer *out) {
  Manuscript manuscript = manuscript_new(unit->language);
  manuscript.source = source;
  manuscript.comments = unit->comments;
  add_pieces(&manuscript, unit);
  buffer_truncate(out, 0);
  bool is_laid_out = manuscript_lay_out(&manuscript, manner, out);
  manuscript_free(&manuscript);
  return is_laid_out && is_same_program(unit, buffer_text(out));
}

bool format_source(Unit *unit, const Source *source, Buffer *out) {
  if (!read_program(unit, source)) return false;
  if (try_manner(unit, source, BY_MARKS, out) || try_manner(unit, source, BY_AUTHOR, out))
    return true;
  report_failure(&unit->report, STATUS_USAGE, NO_SPAN,
                 "cannot lay out %s without changing what it means", source->name);
  report_hint(&unit->report, "the layout marks in the grammar of %s do not suit its lexicon",
              unit->language->name);
  return false;
}

void format_add_lines(Buffer *out, Text text, const char *line_end) {
  for (size_t i = 0; i < text.length; i++) {
    if (text.chars[i] == '\n')
      buffer_add_string(out, line_end);
    else
      buffer_add_byte(out, text.chars[i]);
  }
}
