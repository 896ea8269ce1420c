// Turns a core tree into expressions, from the root down. The tree may come from anywhere, so every
// node is checked. The forms themselves are in syntax.c.
#include "primitives.h"
#include "reader.h"

Expr *reader_expr(Reader *reader, Form form, Span span, uint32_t count) {
  Expr *expr = arena_allocate(reader->arena, sizeof *expr + count * sizeof(Expr *));
  expr->form = form;
  expr->span = span;
  expr->count = count;
  return expr;
}

Expr *reader_constant(Reader *reader, Span span, Value value) {
  Expr *expr = reader_expr(reader, FORM_CONSTANT, span, 0);
  expr->constant = value;
  if (is_object(value)) vec_push(reader->context.constants, value);
  return expr;
}

void reader_defer(Reader *reader, const Node *node, Expr **result) {
  if (node)
    vec_push(&reader->unread, (Unread){node, result, reader->around});
  else
    *result = reader_constant(reader, NO_SPAN, VALUE_NIL);
}

Expr *reader_refuse(Reader *reader, const Node *node, const char *expectation) {
  report_failure(&reader->context.runtime->unit->report, STATUS_USAGE, node->span,
                 "the rules made '%s' of this, %s", symbol_name(node->kind), expectation);
  return reader_constant(reader, node->span, VALUE_NIL);
}

Expr *reader_plain(Reader *reader, const Node *node, const Syntax *syntax) {
  uint32_t count = syntax->most == ANY_COUNT ? node->count : (uint32_t)syntax->most;
  Expr *expr = reader_expr(reader, syntax->form, node->span, count);
  if (syntax->form == FORM_OPERATOR) expr->operation = (Operator)syntax->detail;
  if (syntax->form == FORM_PRIMITIVE) expr->primitive = syntax->primitive;
  for (uint32_t i = 0; i < count; i++)
    reader_defer(reader, i < node->count ? node->children[i] : NULL, &expr->children[i]);
  return expr;
}

static Expr *read_leaf(Reader *reader, const Node *leaf) {
  if (leaf->kind == KIND_NAME) {
    Expr *expr = reader_expr(reader, FORM_GET, leaf->span, 0);
    expr->name = leaf;
    return expr;
  }
  Runtime *runtime = reader->context.runtime;
  Text text = symbol_text(leaf->text);
  Value value = VALUE_UNSET;
  if (leaf->kind == KIND_STRING) value = string_value(runtime, text);
  if (leaf->kind == KIND_INTEGER) value = integer_parse(runtime, text, 10);
  if (leaf->kind == KIND_FLOAT) value = number_parse(runtime, text);
  if (value == VALUE_UNSET)
    return reader_refuse(reader, leaf, "which is no name, number or string");
  if (leaf->kind == KIND_FLOAT) value = float_value(runtime, number_to_double(value));
  return reader_constant(reader, leaf->span, value);
}

static Expr *refuse_unknown(Reader *reader, const Node *node) {
  Expr *expr = reader_refuse(reader, node, "which is not part of the core");
  Spelling spelling = {.word = symbol_text(node->kind)};
  for (size_t i = 0; i < reader->operations.capacity; i++) {
    const MapEntry *entry = &reader->operations.entries[i];
    if (entry->used) spelling_consider(&spelling, symbol_text((Symbol)entry->key));
  }
  Report *report = &reader->context.runtime->unit->report;
  if (!spelling_suggest(&spelling, report))
    report_hint(report, "the language needs a rule for '%s'", symbol_name(node->kind));
  return expr;
}

static Expr *read_node(Reader *reader, const Node *node) {
  if (node_is_leaf(node)) return read_leaf(reader, node);
  const Syntax *syntax = map_get(&reader->operations, node->kind);
  if (!syntax) return refuse_unknown(reader, node);
  bool too_few = node->count < (uint32_t)syntax->least;
  if (!too_few && (syntax->most == ANY_COUNT || node->count <= (uint32_t)syntax->most))
    return syntax->read(reader, node, syntax);
  const char *bound = syntax->least == syntax->most ? "" : too_few ? "at least " : "at most ";
  return reader_refuse(reader, node,
                       text_format(reader->arena, "with %u operands where it takes %s%d",
                                   node->count, bound, too_few ? syntax->least : syntax->most));
}

static void learn_primitives(Reader *reader, const Primitive *primitives) {
  for (const Primitive *primitive = primitives; primitive && primitive->name; primitive++) {
    Syntax *syntax = ARENA_NEW(reader->arena, Syntax);
    int least = primitive->arity == ANY_COUNT ? 0 : primitive->arity;
    *syntax = (Syntax){primitive->name, least, primitive->arity, reader_plain,
                       FORM_PRIMITIVE,  0,     primitive};
    map_put(&reader->operations, symbol_of(primitive->name), syntax);
  }
}

// A plugin's come last and win, so that no later addition to the core can break it.
static void learn_operations(Reader *reader) {
  for (const Syntax *syntax = core_syntax; syntax->name; syntax++)
    map_put(&reader->operations, symbol_of(syntax->name), (void *)syntax);
  for (const Primitive *const *table = core_primitives; *table; table++)
    learn_primitives(reader, *table);
  const Plugin *plugin = reader->context.runtime->plugin;
  if (plugin) learn_primitives(reader, plugin->primitives);
}

// A scope around the whole program is the program's own.
static const Node *unwrap(const Node *tree) {
  while (tree && tree->count == 1 && (node_is_list(tree) || node_is(tree, "scope")))
    tree = tree->children[0];
  return tree;
}

static void free_reader(void *resource) {
  Reader *reader = resource;
  vec_free(&reader->unread);
  map_free(&reader->operations);
}

Expr *expr_read(ExprContext context, const Node *tree) {
  // In the arena, because making a huge constant may fail the run from under us.
  Arena *arena = &context.runtime->arena;
  Reader *reader = ARENA_NEW(arena, Reader);
  *reader = (Reader){.context = context, .arena = arena, .around = {context.outer, NULL}};
  arena_defer(arena, free_reader, reader);
  reader->return_label = node_leaf(arena, KIND_NAME, symbol_of("(return)"), NO_SPAN);
  learn_operations(reader);

  Expr *program = reader_function(reader, NULL, tree ? tree->span : NO_SPAN, NULL, unwrap(tree));
  while (reader->unread.count) {
    Unread next = vec_pop(&reader->unread);
    size_t before = reader->unread.count;
    reader->around = next.around;
    *next.result = read_node(reader, next.node);
    vec_reverse_from(&reader->unread, before); // So that the leftmost child is read first.
  }
  free_reader(reader);
  return program;
}
