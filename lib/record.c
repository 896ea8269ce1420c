#include "record.h"

#include <inttypes.h>
#include <math.h>

#include "number.h"

static int add_bytes(void *buffer, const char *bytes, size_t length) {
  buffer_add(buffer, (Text){bytes, length});
  return 0;
}

Packer packer_for(Buffer *bytes) { return (Packer){bytes, add_bytes}; }

void pack_text(Packer *packer, Text text) {
  msgpack_pack_str(packer, text.length);
  msgpack_pack_str_body(packer, text.chars, text.length);
}

void pack_text_field(Packer *packer, const char *key, Text text) {
  pack_string(packer, key);
  pack_text(packer, text);
}

void pack_integer_field(Packer *packer, const char *key, int64_t integer) {
  pack_string(packer, key);
  msgpack_pack_int64(packer, integer);
}

void pack_span_field(Packer *packer, const char *key, Span span) {
  pack_string(packer, key);
  msgpack_pack_array(packer, 2);
  msgpack_pack_uint32(packer, span.start);
  msgpack_pack_uint32(packer, span.end);
}

const Record *record_field(const Record *map, const char *key) {
  if (!map || map->type != MSGPACK_OBJECT_MAP) return NULL;
  for (uint32_t i = 0; i < map->via.map.size; i++)
    if (text_is(record_text(&map->via.map.ptr[i].key), key)) return &map->via.map.ptr[i].val;
  return NULL;
}

size_t record_count(const Record *array) {
  return array && array->type == MSGPACK_OBJECT_ARRAY ? array->via.array.size : 0;
}

const Record *record_item(const Record *array, size_t index) {
  return index < record_count(array) ? &array->via.array.ptr[index] : NULL;
}

Text record_text(const Record *record) {
  bool has_text = record_is_text(record) && record->via.str.size;
  return has_text ? (Text){record->via.str.ptr, record->via.str.size} : text_of("");
}

int64_t record_integer(const Record *record) {
  return record_is_integer(record) ? record->via.i64 : 0;
}

Span record_span(const Record *record) {
  return (Span){(uint32_t)record_integer(record_item(record, 0)),
                (uint32_t)record_integer(record_item(record, 1))};
}

static bool is_real(const Record *record) {
  return record &&
         (record->type == MSGPACK_OBJECT_FLOAT32 || record->type == MSGPACK_OBJECT_FLOAT64);
}

double record_number(const Record *record) {
  return is_real(record) && isfinite(record->via.f64) ? record->via.f64
                                                      : (double)record_integer(record);
}

bool record_is_true(const Record *record) {
  return record && record->type == MSGPACK_OBJECT_BOOLEAN && record->via.boolean;
}

void json_add_text(Buffer *out, Text text) {
  buffer_add_byte(out, '"');
  for (size_t offset = 0; offset < text.length;) {
    uint32_t character = utf8_next(text, &offset);
    bool may_end_script =
        character == '<' && offset < text.length && strchr("/!", text.chars[offset]);
    if (character == '"' || character == '\\' || character == '\n')
      buffer_format(out, "\\%c", character == '\n' ? 'n' : (char)character);
    else if (character_is_control(character) || may_end_script)
      buffer_format(out, "\\u%04x", character);
    else
      buffer_add_character(out, character);
  }
  buffer_add_byte(out, '"');
}

// msgpack-c reads nothing that nests deeper than 32, which bounds this recursion.
void json_add_record(Buffer *out, const Record *record) {
  if (record->type == MSGPACK_OBJECT_MAP) {
    buffer_add_byte(out, '{');
    for (uint32_t i = 0; i < record->via.map.size; i++) {
      if (i) buffer_add_byte(out, ',');
      json_add_text(out, record_text(&record->via.map.ptr[i].key));
      buffer_add_byte(out, ':');
      json_add_record(out, &record->via.map.ptr[i].val);
    }
    buffer_add_byte(out, '}');
  } else if (record->type == MSGPACK_OBJECT_ARRAY) {
    buffer_add_byte(out, '[');
    for (size_t i = 0; i < record_count(record); i++) {
      if (i) buffer_add_byte(out, ',');
      json_add_record(out, record_item(record, i));
    }
    buffer_add_byte(out, ']');
  } else if (record_is_text(record)) {
    json_add_text(out, record_text(record));
  } else if (record_is_integer(record)) {
    buffer_format(out, "%" PRId64, record_integer(record));
  } else if (is_real(record)) {
    float_write(out, record_number(record));
  } else {
    bool is_truth = record->type == MSGPACK_OBJECT_BOOLEAN;
    buffer_add_string(out, !is_truth ? "null" : record_is_true(record) ? "true" : "false");
  }
}
