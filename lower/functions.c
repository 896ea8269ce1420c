#include "functions.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <gmp.h>
#include <pcre2.h>

#include "lib/spelling.h"
#include "names.h"

#define FUNCTION(name)                                                                             \
  static Node *name(Match *match, const Term *call __attribute__((unused)),                        \
                    Node *arguments __attribute__((unused)))
#define ARGUMENT(index) (arguments->children[index])

static Node *copy(Match *match, const Node *node) {
  *match->work += 1 + node->count / 4;
  return node_copy(&match->unit->arena, node);
}

// Takes over the items.
static Node *list_of(Match *match, Nodes *items) {
  Node *list =
      node_new(&match->unit->arena, KIND_LIST, match->node->span, items->count, items->items);
  vec_free(items);
  return list;
}

static Node *leaf_of(Match *match, Symbol kind, Text text) {
  *match->work += text.length / 32;
  return template_leaf(match, kind, symbol_intern(text), NO_MARK);
}

// A branch stands for the source text that it came from.
static Text text_in(const Match *match, const Node *node) {
  return node_is_leaf(node) ? symbol_text(node->text)
                            : sources_slice(&match->unit->report.sources, node->span);
}

static Node *joined(Match *match, Symbol kind, Node *const *parts, size_t count) {
  Buffer text = {0};
  for (size_t i = 0; i < count; i++) buffer_add(&text, text_in(match, parts[i]));
  Node *leaf = leaf_of(match, kind, buffer_text(&text));
  vec_free(&text);
  return leaf;
}

FUNCTION(text) { return joined(match, KIND_STRING, arguments->children, arguments->count); }

FUNCTION(name) { return joined(match, KIND_NAME, arguments->children, arguments->count); }

FUNCTION(leaf) {
  Node *made = joined(match, symbol_intern(text_in(match, ARGUMENT(0))), &ARGUMENT(1), 1);
  if (node_is_list(made)) made->kind = KIND_STRING;
  made->span = ARGUMENT(1)->span;
  return made;
}

FUNCTION(fresh) {
  Symbol text = arguments->count ? symbol_intern(text_in(match, ARGUMENT(0))) : symbol_of("t");
  return template_leaf(match, KIND_NAME, text, unit_fresh_mark(match->unit));
}

FUNCTION(apart) {
  Node *marked = copy(match, ARGUMENT(0));
  if (node_is_leaf(marked) && !marked->mark) marked->mark = MARK_APART;
  return marked;
}

FUNCTION(hidden) {
  return template_leaf(match, KIND_NAME, symbol_intern(text_in(match, ARGUMENT(0))), MARK_HIDDEN);
}

FUNCTION(known) {
  Nodes names = {0};
  if (match->known)
    vec_each (symbol, match->known)
      vec_push(&names, template_leaf(match, KIND_NAME, *symbol, NO_MARK));
  return list_of(match, &names);
}

// A copy, because the node itself may stand in other places too.
FUNCTION(keep) {
  Node *kept = copy(match, ARGUMENT(0));
  map_entry(&match->kept, (uintptr_t)kept);
  return kept;
}

static Node *placed(Match *match, const Node *node, Span span) {
  Node *moved = copy(match, node);
  moved->span = span;
  return moved;
}

FUNCTION(at) { return placed(match, ARGUMENT(1), ARGUMENT(0)->span); }

// The last word of the node's text, such as the keyword that closes it.
FUNCTION(end) {
  Text source = sources_slice(&match->unit->report.sources, ARGUMENT(0)->span);
  size_t start = source.length;
  while (start > 0 && source.length - start < 20 && !strchr(" \t\n;", source.chars[start - 1]))
    start--;
  if (start == source.length && start > 0) start--;
  while (start > 0 && utf8_continues(source.chars[start])) start--;
  return placed(match, ARGUMENT(1),
                (Span){ARGUMENT(0)->span.start + (uint32_t)start, ARGUMENT(0)->span.end});
}

FUNCTION(file) {
  const Sources *sources = &match->unit->report.sources;
  const Source *source = sources_find(sources, match->node->span.start);
  return leaf_of(match, KIND_STRING, text_of(source ? source->name : ""));
}

static Node *integer_leaf(Match *match, size_t integer) {
  char digits[24];
  return leaf_of(match, KIND_INTEGER,
                 (Text){digits, (size_t)snprintf(digits, sizeof digits, "%zu", integer)});
}

FUNCTION(length) { return integer_leaf(match, ARGUMENT(0)->count); }

FUNCTION(bits) {
  Nodes digits = {0};
  mpz_t number;
  if (mpz_init_set_str(number, symbol_name(ARGUMENT(0)->text), 10) != 0 || mpz_sgn(number) < 0)
    template_refuse(match, call, "@bits needs a natural number");
  else if (mpz_sgn(number) > 0)
    for (size_t i = mpz_sizeinbase(number, 2); i-- > 0;)
      vec_push(&digits, integer_leaf(match, (size_t)mpz_tstbit(number, i)));
  mpz_clear(number);
  return list_of(match, &digits);
}

FUNCTION(captures) {
  Text subject = text_in(match, ARGUMENT(0)), pattern = text_in(match, ARGUMENT(1));
  int error;
  PCRE2_SIZE offset;
  pcre2_code *code =
      pcre2_compile((PCRE2_SPTR)pattern.chars, pattern.length, PCRE2_UTF, &error, &offset, NULL);
  if (!code) template_refuse(match, call, "this regular expression is malformed");
  pcre2_match_data *data = code ? pcre2_match_data_create_from_pattern(code, NULL) : NULL;
  int count =
      data ? pcre2_match(code, (PCRE2_SPTR)subject.chars, subject.length, 0, 0, data, NULL) : 0;
  Nodes groups = {0};
  for (size_t i = 0; (int)i < count; i++) {
    const PCRE2_SIZE *ends = pcre2_get_ovector_pointer(data) + 2 * i;
    vec_push(&groups, leaf_of(match, KIND_STRING,
                              ends[0] < ends[1] ? (Text){subject.chars + ends[0], ends[1] - ends[0]}
                                                : text_of("")));
  }
  pcre2_match_data_free(data);
  pcre2_code_free(code);
  return list_of(match, &groups);
}

FUNCTION(find) {
  const Term *pattern = call->children[call->count - 1];
  Nodes found = {0};
  Map seen = {0};
  for (Walk walk = walk_start(ARGUMENT(0)); walk_next(&walk);) {
    if (!walk.entering) continue;
    pattern_forget(match, pattern);
    bool matches = pattern_match(match, pattern, walk.node);
    if (matches || ++*match->work > match->work_limit) walk_skip_children(&walk);
    if (matches &&
        (!node_is_leaf(walk.node) || !map_entry(&seen, node_identity(walk.node))->number++))
      vec_push(&found, walk.node);
  }
  map_free(&seen);
  return list_of(match, &found);
}

FUNCTION(without) {
  Map unwanted = {0};
  for (uint32_t i = 0; i < ARGUMENT(1)->count; i++)
    map_entry(&unwanted, node_identity(ARGUMENT(1)->children[i]));
  Nodes rest = {0};
  for (uint32_t i = 0; i < ARGUMENT(0)->count; i++) {
    Node *item = ARGUMENT(0)->children[i];
    if (!node_is_leaf(item) || !map_find(&unwanted, node_identity(item))) vec_push(&rest, item);
  }
  map_free(&unwanted);
  return list_of(match, &rest);
}

static Node *with_child(Match *match, const Node *node, uint32_t place, Node *child) {
  *match->work += 1 + node->count / 4;
  Node *made = node_new(&match->unit->arena, node->kind, node->span, node->count + 1, NULL);
  for (uint32_t i = 0; i < node->count; i++) made->children[i + (i >= place)] = node->children[i];
  made->children[place] = child;
  return made;
}

// A rule that takes one item off a list copies the rest, each time. These two take linear time.
FUNCTION(nest) {
  Node *inner = ARGUMENT(1), *const *items = ARGUMENT(0)->children;
  for (uint32_t i = ARGUMENT(0)->count; i-- > 0;)
    inner = with_child(match, items[i], items[i]->count, inner);
  return inner;
}

FUNCTION(chain) {
  Node *inner = ARGUMENT(0), *const *items = ARGUMENT(1)->children;
  for (uint32_t i = 0; i < ARGUMENT(1)->count; i++) inner = with_child(match, items[i], 0, inner);
  return inner;
}

static int by_text(const void *a, const void *b) {
  return strverscmp(symbol_name((*(Node *const *)a)->text), symbol_name((*(Node *const *)b)->text));
}

FUNCTION(sorted) {
  Node *list = copy(match, ARGUMENT(0));
  qsort(list->children, list->count, sizeof *list->children, by_text);
  return list;
}

FUNCTION(definition) {
  const Declaration *declaration =
      match->names ? names_declaration(match->names, ARGUMENT(0)) : NULL;
  return declaration ? declaration->node : list_of(match, &(Nodes){0});
}

static Node *renamed_leaf(Match *match, Node *name, const Map *inner_scopes, uint32_t mark) {
  const Declaration *declaration = names_declaration(match->names, name);
  if (!declaration || !map_find(inner_scopes, (uintptr_t)declaration->scope->node)) return name;
  name = copy(match, name);
  name->mark = mark;
  return name;
}

FUNCTION(renamed) {
  if (!match->names) return ARGUMENT(0);
  uint32_t mark = unit_fresh_mark(match->unit);
  Map inner_scopes = {0};
  Nodes built = {0};
  for (Walk walk = walk_start(ARGUMENT(0)); walk_next(&walk);) {
    if (walk.entering && walk.node->count) map_entry(&inner_scopes, (uintptr_t)walk.node);
    if (walk.entering) continue;
    Node *node = node_is_leaf(walk.node) ? renamed_leaf(match, walk.node, &inner_scopes, mark)
                                         : copy(match, walk.node);
    for (uint32_t i = node->count; i-- > 0 && built.count;) node->children[i] = vec_pop(&built);
    vec_push(&built, node);
  }
  Node *result = built.count ? vec_pop(&built) : ARGUMENT(0);
  vec_free(&built);
  map_free(&inner_scopes);
  return result;
}

static const Function functions[] = {
    {"text", ANY_ARITY, false, text},
    {"name", ANY_ARITY, false, name},
    {"leaf", 2, false, leaf},
    {"fresh", ANY_ARITY, false, fresh},
    {"apart", 1, false, apart},
    {"hidden", 1, false, hidden},
    {"known", 0, false, known},
    {"keep", 1, false, keep},
    {"at", 2, false, at},
    {"end", 2, false, end},
    {"file", 0, false, file},
    {"length", 1, false, length},
    {"bits", 1, false, bits},
    {"match", 2, false, captures},
    {"find", 2, true, find},
    {"without", 2, false, without},
    {"nest", 2, false, nest},
    {"chain", 2, false, chain},
    {"sorted", 1, false, sorted},
    {"definition", 1, false, definition},
    {"renamed", 1, false, renamed},
};

const Function *function_named(const char *wanted) {
  for (size_t i = 0; i < COUNT_OF(functions); i++)
    if (strcmp(functions[i].name, wanted) == 0) return &functions[i];
  return NULL;
}

const Function *function_find(Notation *in, const Node *call) {
  const char *wanted = symbol_name(call->children[0]->text);
  const Function *function = function_named(wanted);
  if (!function && !in->failed) {
    notation_fail(in, call->children[0]->span, "there is no function @%s", wanted);
    Spelling spelling = {.word = text_of(wanted)};
    for (size_t i = 0; i < COUNT_OF(functions); i++)
      spelling_consider(&spelling, text_of(functions[i].name));
    spelling_suggest(&spelling, in->report);
  }
  if (!function || function->arity == ANY_ARITY || (uint32_t)function->arity == call->count - 1)
    return function;
  notation_fail(in, call->span, "@%s takes %d argument%s", wanted, function->arity,
                function->arity == 1 ? "" : "s");
  return NULL;
}
