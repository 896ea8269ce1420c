#include "token.h"

Symbol token_literal_kind(Text spelling) {
  Buffer quoted = {0};
  buffer_format(&quoted, "'%.*s'", TEXT_ARGS(spelling));
  Symbol kind = symbol_intern(buffer_text(&quoted));
  vec_free(&quoted);
  return kind;
}

bool token_kind_is_literal(Symbol kind) { return symbol_name(kind)[0] == '\''; }

Text token_text(const Sources *sources, Token token) {
  return token.value ? symbol_text(token.value) : sources_slice(sources, token.span);
}
