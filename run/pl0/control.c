// Translates control. PL/0 has no ELSE, AND, OR or NOT, so flags that are 0 or 1 stand in for them.
#include "translator.h"

#define IF(condition, body) statement_if(translator->arena, condition, body)
#define WHILE(condition, body) statement_while(translator->arena, condition, body)
#define RAISE(flag) ASSIGN(flag, PHRASE("1"))
#define LOWER(flag) ASSIGN(flag, PHRASE("0"))

Translation translate_sequence(Translator *translator, const Task *task) {
  Translation result = {0};
  for (uint32_t i = 0; i < task->expr->count; i++) {
    Statements before = JOIN(result.before, task->parts[i].before);
    result = task->parts[i];
    result.before = before;
  }
  return result;
}

// These look at no more than `*budget` expressions, and say yes if that is not enough.
static bool may_read(const Expr *expr, const Variable *variable, int *budget) {
  if (--*budget < 0) return true;
  if (expr->form == FORM_GET) return expr->variable == variable;
  for (uint32_t i = 0; i < expr->count; i++)
    if (may_read(expr->children[i], variable, budget)) return true;
  return false;
}

static bool may_change(const Expr *branch, const Expr *condition, int *budget) {
  if (--*budget < 0 || branch->form == FORM_CALL || branch->form == FORM_TAIL_CALL) return true;
  if (branch->form == FORM_SET && may_read(condition, branch->variable, budget)) return true;
  for (uint32_t i = 0; i < branch->count; i++)
    if (may_change(branch->children[i], condition, budget)) return true;
  return false;
}

// Two IFs. The second may test the opposite only if the first branch cannot have changed it.
static Statements choose(Translator *translator, const Expr *expr, const Translation *test,
                         Statements then, Statements otherwise) {
  if (test->always_holds) return then;
  if (!otherwise.count) return IF(test->condition, then);
  if (!then.count && test->opposite) return IF(test->opposite, otherwise);
  int budget = 300;
  if (test->opposite && !test->before.count &&
      !may_change(expr->children[1], expr->children[0], &budget))
    return JOIN(IF(test->condition, then), IF(test->opposite, otherwise));
  Node *flag = translator_temporary(translator, "otherwise");
  Statements first = JOIN(RAISE(flag), IF(test->condition, JOIN(LOWER(flag), then)));
  return JOIN(first, IF(PHRASE("% = 1", flag), otherwise));
}

static Statements record(Translator *translator, Node *variable, const Translation *part) {
  if (!variable) return part->before;
  if (part->value.text) return JOIN(part->before, ASSIGN(variable, part->value.text));
  return JOIN(part->before, JOIN(LOWER(variable), IF(part->condition, RAISE(variable))));
}

static Translation flag_condition(Translator *translator, Statements before, Node *flag) {
  return (Translation){before, .condition = PHRASE("% = 1", flag),
                       .opposite = PHRASE("% = 0", flag)};
}

Translation translate_if(Translator *translator, const Task *task) {
  const Translation *test = &task->parts[0];
  Node *result = task->purpose == FOR_EFFECT ? NULL : translator_temporary(translator, "t");
  Statements then = record(translator, result, &task->parts[1]),
             otherwise = record(translator, result, &task->parts[2]);
  bool has_default = result && task->expr->children[2]->form == FORM_CONSTANT;
  Statements choice = has_default ? JOIN(otherwise, IF(test->condition, then))
                                  : choose(translator, task->expr, test, then, otherwise);
  Statements before = JOIN(test->before, choice);
  if (task->purpose == FOR_CONDITION) return flag_condition(translator, before, result);
  return (Translation){before, .value = formula_of(result, true)};
}

Translation translate_logic(Translator *translator, const Task *task) {
  const Translation *first = &task->parts[0];
  Form form = task->expr->form;
  if (form == FORM_NOT && first->opposite)
    return (Translation){first->before, .condition = first->opposite, .opposite = first->condition};
  Node *flag = translator_temporary(translator, "holds");
  Translation result = flag_condition(translator, record(translator, flag, first), flag);
  if (form == FORM_NOT)
    return (Translation){result.before, .condition = result.opposite, .opposite = result.condition};
  Node *is_undecided = form == FORM_AND ? result.condition : result.opposite;
  result.before = JOIN(result.before, IF(is_undecided, record(translator, flag, &task->parts[1])));
  return result;
}

Translation translate_while(Translator *translator, const Task *task) {
  const Translation *test = &task->parts[0];
  Statements body = task->parts[1].before;
  if (!test->before.count) return (Translation){.before = WHILE(test->condition, body)};
  Node *flag = translator_temporary(translator, "again");
  Statements round =
      JOIN(JOIN(LOWER(flag), test->before), IF(test->condition, JOIN(RAISE(flag), body)));
  return (Translation){.before = JOIN(RAISE(flag), WHILE(PHRASE("% = 1", flag), round))};
}

Translation translate_repeat(Translator *translator, const Task *task) {
  Node *count = translator_temporary(translator, "rounds");
  Statements round = JOIN(task->parts[1].before, ASSIGN(count, PHRASE("% - 1", count)));
  return (Translation){.before = JOIN(record(translator, count, &task->parts[0]),
                                      WHILE(PHRASE("% > 0", count), round))};
}
