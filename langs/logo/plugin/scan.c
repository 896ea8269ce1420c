#include "scan.h"

#include <ctype.h>

static bool is_one_of(char byte, const char *set) { return byte && strchr(set, byte); }

static const char delimiters[] = "()+-*/%^=<>";

// Bars and backslashes take the meaning from a delimiter.
static size_t length_until(Text text, const char *ends) {
  size_t length = 0;
  for (bool is_barred = false; length < text.length; length++) {
    is_barred ^= text.chars[length] == '|';
    if (!is_barred && is_one_of(text.chars[length], ends)) break;
    if (text.chars[length] == '\\' && length + 1 < text.length) length++;
  }
  return length;
}

static Text after(Text text, size_t count) {
  return (Text){text.chars + count, text.length - count};
}
static Text front(Text text, size_t count) { return (Text){text.chars, count}; }

static Name *name_from(Logo *logo, Text spelling) {
  return name_of(logo, word_from_spelling(logo, spelling));
}

// The short dialect leaves out blanks, as in `f10r90`. Gives the length of the letters at the start
// if they are a procedure that takes inputs and a number follows them; else 0.
static size_t glued_call_length(Logo *logo, Text text) {
  size_t length = 0;
  while (length < text.length && isalpha((uint8_t)text.chars[length])) length++;
  if (length == 0 || !numeral_length(after(text, length))) return 0;
  const Arity *arity = name_arity(name_intern(logo, front(text, length)));
  return arity && arity->usual > 0 ? length : 0;
}

// Only so much of a word is looked at to see whether it is one name, or a long `f1r1f1r1...` would
// take quadratic time.
enum { LONGEST_UNGLUED = 100 };

static bool is_procedure(Logo *logo, Text text) {
  size_t length = length_until(
      front(text, text.length < LONGEST_UNGLUED ? text.length : LONGEST_UNGLUED), delimiters);
  return length < LONGEST_UNGLUED && name_arity(name_from(logo, front(text, length)));
}

static size_t scan_number(Logo *logo, Text text, Lexeme *lexeme) {
  size_t length = numeral_length(text);
  Text rest = after(text, length);
  double number = 0;
  if (length == 0 || !numeral_read(word_new(logo, front(text, length)), &number)) return 0;
  bool is_glued = rest.length && !is_one_of(rest.chars[0], delimiters) && rest.chars[0] != ':';
  if (is_glued &&
      (is_procedure(logo, text) || !(glued_call_length(logo, rest) || is_procedure(logo, rest))))
    return 0;
  lexeme->kind = TOKEN_CONSTANT;
  lexeme->constant = numeral_value(logo, number);
  return length;
}

static size_t scan_name(Logo *logo, Text text, Lexeme *lexeme) {
  size_t length = glued_call_length(logo, text);
  if (length == 0 || is_procedure(logo, text)) length = length_until(text, delimiters);
  lexeme->kind = TOKEN_NAME;
  lexeme->name = name_from(logo, front(text, length));
  return length;
}

static size_t scan_operator(Logo *logo, Text text, bool starts_word, Lexeme *lexeme) {
  bool is_long = text_has_at(text, 0, text_of("<=")) || text_has_at(text, 0, text_of(">=")) ||
                 text_has_at(text, 0, text_of("<>"));
  lexeme->kind =
      text.chars[0] == '-' && starts_word && text.length > 1 ? TOKEN_SIGN : TOKEN_OPERATOR;
  lexeme->name = name_intern(logo, front(text, 1 + is_long));
  return 1 + is_long;
}

// Gives the token's length.
static size_t scan_text(Logo *logo, Text text, bool starts_word, Lexeme *lexeme) {
  char first = text.chars[0];
  if (first == '(' || first == ')') {
    lexeme->kind = first == '(' ? TOKEN_OPEN : TOKEN_CLOSE;
    return 1;
  }
  if (first == '"' || first == ':') {
    size_t length = length_until(after(text, 1), first == ':' ? delimiters : "()");
    lexeme->kind = first == ':' ? TOKEN_VARIABLE : TOKEN_CONSTANT;
    lexeme->constant = word_from_spelling(logo, front(after(text, 1), length));
    if (first == ':') lexeme->name = name_of(logo, lexeme->constant);
    return 1 + length;
  }
  if (is_one_of(first, delimiters)) return scan_operator(logo, text, starts_word, lexeme);
  size_t length = scan_number(logo, text, lexeme);
  return length ? length : scan_name(logo, text, lexeme);
}

Lexeme scan(Logo *logo, Cursor cursor) {
  if (cursor.cell == VALUE_NIL) return (Lexeme){TOKEN_END, .after = cursor};
  const Pair *cell = as_pair(cursor.cell);
  Lexeme lexeme = {TOKEN_CONSTANT, cell->first, .span = cell->span, .ends_word = true,
                   .after = {cell->rest, cursor.lines, 0}};
  const Word *word = is_spelt(cell->first) ? as_object(cell->first) : NULL;
  if (!word || word->length == 0) return lexeme;

  Text text = word->spelling ? symbol_text(word->spelling) : (Text){word->chars, word->length};
  size_t start = cursor.offset,
         end = start + scan_text(logo, after(text, start), start == 0, &lexeme);
  if (cell->span.end - cell->span.start == text.length)
    lexeme.span = (Span){cell->span.start + (uint32_t)start, cell->span.start + (uint32_t)end};
  lexeme.ends_word = end == text.length;
  if (!lexeme.ends_word) lexeme.after = (Cursor){cursor.cell, cursor.lines, end};
  return lexeme;
}
