// Kernel statements as the machine runs them.
//
// The book's machine keeps a stack of (statement, environment) pairs. This one runs instructions in
// frames of registers, which comes to the same and is quick. Each instruction knows the Pending
// statements that the book's stack would hold there, so that a trace can show them.
//
// A register starts empty, which stands for a variable that nobody has seen yet. If its first use
// binds it, the value goes straight into the register, and no variable is ever made.
#pragma once

#include "terms.h"

typedef enum { IN_REGISTERS, IN_CLOSURE, IN_CONSTANTS } Space;

typedef struct {
  uint32_t space, index;
} Operand;

// An identifier in scope; `outer` leads to the others.
typedef struct Identifier {
  const Node *name;
  Operand operand;
  const struct Identifier *outer;
  const struct Code *owner;
  struct Identifier *hidden; // The compiler's: what the name meant before.
  int arity;                 // The compiler's: of the procedure that it is bound to, if known.
  int label;                 // The compiler's: where a call of it jumps to, or 0.
} Identifier;

typedef struct Pending {
  const Node *statement; // A list stands for its items from `first` on; a Clause for a `catch`.
  uint32_t first, height;
  const Identifier *environment;
  const struct Pending *below;
} Pending;

static inline Span pending_span(const Pending *pending) {
  const Node *node = pending->statement;
  bool is_rest = node_is_list(node) && pending->first < node->count;
  return (is_rest ? node->children[pending->first] : node)->span;
}

// clang-format off
#define OPCODES(X)                                                                                 \
  X(BIND)           /* a = b */                                                                    \
  X(CONS)           /* a = b|c */                                                                  \
  X(RECORD)         /* a = a record like the constant b, of the operands */                        \
  X(ANY_RECORD)     /* a = a record with the label b; the operands are features and fields */      \
  X(CLOSURE)        /* a = `code` with the operands as its contextual environment */               \
  X(OPERATE)        /* a = `builtin` of b and c */                                                 \
  X(ADD) X(SUBTRACT) X(MULTIPLY) /* the same, but quick on small integers */                       \
  X(LESS) X(GREATER) X(AT_MOST) X(AT_LEAST) X(EQUAL)                                               \
  X(IF)             /* jump unless a is true */                                                    \
  X(MATCH_CONSTANT) /* jump unless a is b */                                                       \
  X(MATCH_CONS)     /* jump unless a is a pair; put its parts in the registers from c on */        \
  X(MATCH_RECORD)   /* the same for a record like the constant b */                                \
  X(MATCH_ANY)      /* the same for the label b and the features in the operands */                \
  X(JUMP)                                                                                          \
  X(CALL)           /* {a operands} */                                                             \
  X(LAST_CALL)                                                                                     \
  X(RETURN)                                                                                        \
  X(THREAD)         /* start `code` as CLOSURE would make it */                                    \
  X(TRY)            /* an exception goes to the register c, and jumps */                           \
  X(END_TRY)                                                                                       \
  X(RAISE)          /* a */                                                                        \
  X(DECLARE)        /* make the variable of `identifier` now, since somebody is looking */         \
  X(STEP)           /* `rule` is about to be applied */                                            \
  X(YIELD)          /* with a seed, another thread may get a turn here */
// clang-format on

#define OPCODE_NAME(name) OP_##name,
typedef enum { OPCODES(OPCODE_NAME) } Opcode;

typedef struct {
  uint8_t opcode;
  bool is_open;       // A pattern that ends in `...`.
  bool precedes_test; // A comparison: the next instruction is an IF on its result.
  int32_t jump;
  Operand a, b, c;
  uint32_t count;
  const Operand *operands;
  union {
    const struct Code *code;
    const struct Builtin *builtin;
    const Identifier *identifier;
    const char *rule;
  };
  const Pending *pending;
} Instruction;

typedef struct Code {
  const Instruction *instructions;
  const Value *constants;
  uint32_t arity, register_count, capture_count;
  uint32_t ready_arity; // The same once it is loaded, so that a call checks both at once.
  bool is_shown;        // It is the student's, and not the library's.
  bool is_main;         // Of the program or an entry.
  size_t length;
  const char *name;                    // NULL if it has none.
  const Node *routine;                 // Its parameters and body.
  const Identifier *captures;          // Linked in order.
  const struct Definition *definition; // Of a library procedure that is still to be loaded.
} Code;

typedef struct {
  Object object;
  const Code *code;
  Value captured[];
} Closure;

extern const ObjectType closure_type;

static inline Closure *closure_new(Runtime *runtime, const Code *code) {
  Closure *closure =
      heap_allocate(runtime, &closure_type, sizeof *closure + code->capture_count * sizeof(Value));
  closure->code = code;
  return closure;
}

// Gives the value of a name that the code does not declare, or VALUE_UNSET.
typedef Value OuterLookup(Oz *oz, const Node *name);

// These give NULL after telling the unit why. `lookup` may be NULL.
const Code *compile_program(Oz *oz, const Node *program, OuterLookup *lookup);
const Code *compile_library_procedure(Oz *oz, const Node *program);
