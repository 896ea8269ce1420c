// The instructions of the register machine.
//
// An instruction is a plain struct with room for three operands and a constant. That wastes some
// bytes, but nothing has to be decoded, and no program is too large for an operand.
#pragma once

#include "expr.h"

// R[n] is a register of the current frame. `a` is usually where the result goes, and `c` how far to
// jump. Each _K follows the instruction that it repeats with `constant` for its right operand.
// clang-format off
#define OPCODES(X)                                                                                 \
  X(MOVE)       /* R[a] = R[b] */                                                                  \
  X(CONSTANT)   /* R[a] = constant */                                                              \
  X(CHECK)      /* fail if R[a], which is `variable`, has no value */                              \
  X(GET)        /* R[a] = slot b of the environment c levels up; fail if it has no value */        \
  X(GET_NEAR)   /* the same where c is 0 */                                                        \
  X(SET)        /* slot b of the environment c levels up = R[a] */                                 \
  X(SET_NEAR)   /* the same where c is 0 */                                                        \
  X(ENTER)      /* open an environment for `scope` */                                              \
  X(LEAVE)      /* close `a` environments and drop `b` handlers */                                 \
  X(CLOSURE)    /* R[a] = `routine` in the current environment */                                  \
  X(ADD) X(ADD_K) X(SUB) X(SUB_K) X(MUL) X(MUL_K) /* R[a] = R[b] + R[c], and so on */              \
  X(DIV) X(DIV_K) X(MOD) X(MOD_K) X(MONUS) X(MONUS_K)                                              \
  X(LT) X(LT_K) X(LE) X(LE_K) X(GT) X(GT_K) /* jump if R[a] < R[b] is `sense`, and so on */        \
  X(GE) X(GE_K) X(EQ) X(EQ_K)                                                                      \
  X(SHIFT)      /* DIV_K where the constant is 2 to the power c */                                 \
  X(MASK)       /* MOD_K where the constant is a power of 2 */                                     \
  X(JUMP)                                                                                          \
  X(TEST)       /* jump if R[a], which must be a Boolean, is `sense` */                            \
  X(SHORTCUT)   /* try to do all but one of the R[a] rounds of `loop` in closed form */            \
  X(COUNT_DOWN) /* if R[a] is above 0, take 1 from it and jump */                                  \
  X(CALL)       /* R[a] = R[b] called with the c registers after it */                             \
  X(TAIL_CALL)  /* the same, in the place of this frame */                                         \
  X(PRIMITIVE)  /* R[a] = `primitive` called with the c registers from R[b] on */                  \
  X(OBJECT)     /* R[a] = an object of `blueprint`, from the registers from R[b] on */             \
  X(SEND)       /* R[a] = R[c]'s answer to the request of `site`; arguments follow R[b] */         \
  X(RETURN)     /* give R[a] to the caller */                                                      \
  X(HALT)       /* the program or entry ends with the value R[a] */                                \
  X(HANDLE)     /* push a handler of kind b that jumps, and uses R[a]; see unwind.h */             \
  X(ESCAPE)     /* leave the block whose token is R[a], with the value R[b] */                     \
  X(RESUME)     /* after a cleanup, go on with the unwinding that R[a] holds, if any */            \
  X(STEP)       /* a step of the kind `step_kind` begins */
// clang-format on

#define OPCODE_NAME(name) OP_##name,
typedef enum { OPCODES(OPCODE_NAME) } Opcode;

typedef struct {
  uint16_t opcode;
  bool sense;
  int32_t a, b, c;
  union {
    Value constant;
    const Variable *variable;
    const Scope *scope;
    const struct Routine *routine;
    const Primitive *primitive;
    Blueprint *blueprint;
    Site *site;
    struct CountedLoop *loop;
    const char *step_kind;
  };
} Instruction;

typedef struct Routine {
  const Instruction *code;
  int32_t arity, register_count;
  bool is_shown; // In the debugger and in stack traces.
  const Function *function;
  const Span *spans; // For each instruction.
  // For each instruction, how far to jump if its operands are no numbers, or 0. May be NULL.
  const int32_t *detours;
  size_t length;
} Routine;

typedef Vec(Routine *) Routines;

// Compiles the program and all functions in it into the runtime's arena, adds them to `routines`,
// and gives the program's. Its caller makes the environment of the program's own scope.
Routine *compile_program(Runtime *runtime, Expr *program, Routines *routines);
