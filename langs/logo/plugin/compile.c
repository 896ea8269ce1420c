// Compiles one instruction to postfix code.
//
// Only its number of inputs says where a call ends, and the instruction before may have changed
// that, which is why no more is compiled at a time. This is the shunting-yard algorithm: calls,
// operators and parentheses that still lack something wait on the stack `opens`.
#include "scan.h"

typedef struct {
  Logo *logo;
  Lexeme next;
  Cursor cursor; // Before `next`.
  Span span;     // Of the tokens taken.
} Compiler;

static void trace_code(Runtime *runtime, Object *object) {
  const Code *code = (Code *)object;
  heap_mark(runtime, code->after.cell);
  heap_mark(runtime, code->after.lines);
  heap_mark_object(runtime, code->next);
  for (size_t i = 0; i < code->count; i++) heap_mark(runtime, code->ops[i].constant);
}

static const ObjectType code_type = {"code", trace_code, NULL};

static Lexeme take(Compiler *compiler) {
  Lexeme taken = compiler->next;
  compiler->span = span_join(compiler->span, taken.span);
  compiler->cursor = taken.after;
  compiler->next = scan(compiler->logo, taken.after);
  return taken;
}

static void emit(Logo *logo, Op op) {
  logo_reserve(logo, &logo->ops, 1);
  logo->ops.items[logo->ops.count++] = op;
}

static Opcode opcode_for(const Name *name, size_t count) {
  static const struct {
    const char *name;
    size_t count;
    Opcode code;
  } short_cuts[] = {
      {"+", 2, OP_ADD},         {"-", 2, OP_SUBTRACT}, {"<", 2, OP_LESS},
      {">", 2, OP_GREATER},     {"=", 2, OP_EQUAL},    {"if", 2, OP_IF},
      {"output", 1, OP_OUTPUT}, {"op", 1, OP_OUTPUT},  {"stop", 0, OP_STOP},
  };
  if (name->procedure) return OP_CALL;
  for (size_t i = 0; i < COUNT_OF(short_cuts); i++)
    if (count == short_cuts[i].count && strcmp(name->text, short_cuts[i].name) == 0)
      return short_cuts[i].code;
  return OP_BUILTIN;
}

static _Noreturn void fail_too_few(Logo *logo, const Op *call) {
  fail_at(logo, ERROR_TOO_FEW, call->span, "not enough inputs to %s", call->name->text);
}

static void emit_call(Logo *logo, Op call) {
  const Arity *arity = name_arity(call.name);
  if ((int)call.count < arity->least) fail_too_few(logo, &call);
  if ((int)call.count > arity->most)
    fail_at(logo, ERROR_TOO_MANY, call.span, "too many inputs to %s", call.name->text);
  call.code = opcode_for(call.name, call.count);
  emit(logo, call);
}

static Open *innermost(Logo *logo) { return logo->opens.count ? &vec_last(&logo->opens) : NULL; }

static void open_up(Logo *logo, Open open) {
  logo_reserve(logo, &logo->opens, 1);
  logo->opens.items[logo->opens.count++] = open;
}

static Op call_of(Lexeme lexeme) { return (Op){.name = lexeme.name, .span = lexeme.span}; }

// What was compiled last becomes an input of the call.
static void add_input(Logo *logo, Op *call) {
  vec_last(&logo->ops).consumer = call->name;
  call->count++;
}

enum { COMPARISON = 1, SUM, PRODUCT, POWER, SIGN };

static int precedence_of(Lexeme lexeme) {
  if (lexeme.kind != TOKEN_OPERATOR) return 0;
  char symbol = lexeme.name->text[0];
  return symbol == '^'           ? POWER
         : strchr("*/%", symbol) ? PRODUCT
         : strchr("+-", symbol)  ? SUM
                                 : COMPARISON;
}

static _Noreturn void fail_unclosed(Logo *logo, const Open *open) {
  fail_at(logo, ERROR_UNCLOSED, open->op.span, "')' not found");
}

static _Noreturn void fail_no_operand(Logo *logo, Lexeme found) {
  const Open *open = innermost(logo);
  if (found.kind == TOKEN_OPERATOR)
    fail_too_few(logo, &(Op){.name = found.name, .span = found.span});
  if (open && (open->kind == OPEN_CALL || open->kind == OPEN_OPERATOR))
    fail_too_few(logo, &open->op);
  if (open && found.kind == TOKEN_END) fail_unclosed(logo, open);
  fail_at(logo, ERROR_UNOPENED, found.span, "unexpected ')'");
}

// Each of the next functions says whether an operand is complete.

// After a parenthesis, a procedure takes all inputs up to the closing one. But `(xcor + 1)` is a
// sum.
static bool start_parenthesis(Compiler *compiler, Lexeme parenthesis) {
  Logo *logo = compiler->logo;
  Lexeme head = compiler->next;
  const Arity *arity = head.kind == TOKEN_NAME ? name_arity(head.name) : NULL;
  if (!arity || (arity->usual == 0 && scan(logo, head.after).kind == TOKEN_OPERATOR)) {
    open_up(logo, (Open){OPEN_GROUP, .op = call_of(parenthesis)});
    return false;
  }
  take(compiler);
  if (compiler->next.kind != TOKEN_CLOSE) {
    open_up(logo, (Open){OPEN_VARIADIC, .op = call_of(head)});
    return false;
  }
  take(compiler);
  emit_call(logo, call_of(head));
  return true;
}

static bool start_call(Logo *logo, Lexeme lexeme) {
  const Arity *arity = name_arity(lexeme.name);
  if (!arity)
    emit(logo, (Op){OP_UNKNOWN, .name = lexeme.name, .span = lexeme.span});
  else if (arity->usual == 0)
    emit_call(logo, call_of(lexeme));
  else
    open_up(logo, (Open){OPEN_CALL, .op = call_of(lexeme)});
  return !arity || arity->usual == 0;
}

// `-x` is `0 - x`, but binds tightest.
static bool start_negation(Logo *logo, Lexeme minus) {
  const Open *open = innermost(logo);
  if (minus.name->text[0] != '-' || (minus.ends_word && !(open && open->kind == OPEN_GROUP)))
    fail_no_operand(logo, minus);
  emit(logo, (Op){OP_CONSTANT, .constant = small_value(0), .span = minus.span});
  open_up(logo, (Open){OPEN_OPERATOR, SIGN, call_of(minus)});
  add_input(logo, &innermost(logo)->op);
  return false;
}

static bool start_operand(Compiler *compiler) {
  Logo *logo = compiler->logo;
  Lexeme lexeme = take(compiler);
  switch (lexeme.kind) {
  case TOKEN_CONSTANT:
    emit(logo, (Op){has_type(lexeme.constant, &logo_procedure_type) ? OP_DEFINE : OP_CONSTANT,
                    .constant = lexeme.constant, .span = lexeme.span});
    return true;
  case TOKEN_VARIABLE:
    emit(logo, (Op){OP_VARIABLE, .name = lexeme.name, .span = lexeme.span});
    return true;
  case TOKEN_NAME: return start_call(logo, lexeme);
  case TOKEN_OPEN: return start_parenthesis(compiler, lexeme);
  case TOKEN_SIGN:
  case TOKEN_OPERATOR: return start_negation(logo, lexeme);
  default: fail_no_operand(logo, lexeme);
  }
}

// `if` takes a second list if one follows.
static bool wants_more(const Compiler *compiler, const Op *call) {
  if ((int)call->count < name_arity(call->name)->usual) return true;
  return call->count == 2 && strcmp(call->name->text, "if") == 0 &&
         compiler->next.kind == TOKEN_CONSTANT && is_chain(compiler->next.constant);
}

// Hands a complete operand to what waits for it, which may thereby become complete in turn.
static bool hand_over(Compiler *compiler, Open *open) {
  Logo *logo = compiler->logo;
  bool is_bracketed = open->kind == OPEN_GROUP || open->kind == OPEN_VARIADIC;
  if (open->kind != OPEN_GROUP) add_input(logo, &open->op);
  if (open->kind == OPEN_CALL && wants_more(compiler, &open->op)) return false;
  if (is_bracketed && compiler->next.kind != TOKEN_CLOSE) {
    if (compiler->next.kind == TOKEN_END) fail_unclosed(logo, open);
    if (open->kind == OPEN_VARIADIC) return false;
    const Op *last = &vec_last(&logo->ops);
    if (last->code == OP_UNKNOWN && last->name->value == VALUE_UNSET)
      fail_at(logo, ERROR_UNKNOWN, last->span, "I don't know how  to %s", last->name->text);
    fail_at(logo, ERROR_TOO_MANY, compiler->next.span, "too much inside ()'s");
  }
  if (is_bracketed) take(compiler);
  if (open->kind != OPEN_GROUP) emit_call(logo, open->op);
  logo->opens.count--;
  return true;
}

static void compile_expression(Compiler *compiler) {
  Logo *logo = compiler->logo;
  for (bool has_operand = false;;) {
    Open *open = innermost(logo);
    int precedence = precedence_of(compiler->next);
    if (!has_operand) {
      has_operand = start_operand(compiler);
    } else if (precedence > (open ? open->precedence : 0)) {
      open_up(logo, (Open){OPEN_OPERATOR, precedence, call_of(take(compiler))});
      add_input(logo, &innermost(logo)->op);
      has_operand = false;
    } else if (open) {
      has_operand = hand_over(compiler, open);
    } else {
      return;
    }
  }
}

static Cursor skip_line_ends(Cursor cursor) {
  while (cursor.cell == VALUE_NIL && cursor.lines != VALUE_NIL)
    cursor = (Cursor){first_of(cursor.lines), rest_of(cursor.lines), 0};
  return cursor;
}

static Code *finish(Logo *logo, Cursor after, Span span) {
  emit(logo, (Op){after.cell == VALUE_NIL ? OP_LAST : OP_NEXT, .span = span});
  size_t size = logo->ops.count * sizeof(Op);
  Code *code = heap_allocate(logo->runtime, &code_type, sizeof(Code) + size);
  *code = (Code){code->object, logo->epoch, after, NULL, span, logo->ops.count};
  memcpy(code->ops, logo->ops.items, size);
  return code;
}

// A definition is no step, and an empty list is one, so that the limit on steps ends `forever []`.
Code *compile_instruction(Logo *logo, Cursor cursor) {
  cursor = skip_line_ends(cursor);
  Compiler compiler = {logo, scan(logo, cursor), cursor, NO_SPAN};
  logo->ops.count = logo->opens.count = 0;
  bool is_empty = compiler.next.kind == TOKEN_END;
  bool is_step = is_empty ? logo->activations.count > 0 && logo_top(logo)->kind == RUNS_CONTINUATION
                          : !has_type(compiler.next.constant, &logo_procedure_type);
  if (is_step && logo->runtime->options.counts_steps) emit(logo, (Op){.code = OP_STEP});
  if (!is_empty) compile_expression(&compiler);
  if (logo->ops.count && logo->ops.items[0].code == OP_STEP)
    logo->ops.items[0].span = compiler.span;
  return finish(logo, skip_line_ends(compiler.cursor), compiler.span);
}

Code *compile_application(Logo *logo, Name *name, Value inputs) {
  if (!name_arity(name)) fail_unknown(logo, name);
  logo->ops.count = 0;
  if (logo->runtime->options.counts_steps) emit(logo, (Op){.code = OP_STEP});
  chain_each (cell, inputs) emit(logo, (Op){OP_CONSTANT, .constant = first_of(cell)});
  emit_call(logo, (Op){.count = (uint32_t)chain_count(inputs), .name = name});
  return finish(logo, (Cursor){VALUE_NIL, VALUE_NIL, 0}, NO_SPAN);
}
