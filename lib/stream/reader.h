// What the parts of the stream reader share.
#pragma once

#include "../stream.h"
#include "wire.h"

struct StreamReader {
  Unit *unit;
  FILE *file; // NULL once all of it is in `bytes`.
  Buffer bytes;
  size_t offset; // Of the next record.
  msgpack_unpacked unpacked;
  Text record; // The bytes of the latest.
  StreamKind kind;
  bool has_ended, record_is_unread;

  Symbols names;
  uint32_t position;
  const Source *source; // That of the latest span, which is most likely that of the next.
  Nodes nodes;          // Those that have no parent yet.
};

// These add to the unit from a record `{"tokens": [...]}` or `{"nodes": [...]}`.
void payload_read_tokens(StreamReader *reader, WireIntegers integers);
void payload_read_nodes(StreamReader *reader, WireIntegers integers);

// Replaces JSON in `reader->bytes` by the same stream in MessagePack.
void json_to_messagepack(StreamReader *reader);
