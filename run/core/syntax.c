// The forms of the core, and how each is read. share/doc/core.md says what they mean.
#include "reader.h"

static const Node *child_or_null(const Node *node, uint32_t index) {
  return index < node->count ? node->children[index] : NULL;
}

static bool is_leaf_of(const Node *node, Symbol kind) {
  return node->kind == kind && node_is_leaf(node);
}

// After a mistake, these give something harmless to go on with.
static const Node *expect_name(Reader *reader, const Node *node) {
  if (is_leaf_of(node, KIND_NAME)) return node;
  reader_refuse(reader, node, "where the core needs a name");
  return reader->return_label;
}

static const char *expect_string(Reader *reader, const Node *node) {
  if (!is_leaf_of(node, KIND_STRING)) reader_refuse(reader, node, "where the core needs a string");
  return symbol_name(node->text);
}

static Variable *declare(Reader *reader, Scope *scope, const Node *name, VariableKind kind) {
  Variable *variable = ARENA_NEW(reader->arena, Variable);
  variable->role = kind == VARIABLE_CONSTANT ? "constant" : NULL;
  if (node_is(name, "role") && name->count == 2) {
    variable->role = expect_string(reader, name->children[0]);
    name = name->children[1];
  }
  variable->name = expect_name(reader, name);
  variable->kind = kind;
  variable->scope = scope;
  *(scope->last ? &scope->last->next : &scope->first) = variable;
  scope->last = variable;
  return variable;
}

// What is deferred after this lies inside the scope.
static Scope *open_scope(Reader *reader, Span span) {
  Scope *scope = ARENA_NEW(reader->arena, Scope);
  scope->parent = reader->around.scope;
  scope->function = scope->parent ? scope->parent->function : NULL;
  scope->expr = reader_expr(reader, FORM_SCOPE, span, 2);
  scope->expr->scope = scope;
  scope->expr->children[0] = reader_expr(reader, FORM_SEQUENCE, span, 0);
  reader->around.scope = scope;
  return scope;
}

static Expr *read_scope(Reader *reader, const Node *node, const Syntax *syntax) {
  (void)syntax;
  Scope *scope = reader->around.declaring = open_scope(reader, node->span);
  reader_defer(reader, node->children[0], &scope->expr->children[1]);
  return scope->expr;
}

static void fill_with_block(Reader *reader, Scope *scope, const Node *label, const Node *body) {
  Expr *block = scope->expr->children[1] = reader_expr(reader, FORM_BLOCK, scope->expr->span, 1);
  block->variable = declare(reader, scope, label, VARIABLE_LABEL);
  reader_defer(reader, body, &block->children[0]);
}

static Expr *read_block(Reader *reader, const Node *node, const Syntax *syntax) {
  (void)syntax;
  Scope *scope = open_scope(reader, node->span);
  fill_with_block(reader, scope, node->children[0], node->children[1]);
  return scope->expr;
}

Expr *reader_function(Reader *reader, const char *name, Span span, const Node *parameters,
                      const Node *body) {
  Expr *lambda = reader_expr(reader, FORM_LAMBDA, span, 1);
  Scope *scope = reader->around.declaring = open_scope(reader, span);
  lambda->children[0] = scope->expr;
  lambda->function = scope->function = ARENA_NEW(reader->arena, Function);
  *lambda->function = (Function){name, span, scope};
  if (parameters && !node_is_list(parameters))
    reader_refuse(reader, parameters, "where the core needs a list of parameters");
  else if (parameters)
    for (; scope->parameter_count < parameters->count; scope->parameter_count++)
      declare(reader, scope, parameters->children[scope->parameter_count], VARIABLE_PLAIN);
  fill_with_block(reader, scope, reader->return_label, body);
  return lambda;
}

static Expr *read_lambda(Reader *reader, const Node *node, const Syntax *syntax) {
  (void)syntax;
  const char *name = node->count == 3 ? expect_string(reader, node->children[2]) : "anonymous";
  return reader_function(reader, name, node->span, node->children[0], node->children[1]);
}

// A FORM_SET or FORM_EXIT.
static Expr *named(Reader *reader, Form form, Span span, const Node *name, const Node *value) {
  Expr *expr = reader_expr(reader, form, span, 1);
  expr->name = expect_name(reader, name);
  reader_defer(reader, value, &expr->children[0]);
  return expr;
}

static Expr *read_named(Reader *reader, const Node *node, const Syntax *syntax) {
  return named(reader, syntax->form, node->span, node->children[0], child_or_null(node, 1));
}

static Expr *read_return(Reader *reader, const Node *node, const Syntax *syntax) {
  return named(reader, syntax->form, node->span, reader->return_label, child_or_null(node, 0));
}

static Expr *read_declaration(Reader *reader, const Node *node, const Syntax *syntax) {
  Variable *variable =
      declare(reader, reader->around.declaring, node->children[0], (VariableKind)syntax->detail);
  if (node->count == 1) return reader_constant(reader, node->span, VALUE_NIL);
  Expr *set = named(reader, FORM_SET, node->span, variable->name, node->children[1]);
  set->declares = true;
  return set;
}

// The definition moves to the start of its scope, and leaves nothing behind.
static Expr *read_function(Reader *reader, const Node *node, const Syntax *syntax) {
  Scope *scope = reader->around.scope = reader->around.declaring;
  Variable *variable = declare(reader, scope, node->children[0], (VariableKind)syntax->detail);
  Expr *set = named(reader, FORM_SET, node->span, variable->name, NULL);
  set->declares = true;
  const char *name =
      node->count == 4 ? expect_string(reader, node->children[3]) : variable_name(variable);
  set->children[0] = variable->routine =
      reader_function(reader, name, node->span, node->children[1], node->children[2]);

  Expr *definitions = reader_expr(reader, FORM_SEQUENCE, node->span, 2);
  definitions->children[0] = scope->expr->children[0];
  definitions->children[1] = set;
  scope->expr->children[0] = definitions;
  return reader_constant(reader, node->span, VALUE_NIL);
}

static Expr *read_try(Reader *reader, const Node *node, const Syntax *syntax) {
  Expr *expr = reader_expr(reader, syntax->form, node->span, 2);
  reader_defer(reader, node->children[0], &expr->children[0]);
  Scope *scope = open_scope(reader, node->span);
  declare(reader, scope, node->children[1], VARIABLE_PLAIN);
  scope->parameter_count = 1;
  reader_defer(reader, node->children[2], &scope->expr->children[1]);
  expr->children[1] = scope->expr;
  return expr;
}

static Expr *read_step(Reader *reader, const Node *node, const Syntax *syntax) {
  Expr *step = reader_expr(reader, syntax->form, node->span, 1);
  step->step_kind = node->count == 2 ? expect_string(reader, node->children[0]) : "statement";
  reader_defer(reader, node->children[node->count - 1], &step->children[0]);
  return step;
}

static Expr *read_constant(Reader *reader, const Node *node, const Syntax *syntax) {
  return reader_constant(reader, node->span, syntax->detail);
}

#define SYNTAX(name, least, most, read, form, detail)                                              \
  { name, least, most, read, form, detail, NULL }
#define PLAIN(name, least, most, form) SYNTAX(name, least, most, reader_plain, form, 0)
#define OPERATOR(name, operation) SYNTAX(name, 2, 2, reader_plain, FORM_OPERATOR, operation)

const Syntax core_syntax[] = {
    SYNTAX("nil", 0, 0, read_constant, FORM_CONSTANT, VALUE_NIL),
    SYNTAX("true", 0, 0, read_constant, FORM_CONSTANT, VALUE_TRUE),
    SYNTAX("false", 0, 0, read_constant, FORM_CONSTANT, VALUE_FALSE),
    SYNTAX("scope", 1, 1, read_scope, FORM_SCOPE, 0),
    SYNTAX("var", 1, 2, read_declaration, FORM_SET, VARIABLE_PLAIN),
    SYNTAX("const", 2, 2, read_declaration, FORM_SET, VARIABLE_CONSTANT),
    SYNTAX("set", 2, 2, read_named, FORM_SET, 0),
    SYNTAX("function", 3, 4, read_function, FORM_SET, VARIABLE_ROUTINE),
    SYNTAX("lambda", 2, 3, read_lambda, FORM_LAMBDA, 0),
    SYNTAX("return", 0, 1, read_return, FORM_EXIT, 0),
    SYNTAX("block", 2, 2, read_block, FORM_BLOCK, 0),
    SYNTAX("exit", 1, 2, read_named, FORM_EXIT, 0),
    SYNTAX("try", 3, 3, read_try, FORM_TRY, 0),
    SYNTAX("step", 1, 2, read_step, FORM_STEP, 0),
    SYNTAX("object", 3, 3, read_object, FORM_OBJECT, 0),
    SYNTAX("send", 2, ANY_COUNT, read_send, FORM_SEND, false),
    SYNTAX("send_inside", 2, ANY_COUNT, read_send, FORM_SEND, true),
    SYNTAX("overloaded", 2, 2, read_overloaded, FORM_OVERLOADED, 0),
    PLAIN("[]", 0, ANY_COUNT, FORM_SEQUENCE),
    PLAIN("call", 1, ANY_COUNT, FORM_CALL),
    PLAIN("tail_call", 1, ANY_COUNT, FORM_TAIL_CALL),
    PLAIN("if", 2, 3, FORM_IF),
    PLAIN("and", 2, 2, FORM_AND),
    PLAIN("or", 2, 2, FORM_OR),
    PLAIN("not", 1, 1, FORM_NOT),
    PLAIN("while", 2, 2, FORM_WHILE),
    PLAIN("repeat", 2, 2, FORM_REPEAT),
    PLAIN("finally", 2, 2, FORM_FINALLY),
    OPERATOR("add", OPERATOR_ADD),
    OPERATOR("sub", OPERATOR_SUB),
    OPERATOR("mul", OPERATOR_MUL),
    OPERATOR("div", OPERATOR_DIV),
    OPERATOR("mod", OPERATOR_MOD),
    OPERATOR("monus", OPERATOR_MONUS),
    OPERATOR("lt", OPERATOR_LT),
    OPERATOR("le", OPERATOR_LE),
    OPERATOR("gt", OPERATOR_GT),
    OPERATOR("ge", OPERATOR_GE),
    OPERATOR("eq", OPERATOR_EQ),
    OPERATOR("ne", OPERATOR_NE),
    {0},
};
