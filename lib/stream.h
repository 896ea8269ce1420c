// Streams: what passes through the pipes. share/doc/streams.md has the format.
//
// Tokens and trees are read and written whole, with a Unit. Traces and drawings may be endless, so
// they go record by record, and this module knows nothing of what is in their records.
#pragma once

#include "record.h"
#include "unit.h"

enum { STREAM_VERSION = 1 };

// Bits, so that a stage can want several.
typedef enum {
  STREAM_TOKENS = 1,
  STREAM_TREE = 2,
  STREAM_TRACE = 4,
  STREAM_DRAWING = 8,
  STREAM_ANY = 15,
} StreamKind;

const char *stream_kind_name(StreamKind kind);

typedef struct StreamReader StreamReader;

// Reads MessagePack or JSON up to the first record of a trace or drawing, and all of any other
// stream. Opens `unit->language`: the one that `language` names if it is not NULL, else the
// stream's. Returns NULL with the unit's status set; if an earlier stage failed, without a message.
StreamReader *stream_open(Unit *unit, FILE *file, StreamKind wanted, const char *language);
StreamKind stream_kind(const StreamReader *reader);
// The next record, which holds until the next call. NULL at the end, or with the unit's status set.
const Record *stream_next(StreamReader *reader);
// For a record that makes no sense: reports that the stream is damaged, and ends it.
void stream_refuse(StreamReader *reader, const char *format, ...) CHECKS_FORMAT(2);
void stream_close(StreamReader *reader);

// All three at once, for tokens or a tree.
bool stream_read_unit(Unit *unit, FILE *file, StreamKind wanted, const char *language);

typedef struct {
  Packer packer; // Pack one map for each record.
  Buffer bytes;
  FILE *file;
} StreamWriter;

// Writes the header and the sources. The writer must stay where it is until `stream_end`.
void stream_begin(StreamWriter *writer, const Unit *unit, StreamKind kind, FILE *file);
// Writes the end record, or for another status than STATUS_OK the failure record.
void stream_end(StreamWriter *writer, Status status);
// The unit's tokens or tree as a whole stream; only the failure, if it has failed.
void stream_write_unit(const Unit *unit, StreamKind kind, FILE *file);
// The same as JSON. For a trace or drawing, the records come from `reader`; else it may be NULL.
void stream_write_json(Unit *unit, StreamKind kind, StreamReader *reader, FILE *file);

// A stage's last act. Prints the messages, writes the unit to standard output (on a terminal,
// through lw-show), frees it and its language, and gives the exit status.
int stream_finish(Unit *unit, StreamKind kind);
// The same for a stage that writes no such stream.
int stream_finish_quietly(Unit *unit);
