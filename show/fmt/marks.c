// Parses the pieces, and at each reduction goes along the production with its layout marks.
//
// Any production may ask for a break at its edge. But a gap lies inside just one, between two of
// its symbols, and that one decides the indentation: relative to the line on which it starts.
#include "manuscript.h"

// The pieces that one symbol covers.
typedef struct Phrase {
  int state;
  uint32_t first, end;
  const struct Phrase *parts; // Only of a list, whose marks are in the production that uses it.
  int part_count;
} Phrase;

typedef struct {
  Manuscript *manuscript;
  Piece *pieces;
  bool *is_statement; // By a rule's number: the grammar puts it on lines of its own somewhere.
  Symbol indent, dedent;
  Arena arena;
} Marker;

// How far the walk along one production has come.
typedef struct {
  const Production *production;
  uint32_t first;
  int marked_depth, implied_depth; // By `>` and `<`, and by the tokens `indent` and `dedent`.
  int first_depth;                 // At its first piece.
  bool is_after_statement;
} Progress;

static bool is_break(const Item *item) {
  return item->kind == ITEM_LAYOUT && item->mark != LAYOUT_GLUE;
}

static bool has_break(Items items) {
  vec_each (item, &items)
    if (is_break(item)) return true;
  return false;
}

static void find_statements_in(Marker *marker, Items items) {
  vec_each (item, &items) {
    const Item *element = item->kind == ITEM_LIST ? item->element : item;
    bool ends_line = item + 1 < items.items + items.count && is_break(item + 1);
    if (element->kind == ITEM_RULE && (ends_line || has_break(item->separator)))
      marker->is_statement[element->rule->number] = true;
    marker->manuscript->has_marked_breaks |= is_break(item) || has_break(item->separator);
  }
}

static bool stands_apart(const Marker *marker, const Item *item) {
  if (item->kind == ITEM_RULE) return marker->is_statement[item->rule->number];
  if (item->kind != ITEM_LIST || !item->is_child) return false;
  return (item->may_repeat && item->separator.count == 0) || stands_apart(marker, item->element);
}

static bool is_mark(const Item *item, LayoutMark mark) {
  return item->kind == ITEM_LAYOUT && item->mark == mark;
}

static void apply_mark(Piece *piece, Items items, const Item *item) {
  LayoutMark mark = item->mark;
  Spacing spacing = mark == LAYOUT_GLUE         ? SPACING_GLUE
                    : mark == LAYOUT_BLANK_LINE ? SPACING_BLANK_LINE
                                                : SPACING_BREAK;
  bool takes_break_back =
      mark == LAYOUT_GLUE && item > items.items && is_mark(item - 1, LAYOUT_OUTDENT);
  if (spacing > piece->spacing || takes_break_back) piece->spacing = spacing;
  piece->opens |= mark == LAYOUT_INDENT;
  piece->closes |= mark == LAYOUT_OUTDENT;
}

// `else` lines up with its `if`, and a bracket with the line that opened it.
static bool lines_up(const Marker *marker, const Progress *progress, const Item *item,
                     const Piece *piece) {
  if (progress->production->rule == marker->manuscript->grammar->start) return true;
  if (item->kind != ITEM_LITERAL) return false;
  return piece_is_among(piece, ")]}") || (piece_is_keyword(marker->manuscript, piece) &&
                                          progress->production->items.items[0].kind != ITEM_RULE);
}

static void claim_gap(Marker *marker, Progress *progress, const Item *item, const Phrase *part) {
  if (part->first == part->end) return;
  Piece *piece = &marker->pieces[part->first];
  int depth = progress->implied_depth ? progress->implied_depth : progress->marked_depth;
  if (part->first == progress->first) {
    piece->depth += progress->first_depth = depth;
    return;
  }
  piece->anchor = progress->first;
  piece->is_literal = item->kind == ITEM_LITERAL;
  piece->depth += depth - progress->first_depth;
  piece->hangs = !lines_up(marker, progress, item, piece) && depth == progress->first_depth;
  piece->stands_apart = progress->is_after_statement || stands_apart(marker, item);
}

// `parts` are those after the list so far: the separator's, and then the next element.
static void mark_separator(Marker *marker, Progress *progress, const Item *list,
                           const Phrase *parts) {
  vec_each (item, &list->separator) {
    if (item->kind == ITEM_LAYOUT)
      apply_mark(&marker->pieces[parts->first], list->separator, item);
    else
      claim_gap(marker, progress, item, parts++);
  }
  claim_gap(marker, progress, list, parts);
}

static void mark_list(Marker *marker, Progress *progress, const Item *item, const Phrase *list) {
  while (list->part_count == 1) list = list->parts;
  for (; list->part_count > 1; list = list->parts) {
    mark_separator(marker, progress, item, list->parts + 1);
    const Phrase *element = &list->parts[list->part_count - 1];
    if (element->first == element->end || element->first == list->first) continue;
    marker->pieces[element->first].has_sibling = true;
    marker->pieces[element->first].sibling = list->first;
  }
}

static void mark_symbol(Marker *marker, Progress *progress, const Item *item, const Phrase *part) {
  if (item->token == marker->dedent) progress->implied_depth--;
  claim_gap(marker, progress, item, part);
  if (item->token == marker->indent) progress->implied_depth++;
  if (item->kind == ITEM_LIST) mark_list(marker, progress, item, part);
  if (part->first < part->end) progress->is_after_statement = stands_apart(marker, item);
}

static void mark_production(Marker *marker, const BnfRule *rule, const Phrase *parts,
                            Phrase whole) {
  Progress progress = {rule->production, .first = whole.first};
  uint32_t next = whole.first;
  int options = 0;
  bool has_block = false;
  vec_each (item, &rule->production->items) {
    if (item->kind == ITEM_LAYOUT) {
      apply_mark(&marker->pieces[next], rule->production->items, item);
      progress.marked_depth += (item->mark == LAYOUT_INDENT) - (item->mark == LAYOUT_OUTDENT);
    } else if (!item->may_be_empty || !bnf_omits_option(rule, options++)) {
      has_block |= parts->first < parts->end && marker->pieces[parts->first].closes;
      mark_symbol(marker, &progress, item, parts);
      next = parts++->end;
    }
  }
  if (has_block) vec_push(&marker->manuscript->constructs, (Construct){whole.first, whole.end});
}

typedef Vec(Phrase) Phrases;

static void reduce(Marker *marker, Phrases *stack, const BnfRule *rule, uint32_t next) {
  stack->count -= (size_t)rule->length;
  const Phrase *parts = stack->items + stack->count;
  Phrase whole = {table_action(marker->manuscript->table, parts[-1].state, rule->left),
                  rule->length ? parts->first : next, .end = next};
  if (rule->production) {
    mark_production(marker, rule, parts, whole);
  } else {
    whole.parts = arena_copy(&marker->arena, parts, (size_t)rule->length * sizeof *parts);
    whole.part_count = rule->length;
  }
  vec_push(stack, whole);
}

static bool parse_pieces(Marker *marker) {
  const Table *table = marker->manuscript->table;
  Phrases stack = {0};
  vec_push(&stack, (Phrase){0});
  uint32_t next = 0;
  while (next < marker->manuscript->pieces.count) {
    Action action = table_action(table, vec_last(&stack).state, marker->pieces[next].terminal);
    if (action == ACTION_ERROR || (action < 0 && table->bnf->rules.items[-action].is_error)) break;
    if (action < 0) {
      reduce(marker, &stack, &table->bnf->rules.items[-action], next);
    } else {
      vec_push(&stack, (Phrase){action, next, .end = next + 1});
      next++;
    }
  }
  vec_free(&stack);
  return next == marker->manuscript->pieces.count;
}

bool marks_apply(Manuscript *manuscript) {
  Marker marker = {manuscript, manuscript->pieces.items, .indent = symbol_of("indent"),
                   .dedent = symbol_of("dedent")};
  marker.is_statement = ARENA_ARRAY(&marker.arena, bool, manuscript->grammar->rules.count);
  vec_each (rule, &manuscript->grammar->rules)
    for (const Production *production = (*rule)->productions; production;
         production = production->next)
      find_statements_in(&marker, production->items);
  bool is_program = parse_pieces(&marker);
  arena_free(&marker.arena);
  return is_program;
}
