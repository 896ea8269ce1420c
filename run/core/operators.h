// The operators in full. The VM does the common cases itself and comes here for the rest.
#pragma once

#include "expr.h"

Value operator_apply(Runtime *runtime, Operator operation, Value a, Value b);
