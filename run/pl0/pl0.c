// Walks each function in turn. On the way down it finds what each expression is wanted for, and on
// the way up it puts the translations together.
#include "pl0.h"

#include "lower/lower.h"
#include "translator.h"

Translation translator_refuse(Translator *translator, const Expr *expr, const char *what) {
  // What is around or inside a refused expression would only be refused for the same reason.
  Report *report = &translator->runtime->unit->report;
  if (!report_failed(report))
    report_error(report, expr->span, "this cannot be translated: PL/0 has no %s", what);
  return (Translation){.value = formula_of(PHRASE("0"), true), .condition = PHRASE("0 = 0")};
}

Node *translator_place(Translator *translator, const Task *task) {
  return task->into ? task->into : translator_temporary(translator, "t");
}

// Judged by the expression that comes last in the function.
static bool has_result(const Expr *expr) {
  enum { MOST_CALLS_FOLLOWED = 100 };
  for (int calls = 0; calls < MOST_CALLS_FOLLOWED;) {
    switch (expr->form) {
    case FORM_CONSTANT: return is_number(expr->constant);
    case FORM_GET: return true;
    case FORM_OPERATOR: return !operator_compares(expr->operation);
    case FORM_PRIMITIVE: return primitive_has_value(expr->primitive);
    case FORM_SET:
    case FORM_WHILE:
    case FORM_REPEAT: return false;
    case FORM_IF: expr = expr->children[expr->children[2]->form == FORM_CONSTANT ? 2 : 1]; break;
    case FORM_CALL:
    case FORM_TAIL_CALL:
      if (expr->children[0]->form != FORM_GET || !expr->children[0]->variable->routine)
        return false;
      expr = expr->children[0]->variable->routine;
      calls++;
      break;
    default:
      if (expr->count == 0) return false;
      expr = expr->children[expr->count - 1];
    }
  }
  return false;
}

static void declare_scope(Translator *translator, const Scope *scope) {
  for (const Variable *variable = scope->first; variable; variable = variable->next) {
    if (variable->kind == VARIABLE_LABEL) continue;
    layout_declare(&translator->layout, translator->procedure, variable,
                   variable->routine && has_result(variable->routine));
    if (!variable->routine) vec_push(&translator->declared, variable);
  }
}

static bool gives_parents_value(ExprPlace place) {
  switch (place.parent->form) {
  case FORM_SEQUENCE:
  case FORM_SCOPE:
  case FORM_BLOCK:
  case FORM_STEP:
  case FORM_EXIT: return place.index + 1 == place.parent->count;
  case FORM_IF: return place.index > 0;
  default: return false;
  }
}

static Purpose purpose_of_operand(ExprPlace place) {
  switch (place.parent->form) {
  case FORM_SEQUENCE:
  case FORM_SCOPE: return FOR_EFFECT;
  case FORM_IF:
  case FORM_AND:
  case FORM_OR:
  case FORM_NOT: return FOR_CONDITION;
  case FORM_WHILE: return place.index == 0 ? FOR_CONDITION : FOR_EFFECT;
  case FORM_REPEAT: return place.index == 0 ? FOR_VALUE : FOR_EFFECT;
  case FORM_CALL:
  case FORM_TAIL_CALL: return place.index == 0 ? FOR_EFFECT : FOR_VALUE;
  case FORM_PRIMITIVE: return expr_is_string(place.expr) ? FOR_EFFECT : FOR_VALUE;
  default: return FOR_VALUE;
  }
}

static Task child_task(const Translator *translator, const Task *parent, ExprPlace place) {
  Form form = place.parent->form;
  Task task = {.expr = place.expr, .purpose = purpose_of_operand(place)};
  task.is_certain = parent->is_certain && (form == FORM_SEQUENCE || form == FORM_SCOPE ||
                                           form == FORM_BLOCK || form == FORM_STEP);
  if (form == FORM_SET) task.into = layout_name(&translator->layout, place.parent->variable);
  if (gives_parents_value(place)) task.purpose = parent->purpose, task.is_last = parent->is_last;
  return task;
}

static bool is_definition(const Expr *expr) {
  return expr->form == FORM_SET && expr->declares && expr->variable->routine == expr->children[0];
}

static bool enter(void *context, ExprPlace place) {
  Translator *translator = context;
  Task task = {place.expr, translator->procedure->result ? FOR_VALUE : FOR_EFFECT, .is_last = true,
               .is_certain = true};
  if (place.parent) task = child_task(translator, &vec_last(&translator->tasks), place);
  task.first_part = translator->parts.count;
  vec_push(&translator->tasks, task);
  if (place.expr->form == FORM_SCOPE) declare_scope(translator, place.expr->scope);
  return place.expr->form != FORM_LAMBDA && !is_definition(place.expr);
}

static Translation translate_get(Translator *translator, const Task *task) {
  const Variable *variable = task->expr->variable;
  map_entry(&translator->used, (uintptr_t)variable);
  if (variable->routine) return (Translation){0};
  return (Translation){.value = formula_of(layout_name(&translator->layout, variable), false)};
}

// PL/0's constants have their value from the start, so nothing may have read this one earlier.
static bool can_be_constant(const Translator *translator, const Task *task) {
  const Variable *variable = task->expr->variable;
  return variable->kind == VARIABLE_CONSTANT && variable->assignments == 1 && task->is_certain &&
         task->expr->children[0]->form == FORM_CONSTANT &&
         task->parts[0].value.tightness == BINDS_FACTOR &&
         is_integer(task->expr->children[0]->constant) && !translator->has_called &&
         !map_find(&translator->used, (uintptr_t)variable);
}

static Translation translate_set(Translator *translator, const Task *task) {
  if (is_definition(task->expr)) return (Translation){0};
  Node *name = layout_name(&translator->layout, task->expr->variable);
  const Translation *value = task->parts;
  if (can_be_constant(translator, task)) {
    layout_list_constant(&translator->layout, translator->procedure, name, value->value.text);
    map_entry(&translator->constants, (uintptr_t)task->expr->variable);
    return (Translation){0};
  }
  bool is_in_place = value->value.text == name && value->before.count;
  return (Translation){
      .before = is_in_place ? value->before : JOIN(value->before, ASSIGN(name, value->value.text))};
}

static Translation translate(Translator *translator, const Task *task) {
  switch (task->expr->form) {
  case FORM_CONSTANT: return translate_constant(translator, task);
  case FORM_GET: return translate_get(translator, task);
  case FORM_SET: return translate_set(translator, task);
  case FORM_OPERATOR: return translate_operator(translator, task);
  case FORM_PRIMITIVE: return translate_primitive(translator, task);
  case FORM_CALL:
  case FORM_TAIL_CALL: return translate_call(translator, task);
  case FORM_IF: return translate_if(translator, task);
  case FORM_AND:
  case FORM_OR:
  case FORM_NOT: return translate_logic(translator, task);
  case FORM_WHILE: return translate_while(translator, task);
  case FORM_REPEAT: return translate_repeat(translator, task);
  case FORM_LAMBDA: return translator_refuse(translator, task->expr, "functions as values");
  case FORM_OBJECT:
  case FORM_SEND:
  case FORM_OVERLOADED: return translator_refuse(translator, task->expr, "objects");
  case FORM_TRY:
  case FORM_FINALLY: return translator_refuse(translator, task->expr, "way to handle errors");
  case FORM_EXIT:
    if (!task->is_last ||
        task->expr->variable->scope != translator->procedure->lambda->function->scope)
      return translator_refuse(translator, task->expr, "way to leave early");
    return translate_sequence(translator, task);
  default: return translate_sequence(translator, task);
  }
}

// A formula whose value is not wanted is still worked out, since it may divide by zero.
static Translation fit_purpose(Translator *translator, const Task *task, Translation result) {
  if (task->purpose == FOR_VALUE && !result.value.text)
    return translator_refuse(translator, task->expr, "values but numbers");
  if (task->purpose == FOR_CONDITION && !result.condition)
    return translator_refuse(translator, task->expr, "conditions but comparisons");
  if (task->purpose == FOR_CONDITION) result.value.text = NULL;
  if (task->purpose != FOR_EFFECT) return result;
  if (result.value.text && !result.value.is_stable)
    result.before =
        JOIN(result.before, ASSIGN(translator_temporary(translator, "unused"), result.value.text));
  if (result.condition)
    result.before =
        JOIN(result.before, statement_if(translator->arena, result.condition, (Statements){0}));
  return (Translation){.before = result.before};
}

static void leave(void *context, ExprPlace place) {
  (void)place;
  Translator *translator = context;
  Task task = vec_pop(&translator->tasks);
  vec_reserve(&translator->parts, 1);
  task.parts = translator->parts.items + task.first_part;
  Translation result = fit_purpose(translator, &task, translate(translator, &task));
  translator->parts.count = task.first_part;
  vec_push(&translator->parts, result);
}

static void translate_procedure(Translator *translator, Procedure *procedure) {
  translator->procedure = procedure;
  translator->has_called = false;
  translator->declared.count = 0;
  const Scope *scope = procedure->lambda->function->scope;
  expr_walk(scope->expr, enter, leave, translator);
  Translation body = vec_pop(&translator->parts);

  const Variable *parameter = scope->first;
  for (uint32_t i = 0; i < scope->parameter_count; i++, parameter = parameter->next)
    procedure->body = JOIN(procedure->body, ASSIGN(layout_name(&translator->layout, parameter),
                                                   procedure->arguments[i]));
  procedure->body = JOIN(procedure->body, body.before);
  if (procedure->result)
    procedure->body = JOIN(procedure->body, ASSIGN(procedure->result, body.value.text));
  vec_each (variable, &translator->declared)
    if (!map_find(&translator->constants, (uintptr_t)*variable))
      layout_list_variable(&translator->layout, procedure,
                           layout_name(&translator->layout, *variable));
}

static bool note_floats(void *context, ExprPlace place) {
  const Expr *expr = place.expr;
  *(bool *)context |=
      (expr->form == FORM_CONSTANT && is_float(expr->constant)) ||
      (expr->form == FORM_PRIMITIVE && strcmp(expr->primitive->name, "read_number") == 0);
  return true;
}

static void translate_program(Runtime *runtime, Expr *program, Buffer *out) {
  Translator translator = {
      .runtime = runtime, .arena = &runtime->arena, .layout.arena = &runtime->arena};
  expr_walk(program, note_floats, NULL, &translator.has_floats);
  layout_add_program(&translator.layout, program);
  for (size_t i = 0; i < translator.layout.procedures.count; i++)
    translate_procedure(&translator, translator.layout.procedures.items[i]);
  if (!report_failed(&runtime->unit->report)) layout_write(&translator.layout, out);
  layout_free(&translator.layout);
  map_free(&translator.used);
  map_free(&translator.constants);
  vec_free(&translator.declared);
  vec_free(&translator.tasks);
  vec_free(&translator.parts);
}

bool pl0_translate(Unit *unit, const char *imports, Buffer *out) {
  Node *tree = lower_tree(unit, unit->tree, (LowerOptions){.imports = imports});
  const Plugin *plugin = tree ? language_plugin(unit->language) : NULL;
  if (plugin && plugin->machine)
    report_error(&unit->report, (Span){tree->span.start, tree->span.start},
                 "this cannot be translated: %s has a machine of its own", unit->language->title);
  if (unit_status(unit) != STATUS_OK) return false;

  // Nothing runs, but the program's literals are values in a heap.
  Runtime *runtime = runtime_new(unit, NULL, (RunOptions){0});
  runtime->plugin = plugin;
  Values literals = {0};
  Expr *program = expr_from_tree((ExprContext){.runtime = runtime, .constants = &literals}, tree);
  if (program) translate_program(runtime, program, out);
  vec_free(&literals);
  runtime_free(runtime);
  return unit_status(unit) == STATUS_OK;
}
