#include "phrase.h"

// Deeper code stops moving to the right, or its size would grow with the square of the depth.
enum { DEEPEST_INDENT = 40 };

Node *phrase_word(Arena *arena, const char *word) {
  return node_leaf(arena, KIND_STRING, symbol_of(word), NO_SPAN);
}

Node *phrase(Arena *arena, const char *pattern, ...) {
  Node *pieces[16];
  size_t count = 0;
  va_list arguments;
  va_start(arguments, pattern);
  for (size_t length; *pattern && count < COUNT_OF(pieces); pattern += length ? length : 1) {
    length = strcspn(pattern, "%");
    pieces[count++] =
        length ? node_leaf(arena, KIND_STRING, symbol_intern((Text){pattern, length}), NO_SPAN)
               : va_arg(arguments, Node *);
  }
  va_end(arguments);
  return node_new(arena, KIND_LIST, NO_SPAN, count, pieces);
}

void phrase_write(const Node *phrase, Buffer *out) {
  int indent = 0;
  for (Walk walk = walk_start(phrase); walk_next(&walk);) {
    for (const char *c = walk.entering ? symbol_name(walk.node->text) : ""; *c; c++) {
      indent += (*c == '\t') - (*c == '\b');
      if (*c == '\t' || *c == '\b') continue;
      if (*c != '\n' && out->count && vec_last(out) == '\n')
        buffer_format(out, "%*s", 2 * (indent < DEEPEST_INDENT ? indent : DEEPEST_INDENT), "");
      buffer_add_byte(out, *c);
    }
  }
}

static Node *at_least(Arena *arena, Formula formula, Tightness tightness) {
  return formula.tightness >= tightness ? formula.text : phrase(arena, "(%)", formula.text);
}

Formula formula_infix(Arena *arena, Formula left, char symbol, Formula right) {
  bool is_term = symbol == '*' || symbol == '/';
  Tightness tightness = is_term                          ? BINDS_TERM
                        : left.tightness == BINDS_SIGNED ? BINDS_SIGNED
                                                         : BINDS_SUM;
  const char pattern[] = {'%', ' ', symbol, ' ', '%', '\0'};
  Node *text = phrase(arena, pattern, at_least(arena, left, tightness),
                      at_least(arena, right, is_term ? BINDS_FACTOR : BINDS_TERM));
  return (Formula){text, tightness, false};
}

Formula formula_negate(Arena *arena, Formula operand) {
  return (Formula){phrase(arena, "-%", at_least(arena, operand, BINDS_TERM)), BINDS_SIGNED, false};
}

Statements statements_join(Arena *arena, Statements first, Statements second) {
  if (!first.count || !second.count) return first.count ? first : second;
  return (Statements){phrase(arena, "%;\n%", first.text, second.text), first.count + second.count};
}

Statements statement_assign(Arena *arena, Node *name, Node *value) {
  return statement(phrase(arena, "% := %", name, value));
}

Node *statements_compound(Arena *arena, Statements statements) {
  return statements.count ? phrase(arena, "BEGIN\t\n%\b\nEND", statements.text)
                          : phrase(arena, "BEGIN\nEND");
}

static Node *as_body(Arena *arena, Statements body) {
  return body.count == 1 ? phrase(arena, "\t\n%\b", body.text)
                         : phrase(arena, "\n%", statements_compound(arena, body));
}

Statements statement_if(Arena *arena, Node *condition, Statements body) {
  return statement(phrase(arena, "IF % THEN%", condition, as_body(arena, body)));
}

Statements statement_while(Arena *arena, Node *condition, Statements body) {
  return statement(phrase(arena, "WHILE % DO%", condition, as_body(arena, body)));
}
