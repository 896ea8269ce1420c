// Compiles the statements of the kernel language. The tree may come from anywhere, so each is
// checked.
#include "compiler.h"

static void compile_statement(Compiler *compiler, const Job *job);

static void plan(Compiler *compiler, Job job) { vec_push(&compiler->agenda, job); }

// A part that takes the place of the job's own statement on the book's stack.
static void plan_part(Compiler *compiler, const Job *job, const Node *part) {
  plan(compiler, (Job){compile_statement, part, .below = job->below, .is_last = job->is_last});
}

static void emit_planned(Compiler *compiler, const Job *job) {
  builder_of(compiler)->open_tries -= job->instruction.opcode == OP_END_TRY;
  builder_emit(compiler, job->instruction);
}

static void plan_emit(Compiler *compiler, Instruction instruction) {
  instruction.pending = compiler->pending;
  plan(compiler, (Job){emit_planned, .instruction = instruction});
}

// Branches exclude each other, so they can use the same registers; what follows them cannot.
static void place_label(Compiler *compiler, const Job *job) {
  Builder *builder = builder_of(compiler);
  builder->labels.items[job->label] = (int)builder->instructions.count;
  builder->next_register = job->mark == UINT32_MAX ? builder->code->register_count : job->mark;
  builder->last_line = 0;
}

static void plan_label(Compiler *compiler, int label, uint32_t free_register) {
  plan(compiler, (Job){place_label, .label = label, .mark = free_register});
}

static void forget(Compiler *compiler, const Job *job) { builder_forget(compiler, job->mark); }

static void plan_forgetting(Compiler *compiler, size_t declared_count) {
  plan(compiler, (Job){forget, .mark = (uint32_t)declared_count});
}

static const Pending *pending_over(Compiler *compiler, const Node *statement, uint32_t first,
                                   const Pending *below) {
  Pending pending = {statement, first, below ? below->height + 1 : 1, environment_of(compiler),
                     below};
  return arena_copy(compiler->arena, &pending, sizeof pending);
}

// A trace has every rule of the book. A debugger stops once for each line of the student's.
static void begin_step(Compiler *compiler, const char *rule, bool is_plumbing) {
  const RunOptions *options = &compiler->oz->runtime->options;
  Span span = pending_span(compiler->pending);
  if (compiler->is_library) return;
  if (options->seeded && !is_plumbing) builder_emit(compiler, (Instruction){.opcode = OP_YIELD});
  if (!options->counts_steps || !span_exists(span) || (is_plumbing && !options->traced)) return;
  if (!options->traced) {
    uint32_t line = sources_line(&compiler->oz->runtime->unit->report.sources, span.start);
    if (line == builder_of(compiler)->last_line) return;
    builder_of(compiler)->last_line = line;
  }
  builder_emit(compiler, (Instruction){OP_STEP, .rule = options->traced ? rule : "statement"});
}

static void end_statement(Compiler *compiler, const Job *job) {
  if (job->is_last) plan_emit(compiler, (Instruction){.opcode = OP_RETURN});
}

static void compile_sequence(Compiler *compiler, const Job *job) {
  const Node *list = job->node;
  if (job->first + 1 >= list->count) {
    if (list->count) plan_part(compiler, job, list->children[job->first]);
    if (!list->count) end_statement(compiler, job);
    return;
  }
  begin_step(compiler, "sequential composition", true);
  plan(compiler, (Job){compile_statement, list->children[job->first],
                       .below = pending_over(compiler, list, job->first + 1, job->below)});
  plan(compiler,
       (Job){compile_statement, list, job->first + 1, job->below, .is_last = job->is_last});
}

// The rules make the other clauses of a `case` a procedure $Else, which is only ever called last.
// Unless a trace should show that, its calls are jumps. Gives its body, or NULL.
static const Node *other_clauses(const Compiler *compiler, const Node *local) {
  const Node *names = local->children[0], *body = local->children[1];
  if (compiler->oz->runtime->options.traced || names->count != 1 || body->count < 2 ||
      !node_has(body->children[0], "Unify", 2))
    return NULL;
  const Node *name = names->children[0], *procedure = body->children[0]->children[1];
  bool fits =
      node_is_fresh(name) && name->text == symbol_of("Else") && node_has(procedure, "Proc", 3);
  return fits && node_has(procedure->children[2], "Routine", 2)
             ? procedure->children[2]->children[1]
             : NULL;
}

static void plan_alternative(Compiler *compiler, const Job *job, int label, uint32_t free_register,
                             const Node *alternative) {
  int end = builder_new_label(compiler);
  if (!job->is_last) plan_emit(compiler, (Instruction){OP_JUMP, .jump = end});
  plan_label(compiler, label, free_register);
  plan_part(compiler, job, alternative);
  plan_label(compiler, end, UINT32_MAX);
}

static void compile_local(Compiler *compiler, const Job *job) {
  const RunOptions *options = &compiler->oz->runtime->options;
  const Node *names = job->node->children[0], *otherwise = other_clauses(compiler, job->node);
  size_t declared = compiler->declared.count;
  begin_step(compiler, "variable declaration", true);
  for (uint32_t i = 0; i < names->count; i++) {
    const Node *name = names->children[i];
    Identifier *identifier = builder_declare(compiler, name, builder_registers(compiler, 1));
    bool is_wanted =
        options->traced || (!node_is_fresh(name) && (options->keeps_store || options->observed));
    if (is_wanted && !compiler->is_library)
      builder_emit(compiler,
                   (Instruction){OP_DECLARE, .a = identifier->operand, .identifier = identifier});
    if (otherwise)
      identifier->label = builder_new_label(compiler),
      identifier->arity = builder_of(compiler)->open_tries;
  }
  int label = otherwise ? vec_last(&compiler->declared)->label : 0;
  plan(compiler, (Job){compile_statement, job->node->children[1], otherwise != NULL, job->below,
                       .is_last = job->is_last});
  plan_forgetting(compiler, declared);
  if (otherwise) plan_alternative(compiler, job, label, UINT32_MAX, otherwise);
}

// A REPL's `declare`: the variables exist from now on, whatever becomes of the entry.
static void compile_kept(Compiler *compiler, const Job *job) {
  const Node *names = job->node->children[0];
  Oz *oz = compiler->oz;
  for (uint32_t i = 0; i < names->count; i++) {
    if (!is_identifier(names->children[i])) compiler_refuse(compiler, names->children[i]);
    vec_push(&oz->store, (Declared){names->children[i], variable_new(oz->runtime)});
    builder_declare(compiler, names->children[i],
                    builder_constant(compiler, vec_last(&oz->store).value));
  }
  plan_part(compiler, job, job->node->children[1]);
}

static void close_procedure(Compiler *compiler, const Job *job) {
  builder_forget(compiler, job->mark);
  Instruction instruction = job->instruction;
  instruction.code = builder_close(compiler);
  builder_emit(compiler, instruction);
}

static void plan_procedure(Compiler *compiler, Instruction instruction, const char *name,
                           const Node *routine, const Node *body) {
  size_t declared = compiler->declared.count;
  instruction.pending = compiler->pending;
  builder_open(compiler, name, routine);
  const Node *parameters = routine ? routine->children[0] : NULL;
  for (uint32_t i = 0; parameters && i < parameters->count;
       i++, builder_of(compiler)->code->arity++)
    builder_declare(compiler, parameters->children[i], builder_registers(compiler, 1));
  plan(compiler, (Job){compile_statement, body, .is_last = true});
  plan(compiler, (Job){close_procedure, .mark = (uint32_t)declared, .instruction = instruction});
}

static void compile_unify(Compiler *compiler, const Job *job) {
  const Node *target = job->node->children[0], *value = job->node->children[1];
  bool is_operation = node_is(value, "Binary") || node_is(value, "Unary");
  begin_step(compiler,
             is_identifier(value) ? "variable-variable binding"
             : is_operation       ? "built-in operation"
                                  : "value creation",
             false);
  if (node_has(value, "Proc", 3) && node_has(value->children[2], "Routine", 2)) {
    const Node *routine = value->children[2];
    Identifier *bound = builder_find(compiler, target);
    int arity = (int)routine->children[0]->count;
    if (bound && !bound->label)
      bound->arity = bound->arity == ARITY_UNKNOWN || bound->arity == arity ? arity : ARITY_VARIES;
    bool is_nameless = node_is_fresh(target) &&
                       (target->text == symbol_of("T") || target->text == symbol_of("Result"));
    plan_procedure(compiler, (Instruction){OP_CLOSURE, .a = builder_operand(compiler, target)},
                   is_nameless ? NULL : symbol_name(target->text), routine, routine->children[1]);
  } else {
    compile_binding(compiler, target, value);
  }
  end_statement(compiler, job);
}

static void compile_assign(Compiler *compiler, const Job *job) {
  begin_step(compiler, "cell assignment", false);
  compile_operation(compiler, builder_registers(compiler, 1), ":=", job->node->children[0],
                    job->node->children[1]);
  end_statement(compiler, job);
}

static void compile_apply(Compiler *compiler, const Job *job) {
  const Node *arguments = job->node->children[1];
  const Identifier *callee = builder_find(compiler, job->node->children[0]);
  if (callee && callee->label) {
    if (callee->owner != builder_of(compiler)->code ||
        callee->arity != builder_of(compiler)->open_tries)
      compiler_refuse(compiler, job->node);
    builder_emit(compiler,
                 (Instruction){OP_JUMP, .jump = compiler->has_failed ? 0 : callee->label});
    return;
  }
  begin_step(compiler, "procedure application", false);
  vec_push(&compiler->calls, (KnownCall){callee, job->node});
  // A debugger wants to go on seeing the main program.
  const RunOptions *options = &compiler->oz->runtime->options;
  bool keeps_frame = builder_of(compiler)->code->is_main && options->observed && !options->traced;
  Operand procedure = builder_operand(compiler, job->node->children[0]);
  for (uint32_t i = 0; i < arguments->count; i++)
    vec_push(&compiler->operands, builder_operand(compiler, arguments->children[i]));
  builder_emit(compiler, (Instruction){job->is_last && !keeps_frame ? OP_LAST_CALL : OP_CALL,
                                       .a = procedure});
  end_statement(compiler, job);
}

static void compile_if(Compiler *compiler, const Job *job) {
  begin_step(compiler, "conditional", false);
  Builder *builder = builder_of(compiler);
  Instruction test = {OP_IF, .jump = builder_new_label(compiler),
                      .a = builder_operand(compiler, job->node->children[0])};
  Instruction *before = builder->instructions.count ? &vec_last(&builder->instructions) : NULL;
  if (before && before->a.space == test.a.space && before->a.index == test.a.index)
    before->precedes_test = true;
  builder_emit(compiler, test);
  plan_part(compiler, job, job->node->children[1]);
  plan_alternative(compiler, job, test.jump, builder->next_register, job->node->children[2]);
}

// The one Clause(pattern, [], body) of a `case` or `try`.
static const Node *only_clause(Compiler *compiler, const Node *clauses) {
  const Node *clause = clauses->count == 1 ? clauses->children[0] : clauses;
  if (node_has(clause, "Clause", 3) && clause->children[1]->count == 0) return clause;
  compiler_refuse(compiler, clause);
  return NULL;
}

static void compile_case(Compiler *compiler, const Job *job) {
  const Node *clause = only_clause(compiler, job->node->children[1]);
  if (!clause) return;
  begin_step(compiler, "pattern matching", false);
  size_t declared = compiler->declared.count;
  int otherwise = builder_new_label(compiler);
  compile_pattern(compiler, job->node->children[0], clause->children[0], otherwise);
  builder_of(compiler)->last_line = 0;
  plan_part(compiler, job, clause->children[2]);
  plan_forgetting(compiler, declared);
  plan_alternative(compiler, job, otherwise, builder_of(compiler)->next_register,
                   job->node->children[2]);
}

static void compile_thread(Compiler *compiler, const Job *job) {
  begin_step(compiler, "thread creation", false);
  plan_procedure(compiler, (Instruction){.opcode = OP_THREAD}, "thread", NULL,
                 job->node->children[0]);
  end_statement(compiler, job);
}

static void compile_handler(Compiler *compiler, const Job *job) {
  size_t declared = compiler->declared.count;
  builder_declare(compiler, job->node->children[0], job->instruction.c);
  plan_part(compiler, job, job->node->children[2]);
  plan_forgetting(compiler, declared);
}

static void compile_try(Compiler *compiler, const Job *job) {
  const Node *clause = only_clause(compiler, job->node->children[1]);
  if (!clause) return;
  begin_step(compiler, "try", true);
  Instruction begin = {OP_TRY, .jump = builder_new_label(compiler),
                       .c = builder_registers(compiler, 1)};
  int end = builder_new_label(compiler);
  builder_emit(compiler, begin);
  builder_of(compiler)->open_tries++;
  const Pending *marker = pending_over(compiler, clause, 0, job->below);
  plan(compiler, (Job){compile_statement, job->node->children[0], .below = marker});
  if (compiler->oz->runtime->options.traced && !compiler->is_library)
    plan(compiler,
         (Job){emit_planned, .instruction = {OP_STEP, .rule = "catch", .pending = marker}});
  plan_emit(compiler, (Instruction){.opcode = OP_END_TRY});
  plan_emit(compiler, (Instruction){job->is_last ? OP_RETURN : OP_JUMP, .jump = end});
  plan_label(compiler, begin.jump, UINT32_MAX);
  plan(compiler, (Job){compile_handler, clause, .below = job->below, .is_last = job->is_last,
                       .instruction = begin});
  plan_label(compiler, end, UINT32_MAX);
}

static void compile_raise(Compiler *compiler, const Job *job) {
  const Node *value = job->node->children[0];
  if (node_has(value, "Body", 2) && value->children[1]->count == 1)
    value = value->children[1]->children[0];
  begin_step(compiler, "raise", false);
  builder_emit(compiler, (Instruction){OP_RAISE, .a = builder_operand(compiler, value)});
}

static void compile_skip(Compiler *compiler, const Job *job) {
  begin_step(compiler, "skip", false);
  end_statement(compiler, job);
}

static void compile_wrapped(Compiler *compiler, const Job *job) {
  plan_part(compiler, job, job->node->children[job->node->count - 1]);
}

static void compile_statement(Compiler *compiler, const Job *job) {
  static const struct {
    const char *kind;
    uint32_t count;
    void (*compile)(Compiler *, const Job *);
  } statements[] = {
      {"Unify", 2, compile_unify},   {"Local", 2, compile_local},  {"Apply", 2, compile_apply},
      {"Body", 2, compile_wrapped},  {"Else", 1, compile_wrapped}, {"If", 3, compile_if},
      {"Case", 3, compile_case},     {"Skip", 0, compile_skip},    {"Assign", 2, compile_assign},
      {"Thread", 1, compile_thread}, {"Try", 3, compile_try},      {"Raise", 1, compile_raise},
      {"Keep", 2, compile_kept},
  };
  compiler->pending = pending_over(compiler, job->node, job->first, job->below);
  if (node_is_list(job->node)) return compile_sequence(compiler, job);
  for (size_t i = 0; i < COUNT_OF(statements); i++)
    if (node_has(job->node, statements[i].kind, statements[i].count))
      return statements[i].compile(compiler, job);
  compiler_refuse(compiler, job->node);
}

static void check_arities(Compiler *compiler) {
  Oz *oz = compiler->oz;
  vec_each (known, &compiler->calls) {
    const Node *name = known->call->children[0];
    Value global = known->callee || compiler->lookup || !is_identifier(name)
                       ? VALUE_UNSET
                       : library_value(oz, name->text);
    int arity = known->callee          ? known->callee->arity
                : is_procedure(global) ? (int)procedure_arity(global)
                                       : ARITY_UNKNOWN;
    int given = (int)known->call->children[1]->count;
    if (arity < 0 || arity == given || node_is_fresh(name)) continue;
    Report *report = &oz->runtime->unit->report;
    report_error(report, known->call->span, "%s takes %d argument%s, but is given %d",
                 symbol_name(name->text), arity, arity == 1 ? "" : "s", given);
    report_hint(report, "%s", error_arity_hint((size_t)arity, (size_t)given));
    compiler->has_failed = true;
  }
}

static void free_compiler(Compiler *compiler) {
  while (compiler->builders.count) builder_close(compiler);
  vec_free(&compiler->builders);
  vec_free(&compiler->agenda);
  vec_free(&compiler->declared);
  vec_free(&compiler->calls);
  vec_free(&compiler->operands);
  map_free(&compiler->visible);
}

static const Code *compile(Compiler compiler, const Node *program) {
  builder_open(&compiler, NULL, NULL);
  builder_of(&compiler)->code->is_main = true;
  if (node_has(program, "Program", 2))
    plan(&compiler, (Job){compile_statement, program->children[0], .is_last = true});
  else
    compiler_refuse(&compiler, program);
  while (compiler.agenda.count && !compiler.has_failed) {
    Job job = vec_pop(&compiler.agenda);
    size_t before = compiler.agenda.count;
    job.run(&compiler, &job);
    vec_reverse_from(&compiler.agenda, before);
  }
  if (!compiler.has_failed) check_arities(&compiler);
  const Code *code = compiler.has_failed ? NULL : builder_close(&compiler);
  free_compiler(&compiler);
  return code;
}

const Code *compile_program(Oz *oz, const Node *program, OuterLookup *lookup) {
  return compile((Compiler){oz, &oz->runtime->arena, .lookup = lookup}, program);
}

// The program binds the procedure to its name, and does nothing else.
const Code *compile_library_procedure(Oz *oz, const Node *program) {
  const Code *code = compile((Compiler){oz, &oz->runtime->arena, .is_library = true}, program);
  return code && code->instructions[0].opcode == OP_CLOSURE ? code->instructions[0].code : NULL;
}
