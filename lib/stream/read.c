// Reads a stream's records, and its header, sources and end. Nothing in a stream is trusted.
#include <ctype.h>
#include <errno.h>
#include <unistd.h>

#include "reader.h"

enum {
  CHUNK_SIZE = 64 << 10,
  RECORD_SIZE_LIMIT = SOURCE_SIZE_LIMIT + (1 << 20),
  JSON_SIZE_LIMIT = 1 << 30
};

static void fail(StreamReader *reader, const char *message, const char *hint) {
  if (reader->has_ended) return;
  reader->has_ended = true;
  report_failure(&reader->unit->report, STATUS_USAGE, NO_SPAN, "%s", message);
  if (hint) report_hint(&reader->unit->report, "%s", hint);
}

void stream_refuse(StreamReader *reader, const char *format, ...) {
  Buffer message = {0};
  buffer_add_string(&message, "the stream is damaged: ");
  va_list arguments;
  va_start(arguments, format);
  buffer_vformat(&message, format, arguments);
  va_end(arguments);
  fail(reader, buffer_string(&message), NULL);
  vec_free(&message);
}

static const char how_to_start[] =
    "a pipeline starts with lw-lex, as in: lw-lex FILE | lw-parse | lw-run";

// Reads until `size` bytes from the record's start are there, and says whether they are.
static bool fill(StreamReader *reader, size_t size) {
  Buffer *bytes = &reader->bytes;
  while (bytes->count - reader->offset < size && reader->file) {
    if (reader->offset)
      memmove(bytes->items, bytes->items + reader->offset, bytes->count -= reader->offset);
    reader->offset = 0;
    size_t wanted = bytes->count > CHUNK_SIZE ? bytes->count : CHUNK_SIZE;
    if (wanted > size - bytes->count + CHUNK_SIZE) wanted = size - bytes->count + CHUNK_SIZE;
    vec_reserve(bytes, wanted);
    size_t got = fread(bytes->items + bytes->count, 1, wanted, reader->file);
    bytes->count += got;
    if (ferror(reader->file))
      fail(reader, text_format(&reader->unit->arena, "cannot read the stream: %s", strerror(errno)),
           NULL);
    if (got < wanted) reader->file = NULL;
  }
  return bytes->count - reader->offset >= size;
}

static const uint8_t *next_bytes(const StreamReader *reader) {
  return (const uint8_t *)reader->bytes.items + reader->offset;
}

// Finds the end of the next record, so that every length in it is backed by bytes.
static bool measure_record(StreamReader *reader) {
  size_t size = 0;
  for (uint64_t values = 1; values > 0 && size <= RECORD_SIZE_LIMIT;) {
    size_t available = reader->bytes.count - reader->offset;
    const uint8_t *bytes = next_bytes(reader);
    while (values > 1 && size < available && (int8_t)bytes[size] >= -32) size++, values--;
    WireHead head = size < available ? wire_head(bytes + size, available - size) : (WireHead){0};
    if (head.size == 0 && !fill(reader, (size > available ? size : available) + 1)) return false;
    size += head.size;
    if (head.size) values += head.values - 1;
  }
  if (size > RECORD_SIZE_LIMIT) stream_refuse(reader, "a record is too long");
  if (reader->has_ended || !fill(reader, size)) return false;
  reader->record = (Text){(const char *)next_bytes(reader), size};
  reader->offset += size;
  return true;
}

static bool next_record(StreamReader *reader) {
  if (reader->has_ended) return false;
  if (measure_record(reader)) return true;
  fail(reader, "the stream is cut off: it has no end record",
       "the program that wrote it may have been stopped");
  return false;
}

static const Record *unpack(StreamReader *reader) {
  size_t offset = 0;
  if (msgpack_unpack_next(&reader->unpacked, reader->record.chars, reader->record.length,
                          &offset) == MSGPACK_UNPACK_SUCCESS &&
      reader->unpacked.data.type == MSGPACK_OBJECT_MAP)
    return &reader->unpacked.data;
  stream_refuse(reader, "a record is no map");
  return NULL;
}

static bool is_last(StreamReader *reader, const Record *record) {
  const Record *failure = record_field(record, "failed");
  if (!failure && !record_is_true(record_field(record, "end"))) return false;
  int64_t status = record_integer(failure);
  if (failure && (status < STATUS_PROGRAM || status > STATUS_LIMIT))
    stream_refuse(reader, "a failure has no status");
  if (failure && !reader->has_ended) reader->unit->report.status = (Status)status;
  if (!failure && fill(reader, 1)) stream_refuse(reader, "more follows its end record");
  reader->has_ended = true;
  return true;
}

const Record *stream_next(StreamReader *reader) {
  bool is_there = reader->record_is_unread ? !reader->has_ended : next_record(reader);
  reader->record_is_unread = false;
  const Record *record = is_there ? unpack(reader) : NULL;
  return record && !is_last(reader, record) ? record : NULL;
}

static Symbol checked_symbol(StreamReader *reader, const Record *record) {
  if (record_is_text(record) && utf8_is_valid(record_text(record)))
    return symbol_intern(record_text(record));
  stream_refuse(reader, "a name is no UTF-8 text");
  return KIND_NAME;
}

static void read_source(StreamReader *reader, const Record *record) {
  const char *name = symbol_name(checked_symbol(reader, record_field(record, "source")));
  const Record *text = record_field(record, "text");
  if (!record_is_text(text) || !utf8_is_valid(record_text(text)))
    stream_refuse(reader, "a source is no UTF-8 text");
  else if (!sources_add(&reader->unit->report.sources, name, record_text(text)))
    stream_refuse(reader, "its sources are too long");
}

// Takes the record if it is a map of one array under this key.
static bool take_batch(StreamReader *reader, const char *key,
                       void (*read)(StreamReader *, WireIntegers)) {
  const uint8_t *bytes = (const uint8_t *)reader->record.chars,
                *end = bytes + reader->record.length;
  size_t length = strlen(key);
  if (reader->record.length < length + 3 || bytes[0] != 0x81 || bytes[1] != 0xA0 + length ||
      memcmp(bytes + 2, key, length) != 0)
    return false;
  bytes += 2 + length;
  if ((*bytes & 0xF0) != 0x90 && *bytes != 0xDC && *bytes != 0xDD) return false;
  read(reader, (WireIntegers){bytes + wire_head(bytes, (size_t)(end - bytes)).size, end, false});
  return true;
}

// Records of unknown sorts are passed over, so that a later version can add some.
static void read_up_to_records(StreamReader *reader) {
  while (next_record(reader)) {
    if (reader->kind == STREAM_TOKENS && take_batch(reader, "tokens", payload_read_tokens))
      continue;
    if (reader->kind == STREAM_TREE && take_batch(reader, "nodes", payload_read_nodes)) continue;
    const Record *record = unpack(reader);
    if (!record || is_last(reader, record)) return;
    const Record *names = record_field(record, "names");
    if (record_field(record, "source")) {
      read_source(reader, record);
    } else if (reader->kind & (STREAM_TRACE | STREAM_DRAWING)) {
      reader->record_is_unread = true;
      return;
    } else if (record_field(record, "tokens") || record_field(record, "nodes")) {
      stream_refuse(reader, "a batch is not what its header says");
    }
    for (size_t i = 0; i < record_count(names); i++)
      vec_push(&reader->names, checked_symbol(reader, record_item(names, i)));
  }
}

static bool starts_as_json(StreamReader *reader) {
  size_t size = 0;
  while (size < CHUNK_SIZE && fill(reader, size + 1) && isspace(next_bytes(reader)[size])) size++;
  return fill(reader, size + 1) && next_bytes(reader)[size] == '{';
}

static const Record *read_header(StreamReader *reader) {
  if (!fill(reader, 1))
    fail(reader, "the input is empty, where a stream was expected", how_to_start);
  if (starts_as_json(reader)) {
    if (fill(reader, JSON_SIZE_LIMIT)) stream_refuse(reader, "it is too long for JSON");
    if (!reader->has_ended) json_to_messagepack(reader);
  }
  bool is_map = !reader->has_ended && (next_bytes(reader)[0] & 0xF0) == 0x80;
  const Record *header = is_map && next_record(reader) ? unpack(reader) : NULL;
  int64_t version = record_integer(record_field(header, "lw"));
  if (version < 1) fail(reader, "the input is not an lw stream", how_to_start);
  if (version > STREAM_VERSION)
    fail(reader, "the stream is of a later version than this lw can read", NULL);
  for (StreamKind kind = STREAM_TOKENS; kind <= STREAM_DRAWING; kind <<= 1)
    if (text_is(record_text(record_field(header, "kind")), stream_kind_name(kind)))
      reader->kind = kind;
  if (!reader->kind) stream_refuse(reader, "its header names no known kind");
  return reader->has_ended ? NULL : header;
}

static void check_contents(StreamReader *reader, StreamKind wanted) {
  Unit *unit = reader->unit;
  reader->has_ended = false;
  if (!(reader->kind & wanted)) {
    bool lacks_parser = reader->kind == STREAM_TOKENS && wanted & STREAM_TREE;
    fail(reader,
         text_format(&unit->arena, "this stage takes a %s stream, but was given a %s stream",
                     stream_kind_name(wanted), stream_kind_name(reader->kind)),
         lacks_parser ? "put lw-parse before it" : NULL);
  }
  if (unit->report.sources.files.count == 0 && reader->kind == STREAM_TOKENS)
    stream_refuse(reader, "it has no source");
  if (reader->kind == STREAM_TREE && reader->nodes.count != 1)
    stream_refuse(reader, "its nodes do not make one tree");
  if (reader->kind == STREAM_TREE && reader->nodes.count == 1) unit->tree = reader->nodes.items[0];
  reader->has_ended |= !reader->record_is_unread;
}

static const char *optional_name(StreamReader *reader, const Record *header, const char *key) {
  const Record *field = record_field(header, key);
  return field ? symbol_name(checked_symbol(reader, field)) : NULL;
}

// The language is opened last: if an earlier stage failed for the lack of it, that has been said.
StreamReader *stream_open(Unit *unit, FILE *file, StreamKind wanted, const char *language) {
  StreamReader *reader = memory_zeroed(1, sizeof *reader);
  *reader = (StreamReader){.unit = unit, .file = file};
  if (isatty(fileno(file)))
    fail(reader, "this command reads a stream from a pipe", how_to_start), reader->file = NULL;
  const Record *header = read_header(reader);
  const char *name = optional_name(reader, header, "lang"),
             *folder = optional_name(reader, header, "folder");
  const char *level = optional_name(reader, header, "level");
  if (level) unit->level = symbol_of(level);
  if (!name) stream_refuse(reader, "its header names no language");
  read_up_to_records(reader);
  if (!report_failed(&unit->report)) check_contents(reader, wanted);
  if (!report_failed(&unit->report))
    unit->language = language ? language_open(&unit->report, language)
                              : language_for_stream(&unit->report, name, folder);
  if (!report_failed(&unit->report)) return reader;
  stream_close(reader);
  return NULL;
}

StreamKind stream_kind(const StreamReader *reader) { return reader->kind; }

void stream_close(StreamReader *reader) {
  if (!reader) return;
  msgpack_unpacked_destroy(&reader->unpacked);
  vec_free(&reader->bytes);
  vec_free(&reader->names);
  vec_free(&reader->nodes);
  free(reader);
}

bool stream_read_unit(Unit *unit, FILE *file, StreamKind wanted, const char *language) {
  stream_close(stream_open(unit, file, wanted, language));
  return !report_failed(&unit->report);
}
