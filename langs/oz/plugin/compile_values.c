// Compiles what a variable is bound to, and the patterns of `case`.
#include "compiler.h"

// A record as it is written: `oz->fields` gets its features, each with the number of its part.
typedef struct {
  Value label;
  Node *const *parts;
  uint32_t count;
  bool is_open, has_variable_feature;
} Written;

static const Node *part_value(const Node *part) {
  return node_has(part, "Field", 2) ? part->children[1] : part;
}

// The label is VALUE_UNSET if the node is no record.
static Written written_record(const Node *node) {
  if (node_has(node, "Cons", 2)) return (Written){atom("|"), node->children, 2, false, false};
  if (node_has(node, "Tuple", 1))
    return (Written){atom("#"), node->children[0]->children, node->children[0]->count, false,
                     false};
  if (!node_has(node, "Record", 3) || !node_is_leaf(node->children[0])) return (Written){0};
  Written record = {symbol_value(node->children[0]->text), node->children[1]->children,
                    node->children[1]->count, node_is(node->children[2], "Open"), false};
  for (uint32_t i = 0; i < record.count; i++)
    record.has_variable_feature |=
        node_has(record.parts[i], "Field", 2) && is_identifier(record.parts[i]->children[0]);
  return record;
}

static Operand feature_operand(Compiler *compiler, const Node *part, int64_t *positions) {
  if (node_has(part, "Field", 2)) return builder_operand(compiler, part->children[0]);
  return builder_constant(compiler, small_value(++*positions));
}

// A record of the same shape, whose fields are the numbers of the parts.
static Value model_of(Compiler *compiler, const Node *node, Written record) {
  Oz *oz = compiler->oz;
  int64_t positions = 0;
  oz->fields.count = 0;
  for (uint32_t i = 0; i < record.count; i++) {
    const Node *part = record.parts[i];
    Value feature = node_has(part, "Field", 2) ? builder_literal(compiler, part->children[0])
                                               : small_value(++positions);
    fields_add(&oz->fields, is_feature(feature) ? feature : VALUE_UNIT, small_value(i));
    if (is_feature(feature)) continue;
    report_error(&oz->runtime->unit->report, part->span, "this cannot be a feature");
    compiler->has_failed = true;
  }
  Value model = record_from_fields(oz->runtime, record.label, &oz->fields);
  if (oz->fields.count == record.count) return model;
  report_error(&oz->runtime->unit->report, node->span, "this record has a feature twice");
  compiler->has_failed = true;
  return model;
}

static const Node *part_at(Written record, RecordShape model, size_t index) {
  return part_value(record.parts[as_small(model.fields[index])]);
}

static void compile_record(Compiler *compiler, Operand target, const Node *node, Written record) {
  Instruction instruction = {OP_ANY_RECORD, .a = target};
  Value model = record.has_variable_feature ? record.label : model_of(compiler, node, record);
  RecordShape shape = record_shape(model);
  int64_t positions = 0;
  for (uint32_t i = 0; record.has_variable_feature && i < record.count; i++) {
    vec_push(&compiler->operands, feature_operand(compiler, record.parts[i], &positions));
    vec_push(&compiler->operands, builder_operand(compiler, part_value(record.parts[i])));
  }
  for (size_t i = 0; i < shape.width; i++)
    vec_push(&compiler->operands, builder_operand(compiler, part_at(record, shape, i)));
  if (shape.width) instruction.opcode = is_cons(model) ? OP_CONS : OP_RECORD;
  instruction.b = is_cons(model) ? compiler->operands.items[0] : builder_constant(compiler, model);
  if (is_cons(model)) instruction.c = compiler->operands.items[1];
  builder_emit(compiler, instruction);
}

void compile_operation(Compiler *compiler, Operand target, const char *operator, const Node * left,
                       const Node *right) {
  static const struct {
    const char *operator, * builtin;
    Opcode opcode;
  } operations[] = {
      {"+", "Number.+", OP_ADD},        {"-", "Number.-", OP_SUBTRACT},
      {"*", "Number.*", OP_MULTIPLY},   {"<", "Value.<", OP_LESS},
      {">", "Value.>", OP_GREATER},     {"=<", "Value.=<", OP_AT_MOST},
      {">=", "Value.>=", OP_AT_LEAST},  {"==", "Value.==", OP_EQUAL},
      {"\\=", "Value.\\=", OP_OPERATE}, {"/", "Float./", OP_OPERATE},
      {"div", "Int.div", OP_OPERATE},   {"mod", "Int.mod", OP_OPERATE},
      {".", "Value..", OP_OPERATE},     {"~", "Number.~", OP_OPERATE},
      {"@", "Value.@", OP_OPERATE},     {"!!", "Value.!!", OP_OPERATE},
      {":=", "Value.:=", OP_OPERATE},
  };
  for (size_t i = 0; i < COUNT_OF(operations); i++) {
    if (strcmp(operations[i].operator, operator) != 0) continue;
    const Definition *definition = library_find(library_of(compiler->oz->runtime->unit->language),
                                                symbol_of(operations[i].builtin));
    builder_emit(compiler, (Instruction){operations[i].opcode, .a = target,
                                         .b = builder_operand(compiler, left),
                                         .c = builder_operand(compiler, right),
                                         .builtin = definition->builtin});
    return;
  }
  compiler_refuse(compiler, left);
}

void compile_binding(Compiler *compiler, const Node *target, const Node *value) {
  Operand place = builder_operand(compiler, target);
  Written record = written_record(value);
  Node *const *parts = value->children;
  if (record.label != VALUE_UNSET)
    compile_record(compiler, place, value, record);
  else if (node_has(value, "Binary", 3))
    compile_operation(compiler, place, symbol_name(parts[1]->text), parts[0], parts[2]);
  else if (node_has(value, "Unary", 2))
    compile_operation(compiler, place, symbol_name(parts[0]->text), parts[1], parts[1]);
  else
    builder_emit(compiler,
                 (Instruction){OP_BIND, .a = place, .b = builder_operand(compiler, value)});
}

void compile_pattern(Compiler *compiler, const Node *subject, const Node *pattern, int otherwise) {
  Instruction test = {OP_MATCH_CONSTANT, .jump = otherwise,
                      .a = builder_operand(compiler, subject)};
  Written record = written_record(pattern);
  bool is_unusual = record.is_open || record.has_variable_feature;
  Value model = record.label == VALUE_UNSET ? builder_literal(compiler, pattern)
                : is_unusual                ? record.label
                                            : model_of(compiler, pattern, record);
  if (model == VALUE_UNSET || pattern->kind == KIND_STRING) compiler_refuse(compiler, pattern);
  if (compiler->has_failed) return;
  int64_t positions = 0;
  for (uint32_t i = 0; is_unusual && i < record.count; i++)
    vec_push(&compiler->operands, feature_operand(compiler, record.parts[i], &positions));
  if (is_unusual || record.count)
    test.opcode = is_unusual ? OP_MATCH_ANY : is_cons(model) ? OP_MATCH_CONS : OP_MATCH_RECORD;
  test.is_open = record.is_open;
  test.b = builder_constant(compiler, model);
  test.c = builder_registers(compiler, record.count);
  builder_emit(compiler, test);
  for (uint32_t i = 0; i < record.count; i++) {
    const Node *part =
        is_unusual ? part_value(record.parts[i]) : part_at(record, record_shape(model), i);
    if (!node_is(part, "Wildcard"))
      builder_declare(compiler, part, (Operand){IN_REGISTERS, test.c.index + i});
  }
}
