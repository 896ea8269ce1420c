// Makes Logo's own data of a tree, and of a line of input.
#include <ctype.h>

#include "logo.h"

static void open_list(Logo *logo) { vec_push(&logo->builders, NO_ITEMS); }

static void add_item(Logo *logo, Value item, Span span) {
  builder_add(logo, &vec_last(&logo->builders), item)->span = span;
}

static Value close_list(Logo *logo, bool makes_array) {
  Value list = vec_pop(&logo->builders).list;
  return makes_array ? array_from(logo, list, 1) : list;
}

// A word becomes a number only if that prints the same: `007` must stay as it is.
static Value read_word(Logo *logo, Text spelling) {
  Value word = word_from_spelling(logo, spelling);
  double number = 0;
  if (!numeral_read(word, &number)) return word;
  Value value = numeral_value(logo, number);
  return text_equal(TEXT_OF(value), spelling) ? value : word;
}

// `{a b}@0` is an array whose first index is 0.
static bool read_origin(Logo *logo, Text spelling) {
  Value last = vec_last(&logo->builders).last;
  double origin = 0;
  if (last == VALUE_NIL || !is_array(first_of(last)) || !text_has_at(spelling, 0, text_of("@")) ||
      !numeral_read(word_new(logo, (Text){spelling.chars + 1, spelling.length - 1}), &origin) ||
      fabs(origin) > INT32_MAX)
    return false;
  as_array(first_of(last))->origin = (int64_t)origin;
  return true;
}

static void add_word(Logo *logo, Text spelling, Span span) {
  if (!read_origin(logo, spelling)) add_item(logo, read_word(logo, spelling), span);
}

// Adds the words and lists below the node to the list that is open.
static void add_items(Logo *logo, const Node *items) {
  for (Walk walk = walk_start(items); walk_next(&walk);) {
    const Node *node = walk.node;
    bool is_array_node = node_is(node, "Array"), is_nested = is_array_node || node_is(node, "List");
    if (node_is_leaf(node) && walk.entering) add_word(logo, symbol_text(node->text), node->span);
    if (is_nested && walk.entering) open_list(logo);
    if (is_nested && !walk.entering) add_item(logo, close_list(logo, is_array_node), node->span);
  }
}

// How many more parentheses the line's own words open than they close.
static int64_t parenthesis_balance(const Node *line) {
  int64_t balance = 0;
  const Node *items = line->children[0];
  for (size_t i = 0; i < items->count; i++) {
    if (!node_is_leaf(items->children[i])) continue;
    bool is_barred = false;
    for (const char *c = symbol_name(items->children[i]->text); *c; c++) {
      is_barred ^= *c == '|';
      if (!is_barred) balance += (*c == '(') - (*c == ')');
      if (*c == '\\' && c[1]) c++;
    }
  }
  return balance;
}

static bool is_line(const Node *node) { return node_is(node, "Line") && node->count == 1; }

// Reads the line at `*index`, and those that an open parenthesis joins to it.
static Value read_line(Logo *logo, const Node *lines, size_t *index) {
  int64_t balance = 0;
  if (!is_line(lines->children[*index]))
    fail_at(logo, ERROR_OTHER, lines->children[*index]->span, "this is no line of Logo");
  open_list(logo);
  do {
    balance += parenthesis_balance(lines->children[*index]);
    add_items(logo, lines->children[(*index)++]);
  } while (balance > 0 && *index < lines->count && is_line(lines->children[*index]));
  return close_list(logo, false);
}

bool read_is_unfinished(const Node *entry) {
  const Node *parts = entry->children[0];
  int64_t balance = 0;
  for (size_t i = 0; i < parts->count; i++) {
    if (!is_line(parts->children[i])) return false;
    balance += parenthesis_balance(parts->children[i]);
  }
  return balance > 0;
}

static bool is_input(Value item) {
  if (is_pair(item)) item = first_of(item);
  return is_number(item) || (is_word(item) && TEXT_OF(item).chars[0] == ':');
}

// In `to square :side repeat 4 [fd :side rt 90] end`, the body starts in the title line.
static Value read_definition(Logo *logo, const Node *node) {
  const Node *name = node->children[0], *lines = node->children[2];
  open_list(logo);
  add_items(logo, node->children[1]);
  Value title = close_list(logo, false);
  Builder inputs = NO_ITEMS, body = NO_ITEMS;
  for (; title != VALUE_NIL; title = rest_of(title)) {
    bool is_bare_name = is_spelt(first_of(title)) && !name_of(logo, first_of(title))->is_reserved;
    if (!is_input(first_of(title)) && !(lines->count && (is_bare_name || is_pair(first_of(title)))))
      break;
    builder_add(logo, &inputs, first_of(title));
  }
  if (title != VALUE_NIL) builder_add(logo, &body, title);
  for (size_t i = 0; i < lines->count;) builder_add(logo, &body, read_line(logo, lines, &i));
  Value word = word_from_spelling(logo, symbol_text(name->text));
  Procedure *procedure =
      procedure_new(logo, name_of(logo, word), inputs.list, body.list, name->span);
  Value line = pair_new(logo, object_value(procedure), VALUE_NIL);
  as_pair(line)->span = name->span;
  return line;
}

static bool is_definition(const Node *node) {
  return node_is(node, "Procedure") && node->count == 3 && node_is_leaf(node->children[0]);
}

Value read_program(Logo *logo, const Node *program) {
  if (!node_is(program, "Program") || program->count != 1)
    fail_at(logo, ERROR_OTHER, program->span, "this is no program of Logo");
  const Node *parts = program->children[0];
  Builder lines = NO_ITEMS;
  for (size_t i = 0; i < parts->count;)
    builder_add(logo, &lines,
                is_definition(parts->children[i]) ? read_definition(logo, parts->children[i++])
                                                  : read_line(logo, parts, &i));
  return lines.list;
}

static size_t word_end(Text text, size_t offset) {
  for (bool is_barred = false; offset < text.length; offset++) {
    char byte = text.chars[offset];
    is_barred ^= byte == '|';
    if (!is_barred && (isspace((uint8_t)byte) || byte == '[' || byte == ']')) break;
    if (byte == '\\' && offset + 1 < text.length) offset++;
  }
  return offset;
}

// The end of the line closes what is open.
Value read_list(Logo *logo, Text text) {
  logo->builders.count = 0;
  open_list(logo);
  for (size_t offset = 0; offset < text.length;) {
    size_t end = word_end(text, offset);
    char byte = text.chars[offset];
    if (end > offset) add_word(logo, (Text){text.chars + offset, end - offset}, NO_SPAN);
    if (byte == '[') open_list(logo);
    if (byte == ']' && logo->builders.count == 1)
      fail_at(logo, ERROR_OTHER, NO_SPAN, "unexpected ']'");
    if (byte == ']') add_item(logo, close_list(logo, false), NO_SPAN);
    offset = end > offset ? end : offset + 1;
  }
  while (logo->builders.count > 1) add_item(logo, close_list(logo, false), NO_SPAN);
  return close_list(logo, false);
}
