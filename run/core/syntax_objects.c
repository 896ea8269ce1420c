// Reads the forms that make objects and requests.
#include "reader.h"

// A string is spelt like the name, so a rule may use either; only a name can be fresh.
static uint64_t member_name(Reader *reader, const Node *node) {
  if (!node_is_leaf(node)) reader_refuse(reader, node, "where the core needs a member's name");
  return node_identity(node);
}

static bool is_form(const Node *node, const char *kind, uint32_t least, uint32_t most) {
  return !node_is_leaf(node) && node_is(node, kind) && node->count >= least && node->count <= most;
}

static const Node *without_privacy(const Node *member) {
  return is_form(member, "private", 1, 1) ? member->children[0] : member;
}

static Renaming read_renaming(Reader *reader, const Node *node) {
  const Node *form = without_privacy(node);
  if (is_form(form, "alias", 2, 2))
    return (Renaming){member_name(reader, form->children[1]),
                      member_name(reader, form->children[0]), form != node};
  if (is_form(form, "exclude", 1, 1))
    return (Renaming){.old_name = member_name(reader, form->children[0])};
  reader_refuse(reader, form, "where the core needs an alias or an exclusion");
  return (Renaming){0};
}

static Renamings read_parent(Reader *reader, const Node *parent, Expr **result) {
  bool renames = is_form(parent, "parent", 1, UINT32_MAX);
  reader_defer(reader, renames ? parent->children[0] : parent, result);
  uint32_t count = renames ? parent->count - 1 : 0;
  Renaming *items = ARENA_ARRAY(reader->arena, Renaming, count);
  for (uint32_t i = 0; i < count; i++) items[i] = read_renaming(reader, parent->children[i + 1]);
  return (Renamings){items, count};
}

typedef struct {
  Reader *reader;
  Expr *object;
  Map field_slots;
  uint32_t values_read, methods_read;
} MemberReader;

static Member read_field(MemberReader *members, const Node *field) {
  Blueprint *blueprint = members->object->blueprint;
  uint32_t slot = map_find(&members->field_slots, node_identity(field->children[0]))->number;
  if (field->count == 2) {
    uint32_t index = members->values_read++;
    blueprint->value_slots[index] = slot;
    reader_defer(members->reader, field->children[1],
                 &members->object->children[blueprint->parent_count + index]);
  }
  return (Member){MEMBER_READER, .slot = slot};
}

static Member read_writer(MemberReader *members, const Node *writer) {
  const MapEntry *field = map_find(&members->field_slots, node_identity(writer->children[1]));
  if (!field) reader_refuse(members->reader, writer, "for a field that the object does not have");
  return (Member){MEMBER_WRITER, .arity = 1, .slot = field ? field->number : 0};
}

static Member read_method(MemberReader *members, const Node *method) {
  Reader *reader = members->reader;
  const Blueprint *blueprint = members->object->blueprint;
  const Node *name = method->children[method->count == 4 ? 3 : 0], *receiver = method->children[1];
  if (receiver->count == 0) reader_refuse(reader, method, "with no parameter for the receiver");
  Surroundings around = reader->around;
  uint32_t index = blueprint->parent_count + blueprint->value_count + members->methods_read++;
  members->object->children[index] =
      reader_function(reader, symbol_name(name->text), method->span, receiver, method->children[2]);
  reader->around = around;
  return (Member){MEMBER_METHOD, .arity = (int32_t)receiver->count - 1,
                  .slot = blueprint->slot_count - 1};
}

static Definition read_member(MemberReader *members, const Node *node) {
  const Node *form = without_privacy(node);
  Member member;
  if (is_form(form, "field", 1, 2)) {
    member = read_field(members, form);
  } else if (is_form(form, "writer", 2, 2)) {
    member = read_writer(members, form);
  } else if (is_form(form, "method", 3, 4)) {
    member = read_method(members, form);
  } else {
    reader_refuse(members->reader, form, "where the core needs a field, a writer or a method");
    return (Definition){0};
  }
  member.is_private = form != node;
  return (Definition){member_name(members->reader, form->children[0]), member};
}

// Counts the members, and numbers the fields.
static void measure(Blueprint *blueprint, const Node *members, Map *field_slots) {
  for (uint32_t i = 0; i < members->count; i++) {
    const Node *form = without_privacy(members->children[i]);
    blueprint->method_count += is_form(form, "method", 3, 4);
    blueprint->value_count += is_form(form, "field", 2, 2);
    if (is_form(form, "field", 1, 2))
      map_entry(field_slots, node_identity(form->children[0]))->number = blueprint->slot_count++;
  }
  blueprint->slot_count += blueprint->method_count > 0;
}

Expr *read_object(Reader *reader, const Node *node, const Syntax *syntax) {
  const Node *name = node->children[0], *parents = node->children[1], *list = node->children[2];
  if (!node_is_leaf(name) || !node_is_list(parents) || !node_is_list(list))
    return reader_refuse(reader, node, "without a description, its parents and its members");
  Blueprint *blueprint = ARENA_NEW(reader->arena, Blueprint);
  *blueprint = (Blueprint){symbol_name(name->text),
                           parents->count,
                           .definition_count = list->count,
                           .renamings = ARENA_ARRAY(reader->arena, Renamings, parents->count),
                           .value_slots = ARENA_ARRAY(reader->arena, uint32_t, list->count),
                           .definitions = ARENA_ARRAY(reader->arena, Definition, list->count)};
  MemberReader members = {.reader = reader};
  measure(blueprint, list, &members.field_slots);
  Expr *object = members.object =
      reader_expr(reader, syntax->form, node->span,
                  parents->count + blueprint->value_count + blueprint->method_count);
  object->blueprint = blueprint;
  for (uint32_t i = 0; i < parents->count; i++)
    blueprint->renamings[i] = read_parent(reader, parents->children[i], &object->children[i]);
  for (uint32_t i = 0; i < list->count; i++)
    blueprint->definitions[i] = read_member(&members, list->children[i]);
  map_free(&members.field_slots);
  return object;
}

static Site *new_site(Reader *reader, const Node *name, uint32_t count, bool is_inside) {
  Site site = {.name = member_name(reader, name), .count = (int32_t)count, .is_inside = is_inside};
  return arena_copy(reader->arena, &site, sizeof site);
}

Expr *read_send(Reader *reader, const Node *node, const Syntax *syntax) {
  Expr *send = reader_expr(reader, syntax->form, node->span, node->count - 1);
  send->site = new_site(reader, node->children[1], node->count - 2, syntax->detail);
  for (uint32_t i = 0; i < send->count; i++)
    reader_defer(reader, node->children[i ? i + 1 : 0], &send->children[i]);
  return send;
}

Expr *read_overloaded(Reader *reader, const Node *node, const Syntax *syntax) {
  const Syntax *operation = map_get(&reader->operations, node->children[1]->kind);
  if (!operation || operation->form != FORM_OPERATOR)
    return reader_refuse(reader, node, "around something that is no operator");
  Expr *expr = reader_expr(reader, syntax->form, node->span, 1);
  expr->site = new_site(reader, node->children[0], 1, false);
  reader_defer(reader, node->children[1], &expr->children[0]);
  return expr;
}
