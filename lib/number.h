// Arithmetic on integers of any size and on floats. An operation with a float in it is done in
// floating point. Operands must be numbers; dividing an integer by zero fails the run.
#pragma once

#include "value.h"

Value integer_value(Runtime *runtime, int64_t integer);
// Drops the fraction. Fails the run on an infinity or NaN.
Value integer_from_double(Runtime *runtime, double number);
// The nearest double.
double number_to_double(Value number);

Value number_add(Runtime *runtime, Value a, Value b);
Value number_subtract(Runtime *runtime, Value a, Value b);
Value number_multiply(Runtime *runtime, Value a, Value b);
Value number_negate(Runtime *runtime, Value a);
// On integers it rounds down; on floats it does not round.
Value number_divide(Runtime *runtime, Value a, Value b);
// Has the sign of `b`.
Value number_modulo(Runtime *runtime, Value a, Value b);
// Rounds toward zero.
Value number_quotient(Runtime *runtime, Value a, Value b);
// Has the sign of `a`.
Value number_remainder(Runtime *runtime, Value a, Value b);
// A negative exponent gives a float.
Value number_power(Runtime *runtime, Value base, Value exponent);

typedef enum { ORDER_LESS = -1, ORDER_EQUAL, ORDER_GREATER, ORDER_NONE } Order;

// Exact, also between an integer and a float. ORDER_NONE if either is NaN.
Order number_compare(Value a, Value b);

// Digits in a radix from 2 to 36, after an optional sign; VALUE_UNSET for anything else.
Value integer_parse(Runtime *runtime, Text text, int radix);
// A decimal integer, or a float if there is a fraction or an exponent; else VALUE_UNSET.
Value number_parse(Runtime *runtime, Text text);
void number_write(Runtime *runtime, Buffer *out, Value number);
// As JavaScript does: the shortest digits that read back, and an exponent outside 1e-6 to 1e21.
void float_write(Buffer *out, double number);

// A finite magnitude is 0.DIGITS times ten to the power `point`.
typedef struct {
  char digits[18];
  int point;
} Decimal;

// The fewest digits that read back as the magnitude of `number`, for a language's own notation.
Decimal float_shortest(double number);
