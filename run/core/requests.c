// Finds the member that a request means, and says what is wrong if there is none.
#include "objects.h"
#include "primitives.h"

// Some languages make the number of arguments part of a name, as in `at(_)put(_)`.
static Text stem_of(Text name) {
  const char *parenthesis = memchr(name.chars, '(', name.length);
  return parenthesis ? (Text){name.chars, (size_t)(parenthesis - name.chars)} : name;
}

static void add_suggestion(Buffer *hint, const Class *class, const Site *site) {
  Text wanted = symbol_text((Symbol)site->name);
  Spelling whole = {.word = wanted};
  Text namesake = {0};
  for (size_t i = 0; i < class->members.capacity; i++) {
    const MapEntry *entry = &class->members.entries[i];
    if (!entry->used || entry->key != (Symbol)entry->key) continue;
    if (((Member *)entry->pointer)->is_private && !site->is_inside) continue;
    Text name = symbol_text((Symbol)entry->key);
    if (stem_of(name).length > 1) spelling_consider(&whole, name);
    bool is_shorter = !namesake.length || name.length < namesake.length;
    if (is_shorter && text_equal(stem_of(name), stem_of(wanted))) namesake = name;
  }
  if (namesake.length)
    buffer_format(hint, "it has '%.*s', which takes other arguments", TEXT_ARGS(namesake));
  else if (whole.best.length)
    buffer_format(hint, "did you mean '%.*s'?", TEXT_ARGS(whole.best));
}

void site_learn(Runtime *runtime, Site *site, Value receiver) {
  const Member *member = member_of(runtime, receiver, site->name);
  if (member && (site->is_inside || !member->is_private) && member->arity == site->count) {
    site->shape = shape_of(receiver);
    site->member = *member;
    return;
  }
  const char *name = symbol_name((Symbol)site->name), *who = value_description(runtime, receiver);
  if (member && member->arity != site->count)
    refuse_arity(runtime, name, member->arity, site->count);
  if (member)
    runtime_fail(runtime, FAULT_PRIVATE, "'%s' of %s cannot be requested from outside", name, who);
  Fault *fault = runtime_fault(runtime, FAULT_METHOD, "%s has no method '%s'", who, name);
  add_suggestion(&fault->hint, class_of(runtime, receiver), site);
  runtime_raise(runtime);
}

static bool answers(Runtime *runtime, Value receiver, Text name) {
  const Member *member = member_of(runtime, receiver, symbol_intern(name));
  if (!member || member->is_private) return false;
  return member->kind != MEMBER_CALL || closure_takes(receiver, member->arity);
}

static PRIMITIVE(responds) {
  for (size_t i = 1; i < count; i++)
    if (!answers(runtime, arguments[0], expect_text(runtime, arguments[i]))) return VALUE_FALSE;
  return VALUE_TRUE;
}

// A member that the type has already stays, and so do the caches that hold it.
static void add_members(Runtime *runtime, Class *class, Instance *holder) {
  for (size_t i = 0; i < holder->class->members.capacity; i++) {
    const MapEntry *entry = &holder->class->members.entries[i];
    if (!entry->used || map_find(&class->members, entry->key)) continue;
    Member member = *(Member *)entry->pointer;
    if (!member.holder) member.holder = holder;
    class_define(runtime, class, entry->key, member);
  }
}

static PRIMITIVE(extend) {
  Value holder = count ? arguments[count - 1] : VALUE_NIL;
  if (!is_instance(holder))
    runtime_fail(runtime, FAULT_TYPE, "this needs an object, not %s", value_type_name(holder));
  vec_push(&vm_of(runtime)->constants, holder);
  for (size_t i = 0; i + 1 < count; i++)
    add_members(runtime, class_of_type(runtime, expect_text(runtime, arguments[i]).chars),
                as_object(holder));
  return VALUE_NIL;
}

const Primitive object_primitives[] = {
    {"responds", ANY_COUNT, responds},
    {"extend", ANY_COUNT, extend},
    {0},
};
