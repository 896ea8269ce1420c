#include "operators.h"

static _Noreturn void refuse(Runtime *runtime, Operator operation, Value a, Value b) {
  const char *first = value_type_name(a), *second = value_type_name(b);
  switch (operation) {
  case OPERATOR_ADD: runtime_fail(runtime, FAULT_TYPE, "cannot add %s and %s", first, second);
  case OPERATOR_MUL: runtime_fail(runtime, FAULT_TYPE, "cannot multiply %s by %s", first, second);
  case OPERATOR_SUB:
  case OPERATOR_MONUS:
    runtime_fail(runtime, FAULT_TYPE, "cannot subtract %s from %s", second, first);
  case OPERATOR_DIV:
  case OPERATOR_MOD: runtime_fail(runtime, FAULT_TYPE, "cannot divide %s by %s", first, second);
  default: runtime_fail(runtime, FAULT_TYPE, "cannot compare %s with %s", first, second);
  }
}

// The order of UTF-8 bytes is that of the characters.
static Order compare_texts(Text a, Text b) {
  int sign = memcmp(a.chars, b.chars, a.length < b.length ? a.length : b.length);
  if (sign == 0) sign = (a.length > b.length) - (a.length < b.length);
  return sign < 0 ? ORDER_LESS : sign > 0 ? ORDER_GREATER : ORDER_EQUAL;
}

static Value satisfies(Order order, Operator operation) {
  if (order == ORDER_EQUAL)
    return boolean_value(operation == OPERATOR_LE || operation == OPERATOR_GE);
  bool wants_less = operation == OPERATOR_LT || operation == OPERATOR_LE;
  return boolean_value(order == (wants_less ? ORDER_LESS : ORDER_GREATER));
}

Value operator_apply(Runtime *runtime, Operator operation, Value a, Value b) {
  if (operation == OPERATOR_EQ) return boolean_value(value_equal(a, b));
  if (operation == OPERATOR_NE) return boolean_value(!value_equal(a, b));
  if (operator_compares(operation) && is_string(a) && is_string(b))
    return satisfies(compare_texts(as_text(a), as_text(b)), operation);
  if (!is_number(a) || !is_number(b)) refuse(runtime, operation, a, b);
  switch (operation) {
  case OPERATOR_ADD: return number_add(runtime, a, b);
  case OPERATOR_SUB: return number_subtract(runtime, a, b);
  case OPERATOR_MUL: return number_multiply(runtime, a, b);
  case OPERATOR_DIV: return number_divide(runtime, a, b);
  case OPERATOR_MOD: return number_modulo(runtime, a, b);
  case OPERATOR_MONUS:
    return number_compare(a, b) == ORDER_LESS ? small_value(0) : number_subtract(runtime, a, b);
  default: return satisfies(number_compare(a, b), operation);
  }
}
