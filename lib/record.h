// A stream's records are msgpack-c's objects. These are short ways to make and to read them.
#pragma once

#include <msgpack.h>

#include "source.h"

typedef msgpack_packer Packer;
typedef msgpack_object Record;

// What is packed is added to the buffer.
Packer packer_for(Buffer *bytes);
void pack_text(Packer *packer, Text text);
static inline void pack_string(Packer *packer, const char *string) {
  pack_text(packer, text_of(string));
}
// A key of a map, and its value.
void pack_text_field(Packer *packer, const char *key, Text text);
void pack_integer_field(Packer *packer, const char *key, int64_t integer);
void pack_span_field(Packer *packer, const char *key, Span span);

// All of these take NULL or a record of another type too, and then give NULL, 0 or empty text. So
// what reads a damaged record gets nonsense at worst.
const Record *record_field(const Record *map, const char *key);
size_t record_count(const Record *array);
const Record *record_item(const Record *array, size_t index);
Text record_text(const Record *record);
int64_t record_integer(const Record *record);
Span record_span(const Record *record);
double record_number(const Record *record);
bool record_is_true(const Record *record);
static inline bool record_is_text(const Record *record) {
  return record && record->type == MSGPACK_OBJECT_STR;
}
static inline bool record_is_integer(const Record *record) {
  return record && (record->type == MSGPACK_OBJECT_POSITIVE_INTEGER ||
                    record->type == MSGPACK_OBJECT_NEGATIVE_INTEGER);
}

// Both are safe inside an HTML script element too.
void json_add_text(Buffer *out, Text text);
void json_add_record(Buffer *out, const Record *record);
