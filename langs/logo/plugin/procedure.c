// Defining procedures, calling them, and returning.
//
// A last call takes its caller's place. With dynamic scope the callee must still see the caller's
// variables, so they stay; but binding one of them again only overwrites it. Space is then bounded
// by the number of names, however long the chain of calls.
#include "logo.h"

// Shallower calls all keep their frames, for the sake of error messages and the debugger.
enum { DEPTH_KEPT = 100 };

static void trace_procedure(Runtime *runtime, Object *object) {
  const Procedure *procedure = (Procedure *)object;
  heap_mark(runtime, procedure->inputs);
  heap_mark(runtime, procedure->body);
  heap_mark_object(runtime, procedure->code);
  for (size_t i = 0; i < procedure->parameter_count; i++) {
    heap_mark(runtime, procedure->parameters[i].lines);
    heap_mark_object(runtime, procedure->parameters[i].code);
  }
}

const ObjectType logo_procedure_type = {"a procedure", trace_procedure, NULL};

static _Noreturn void fail_title(Logo *logo, Span span) {
  fail_at(logo, ERROR_BAD_INPUT, span,
          "inputs come in this order: :required [:optional default] [:rest] and a number");
}

static Value without_colon(Logo *logo, Value word, Span span) {
  if (!is_spelt(word)) fail_title(logo, span);
  Text text = TEXT_OF(word);
  return text.chars[0] == ':' ? word_new(logo, (Text){text.chars + 1, text.length - 1}) : word;
}

// Gives the input as `text` shows it.
static Value add_input(Logo *logo, Procedure *procedure, Value input, Span span) {
  Arity *arity = &procedure->arity;
  double usual = 0;
  if (numeral_read(input, &usual)) {
    if (usual < arity->least || usual > arity->most) fail_title(logo, span);
    arity->usual = (int)usual;
    return input;
  }
  Value word = without_colon(logo, is_pair(input) ? first_of(input) : input, span);
  if (procedure->rest || (!is_pair(input) && arity->least < arity->most)) fail_title(logo, span);
  if (is_pair(input) && rest_of(input) == VALUE_NIL) {
    procedure->rest = name_of(logo, word);
    arity->most = MANY;
  } else {
    procedure->parameters[procedure->parameter_count++] =
        (Parameter){name_of(logo, word), is_pair(input) ? rest_of(input) : VALUE_NIL, NULL};
    arity->most++;
  }
  if (!is_pair(input)) arity->usual = ++arity->least;
  return is_pair(input) ? pair_new(logo, word, rest_of(input)) : word;
}

// Turns each default into the line `.default "name expression`, before those of the later ones.
static void chain_defaults(Logo *logo, Procedure *procedure) {
  Value lines = procedure->body;
  for (size_t i = procedure->parameter_count; i-- > (size_t)procedure->arity.least;) {
    Parameter *parameter = &procedure->parameters[i];
    buffer_truncate(&logo->letters, 0);
    buffer_format(&logo->letters, "\"%s", parameter->name->text);
    Value line = pair_new(logo, word_new(logo, buffer_text(&logo->letters)), parameter->lines);
    line = pair_new(logo, word_new(logo, text_of(".default")), line);
    parameter->lines = lines = pair_new(logo, line, lines);
  }
}

Procedure *procedure_new(Logo *logo, Name *name, Value inputs, Value body, Span span) {
  size_t size = sizeof(Procedure) + chain_count(inputs) * sizeof(Parameter);
  Procedure *procedure = heap_allocate(logo->runtime, &logo_procedure_type, size);
  *procedure = (Procedure){procedure->object, name, .body = body};
  Builder shown = NO_ITEMS;
  chain_each (cell, inputs)
    builder_add(logo, &shown, add_input(logo, procedure, first_of(cell), span));
  procedure->inputs = shown.list;
  chain_defaults(logo, procedure);
  return procedure;
}

static _Noreturn void fail_primitive(Logo *logo, const Name *name) {
  fail_at(logo, ERROR_PRIMITIVE, NO_SPAN, "%s is a primitive", name->text);
}

void procedure_erase(Logo *logo, Name *name) {
  if (name->is_reserved) fail_primitive(logo, name);
  name->procedure = NULL;
  logo->epoch++;
}

void procedure_define(Logo *logo, Procedure *procedure) {
  procedure_erase(logo, procedure->name);
  procedure->name->procedure = procedure;
}

const Procedure *want_procedure(Logo *logo, const Name *name) {
  if (!name_arity(name)) fail_unknown(logo, name);
  if (!name->procedure) fail_primitive(logo, name);
  return name->procedure;
}

// Follows the call's value down through the lists that it ends. Gives the operation whose value
// would be the procedure's: an input of `output`, or its last instruction. NULL if more is to do.
static const Activation *last_call_of_routine(const Logo *logo) {
  const Activation *at = logo_top(logo);
  while (at->kind == RUNS_LIST && at->op[1].code == OP_LAST) at--;
  if (at->kind != RUNS_LIST && at->kind != RUNS_PROCEDURE) return NULL;
  if (at->op[1].code == OP_LAST) return at;
  if (at->op[1].code != OP_OUTPUT) return NULL;
  const Activation *below = at;
  while (below->kind == RUNS_LIST) below--;
  return below->kind == RUNS_PROCEDURE ? at : NULL;
}

// The routine remembers whether a value is expected, so both kinds of last call cannot be mixed.
static bool take_callers_place(Logo *logo, Code *code, Name *name) {
  Routine *routine = &vec_last(&logo->routines);
  const Activation *last = last_call_of_routine(logo);
  if (!last || (routine->last_call && !routine->last_call->consumer != !last->op->consumer))
    return false;
  routine->last_call = last->op;
  routine->last_code = last->code;
  routine->name = name;
  routine->id = logo->last_id;
  logo->last_id += logo->paused_before_entries.count == 0;
  activation_unwind(logo, routine->height);
  logo->stack.count = logo_top(logo)->base;
  activation_enter(logo, logo_top(logo), code);
  return true;
}

static Code *code_for(Logo *logo, Procedure *procedure, size_t count) {
  if (count >= procedure->parameter_count)
    return compile_cached(logo, &procedure->code, (Cursor){VALUE_NIL, procedure->body, 0});
  Parameter *missing = &procedure->parameters[count];
  return compile_cached(logo, &missing->code, (Cursor){VALUE_NIL, missing->lines, 0});
}

void procedure_call(Logo *logo, const Op *op) {
  Procedure *procedure = op->name->procedure;
  // An earlier part of this very instruction may have erased or changed it.
  if (!procedure) fail_unknown(logo, op->name);
  if ((int)op->count < procedure->arity.least)
    fail_at(logo, ERROR_TOO_FEW, NO_SPAN, "not enough inputs to %s", op->name->text);
  Code *code = code_for(logo, procedure, op->count);
  size_t first = logo->stack.count -= op->count;
  if (logo->routines.count < DEPTH_KEPT || !take_callers_place(logo, code, op->name))
    activation_push_routine(logo, RUNS_PROCEDURE, code, op->name);

  const Value *inputs = &logo->stack.items[first];
  size_t named = op->count < procedure->parameter_count ? op->count : procedure->parameter_count;
  for (size_t i = 0; i < named; i++)
    name_bind(logo, procedure->parameters[i].name, inputs[i], logo->activations.count);
  if (procedure->rest)
    name_bind(logo, procedure->rest, chain_from(logo, inputs + named, op->count - named),
              logo->activations.count);
}

void procedure_return(Logo *logo, Value result) {
  const Routine *routine = &vec_last(&logo->routines);
  if (!routine->name)
    fail_at(logo, ERROR_TOP_LEVEL, NO_SPAN, "Can only use %s inside a procedure",
            logo_top(logo)->op->name->text);
  const Op *call = routine->last_call;
  if (call && call->consumer && result == NOTHING) fail_no_output(logo, call);
  if (call && !call->consumer && result != NOTHING) fail_unused(logo, result, call->span);
  activation_unwind(logo, routine->height - 1);
}
