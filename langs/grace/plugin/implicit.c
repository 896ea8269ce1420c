// Translates requests: finds the receiver of those that have none.
#include "names.h"

// The variable that holds an object around the present scope, or the module.
static Node *object_variable(Resolver *resolver, Scope *wanted) {
  Scope *object = resolver->scope->object;
  if (wanted->kind == SCOPE_MODULE) object = wanted;
  if (object == wanted && wanted->kind == SCOPE_OBJECT)
    return make_name(resolver, symbol_of("self"), NO_SPAN);
  // `self` is taken by the inner object, so the one just inside `wanted` keeps it under a new name.
  while (object != wanted && object->parent->object != wanted) object = object->parent->object;
  object->needs_handle = true;
  return object->handle;
}

// An entry knows only names, so a method without parameters is told from a variable by a suffix.
Symbol function_name(Resolver *resolver, Symbol name) {
  return strchr(symbol_name(name), '(') ? name : name_with(resolver, name, "()");
}

Node *request_declared(Resolver *resolver, const Declaration *declaration, Span span,
                       Node *arguments, bool wants_unfinished) {
  Symbol name = declaration->name;
  if (wants_unfinished) name = name_with(resolver, declaration->original->name, UNFINISHED_SUFFIX);
  Scope *scope = declaration->scope;
  bool is_own = !is_inherited(declaration) && !node_is(declaration->node, "Alias") &&
                !declaration->is_abstract;
  // Editors follow names, but not strings.
  Span word = {span.start,
               span.start + (declaration->word->span.end - declaration->word->span.start)};
  if (scope->kind == SCOPE_OBJECT || !is_own) {
    bool is_followed = is_own && !wants_unfinished && declaration->kind != DECLARED_WRITER;
    return MAKE("Inside", span, object_variable(resolver, scope->object),
                is_followed ? make_name(resolver, name, word) : make_string(resolver, name),
                arguments);
  }
  if (declaration->kind == DECLARED_METHOD)
    return MAKE("Call", span,
                make_name(resolver, wants_unfinished ? name : function_name(resolver, name), word),
                arguments);
  Node *variable = make_name(resolver, declaration->word->text, word);
  if (declaration->kind != DECLARED_WRITER) return MAKE("Local", span, variable);
  return MAKE("Assign", span, variable, declaration->checker ? LIST(declaration->checker) : LIST(),
              arguments->children[0]);
}

static void check_ambiguity(Resolver *resolver, const Declaration *found, Span span) {
  if (!is_inherited(found) || node_is(found->node, "Alias")) return;
  const Declaration *outer = scope_find(resolver, found->scope->parent, found->name);
  if (!outer || is_inherited(outer)) return;
  const char *name = symbol_name(found->name);
  REFUSE(span, "'%s' is ambiguous: it is inherited, and also declared around this object", name);
  HINT("write 'self.' or 'outer.' before it");
  NOTE(outer->word->span, "it is declared here");
}

typedef struct {
  Symbol name;
  Span span;
  const Node *parts; // Translated; NULL for an assignment.
  Node *arguments;
  bool wants_unfinished;
} Message;

static Node *member_name(Resolver *resolver, Message message) {
  return make_string(resolver, message.wants_unfinished
                                   ? name_with(resolver, message.name, UNFINISHED_SUFFIX)
                                   : message.name);
}

static Node *send_to(Resolver *resolver, Node *receiver, Message message, bool is_inside) {
  return MAKE(is_inside || message.wants_unfinished ? "Inside" : "Request", message.span, receiver,
              member_name(resolver, message), message.arguments);
}

static bool is_known(const Resolver *resolver, Symbol name) {
  return resolver->known && symbols_contain(resolver->known, name);
}

static Node *request_known(Resolver *resolver, Message message, const Node *word) {
  Symbol function = message.wants_unfinished ? member_name(resolver, message)->text
                                             : function_name(resolver, message.name);
  if (is_known(resolver, function))
    return MAKE("Call", message.span, make_name(resolver, function, word->span), message.arguments);
  if (!is_known(resolver, word->text)) return NULL;
  Node *variable = make_name(resolver, word->text, word->span);
  if (!message.parts)
    return MAKE("Assign", message.span, variable, LIST(), message.arguments->children[0]);
  return message.name == word->text ? MAKE("Local", message.span, variable) : NULL;
}

static Node *control_structure(Resolver *resolver, Message message) {
  Nodes clauses = {0};
  for (uint32_t i = 0; i < message.parts->count; i++) {
    const Node *part = message.parts->children[i];
    const char *missing = node_is(part, "Unnamed") ? missing_word(message.parts, i) : NULL;
    Node *word = make_string(resolver, missing ? symbol_of(missing) : part->children[0]->text);
    vec_push(&clauses, MAKE("Clause", part->span, word,
                            missing ? LIST(part->children[0]) : part->children[2]));
  }
  return MAKE("Control", message.span, make_list(resolver, &clauses));
}

static Node *request_dialect(Resolver *resolver, Message message) {
  const Declaration *found = scope_find_in_dialect(resolver, resolver->scope, message.name);
  if (found) return send_to(resolver, found->scope->handle, message, false);
  const char *name = symbol_name(message.name);
  bool is_control =
      !strncmp(name, "if(", 3) || !strncmp(name, "match(", 6) || !strncmp(name, "try(", 4);
  if (is_control && message.parts) return control_structure(resolver, message);
  const Piece *piece = map_get(&resolver->library->methods, message.name);
  if (!piece || (piece->is_confidential && span_exists(message.span))) return NULL;
  return MAKE("Standard", message.span, make_string(resolver, message.name), message.arguments);
}

// The nearest object that may have members that nobody here knows of.
static Scope *open_object(const Resolver *resolver) {
  for (Scope *scope = resolver->scope; scope; scope = scope->parent)
    if (scope->is_open && !scope->is_unborn) return scope;
  return is_known(resolver, symbol_of("self")) ? scope_module(resolver->scope) : NULL;
}

static Node *request_implicitly(Resolver *resolver, Message message, const Node *word) {
  const Declaration *found = scope_find(resolver, resolver->scope, message.name);
  Scope *object = resolver->scope->object;
  if (is_default_method(message.name) && (!found || found->scope->depth < object->depth))
    return send_to(resolver, object_variable(resolver, object), message, true);
  if (found) {
    check_ambiguity(resolver, found, message.span);
    return request_declared(resolver, found, message.span, message.arguments,
                            message.wants_unfinished);
  }
  Node *request = request_known(resolver, message, word);
  if (!request) request = request_dialect(resolver, message);
  if (!request && (object = open_object(resolver)))
    request = send_to(resolver, object_variable(resolver, object), message, true);
  return request;
}

// Type arguments go ahead of a request, just before it is made, if some method could want them.
static Node *with_types(Resolver *resolver, Symbol name, const Node *parts, Node *value) {
  Node *types = optional(parts->children[0]->children[1]);
  const MapEntry *method = map_find(&resolver->method_names, name);
  if (!types || !(method ? method->number : is_known(resolver, function_name(resolver, name))))
    return value;
  return MAKE("WithTypes", value->span, make_string(resolver, name), types, value);
}

static Message read_message(Resolver *resolver, const Node *source, const Node *parts) {
  Nodes arguments = {0};
  Symbol name = message_name(parts);
  for (uint32_t i = 0; i < parts->count; i++) {
    const Node *part = parts->children[i];
    const Node *list = node_is(part, "Unnamed") ? part : part->children[2];
    for (uint32_t j = 0; j < list->count; j++) vec_push(&arguments, list->children[j]);
  }
  if (arguments.count)
    vec_last(&arguments) = with_types(resolver, name, parts, vec_last(&arguments));
  return (Message){name, source->span, parts, make_list(resolver, &arguments),
                   map_find(&resolver->unfinished_requests, (uintptr_t)source) != NULL};
}

static bool check_parts(Resolver *resolver, const Node *parts) {
  for (uint32_t i = 1; i < parts->count; i++) {
    if (!node_is(parts->children[i], "Unnamed") || missing_word(parts, i)) continue;
    REFUSE(parts->children[i]->span, "a word of the method's name is missing before this block");
    return false;
  }
  return true;
}

static Node *finish_request(Resolver *resolver, Message message, Node *request) {
  const Node *parts = message.parts;
  Node *nothing = MAKE("nil", message.span);
  Node *types =
      message.arguments->count ? nothing : with_types(resolver, message.name, parts, nothing);
  if (types != nothing) request = MAKE("Both", message.span, types, request);
  for (uint32_t i = 1; i < parts->count; i++)
    if (node_is(parts->children[i], "Unnamed"))
      request = MAKE("MissingWord", parts->children[i]->span,
                     make_string(resolver, symbol_of(missing_word(parts, i))), request);
  return request;
}

static bool is_primitive_word(const Node *node) {
  return !span_exists(node->span) && node_is(node, "Implicit") &&
         text_is(symbol_text(node->children[0]->children[0]->children[0]->text), "primitive");
}

Node *translate_implicit(Resolver *resolver, const Node *source, Node *node) {
  const Node *parts = node->children[0];
  if (is_primitive_word(node) || !check_parts(resolver, parts)) return node;
  Message message = read_message(resolver, source, parts);
  Node *request = request_implicitly(resolver, message, parts->children[0]->children[0]);
  if (request) return finish_request(resolver, message, request);
  explain_unknown(resolver, message.name, parts);
  return node;
}

// In the library, `primitive.name(...)` is an operation of the core or of this plugin.
Node *translate_dotted(Resolver *resolver, const Node *source, Node *node) {
  Node *receiver = node->children[0], *parts = node->children[1];
  if (!check_parts(resolver, parts)) return node;
  Message message = read_message(resolver, source, parts);
  if (is_primitive_word(receiver))
    return node_new(resolver->arena, parts->children[0]->children[0]->text, NO_SPAN,
                    message.arguments->count, message.arguments->children);
  Node *request = node_is(receiver, "Dialect") ? request_dialect(resolver, message) : NULL;
  if (!request) request = send_to(resolver, receiver, message, node_is(receiver, "Self"));
  return finish_request(resolver, message, request);
}

static void refuse_assignment(Resolver *resolver, const Node *word, const Declaration *reader) {
  const char *name = symbol_name(word->text);
  if (reader->kind == DECLARED_PARAMETER) {
    REFUSE(word->span, "'%s' is a parameter, and cannot be assigned", name);
    HINT("copy it to a variable first: var %s' := %s", name, name);
  } else if (reader->kind == DECLARED_CONSTANT) {
    REFUSE(word->span, "'%s' is a def, and cannot be assigned", name);
    HINT("to make it a variable, declare it with 'var' and ':='");
  } else {
    REFUSE(word->span, "'%s' is a method, and there is no '%s:=(_)' to assign it", name, name);
  }
  if (span_exists(reader->word->span)) NOTE(reader->word->span, "it is declared here");
}

Node *translate_assign(Resolver *resolver, const Node *source, Node *node) {
  const Node *word = node->children[0];
  Message message = {name_with(resolver, word->text, WRITER_SUFFIX), source->span,
                     .arguments = LIST(node->children[1])};
  const Declaration *reader = scope_find(resolver, resolver->scope, word->text),
                    *writer = scope_find(resolver, resolver->scope, message.name);
  bool is_hidden = reader && reader->kind != DECLARED_METHOD &&
                   (!writer || writer->scope->depth < reader->scope->depth);
  Node *request = is_hidden ? NULL : request_implicitly(resolver, message, word);
  if (request) return request;
  if (reader)
    refuse_assignment(resolver, word, reader);
  else
    explain_unknown(resolver, word->text,
                    LIST(MAKE("Part", word->span, (Node *)word, LIST(), LIST())));
  return node;
}

Node *translate_assign_to(Resolver *resolver, const Node *source, Node *node) {
  Message message = {name_with(resolver, node->children[1]->text, WRITER_SUFFIX), source->span,
                     .arguments = LIST(node->children[2])};
  return send_to(resolver, node->children[0], message, node_is(node->children[0], "Self"));
}

Node *translate_self(Resolver *resolver, const Node *source, Node *node) {
  Scope *object = manifest_pseudo_variable(source, resolver->scope);
  if (!object) return MAKE("Dialect", node->span);
  if (object->is_unborn && object->kind == SCOPE_OBJECT)
    REFUSE(source->span, "an object's parent cannot depend on 'self', which does not exist yet");
  return MAKE("Self", node->span, object_variable(resolver, object));
}
