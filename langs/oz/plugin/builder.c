// The procedures under construction: their instructions, constants, registers and identifiers.
#include "compiler.h"

void compiler_refuse(Compiler *compiler, const Node *node) {
  if (!compiler->has_failed)
    report_failure(&compiler->oz->runtime->unit->report, STATUS_USAGE, node->span,
                   "this '%s' is not in the kernel language", symbol_name(node->kind));
  compiler->has_failed = true;
}

void builder_open(Compiler *compiler, const char *name, const Node *routine) {
  Code *code = ARENA_NEW(compiler->arena, Code);
  *code = (Code){.is_shown = !compiler->is_library, .name = name, .routine = routine};
  vec_push(&compiler->builders, (Builder){.code = code});
  builder_new_label(compiler); // So that no label is 0.
}

const Code *builder_close(Compiler *compiler) {
  Builder builder = vec_pop(&compiler->builders);
  vec_each (instruction, &builder.instructions)
    if (instruction->jump)
      instruction->jump =
          builder.labels.items[instruction->jump] - (int)(instruction - builder.instructions.items);
  Code *code = builder.code;
  code->instructions = vec_keep(&builder.instructions, compiler->arena);
  code->length = builder.instructions.count;
  code->constants = vec_keep(&builder.constants, compiler->arena);
  code->capture_count = (uint32_t)builder.sources.count;
  code->ready_arity = code->arity;
  if (code->is_shown) vec_push(&compiler->oz->codes, code);
  compiler->operands.count = 0;
  vec_each (source, &builder.sources) vec_push(&compiler->operands, *source);
  vec_free(&builder.instructions);
  vec_free(&builder.constants);
  vec_free(&builder.sources);
  vec_free(&builder.labels);
  map_free(&builder.captured);
  return code;
}

void builder_emit(Compiler *compiler, Instruction instruction) {
  instruction.count = (uint32_t)compiler->operands.count;
  instruction.operands = vec_keep(&compiler->operands, compiler->arena);
  if (!instruction.pending) instruction.pending = compiler->pending;
  compiler->operands.count = 0;
  vec_push(&builder_of(compiler)->instructions, instruction);
}

int builder_new_label(Compiler *compiler) {
  vec_push(&builder_of(compiler)->labels, 0);
  return (int)builder_of(compiler)->labels.count - 1;
}

Operand builder_constant(Compiler *compiler, Value value) {
  if (is_object(value)) vec_push(&compiler->oz->constants, value);
  vec_push(&builder_of(compiler)->constants, value);
  return (Operand){IN_CONSTANTS, (uint32_t)builder_of(compiler)->constants.count - 1};
}

Operand builder_registers(Compiler *compiler, uint32_t count) {
  Builder *builder = builder_of(compiler);
  builder->next_register += count;
  if (builder->code->register_count < builder->next_register)
    builder->code->register_count = builder->next_register;
  return (Operand){IN_REGISTERS, builder->next_register - count};
}

Identifier *builder_declare(Compiler *compiler, const Node *name, Operand operand) {
  if (!is_identifier(name)) compiler_refuse(compiler, name);
  MapEntry *entry = map_entry(&compiler->visible, node_identity(name));
  Identifier *identifier = ARENA_NEW(compiler->arena, Identifier);
  *identifier = (Identifier){
      name,          operand, environment_of(compiler), builder_of(compiler)->code, entry->pointer,
      ARITY_UNKNOWN, 0};
  vec_push(&compiler->declared, identifier);
  return entry->pointer = identifier;
}

void builder_forget(Compiler *compiler, size_t declared_count) {
  while (compiler->declared.count > declared_count) {
    const Identifier *identifier = vec_pop(&compiler->declared);
    map_put(&compiler->visible, node_identity(identifier->name), identifier->hidden);
  }
}

Identifier *builder_find(const Compiler *compiler, const Node *name) {
  return is_identifier(name) ? map_get(&compiler->visible, node_identity(name)) : NULL;
}

static Operand capture(Compiler *compiler, Builder *builder, const Identifier *identifier,
                       Operand source) {
  vec_push(&builder->sources, source);
  map_entry(&builder->captured, (uintptr_t)identifier)->number = builder->sources.count;
  Identifier *captured = ARENA_NEW(compiler->arena, Identifier);
  *captured = (Identifier){
      identifier->name, {IN_CLOSURE, (uint32_t)builder->sources.count - 1}, .owner = builder->code};
  *(builder->last_capture ? &builder->last_capture->outer : &builder->code->captures) = captured;
  builder->last_capture = captured;
  return captured->operand;
}

// Each procedure between the identifier's own and this one captures it too.
static Operand reach(Compiler *compiler, const Identifier *identifier) {
  Builder *builder = builder_of(compiler);
  const MapEntry *known = NULL;
  while (builder->code != identifier->owner &&
         !(known = map_find(&builder->captured, (uintptr_t)identifier)))
    builder--;
  Operand operand =
      known ? (Operand){IN_CLOSURE, (uint32_t)known->number - 1} : identifier->operand;
  while (builder != builder_of(compiler))
    operand = capture(compiler, ++builder, identifier, operand);
  return operand;
}

Value builder_literal(Compiler *compiler, const Node *node) {
  Runtime *runtime = compiler->oz->runtime;
  Text text = symbol_text(node->text);
  if (!node_is_leaf(node))
    return node_has(node, "True", 0)    ? VALUE_TRUE
           : node_has(node, "False", 0) ? VALUE_FALSE
           : node_has(node, "Unit", 0)  ? VALUE_UNIT
                                        : VALUE_UNSET;
  if (node->kind == KIND_INTEGER || node->kind == KIND_FLOAT) return number_parse(runtime, text);
  if (node->kind == KIND_STRING) return string_of(runtime, text);
  return node->kind == KIND_NAME ? VALUE_UNSET : symbol_value(node->text);
}

static Value outer_value(Compiler *compiler, const Node *name) {
  Oz *oz = compiler->oz;
  Value value = compiler->lookup ? compiler->lookup(oz, name) : VALUE_UNSET;
  if (value == VALUE_UNSET && !name->mark) value = library_value(oz, name->text);
  if (value != VALUE_UNSET) return value;
  if (!compiler->has_failed)
    report_error(&oz->runtime->unit->report, name->span, "the variable '%s' is not declared",
                 symbol_name(name->text));
  compiler->has_failed = true;
  return VALUE_UNIT;
}

Operand builder_operand(Compiler *compiler, const Node *node) {
  const Identifier *identifier = builder_find(compiler, node);
  if (identifier) return reach(compiler, identifier);
  Value value = is_identifier(node) ? outer_value(compiler, node) : builder_literal(compiler, node);
  if (value == VALUE_UNSET) compiler_refuse(compiler, node);
  return builder_constant(compiler, value == VALUE_UNSET ? VALUE_UNIT : value);
}
