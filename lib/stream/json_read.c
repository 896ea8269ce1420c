// Turns a stream in JSON into MessagePack, so that one reader checks both. Jansson reads nothing
// that nests deeper than 2,048, which bounds the recursion here.
#include <jansson.h>

#include "reader.h"

typedef struct {
  StreamReader *reader;
  Packer packer;
  Vec(int64_t) integers;
  int64_t position, name_count;
} Converter;

static Text text_in(const json_t *string) {
  return (Text){json_string_value(string), json_string_length(string)};
}

static void pack_json(Packer *packer, json_t *value) {
  const char *key;
  size_t index;
  json_t *item;
  if (json_is_object(value)) {
    msgpack_pack_map(packer, json_object_size(value));
    json_object_foreach (value, key, item) pack_string(packer, key), pack_json(packer, item);
  } else if (json_is_array(value)) {
    msgpack_pack_array(packer, json_array_size(value));
    json_array_foreach (value, index, item) pack_json(packer, item);
  } else if (json_is_string(value)) {
    pack_text(packer, text_in(value));
  } else if (json_is_integer(value)) {
    msgpack_pack_int64(packer, json_integer_value(value));
  } else if (json_is_real(value)) {
    msgpack_pack_double(packer, json_real_value(value));
  } else if (json_is_boolean(value)) {
    (json_is_true(value) ? msgpack_pack_true : msgpack_pack_false)(packer);
  } else {
    msgpack_pack_nil(packer);
  }
}

// One record of those of `keys` that the object has, if any.
static void pack_fields(Packer *packer, json_t *object, const char *const *keys) {
  size_t count = 0;
  for (const char *const *key = keys; *key; key++) count += json_object_get(object, *key) != NULL;
  if (count) msgpack_pack_map(packer, count);
  for (const char *const *key = keys; *key; key++)
    if (json_object_get(object, *key))
      pack_string(packer, *key), pack_json(packer, json_object_get(object, *key));
}

static int64_t add_name(Converter *converter, Text name) {
  msgpack_pack_map(&converter->packer, 1);
  pack_string(&converter->packer, "names");
  msgpack_pack_array(&converter->packer, 1);
  pack_text(&converter->packer, name);
  return ++converter->name_count;
}

static int64_t add_name_of(Converter *converter, json_t *item, const char *key) {
  const json_t *name = json_object_get(item, key);
  if (!json_is_string(name))
    stream_refuse(converter->reader, "a token or node has no string for \"%s\"", key);
  return add_name(converter, text_in(name));
}

static void add_item(Converter *converter, int64_t kind, const int64_t at[2], int64_t detail) {
  vec_push(&converter->integers, kind);
  vec_push(&converter->integers, at[0] - converter->position);
  vec_push(&converter->integers, at[1] - at[0]);
  vec_push(&converter->integers, detail);
  converter->position = at[0];
}

static void read_position(json_t *item, int64_t at[2]) {
  for (size_t i = 0; i < 2; i++) {
    at[i] = json_integer_value(json_array_get(json_object_get(item, "at"), i));
    if (at[i] < 0 || at[i] > INT32_MAX) at[i] = INT32_MAX;
  }
}

static void add_token(Converter *converter, json_t *token) {
  int64_t at[2], kind = add_name_of(converter, token, "kind");
  read_position(token, at);
  add_item(converter, kind, at,
           json_object_get(token, "text") ? add_name_of(converter, token, "text") : 0);
}

// A list has no position of its own in JSON, so it gets that of its items.
static void add_node(Converter *converter, json_t *node, int64_t at[2]) {
  json_t *children = json_is_array(node) ? node : json_object_get(node, "children"), *child;
  size_t index;
  read_position(node, at);
  json_array_foreach (children, index, child) {
    int64_t inner[2];
    add_node(converter, child, inner);
    if (node == children && index == 0) at[0] = inner[0], at[1] = inner[1];
  }
  int64_t kind = node == children ? add_name(converter, symbol_text(KIND_LIST))
                                  : add_name_of(converter, node, "kind");
  int64_t mark = json_integer_value(json_object_get(node, "mark"));
  bool is_leaf = !children && json_object_get(node, "text");
  add_item(converter, mark ? -kind : kind, at,
           is_leaf ? -add_name_of(converter, node, "text") : (int64_t)json_array_size(children));
  if (mark) vec_push(&converter->integers, mark);
}

static void pack_document(Converter *converter, json_t *document) {
  Packer *packer = &converter->packer;
  size_t index;
  json_t *item, *tree = json_object_get(document, "tree");
  if (!json_object_get(document, "lw")) msgpack_pack_map(packer, 0);
  pack_fields(packer, document, (const char *[]){"lw", "kind", "lang", "folder", "level", NULL});
  json_array_foreach (json_object_get(document, "sources"), index, item) {
    msgpack_pack_map(packer, 2);
    pack_string(packer, "source"), pack_json(packer, json_object_get(item, "name"));
    pack_string(packer, "text"), pack_json(packer, json_object_get(item, "text"));
  }
  json_array_foreach (json_object_get(document, "records"), index, item) pack_json(packer, item);
  if (tree)
    add_node(converter, tree, (int64_t[2]){0});
  else
    json_array_foreach (json_object_get(document, "tokens"), index, item)
      add_token(converter, item);
  if (converter->integers.count) {
    msgpack_pack_map(packer, 1);
    pack_string(packer, tree ? "nodes" : "tokens");
    msgpack_pack_array(packer, converter->integers.count);
    vec_each (integer, &converter->integers) msgpack_pack_int64(packer, *integer);
  }
  pack_fields(packer, document, (const char *[]){"end", "failed", NULL});
}

void json_to_messagepack(StreamReader *reader) {
  json_error_t error;
  json_t *document = json_loadb(reader->bytes.items, reader->bytes.count, JSON_ALLOW_NUL, &error);
  if (!document) {
    bool is_cut_off = json_error_code(&error) == json_error_premature_end_of_input;
    stream_refuse(reader, "its JSON is %s: line %d: %s", is_cut_off ? "cut off" : "malformed",
                  error.line, error.text);
    return;
  }
  reader->bytes.count = 0;
  Converter converter = {reader, packer_for(&reader->bytes), .position = 0};
  pack_document(&converter, document);
  vec_free(&converter.integers);
  json_decref(document);
}
