// `\insert` stands for the text of a file. A functor that is imported as 'Name.ozf' is read from
// Name.oz, and becomes a lazy module in front of the program, with a fresh name for all importers.
//
// The tree is copied from the leaves up. Another file's tree is walked when its mention is met, and
// the walk of the mentioning file waits on a stack.
#include "files.h"

typedef struct {
  Walk walk;
  const Node *mention, *tree;
  Node *module; // NULL unless the file is imported as a functor.
} OpenFile;

typedef struct {
  Unit *unit;
  Vec(OpenFile) open;
  Nodes done, links;
  Map modules; // Their fresh names, by the file's tree.
  size_t inserted_count;
} Gatherer;

static bool has_ending(Text text, const char *ending) {
  size_t length = strlen(ending);
  return text.length >= length && memcmp(text.chars + text.length - length, ending, length) == 0;
}

static Node *leaf_like(Unit *unit, const Node *model, Symbol kind, const char *text) {
  return node_leaf(&unit->arena, kind, symbol_of(text), model->span);
}

static Node *list_of_nodes(Unit *unit, Node *const *items, size_t count) {
  return node_new(&unit->arena, KIND_LIST, NO_SPAN, count, items);
}

// The extension may be left out, or be that of a compiled functor.
static Node *read_mentioned(Unit *unit, const Node *mention) {
  Text path = symbol_text(mention->text);
  if (has_ending(path, ".ozf")) path.length--;
  const char *extension = has_ending(path, ".oz") ? "" : ".oz";
  const char *source = text_format(&unit->arena, "%.*s%s", (int)path.length, path.chars, extension);
  bool is_exact = node_is(mention, "insert") && unit->loader->can_import(unit, mention);
  return unit->loader->import(unit,
                              is_exact ? mention : leaf_like(unit, mention, KIND_STRING, source));
}

static void open_file(Gatherer *gatherer, const Node *mention, Node *tree, Node *module) {
  vec_push(&gatherer->open, (OpenFile){walk_start(tree), mention, tree, module});
}

static void insert(Gatherer *gatherer, Node *mention) {
  enum { MOST_INSERTIONS = 1000 };
  Unit *unit = gatherer->unit;
  Node *tree = read_mentioned(unit, mention);
  bool is_open = false;
  vec_each (file, &gatherer->open) is_open |= file->tree == tree;
  if (is_open) report_error(&unit->report, mention->span, "this file inserts itself");
  if (++gatherer->inserted_count == MOST_INSERTIONS + 1)
    report_failure(&unit->report, STATUS_LIMIT, mention->span,
                   "a program can insert files at most %d times", MOST_INSERTIONS);
  if (tree && !is_open && gatherer->inserted_count <= MOST_INSERTIONS)
    open_file(gatherer, mention, tree, NULL);
  else
    vec_push(&gatherer->done, NODE(&unit->arena, "Skip", mention->span));
}

// 'x-oz://system/Name.ozf' is the library's Name.
static Node *system_module(Unit *unit, const Node *mention) {
  const char *name = strrchr(symbol_name(mention->text), '/') + 1;
  return leaf_like(unit, mention, KIND_NAME,
                   text_format(&unit->arena, "`%.*s`", (int)strcspn(name, "."), name));
}

// The name of the module.
static Node *import(Gatherer *gatherer, Node *mention) {
  Unit *unit = gatherer->unit;
  if (strncmp(symbol_name(mention->text), "x-oz://", strlen("x-oz://")) == 0)
    return system_module(unit, mention);
  Node *tree = read_mentioned(unit, mention);
  if (!tree) return mention;
  Node *module = map_get(&gatherer->modules, (uintptr_t)tree);
  if (!module) {
    module = leaf_like(unit, mention, KIND_NAME, "Module");
    module->mark = unit_fresh_mark(unit);
    map_put(&gatherer->modules, (uintptr_t)tree, module);
    open_file(gatherer, mention, tree, module);
  }
  return node_copy(&unit->arena, module);
}

static void close_file(Gatherer *gatherer) {
  Unit *unit = gatherer->unit;
  OpenFile file = vec_pop(&gatherer->open);
  if (!file.module) return;
  const Node *phrases = vec_pop(&gatherer->done)->children[0];
  Node *functor = phrases->count == 1 ? phrases->children[0] : NULL;
  if (!functor || !(node_is(functor, "Functor") || node_is(functor, "Local"))) {
    report_error(&unit->report, file.mention->span, "this file is not one functor");
    return;
  }
  if (node_is(functor, "Functor"))
    functor->children[0] = NODE(&unit->arena, "Dollar", functor->span);
  Node *call =
      NODE(&unit->arena, "Apply", file.mention->span,
           leaf_like(unit, file.mention, KIND_NAME, "`Link`"), list_of_nodes(unit, &functor, 1));
  vec_push(&gatherer->links, NODE(&unit->arena, "Unify", call->span, file.module, call));
}

// The paths in {Module.link [...]}, if they are all written out.
static Node *linked_paths(const Node *node) {
  if (!node_is(node, "Apply") || node->children[1]->count != 1) return NULL;
  Node *callee = node->children[0], *list = node->children[1]->children[0];
  if (!node_is(callee, "Binary") || callee->children[0]->text != symbol_of("Module") ||
      callee->children[2]->text != symbol_of("link") || !node_is(list, "List"))
    return NULL;
  Node *paths = list->children[0];
  for (uint32_t i = 0; i < paths->count; i++)
    if (!node_is(paths->children[i], "atom") && paths->children[i]->kind != KIND_STRING)
      return NULL;
  return paths;
}

static Node *imported_paths(const Node *node) {
  return node_is(node, "Import") && node->children[2]->count ? node->children[2]
                                                             : linked_paths(node);
}

// An inserted file's phrases and `declare` take its place in the list.
static Node *spliced(Unit *unit, const Node *list) {
  Nodes items = {0};
  for (uint32_t i = 0; i < list->count; i++) {
    Node *item = list->children[i];
    if (!node_is(item, "Program")) vec_push(&items, item);
    for (uint32_t part = 0; node_is(item, "Program") && part < item->count; part++)
      for (uint32_t k = 0; k < item->children[part]->count; k++)
        vec_push(&items, item->children[part]->children[k]);
  }
  Node *result = node_new(&unit->arena, KIND_LIST, list->span, items.count, items.items);
  vec_free(&items);
  return result;
}

static void copy_node(Gatherer *gatherer, const Node *original, const Node *parent) {
  Unit *unit = gatherer->unit;
  Node *node = node_copy(&unit->arena, original);
  for (uint32_t i = node->count; i-- > 0;) node->children[i] = vec_pop(&gatherer->done);
  if (node_is(node, "insert") && node_is_list(parent)) return insert(gatherer, node);
  if (node_is(node, "insert"))
    report_error(&unit->report, node->span, "'\\insert' can only stand among statements");
  Node *paths = imported_paths(node);
  if (node_is_list(node)) node = spliced(unit, node);
  if (paths && node_is(node, "Apply")) node = node->children[1]->children[0];
  vec_push(&gatherer->done, node);
  for (uint32_t i = 0; paths && i < paths->count; i++)
    paths->children[i] = import(gatherer, paths->children[i]);
}

static void visit_later(Nodes *unvisited, const Node *list) {
  for (uint32_t i = list->count; i-- > 0;) vec_push(unvisited, list->children[i]);
}

// The program's phrases in order, with a Declare or an In where that word stands.
static Nodes laid_flat(Unit *unit, const Node *program) {
  Nodes unvisited = {0}, flat = {0};
  bool is_after_in = false;
  visit_later(&unvisited, program->children[1]);
  visit_later(&unvisited, program->children[0]);
  while (unvisited.count) {
    Node *node = vec_pop(&unvisited);
    if (!is_after_in || !node_is(node, "In")) vec_push(&flat, node);
    is_after_in = !node_is(node, "Declare") && (is_after_in || node_is(node, "In"));
    if (!node_is(node, "Declare")) continue;
    visit_later(&unvisited, node->children[2]);
    visit_later(&unvisited, node->children[1]);
    if (node->children[1]->count) vec_push(&unvisited, NODE(&unit->arena, "In", NO_SPAN));
    visit_later(&unvisited, node->children[0]);
  }
  vec_free(&unvisited);
  return flat;
}

// A `declare` that was inserted reaches beyond its file, so the program is put together anew.
static void regroup(Unit *unit, Node *program) {
  Nodes flat = laid_flat(unit, program);
  Node *none = list_of_nodes(unit, NULL, 0), *next = none, *statements = none;
  for (size_t i = flat.count; i-- > 0;) {
    Node *word = flat.items[i];
    if (!node_is(word, "In") && !node_is(word, "Declare")) continue;
    Node *following = list_of_nodes(unit, flat.items + i + 1, flat.count - i - 1);
    flat.count = i;
    if (node_is(word, "Declare"))
      next = NODE(&unit->arena, "[]", NO_SPAN,
                  NODE(&unit->arena, "Declare", word->span, following, statements, next));
    statements = node_is(word, "In") ? following : none;
  }
  program->children[0] = list_of_nodes(unit, flat.items, flat.count);
  program->children[1] = next;
  vec_free(&flat);
}

static void put_links_in_front(Gatherer *gatherer, Node *program) {
  Unit *unit = gatherer->unit;
  Node *whole = NODE(&unit->arena, "Program", NO_SPAN, program->children[0], program->children[1]);
  Node *local = NODE(&unit->arena, "Local", program->span,
                     list_of_nodes(unit, gatherer->links.items, gatherer->links.count),
                     spliced(unit, list_of_nodes(unit, &whole, 1)));
  program->children[0] = list_of_nodes(unit, &local, 1);
  program->children[1] = list_of_nodes(unit, NULL, 0);
}

static bool mentions_files(Node *tree) {
  bool does = false;
  for (Walk walk = walk_start(tree); walk_next(&walk);)
    does |= walk.entering && (node_is(walk.node, "insert") || imported_paths(walk.node));
  return does;
}

Node *files_gather(Unit *unit, Node *tree) {
  if (!mentions_files(tree)) return tree;
  Gatherer gatherer = {.unit = unit};
  open_file(&gatherer, NULL, tree, NULL);
  while (gatherer.open.count) {
    Walk *walk = &vec_last(&gatherer.open).walk;
    if (!walk_next(walk))
      close_file(&gatherer);
    else if (!walk->entering)
      copy_node(&gatherer, walk->node, walk->parent);
  }
  tree = vec_pop(&gatherer.done);
  regroup(unit, tree);
  if (gatherer.links.count) put_links_in_front(&gatherer, tree);
  vec_free(&gatherer.open);
  vec_free(&gatherer.done);
  vec_free(&gatherer.links);
  map_free(&gatherer.modules);
  return tree;
}
