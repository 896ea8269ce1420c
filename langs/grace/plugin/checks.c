// What Grace asks of declarations: where they may stand, and which names they may have.
#include "names.h"

static const char *kind_in_words(const Declaration *declaration) {
  static const char *const words[] = {"a parameter", "a def", "a var", "a var", "a method"};
  return node_is(declaration->node, "Type") ? "a type" : words[declaration->kind];
}

// Members may hide other names, except the parameters of their own class, which they would cut off.
static void check_shadowing(Resolver *resolver, const Declaration *declaration) {
  const Scope *scope = declaration->scope;
  const Declaration *hidden = scope_find(resolver, scope->parent, declaration->name);
  if (!hidden || is_inherited(hidden) || declaration->kind == DECLARED_WRITER) return;
  if (scope_has_members(scope) &&
      (hidden->kind != DECLARED_PARAMETER || hidden->scope != scope->parent))
    return;
  REFUSE(declaration->word->span, "'%s' would hide another of that name",
         symbol_name(declaration->name));
  HINT("give one of them another name, such as %s'", symbol_name(declaration->name));
  NOTE(hidden->word->span, "it is declared here as %s", kind_in_words(hidden));
}

static void check_annotation(Resolver *resolver, const Scope *scope, const Node *word) {
  static const char *const known[] = {"public",       "readable",  "writable",  "writeable",
                                      "confidential", "override",  "overrides", "abstract",
                                      "required",     "annotation"};
  if (!node_is_leaf(word) || scope_find(resolver, scope, word->text)) return;
  Spelling spelling = {.word = symbol_text(word->text)};
  for (size_t i = 0; i < COUNT_OF(known); i++)
    if (text_is(spelling.word, known[i])) return;
  for (size_t i = 0; i < COUNT_OF(known); i++) spelling_consider(&spelling, text_of(known[i]));
  REFUSE(word->span, "there is no annotation '%s'", symbol_name(word->text));
  if (!spelling_suggest(&spelling, &resolver->unit->report))
    HINT("the usual ones are public, readable, writable, confidential and override");
}

static void check_item(Resolver *resolver, const Declaration *declaration) {
  const Node *item = declaration->node;
  const char *name = symbol_name(declaration->name);
  Span span = declaration->word->span;
  const Node *annotations = optional(item->children[2]);
  for (uint32_t i = 0; annotations && i < annotations->count; i++)
    check_annotation(resolver, declaration->scope, annotations->children[i]);
  if (is_annotated(item->children[2], "override") && !declaration->overrides &&
      !is_default_method(declaration->name) && !declaration->scope->is_open)
    REFUSE(span, "'%s' is marked 'override', but no parent has such a method", name);
  if (is_method_like(item) && !scope_has_members(declaration->scope)) {
    REFUSE(span, "a method cannot be declared inside a method or a block");
    HINT("move it out, or make it a block: def name = { ... }");
  } else if (is_method_like(item) && !items_of(item)->count && !declaration->is_abstract) {
    REFUSE(span, "'%s' has no body", name);
    HINT("its '{' must be on this line, or on one that is indented further");
  } else if (node_is(item, "Def") && !items_of(item)->count && !declaration->is_abstract) {
    REFUSE(span, "a def needs a value");
    HINT("write: def %s = ...", name);
  }
}

static void check_trait(Resolver *resolver, const Scope *scope) {
  bool is_trait =
      scope->kind == SCOPE_OBJECT && scope->parent && node_is(scope->parent->node, "Trait");
  const Node *obstacle = is_trait && optional(items_of(scope->parent->node)) == scope->node
                             ? reuse_obstacle(scope)
                             : NULL;
  if (!obstacle) return;
  REFUSE(obstacle->span, "a trait can have only methods, types and 'use'");
  HINT("for fields, statements or 'inherit', make it a class");
}

void check_scope(Resolver *resolver, const Scope *scope) {
  check_trait(resolver, scope);
  for (const Declaration *own = scope->first; own; own = own->next) {
    if (is_inherited(own) || node_is(own->node, "Alias")) continue;
    check_shadowing(resolver, own);
    if (own->kind != DECLARED_PARAMETER && own->kind != DECLARED_WRITER) check_item(resolver, own);
  }
}
