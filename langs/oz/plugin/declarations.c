// The tree is copied from the leaves up, and each node is completed once its children are.
#include "declarations.h"

#include <ctype.h>

#include "files.h"
#include "library.h"
#include "patterns.h"

typedef struct {
  Unit *unit;
  Arena *arena;
  const Library *library;
  Introduced introduced;
  Nodes unlisted; // Names of the library that the program uses, but that a hint should not suggest.
  int open_methods;
} Pass;

static Node *list_from(Pass *pass, Nodes *items) {
  Node *list = node_new(pass->arena, KIND_LIST, NO_SPAN, items->count, items->items);
  vec_free(items);
  return list;
}

static void add_all(Nodes *items, const Node *list) {
  for (uint32_t i = 0; i < list->count; i++) vec_push(items, list->children[i]);
}

// The node with the names introduced so far as one more child.
static Node *with_names(Pass *pass, const Node *node) {
  Node *longer = node_new(pass->arena, node->kind, node->span, node->count + 1, NULL);
  memcpy(longer->children, node->children, node->count * sizeof(Node *));
  longer->children[node->count] = introduced_take(&pass->introduced);
  return longer;
}

static void warn_of_small_letters(Pass *pass, const Node *declarations) {
  for (uint32_t i = 0; i < declarations->count; i++) {
    const Node *phrase = declarations->children[i];
    if (node_is(phrase, "Unify") && node_is(phrase->children[0], "atom") &&
        !node_is(phrase->children[1], "atom"))
      report_warning(&pass->unit->report, phrase->children[0]->span,
                     "this is an atom: a variable starts with a capital");
  }
}

static Node *complete_if(Pass *pass, Node *node) {
  if (node_is(node->children[0], "Unify"))
    report_warning(&pass->unit->report, node->children[0]->span,
                   "'=' binds; to compare, write '=='");
  return node;
}

static Node *complete_declaring(Pass *pass, Node *node) {
  if (node->children[0]->count == 0 && node_is(node, "Body")) return node;
  warn_of_small_letters(pass, node->children[0]);
  introduce_declarations(&pass->introduced, node->children[0]);
  return with_names(pass, node);
}

static Node *complete_clause(Pass *pass, Node *node) {
  introduce_pattern(&pass->introduced, &node->children[0], NULL);
  return with_names(pass, node);
}

// With a `$` among the parameters, the body is an expression for it.
static void give_result(Pass *pass, Node **body, Node *result) {
  if (result) *body = NODE(pass->arena, "Unify", (*body)->span, result, *body);
}

static Node *complete_routine(Pass *pass, Node *node) {
  Node *result = NULL;
  introduce_pattern(&pass->introduced, &node->children[0], &result);
  give_result(pass, &node->children[1], result);
  return with_names(pass, node);
}

static Node *complete_call(Pass *pass, Node *node) {
  Node *result = NULL;
  find_result_place(&pass->introduced, &node->children[1], &result);
  return result ? NODE(pass->arena, "Nested", node->span, node,
                       NODE(pass->arena, "[]", NO_SPAN, result))
                : node;
}

static Node *complete_for(Pass *pass, Node *node) {
  const Node *iterators = node->children[0];
  for (uint32_t i = 0; i < iterators->count; i++) {
    Node *iterator = iterators->children[i];
    bool is_feature = node_is(iterator, "Feature");
    Text kind = is_feature ? symbol_text(iterator->children[0]->text) : text_of("");
    if (!text_is(kind, "default") && !text_is(kind, "while"))
      introduce_pattern(&pass->introduced, &iterator->children[is_feature], NULL);
  }
  return with_names(pass, node);
}

static Node *as_atom(Pass *pass, Text text, Span span) {
  return node_leaf(pass->arena, symbol_of("atom"), symbol_intern(text), span);
}

// Signature(key, fields, more, defaults), with every field's feature written out.
static Node *signature_of(Pass *pass, Node *head) {
  bool is_escaped = node_is(head, "Escape") && node_is(head->children[0], "Record");
  Node *record = is_escaped ? head->children[0] : head, *key = head,
       *more = NODE(pass->arena, "Closed", head->span);
  Nodes fields = {0}, defaults = {0};
  if (node_is(record, "Record")) {
    key = record->children[0];
    more = record->children[2];
    if (key->kind != KIND_NAME) key = as_atom(pass, symbol_text(key->text), key->span);
    if (is_escaped) key = NODE(pass->arena, "Escape", key->span, key);
    add_all(&fields, record->children[1]);
  }
  int position = 0;
  vec_each (field, &fields) {
    if (!node_is(*field, "Field")) {
      Node *number =
          node_leaf(pass->arena, KIND_INTEGER,
                    symbol_of(text_format(pass->arena, "%d", ++position)), (*field)->span);
      *field = NODE(pass->arena, "Field", (*field)->span, number, *field);
    }
    Node *value = (*field)->children[1];
    if (!node_is(value, "Default")) continue;
    vec_push(&defaults,
             NODE(pass->arena, "Field", value->span, (*field)->children[0], value->children[1]));
    (*field)->children[1] = value->children[0];
  }
  return NODE(pass->arena, "Signature", head->span, key, list_from(pass, &fields), more,
              list_from(pass, &defaults));
}

static Node *complete_method(Pass *pass, Node *node) {
  Node *result = NULL;
  node->children[0] = signature_of(pass, node->children[0]);
  introduce_pattern(&pass->introduced, &node->children[0]->children[1], &result);
  introduce_pattern(&pass->introduced, &node->children[1], NULL);
  give_result(pass, &node->children[2], result);
  return with_names(pass, node);
}

// A variable as the key of a method, an attribute or a feature is a name private to the class.
static Node *complete_class(Pass *pass, Node *node) {
  const Node *sections = node->children[1], *methods = node->children[2];
  for (uint32_t i = 0; i < sections->count; i++) {
    const Node *slots = sections->children[i]->children[0];
    for (uint32_t k = 0; k < slots->count; k++)
      if (node_is(slots->children[k], "Slot"))
        introduce_name(&pass->introduced, slots->children[k]->children[0]);
  }
  for (uint32_t i = 0; i < methods->count; i++)
    introduce_name(&pass->introduced, methods->children[i]->children[0]->children[0]);
  return with_names(pass, node);
}

static void add_exports(Pass *pass, const Node *list, Nodes *exports) {
  for (uint32_t i = 0; i < list->count; i++) {
    Node *export = list->children[i];
    if (node_is_leaf(export)) {
      char *feature = text_keep(pass->arena, symbol_text(export->text));
      feature[0] = (char)tolower((uint8_t)feature[0]);
      export = NODE(pass->arena, "Field", export->span,
                    as_atom(pass, text_of(feature), export->span), export);
    }
    vec_push(exports, export);
  }
}

static void introduce_imports(Pass *pass, const Node *imports) {
  for (uint32_t i = 0; i < imports->count; i++) {
    Node *const *parts = imports->children[i]->children;
    if (parts[2]->count) introduce_name(&pass->introduced, parts[0]);
    for (uint32_t k = 0; k < parts[1]->count; k++)
      if (node_is(parts[1]->children[k], "Alias"))
        introduce_name(&pass->introduced, parts[1]->children[k]->children[1]);
  }
}

// The exports become its first part, and each `define` a plain list of phrases.
static Node *complete_functor(Pass *pass, Node *node) {
  Nodes parts = {0}, exports = {0};
  vec_push(&parts, node);
  for (uint32_t i = 0; i < node->children[1]->count; i++) {
    Node *part = node->children[1]->children[i], *content = part->children[0];
    if (node_is(part, "Exports"))
      add_exports(pass, content, &exports);
    else
      vec_push(&parts, part);
    if (node_is(part, "Imports")) introduce_imports(pass, content);
    if (!node_is(part, "Define")) continue;
    introduce_declarations(&pass->introduced, content->children[content->children[0]->count == 0]);
    Nodes phrases = {0};
    add_all(&phrases, content->children[0]);
    add_all(&phrases, content->children[1]);
    part->children[0] = list_from(pass, &phrases);
  }
  vec_each (export, &exports) introduce_name(&pass->introduced, (*export)->children[1]);
  parts.items[0] = NODE(pass->arena, "Exports", node->span, list_from(pass, &exports));
  node->children[1] = list_from(pass, &parts);
  return with_names(pass, node);
}

static Node *complete_unary(Pass *pass, Node *node) {
  bool is_attribute = pass->open_methods && node->children[0]->text == symbol_of("@");
  return is_attribute ? NODE(pass->arena, "Attribute", node->span, node->children[1]) : node;
}

static Node *complete_assign(Pass *pass, Node *node) {
  if (pass->open_methods && !node_is(node->children[0], "Binary")) node->kind = symbol_of("Update");
  return node;
}

static Node *complete_needing_self(Pass *pass, Node *node) {
  if (!pass->open_methods)
    report_error(&pass->unit->report, node->span,
                 node_is(node, "Static") ? "a comma calls a class's method, and can only stand in "
                                           "a method; items of a list are separated by blanks"
                                         : "this can only stand in a method");
  return node_is(node, "Static") ? complete_call(pass, node) : node;
}

static Node *complete_leaf(Pass *pass, Node *leaf) {
  if (node_is(leaf, "name_label")) {
    leaf->kind = KIND_NAME;
    leaf->span.end -= span_exists(leaf->span) && leaf->span.end > leaf->span.start;
  }
  const Definition *definition =
      leaf->kind == KIND_NAME ? library_find(pass->library, leaf->text) : NULL;
  if (definition && (definition->missing || symbol_name(leaf->text)[0] == '`'))
    vec_push(&pass->unlisted, leaf);
  return leaf;
}

static Node *complete(Pass *pass, Node *node) {
  static const struct {
    const char *kind;
    Node *(*complete)(Pass *, Node *);
  } completers[] = {
      {"Apply", complete_call},
      {"Body", complete_declaring},
      {"Local", complete_declaring},
      {"Declare", complete_declaring},
      {"Clause", complete_clause},
      {"Routine", complete_routine},
      {"If", complete_if},
      {"For", complete_for},
      {"Method", complete_method},
      {"Class", complete_class},
      {"Functor", complete_functor},
      {"Unary", complete_unary},
      {"Assign", complete_assign},
      {"Self", complete_needing_self},
      {"Static", complete_needing_self},
      {"Update", complete_needing_self},
      {"LockSelf", complete_needing_self},
  };
  if (node_is_leaf(node)) return complete_leaf(pass, node);
  for (size_t i = 0; i < COUNT_OF(completers) && !node_is_list(node); i++)
    if (node_is(node, completers[i].kind)) return completers[i].complete(pass, node);
  return node;
}

// Source(context, phrases, names), where the names are the library's and have no position.
static Node *complete_source(Pass *pass, const Node *root, bool is_entry) {
  vec_each (name, &pass->library->names)
    if (!strpbrk(symbol_name(*name), ".`") && !library_find(pass->library, *name)->missing)
      introduce_name(&pass->introduced, node_leaf(pass->arena, KIND_NAME, *name, NO_SPAN));
  vec_each (name, &pass->unlisted)
    introduce_name(&pass->introduced, node_leaf(pass->arena, KIND_NAME, (*name)->text, NO_SPAN));
  Nodes phrases = {0};
  add_all(&phrases, root->children[0]);
  add_all(&phrases, root->children[1]);
  return with_names(pass, NODE(pass->arena, "Source", root->span,
                               NODE(pass->arena, is_entry ? "Ask" : "Effect", root->span),
                               list_from(pass, &phrases)));
}

Node *declarations_find(Unit *unit, Node *tree, const Symbols *known) {
  Pass pass = {unit, &unit->arena, library_of(unit->language), .introduced = {.unit = unit}};
  if (!pass.library) return tree;
  tree = files_gather(unit, tree);
  Nodes done = {0};
  for (Walk walk = walk_start(tree); walk_next(&walk);) {
    if (node_is(walk.node, "Method")) pass.open_methods += walk.entering ? 1 : -1;
    if (walk.entering) continue;
    Node *node = node_copy(pass.arena, walk.node);
    for (uint32_t i = node->count; i-- > 0 && done.count;) node->children[i] = vec_pop(&done);
    if (walk.parent)
      vec_push(&done, complete(&pass, node));
    else
      tree = complete_source(&pass, node, known != NULL);
  }
  vec_free(&done);
  vec_free(&pass.unlisted);
  vec_free(&pass.introduced.names);
  vec_free(&pass.introduced.unvisited);
  return tree;
}
