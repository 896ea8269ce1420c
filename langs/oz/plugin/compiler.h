// What the parts of the compiler share.
//
// A statement's function emits the statement's first instructions and plans jobs for its parts.
// They are done in order when it returns, so nesting lands on the agenda and not on the C stack.
#pragma once

#include "library.h"

typedef struct Compiler Compiler;

typedef struct Job {
  void (*run)(Compiler *compiler, const struct Job *job);
  const Node *node;
  uint32_t first;       // Of a list of statements, the next.
  const Pending *below; // What the book's stack holds under it.
  bool is_last;         // Nothing follows it in its procedure.
  int label;
  uint32_t mark; // A number of registers or of identifiers to go back to.
  Instruction instruction;
} Job;

// A procedure being compiled.
typedef struct {
  Code *code;
  Vec(Instruction) instructions;
  Values constants;
  Vec(Operand) sources; // Of what it captures, in the procedure around it.
  Identifier *last_capture;
  Map captured;    // Operand indexes plus one, by the Identifier.
  Vec(int) labels; // Their places among the instructions.
  uint32_t next_register;
  int open_tries;
  uint32_t last_line; // Of the last step.
} Builder;

struct Compiler {
  Oz *oz;
  Arena *arena;
  OuterLookup *lookup;
  bool is_library, has_failed;
  Vec(Builder) builders; // From the outermost.
  Vec(Job) agenda;
  Map visible;
  Vec(Identifier *) declared;
  const Pending *pending; // The statement being compiled.
  Vec(struct KnownCall) calls;
  Vec(Operand) operands; // Of the instruction being made.
};

// A call whose arity can be checked once the whole program is known.
typedef struct KnownCall {
  const Identifier *callee;
  const Node *call;
} KnownCall;

enum { ARITY_UNKNOWN = -1, ARITY_VARIES = -2 };

static inline Builder *builder_of(Compiler *compiler) { return &vec_last(&compiler->builders); }
static inline const Identifier *environment_of(const Compiler *compiler) {
  return compiler->declared.count ? vec_last(&compiler->declared) : NULL;
}
static inline bool node_has(const Node *node, const char *kind, uint32_t count) {
  return node->count == count && node_is(node, kind);
}
static inline bool is_identifier(const Node *node) {
  return node->kind == KIND_NAME && node_is_leaf(node);
}

// builder.c
void compiler_refuse(Compiler *compiler, const Node *node);
void builder_open(Compiler *compiler, const char *name, const Node *routine);
// Gives the code, with the sources of its captures in `compiler->operands`.
const Code *builder_close(Compiler *compiler);
// Takes `compiler->operands` for the instruction's.
void builder_emit(Compiler *compiler, Instruction instruction);
int builder_new_label(Compiler *compiler);
Operand builder_constant(Compiler *compiler, Value value);
Operand builder_registers(Compiler *compiler, uint32_t count);
Identifier *builder_declare(Compiler *compiler, const Node *name, Operand operand);
void builder_forget(Compiler *compiler, size_t declared_count);
Identifier *builder_find(const Compiler *compiler, const Node *name);
// Of an identifier or a constant.
Operand builder_operand(Compiler *compiler, const Node *node);
// VALUE_UNSET if the node is none.
Value builder_literal(Compiler *compiler, const Node *node);

// compile_values.c
void compile_binding(Compiler *compiler, const Node *target, const Node *value);
void compile_operation(Compiler *compiler, Operand target, const char *operator, const Node * left,
                       const Node *right);
// Emits the test, and declares the pattern's identifiers.
void compile_pattern(Compiler *compiler, const Node *subject, const Node *pattern, int otherwise);
