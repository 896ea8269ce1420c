// An example of a plugin that adds to the usual stages: a token filter, a tree pass and a
// primitive.
//
//   cc -shared -fPIC $(pkg-config --cflags lw) -o dice.so dice.c
#include <lw/plugin.h>

// Lets `d6` stand for `1d6`. The new token has a value, but takes up no room in the source.
static void imply_one_die(Unit *unit, const Source *source, Tokens *tokens) {
  (void)unit, (void)source;
  Symbol die = token_literal_kind(text_of("d"));
  Tokens result = {0};
  vec_each (token, tokens) {
    bool has_count = result.count && vec_last(&result).kind == KIND_INTEGER;
    Span before = {token->span.start, token->span.start};
    if (token->kind == die && !has_count)
      vec_push(&result, (Token){KIND_INTEGER, symbol_of("1"), before});
    vec_push(&result, *token);
  }
  vec_free(tokens);
  *tokens = result;
}

static Node *check_sides(Unit *unit, Node *tree, const Symbols *known) {
  (void)known;
  for (Walk walk = walk_start(tree); walk_next(&walk);) {
    if (!walk.entering || !node_is(walk.node, "Roll")) continue;
    const Node *sides = walk.node->children[1];
    if (strtod(symbol_name(sides->text), NULL) < 2)
      report_error(&unit->report, sides->span, "a die has at least 2 sides");
  }
  return tree;
}

// A tree may come from anywhere, so a primitive checks its arguments even after a pass has.
static int64_t at_least(Runtime *runtime, Value value, int64_t least) {
  if (!is_small(value) || as_small(value) < least)
    runtime_fail(runtime, FAULT_TYPE, "nobody has such dice");
  return as_small(value);
}

static PRIMITIVE(roll) {
  int64_t dice = at_least(runtime, arguments[0], 0), sides = at_least(runtime, arguments[1], 2);
  if (dice > SMALL_MAX / sides) runtime_fail(runtime, FAULT_ERROR, "the sum would be too large");
  int64_t sum = 0;
  while (dice-- > 0) {
    runtime_check_interrupt(runtime); // So that --timeout holds.
    sum += 1 + (int64_t)(runtime_random(runtime) % (uint64_t)sides);
  }
  return small_value(sum);
}

LW_PLUGIN(dice) = {
    .version = LW_PLUGIN_VERSION,
    .filter_tokens = imply_one_die,
    .passes = (const TreePass[]){{"check_sides", check_sides}, {0}},
    .primitives = (const Primitive[]){{"roll", 2, roll}, {0}},
};
