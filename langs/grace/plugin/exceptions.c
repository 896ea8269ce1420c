// Kinds of exception and their packets, and how the core's faults become such packets.
#include "values.h"

typedef struct Kind {
  Object object;
  struct Kind *parent; // NULL for Exception.
  Value name;
} Kind;

enum { FRAMES_KEPT = 8 };

typedef struct {
  Object object;
  Kind *kind;
  Value message, hint, data;
  size_t frame_count;
  Frame frames[FRAMES_KEPT]; // From where it was raised, outward.
} Packet;

static void trace_kind(Runtime *runtime, Object *object) {
  heap_mark_object(runtime, ((Kind *)object)->parent);
  heap_mark(runtime, ((Kind *)object)->name);
}

static void trace_packet(Runtime *runtime, Object *object) {
  const Packet *packet = (Packet *)object;
  heap_mark_object(runtime, packet->kind);
  heap_mark(runtime, packet->message);
  heap_mark(runtime, packet->hint);
  heap_mark(runtime, packet->data);
}

static const ObjectType kind_type = {.name = "an exception kind", .trace = trace_kind};
static const ObjectType packet_type = {.name = "an exception", .trace = trace_packet};

static Kind *kind_new(Runtime *runtime, Kind *parent, Value name) {
  Kind *kind = heap_allocate(runtime, &kind_type, sizeof *kind);
  kind->parent = parent;
  kind->name = name;
  return kind;
}

enum { EXCEPTION, PROGRAMMING_ERROR };

// A fault becomes the kind that has its word here, or that is named by it.
static const struct {
  const char *name;
  size_t parent;
  const char *fault;
} built_in[] = {
    {"Exception", EXCEPTION, ""},
    {"ProgrammingError", EXCEPTION, FAULT_ERROR},
    {"EnvironmentException", EXCEPTION, FAULT_INPUT},
    {"ResourceException", EXCEPTION, FAULT_DEPTH},
    {"TypeError", PROGRAMMING_ERROR, FAULT_TYPE},
    {"RequestError", PROGRAMMING_ERROR, FAULT_ARITY},
    {"NoSuchMethod", PROGRAMMING_ERROR, FAULT_METHOD},
    {"BoundsError", PROGRAMMING_ERROR, FAULT_BOUNDS},
    {"UninitializedVariable", PROGRAMMING_ERROR, FAULT_UNSET},
    {"MatchError", PROGRAMMING_ERROR, ""},
    {"ConcurrentModification", PROGRAMMING_ERROR, ""},
};
_Static_assert(COUNT_OF(built_in) <= BUILT_IN_KIND_COUNT, "the state has room for them");

static Kind *built_in_kind(Runtime *runtime, const char *word) {
  Value *kinds = state_of(runtime)->kinds;
  size_t found = PROGRAMMING_ERROR;
  for (size_t i = 0; i < COUNT_OF(built_in); i++) {
    if (kinds[i] == VALUE_UNSET)
      kinds[i] = object_value(kind_new(runtime, as_object(kinds[built_in[i].parent]),
                                       string_value(runtime, text_of(built_in[i].name))));
    if (strcmp(word, built_in[i].name) == 0 || strcmp(word, built_in[i].fault) == 0) found = i;
  }
  return as_object(kinds[found]);
}

PRIMITIVE(exception_kind) {
  return object_value(built_in_kind(runtime, expect_string(runtime, arguments[0]).chars));
}

static Packet *packet_new(Runtime *runtime, Kind *kind, Value message, Text hint) {
  Packet *packet = heap_allocate(runtime, &packet_type, sizeof *packet);
  *packet = (Packet){packet->object, kind, message, .hint = VALUE_NIL, .data = VALUE_UNSET};
  packet->hint = string_value(runtime, hint);
  Machine *machine = runtime->machine;
  size_t depth = machine->type->depth(machine, machine->thread);
  for (size_t i = 0; i < depth && i < FRAMES_KEPT; i++)
    packet->frames[packet->frame_count++] =
        machine->type->frame(machine, (FrameRef){machine->thread, i});
  return packet;
}

bool write_exception(Buffer *out, Value value) {
  const Packet *packet = has_type(value, &packet_type) ? as_object(value) : NULL;
  const Kind *kind = packet ? packet->kind : has_type(value, &kind_type) ? as_object(value) : NULL;
  if (kind) buffer_add(out, as_text(kind->name));
  if (packet) buffer_format(out, ": %s", as_text(packet->message).chars);
  return kind;
}

// Words the fault as it is to be reported if nothing catches it.
static void set_fault(Runtime *runtime, const Packet *packet) {
  Fault *fault = runtime_fault(runtime, FAULT_THROWN, "%s", "");
  write_exception(&fault->message, object_value(packet));
  buffer_add(&fault->hint, as_text(packet->hint));
  fault->value = object_value(packet);
  fault->span = packet->frames[0].span;
}

static const char *hint_for(const Fault *fault) {
  static const char *const hints[][2] = {
      {"a string has no method '+(_)'", "strings are joined with '++', or as in \"age: {age}\""},
      {"a number has no method '++(_)'", "start with a string, as in \"{n} apples\""},
      {"a Boolean has no method 'apply'",
       "a block is needed here; the condition of 'while' or 'elseif' goes in braces"},
      {"a sequence has no method 'add", "a sequence cannot change; make a list with: list [ ... ]"},
      {"a sequence has no method 'at(_)put",
       "a sequence cannot change; make a list with: list [ ... ]"},
      {"done has no method",
       "done is the result of 'print', of an assignment, and of a method with no other"},
      {"has no method '==(_)'",
       "give its class 'use identityEquality', or 'use equality' with '==' and 'hash'"},
      {"has no method '!=(_)'",
       "give its class 'use identityEquality', or 'use equality' with '==' and 'hash'"},
      {"has no method 'hash'",
       "a key needs 'use identityEquality', or 'use equality' with '==' and 'hash'"},
  };
  if (strcmp(fault->kind, FAULT_PRIVATE) == 0)
    return "it is confidential; a field can be declared 'is public' or 'is readable'";
  for (size_t i = 0; i < COUNT_OF(hints); i++)
    if (strstr(buffer_string(&fault->message), hints[i][0])) return hints[i][1];
  return buffer_string(&fault->hint);
}

Value exception_for_fault(Runtime *runtime) {
  const Fault *fault = &runtime->fault;
  const char *word = strcmp(fault->kind, FAULT_PRIVATE) == 0 ? FAULT_METHOD : fault->kind;
  Packet *packet =
      packet_new(runtime, built_in_kind(runtime, word),
                 string_value(runtime, buffer_text(&fault->message)), text_of(hint_for(fault)));
  set_fault(runtime, packet);
  return object_value(packet);
}

#define KIND ((Kind *)as_object(RECEIVER))
#define PACKET ((Packet *)as_object(RECEIVER))

static bool are_same(const Kind *a, const Kind *b) {
  for (; a && b && a != b; a = a->parent, b = b->parent)
    if (!value_equal(a->name, b->name)) return false;
  return a == b;
}

static PRIMITIVE(equal) {
  return boolean_value(has_type(arguments[1], &kind_type) &&
                       are_same(KIND, as_object(arguments[1])));
}

static PRIMITIVE(unequal) { return boolean_value(equal(runtime, arguments, count) == VALUE_FALSE); }

static PRIMITIVE(matches) {
  const Kind *kind =
      has_type(arguments[1], &packet_type) ? ((Packet *)as_object(arguments[1]))->kind : NULL;
  while (kind && !are_same(kind, KIND)) kind = kind->parent;
  return boolean_value(kind != NULL);
}

static PRIMITIVE(refine) {
  expect_string(runtime, arguments[1]);
  return object_value(kind_new(runtime, KIND, arguments[1]));
}

static PRIMITIVE(raise_new) {
  expect_string(runtime, arguments[1]);
  Packet *packet = packet_new(runtime, KIND, arguments[1], text_of(""));
  if (count > 2) packet->data = arguments[2];
  set_fault(runtime, packet);
  runtime_raise(runtime);
}

static PRIMITIVE(name) { return KIND->name; }
static PRIMITIVE(parent) { return KIND->parent ? object_value(KIND->parent) : RECEIVER; }

const Primitive kind_methods[] = {
    {"==(_)", 1, equal},      {"!=(_)", 1, unequal},      {"matches(_)", 1, matches},
    {"refine(_)", 1, refine}, {"raise(_)", 1, raise_new}, {"raise(_)with(_)", 2, raise_new},
    {"name", 0, name},        {"parent", 0, parent},      {0},
};

static PRIMITIVE(reraise) {
  set_fault(runtime, PACKET);
  runtime_raise(runtime);
}

static Location location_of(const Runtime *runtime, Frame frame) {
  return sources_locate(&runtime->unit->report.sources, frame.span.start);
}

// The file's name, without its folder and its extension.
static Text module_of(Location location) {
  const char *path = location.source ? location.source->name : "", *slash = strrchr(path, '/');
  const char *file = slash ? slash + 1 : path;
  return (Text){file, strcspn(file, ".")};
}

static PRIMITIVE(line_number) {
  return count_value(runtime, location_of(runtime, PACKET->frames[0]).line);
}
static PRIMITIVE(module_name) {
  return string_value(runtime, module_of(location_of(runtime, PACKET->frames[0])));
}
static PRIMITIVE(kind_of) { return object_value(PACKET->kind); }
static PRIMITIVE(message) { return PACKET->message; }

static PRIMITIVE(data) {
  return PACKET->data == VALUE_UNSET ? string_value(runtime, text_of("no data")) : PACKET->data;
}

// Takes a packet, and a list that gets its calls, the outermost first.
PRIMITIVE(backtrace_into) {
  if (!has_type(RECEIVER, &packet_type) || !is_list(arguments[1]))
    refuse_argument(runtime, "an exception and a list", RECEIVER);
  for (size_t i = PACKET->frame_count; i-- > 0;) {
    Frame frame = PACKET->frames[i];
    Location location = location_of(runtime, frame);
    buffer_format(fresh_text(runtime), "%s at line %u of %.*s",
                  frame.name ? frame.name : "the module", location.line,
                  TEXT_ARGS(module_of(location)));
    list_append(runtime, as_object(arguments[1]), string_of_text(runtime));
  }
  return arguments[1];
}

const Primitive packet_methods[] = {
    {"exception", 0, kind_of},
    {"message", 0, message},
    {"data", 0, data},
    {"lineNumber", 0, line_number},
    {"moduleName", 0, module_name},
    {"reraise", 0, reraise},
    {0},
};
