// Edits that touch each other make one phrase: "insert 'do'", "delete ')'", "replace ',' with ';'".
#include "advice.h"

#include "explain.h"

typedef struct {
  uint32_t index;
  Buffer inserted, deleted;
} Change;

static bool is_implied(const Input *input, int terminal) {
  const TokenKind *kind =
      lexicon_kind(input->lexicon, input->table->bnf->symbols.items[terminal].name);
  return kind && kind->is_implied;
}

// Takes the edits at one place, and gives the first of those after them.
static const Edit *gather(const Input *input, const Edit *edit, const Edit *end, Change *change) {
  for (uint32_t index = edit->index; edit < end && edit->index == index; edit++) {
    Buffer *words = edit->kind == EDIT_INSERT ? &change->inserted : &change->deleted;
    // The lexer puts these after the last token by itself.
    if (index == input->tokens->count && words->count && is_implied(input, edit->terminal))
      continue;
    if (words->count) buffer_add_byte(words, ' ');
    if (edit->kind == EDIT_INSERT)
      buffer_add_string(words, input->table->bnf->symbols.items[edit->terminal].called);
    else
      explain_token(input, index++, words);
  }
  return edit;
}

static void add_change(const Input *input, const Change *change, Buffer *hint) {
  if (!change->inserted.count) {
    buffer_format(hint, "delete %s", buffer_string(&change->deleted));
  } else if (change->deleted.count) {
    buffer_format(hint, "replace %s with %s", change->deleted.items, change->inserted.items);
  } else if (change->index == input->tokens->count) {
    buffer_format(hint, "insert %s at the end", change->inserted.items);
  } else {
    buffer_format(hint, "insert %s before ", change->inserted.items);
    explain_token(input, change->index, hint);
  }
}

static uint32_t line_of(const Input *input, uint32_t index) {
  return sources_locate(&input->unit->report.sources, input_span(input, index).start).line;
}

void advice_give(const Input *input, const Edits *edits, uint32_t failure) {
  Buffer hint = {0};
  for (const Edit *edit = edits->items, *end = edit + edits->count; edit < end;) {
    Change change = {.index = edit->index};
    edit = gather(input, edit, end, &change);
    if (hint.count) buffer_add_string(&hint, edit == end ? ", and " : ", ");
    add_change(input, &change, &hint);
    uint32_t line = line_of(input, change.index);
    if (line != line_of(input, failure)) buffer_format(&hint, " in line %u", line);
    vec_free(&change.inserted);
    vec_free(&change.deleted);
  }
  report_hint(&input->unit->report, "%s", buffer_string(&hint));
  vec_free(&hint);
}
