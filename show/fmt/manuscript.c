#include "manuscript.h"

#include "parse/parse.h"

Manuscript manuscript_new(Language *language) {
  return (Manuscript){grammar_of(language), lexicon_of(language), parse_table(language),
                      .indent_width = language->indent_width};
}

bool manuscript_lay_out(Manuscript *manuscript, LayoutManner manner, Buffer *out) {
  if (!marks_apply(manuscript)) return false;
  breaks_decide(manuscript, manner);
  typeset(manuscript, out);
  return true;
}

void manuscript_free(Manuscript *manuscript) {
  vec_free(&manuscript->pieces);
  vec_free(&manuscript->constructs);
}

bool piece_is_keyword(const Manuscript *manuscript, const Piece *piece) {
  const BnfSymbol *terminal = &manuscript->table->bnf->symbols.items[piece->terminal];
  const TokenKind *kind = lexicon_kind(manuscript->lexicon, terminal->name);
  return kind && kind->is_keyword;
}
