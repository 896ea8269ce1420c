#include "notation.h"

#include <ctype.h>

#include "spelling.h"

// The source ends in a NUL, so looking one character past a character that is there is safe.
static const char *chars_at(const Notation *in) { return in->source->text.chars + in->offset; }

static bool at_end_of_file(const Notation *in) { return in->offset >= in->source->text.length; }

static bool at_first_column(const Notation *in) {
  return in->offset == 0 || chars_at(in)[-1] == '\n';
}

static Span span_from(const Notation *in, size_t start) {
  return (Span){in->source->base + (uint32_t)start, in->source->base + (uint32_t)in->offset};
}

static void skip_line(Notation *in) {
  while (!at_end_of_file(in) && *chars_at(in) != '\n') in->offset++;
}

static void skip_blanks(Notation *in) {
  while (!at_end_of_file(in)) {
    if (*chars_at(in) == '#')
      skip_line(in);
    else if (isspace((uint8_t)*chars_at(in)))
      in->offset++;
    else
      return;
  }
}

static bool is_name_character(char c) { return isalnum((uint8_t)c) || c == '_'; }

static size_t name_length(const char *chars) {
  size_t length = 0;
  while (is_name_character(chars[length]) ||
         (chars[length] == '-' && isalpha((uint8_t)chars[length + 1])))
    length++;
  return length;
}

static size_t number_length(const char *chars) {
  size_t length = strspn(chars, "0123456789");
  bool has_fraction = chars[length] == '.' && isdigit((uint8_t)chars[length + 1]);
  return has_fraction ? length + 1 + strspn(chars + length + 1, "0123456789") : length;
}

static size_t punctuation_length(const char *chars) {
  static const char *const long_ones[] = {"=>", "->", "...", "==", "!=", "<=", ">=", "//"};
  for (size_t i = 0; i < COUNT_OF(long_ones); i++)
    if (*chars == *long_ones[i] && strncmp(chars, long_ones[i], strlen(long_ones[i])) == 0)
      return strlen(long_ones[i]);
  size_t length = 1;
  while (utf8_continues(chars[length])) length++;
  return length;
}

// Up to and with the unescaped `closer` on this line; 0 if there is none.
static size_t delimited_length(const char *chars, char closer) {
  for (size_t i = 1; chars[i] && chars[i] != '\n'; i++) {
    if (chars[i] == closer) return i + 1;
    if (chars[i] == '\\' && chars[i + 1] && chars[i + 1] != '\n') i++;
  }
  return 0;
}

// Gives the length of the escape after its backslash, or 0 if it is not one.
static size_t add_escape(Buffer *out, const char *chars) {
  static const char letters[] = "nt\"\\", meanings[] = "\n\t\"\\";
  const char *letter = strchr(letters, chars[0]);
  if (letter) {
    buffer_add_byte(out, meanings[letter - letters]);
    return 1;
  }
  size_t digits = strncmp(chars, "u{", 2) == 0 ? strspn(chars + 2, "0123456789abcdefABCDEF") : 0;
  if (digits == 0 || digits > 6 || chars[2 + digits] != '}') return 0;
  buffer_add_character(out, (uint32_t)strtoul(chars + 2, NULL, 16));
  return digits + 3;
}

static void scan_string(Notation *in) {
  size_t start = in->offset, length = delimited_length(chars_at(in), '"');
  const char *chars = chars_at(in), *mistake = length ? NULL : "this string is not closed";
  in->offset += length ? length : 1;
  Buffer text = {0};
  for (size_t i = 1; i + 1 < length && !mistake; i++) {
    size_t escape = chars[i] == '\\' ? add_escape(&text, chars + i + 1) : 0;
    if (chars[i] != '\\') buffer_add_byte(&text, chars[i]);
    if (chars[i] == '\\' && !escape) mistake = "the escapes are \\\" \\\\ \\n \\t and \\u{...}";
    i += escape;
  }
  in->word.kind = WORD_STRING;
  in->word.text = symbol_intern(buffer_text(&text));
  in->word.span = span_from(in, start);
  vec_free(&text);
  if (mistake) notation_fail(in, in->word.span, "%s", mistake);
}

static void scan_plain(Notation *in, WordKind kind, size_t length) {
  in->word.kind = kind;
  in->word.text = symbol_intern((Text){chars_at(in), length});
  in->offset += length;
  in->word.span = span_from(in, in->offset - length);
}

static void scan_word(Notation *in) {
  const char *chars = chars_at(in);
  if (*chars == '"')
    scan_string(in);
  else if (isdigit((uint8_t)*chars))
    scan_plain(in, WORD_NUMBER, number_length(chars));
  else if (is_name_character(*chars))
    scan_plain(in, WORD_NAME, name_length(chars));
  else
    scan_plain(in, WORD_PUNCTUATION, punctuation_length(chars));
}

static void end_entry(Notation *in) {
  in->word = (Word){.kind = WORD_END, .span = {in->previous.end, in->previous.end}};
}

static void advance(Notation *in) {
  size_t before = in->offset;
  skip_blanks(in);
  in->word.follows_blank = in->offset > before;
  if (at_end_of_file(in) || at_first_column(in))
    end_entry(in);
  else
    scan_word(in);
}

Notation notation_open(Report *report, Arena *arena, const Source *source) {
  return (Notation){.report = report, .arena = arena, .source = source};
}

bool notation_next_entry(Notation *in) {
  if (!notation_at_end(in)) notation_expected(in, "the end of the entry");
  for (skip_blanks(in); in->failed && !at_end_of_file(in) && !at_first_column(in); skip_blanks(in))
    skip_line(in);
  in->failed = false;
  if (at_end_of_file(in)) return false;
  in->word.follows_blank = true;
  scan_word(in);
  return true;
}

bool notation_sees(const Notation *in, const char *word) {
  bool is_plain = in->word.kind == WORD_NAME || in->word.kind == WORD_PUNCTUATION;
  return is_plain && text_is(symbol_text(in->word.text), word);
}

Word notation_take(Notation *in) {
  Word word = in->word;
  if (word.kind == WORD_END) return word;
  in->previous = word.span;
  advance(in);
  return word;
}

bool notation_accept(Notation *in, const char *word) {
  return notation_sees(in, word) && notation_take(in).kind != WORD_END;
}

bool notation_accept_heading(Notation *in, const char *word) {
  return *chars_at(in) != '(' && notation_accept(in, word);
}

bool notation_expect(Notation *in, const char *word) {
  if (notation_accept(in, word)) return true;
  notation_expected(in, text_format(in->arena, "'%s'", word));
  return false;
}

Word notation_expect_kind(Notation *in, WordKind kind, const char *what) {
  if (in->word.kind != kind) notation_expected(in, what);
  return notation_take(in);
}

int notation_choose(Notation *in, const char *const *choices) {
  for (int i = 0; choices[i]; i++)
    if (notation_accept(in, choices[i])) return i;
  if (in->failed) return -1;
  Spelling spelling = {.word = symbol_text(in->word.text)};
  Buffer list = {0};
  for (int i = 0; choices[i]; i++) {
    buffer_format(&list, "%s'%s'", i == 0 ? "" : choices[i + 1] ? ", " : " or ", choices[i]);
    spelling_consider(&spelling, text_of(choices[i]));
  }
  notation_expected(in, buffer_string(&list));
  spelling_suggest(&spelling, in->report);
  vec_free(&list);
  return -1;
}

// Goes back to the start of the next word, to scan it in another way.
static const char *rewind_word(Notation *in) {
  in->offset = in->word.span.start - in->source->base;
  return chars_at(in);
}

Word notation_pattern(Notation *in) {
  if (!notation_sees(in, "/")) notation_expected(in, "a /regular expression/");
  if (notation_at_end(in)) return in->word;
  const char *chars = rewind_word(in);
  size_t length = delimited_length(chars, '/');
  scan_plain(in, WORD_STRING, length ? length : 1);
  if (length)
    in->word.text = symbol_intern((Text){chars + 1, length - 2});
  else
    notation_fail(in, in->word.span, "this regular expression has no closing '/'");
  return notation_take(in);
}

Word notation_bare(Notation *in) {
  if (!notation_at_end(in) && in->word.kind != WORD_STRING) {
    size_t length = strcspn(rewind_word(in), " \t\n");
    scan_plain(in, WORD_STRING, length ? length : 1);
  }
  return notation_expect_kind(in, WORD_STRING, "a word");
}

void notation_fail(Notation *in, Span span, const char *format, ...) {
  if (in->failed) return;
  Buffer message = {0};
  va_list arguments;
  va_start(arguments, format);
  buffer_vformat(&message, format, arguments);
  va_end(arguments);
  report_error(in->report, span, "%s", buffer_string(&message));
  vec_free(&message);
  in->failed = true;
  end_entry(in);
}

void notation_expected(Notation *in, const char *what) {
  if (notation_at_end(in)) {
    notation_fail(in, in->word.span, "expected %s before the end of the entry", what);
    return;
  }
  Buffer found = {0};
  buffer_add_excerpt(&found, source_slice(in->source, in->word.span), 40);
  notation_fail(in, in->word.span, "expected %s, but found '%s'", what, buffer_string(&found));
  vec_free(&found);
}
