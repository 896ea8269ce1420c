// Reads the batches of integers in which tokens and trees travel.
#include "reader.h"

static inline Symbol name_at(StreamReader *reader, WireIntegers *integers, int32_t number) {
  if (LIKELY(number > 0 && (size_t)number <= reader->names.count))
    return reader->names.items[number - 1];
  integers->is_damaged = true;
  return KIND_NAME;
}

static inline bool lies_in(const Source *source, Span span) {
  if (!source || span.start < source->base || span.end < span.start ||
      span.end - source->base > source->text.length)
    return false;
  const char *chars = source->text.chars;
  return !utf8_continues(chars[span.start - source->base]) &&
         !utf8_continues(chars[span.end - source->base]);
}

static inline Span take_span(StreamReader *reader, WireIntegers *integers) {
  uint32_t start = reader->position += (uint32_t)wire_take_integer(integers);
  Span span = {start, start + (uint32_t)wire_take_integer(integers)};
  if (LIKELY(lies_in(reader->source, span))) return span;
  reader->source = sources_find(&reader->unit->report.sources, start);
  if (lies_in(reader->source, span)) return span;
  if (span_exists(span)) stream_refuse(reader, "a position lies outside its sources");
  return NO_SPAN;
}

void payload_read_tokens(StreamReader *reader, WireIntegers integers) {
  while (integers.next < integers.end) {
    Token token = {.kind = name_at(reader, &integers, wire_take_integer(&integers))};
    token.span = take_span(reader, &integers);
    int32_t value = wire_take_integer(&integers);
    if (value) token.value = name_at(reader, &integers, value);
    vec_push(&reader->unit->tokens, token);
  }
  if (integers.is_damaged) stream_refuse(reader, "a token is malformed");
}

static Node *take_node(StreamReader *reader, WireIntegers *integers) {
  enum { HIGHEST_MARK = 1 << 30 };
  Unit *unit = reader->unit;
  int32_t number = wire_take_integer(integers);
  Symbol kind = name_at(reader, integers, abs(number));
  Span span = take_span(reader, integers);
  int32_t detail = wire_take_integer(integers);
  uint32_t mark = number < 0 ? (uint32_t)wire_take_integer(integers) : NO_MARK;
  if (detail >= 0) {
    if (mark || (size_t)detail > reader->nodes.count) return NULL;
    reader->nodes.count -= (size_t)detail;
    return node_new(&unit->arena, kind, span, (size_t)detail,
                    detail ? reader->nodes.items + reader->nodes.count : NULL);
  }
  if (kind == KIND_LIST || mark > HIGHEST_MARK) return NULL;
  Node *leaf = node_leaf(&unit->arena, kind, name_at(reader, integers, -detail), span);
  leaf->mark = mark;
  if (mark > unit->last_mark) unit->last_mark = mark;
  return leaf;
}

void payload_read_nodes(StreamReader *reader, WireIntegers integers) {
  while (integers.next < integers.end && !integers.is_damaged) {
    Node *node = take_node(reader, &integers);
    if (node) vec_push(&reader->nodes, node);
    integers.is_damaged |= !node;
  }
  if (integers.is_damaged) stream_refuse(reader, "a node is malformed");
}
