// Translates numbers, operators, input, output and calls.
#include <math.h>

#include "translator.h"

// PL/0 has no exponents, so the digits are written out in full.
static void write_decimal(Buffer *out, double number) {
  Decimal decimal = float_shortest(number);
  int count = (int)strlen(decimal.digits), point = decimal.point;
  int first = point > 0 ? 0 : point - 1, end = count > point ? count : point + 1;
  for (int i = first; i < end; i++) {
    if (i == point) buffer_add_byte(out, '.');
    buffer_add_byte(out, (char)(i >= 0 && i < count ? decimal.digits[i] : '0'));
  }
}

static Formula number_formula(Translator *translator, Value number) {
  Runtime *runtime = translator->runtime;
  bool is_negative = number_compare(number, small_value(0)) == ORDER_LESS;
  if (is_negative) number = number_negate(runtime, number);
  buffer_truncate(&runtime->text, 0);
  if (is_integer(number))
    number_write(runtime, &runtime->text, number);
  else if (isfinite(as_float(number)))
    write_decimal(&runtime->text, as_float(number));
  else
    buffer_add_string(&runtime->text, "(1.0 / 0.0)");
  Formula formula = formula_of(phrase_word(translator->arena, buffer_string(&runtime->text)), true);
  return is_negative ? formula_negate(translator->arena, formula) : formula;
}

Translation translate_constant(Translator *translator, const Task *task) {
  Value constant = task->expr->constant;
  if (is_number(constant)) return (Translation){.value = number_formula(translator, constant)};
  if (!is_boolean(constant)) return (Translation){0};
  Node *always = PHRASE("0 = 0"), *never = PHRASE("0 # 0");
  return constant == VALUE_TRUE ? (Translation){.condition = always, .opposite = never}
                                : (Translation){.condition = never, .opposite = always};
}

static void stabilise(Translator *translator, Statements *before, Formula *formula) {
  if (formula->is_stable) return;
  Node *temporary = translator_temporary(translator, "t");
  *before = JOIN(*before, ASSIGN(temporary, formula->text));
  *formula = formula_of(temporary, true);
}

// Gives the statements that the parts from `first` on need, and their formulas in `values`. A value
// is saved if statements for a later part might change it.
static Statements gather(Translator *translator, const Task *task, uint32_t first,
                         Formula *values) {
  uint32_t count = task->expr->count, last_with_statements = 0;
  for (uint32_t i = first; i < count; i++)
    if (task->parts[i].before.count) last_with_statements = i;
  Statements before = {0};
  for (uint32_t i = first; i < count; i++) {
    before = JOIN(before, task->parts[i].before);
    values[i - first] = task->parts[i].value;
    if (i < last_with_statements) stabilise(translator, &before, &values[i - first]);
  }
  return before;
}

static Translation compare(Translator *translator, Operator operation, Statements before,
                           const Formula *values) {
  static const char *const patterns[][2] = {
      [OPERATOR_LT] = {"% < %", "% >= %"}, [OPERATOR_LE] = {"% <= %", "% > %"},
      [OPERATOR_GT] = {"% > %", "% <= %"}, [OPERATOR_GE] = {"% >= %", "% < %"},
      [OPERATOR_EQ] = {"% = %", "% # %"},  [OPERATOR_NE] = {"% # %", "% = %"},
  };
  Translation result = {before, .condition =
                                    PHRASE(patterns[operation][0], values[0].text, values[1].text)};
  if (operation >= OPERATOR_EQ || !translator->has_floats)
    result.opposite = PHRASE(patterns[operation][1], values[0].text, values[1].text);
  return result;
}

static bool is_simple(Formula formula) { return node_is_leaf(formula.text); }

static Translation modulo(Translator *translator, const Task *task, Statements before,
                          Formula *values) {
  if (translator->has_floats)
    return translator_refuse(translator, task->expr, "remainder of decimals");
  for (int i = 0; i < 2; i++)
    if (!is_simple(values[i])) stabilise(translator, &before, &values[i]);
  Arena *arena = translator->arena;
  Formula multiple =
      formula_infix(arena, formula_infix(arena, values[0], '/', values[1]), '*', values[1]);
  return (Translation){before, .value = formula_infix(arena, values[0], '-', multiple)};
}

static Translation monus(Translator *translator, const Task *task, Statements before,
                         const Formula *values) {
  Node *place = translator_place(translator, task);
  before =
      JOIN(before, ASSIGN(place, formula_infix(translator->arena, values[0], '-', values[1]).text));
  before = JOIN(
      before, statement_if(translator->arena, PHRASE("% < 0", place), ASSIGN(place, PHRASE("0"))));
  return (Translation){before, .value = formula_of(place, true)};
}

Translation translate_operator(Translator *translator, const Task *task) {
  Operator operation = task->expr->operation;
  Formula values[2] = {0};
  Statements before = gather(translator, task, 0, values);
  if (operator_compares(operation)) return compare(translator, operation, before, values);
  if (operation == OPERATOR_MOD) return modulo(translator, task, before, values);
  if (operation == OPERATOR_MONUS) return monus(translator, task, before, values);
  return (Translation){
      before, .value = formula_infix(translator->arena, values[0], "+-*/"[operation], values[1])};
}

bool primitive_has_value(const Primitive *primitive) {
  return strcmp(primitive->name, "print") != 0;
}

// Strings before the value are a label, as in "r: 5", and are left out.
static Translation print(Translator *translator, const Task *task) {
  const Expr *expr = task->expr;
  for (uint32_t i = 0; i + 1 < expr->count; i++)
    if (!expr_is_string(expr->children[i]))
      return translator_refuse(translator, expr, "way to print several values on one line");
  if (expr->count == 0 || !task->parts[expr->count - 1].value.text)
    return translator_refuse(translator, expr, "way to print anything but a number");
  const Translation *last = &task->parts[expr->count - 1];
  return (Translation){.before = JOIN(last->before, statement(PHRASE("! %", last->value.text)))};
}

static Translation assume_input(Translator *translator, const Task *task) {
  if (!translator->assumes_input)
    report_warning(&translator->runtime->unit->report, task->expr->span,
                   "PL/0 cannot tell when input has run out, so the translation needs every value");
  translator->assumes_input = true;
  return (Translation){.condition = PHRASE("0 = 0"), .always_holds = true};
}

Translation translate_primitive(Translator *translator, const Task *task) {
  const char *name = task->expr->primitive->name;
  if (strcmp(name, "print") == 0) return print(translator, task);
  if (strcmp(name, "read_integer") == 0 || strcmp(name, "read_natural") == 0 ||
      strcmp(name, "read_number") == 0) {
    Node *place = translator_place(translator, task);
    return (Translation){statement(PHRASE("@ %", place)), .value = formula_of(place, true)};
  }
  if (strcmp(name, "has_input") == 0) return assume_input(translator, task);
  const Translation *operand = task->parts;
  bool has_operand = task->expr->count == 1 && operand->value.text;
  if (has_operand && strcmp(name, "neg") == 0)
    return (Translation){operand->before,
                         .value = formula_negate(translator->arena, operand->value)};
  if (has_operand && strcmp(name, "odd") == 0)
    return (Translation){operand->before, .condition = PHRASE("ODD %", operand->value.text)};
  return translator_refuse(translator, task->expr,
                           text_format(translator->arena, "counterpart of '%s'", name));
}

Translation translate_call(Translator *translator, const Task *task) {
  const Expr *call = task->expr, *callee = call->children[0];
  const Procedure *procedure =
      callee->form == FORM_GET ? layout_routine(&translator->layout, callee->variable) : NULL;
  if (!procedure || callee->variable->assignments != 1)
    return translator_refuse(translator, call, "functions as values");
  if (procedure->lambda->function->scope->parameter_count != call->count - 1)
    return translator_refuse(translator, call, "call with the wrong number of arguments");
  translator->has_called = true;
  Formula *values = ARENA_ARRAY(translator->arena, Formula, call->count);
  Statements before = gather(translator, task, 1, values);
  for (uint32_t i = 0; i + 1 < call->count; i++)
    before = JOIN(before, ASSIGN(procedure->arguments[i], values[i].text));
  before = JOIN(before, statement(PHRASE("CALL %", procedure->name)));
  return (Translation){
      before, .value = formula_of(task->purpose == FOR_EFFECT ? NULL : procedure->result, false)};
}
