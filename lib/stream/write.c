// Writes streams as MessagePack.
#include <unistd.h>

#include "../cli.h"
#include "../stream.h"
#include "../viewer.h"
#include "wire.h"

enum { FLUSH_SIZE = 32 << 10, BATCH_SIZE = 4096, MOST_INTEGERS_FOR_ONE = 5 };

const char *stream_kind_name(StreamKind kind) {
  static const char *const names[] = {"tokens", "tree", "trace", "drawing"};
  return names[__builtin_ctz(kind)];
}

static void flush(StreamWriter *writer) {
  fwrite(buffer_string(&writer->bytes), 1, writer->bytes.count, writer->file);
  writer->bytes.count = 0;
}

static int write_bytes(void *context, const char *bytes, size_t length) {
  StreamWriter *writer = context;
  if (writer->bytes.count + length > FLUSH_SIZE) flush(writer);
  if (length > FLUSH_SIZE)
    fwrite(bytes, 1, length, writer->file);
  else
    buffer_add(&writer->bytes, (Text){bytes, length});
  return 0;
}

// Names of files and folders need not be UTF-8, as a MessagePack string must.
static void pack_name_field(Packer *packer, const char *key, const char *name) {
  Buffer valid = {0};
  Text text = text_of(name);
  for (size_t offset = 0; offset < text.length;)
    buffer_add_character(&valid, utf8_next(text, &offset));
  pack_text_field(packer, key, buffer_text(&valid));
  vec_free(&valid);
}

static void write_header(StreamWriter *writer, const Unit *unit, StreamKind kind, FILE *file) {
  *writer = (StreamWriter){.packer = {writer, write_bytes}, .file = file};
  const Language *language = unit->language;
  bool has_folder = language && !language->found_by_name,
       has_level = kind == STREAM_TREE && unit->level;
  msgpack_pack_map(&writer->packer, 3 + has_folder + has_level);
  pack_integer_field(&writer->packer, "lw", STREAM_VERSION);
  pack_text_field(&writer->packer, "kind", text_of(stream_kind_name(kind)));
  pack_text_field(&writer->packer, "lang", text_of(language ? language->name : ""));
  if (has_folder) pack_name_field(&writer->packer, "folder", language->folder);
  if (has_level) pack_text_field(&writer->packer, "level", symbol_text(unit->level));
}

void stream_begin(StreamWriter *writer, const Unit *unit, StreamKind kind, FILE *file) {
  write_header(writer, unit, kind, file);
  if (unit_status(unit) != STATUS_OK) return;
  vec_each (source, &unit->report.sources.files) {
    msgpack_pack_map(&writer->packer, 2);
    pack_name_field(&writer->packer, "source", (*source)->name);
    pack_text_field(&writer->packer, "text", (*source)->text);
  }
}

void stream_end(StreamWriter *writer, Status status) {
  msgpack_pack_map(&writer->packer, 1);
  if (status == STATUS_OK) {
    pack_string(&writer->packer, "end");
    msgpack_pack_true(&writer->packer);
  } else {
    pack_integer_field(&writer->packer, "failed", status);
  }
  flush(writer);
  vec_free(&writer->bytes);
}

// Integers on their way into a record, and the names that they are the first to use.
typedef struct {
  StreamWriter *writer;
  const char *key;
  int32_t *numbers; // Of each symbol in the stream's table of names; 0 if it is not there yet.
  int32_t name_count;
  Symbols new_names;
  uint32_t position; // Positions are written as differences, which mostly fit one byte.
  size_t count;
  uint8_t *end;
  uint8_t bytes[(BATCH_SIZE + MOST_INTEGERS_FOR_ONE) * WIRE_INTEGER_SIZE];
} Batch;

static void write_batch(Batch *batch) {
  Packer *packer = &batch->writer->packer;
  if (batch->new_names.count) {
    msgpack_pack_map(packer, 1);
    pack_string(packer, "names");
    msgpack_pack_array(packer, batch->new_names.count);
    vec_each (name, &batch->new_names) pack_text(packer, symbol_text(*name));
  }
  msgpack_pack_map(packer, 1);
  pack_string(packer, batch->key);
  msgpack_pack_array(packer, batch->count);
  write_bytes(batch->writer, (char *)batch->bytes, (size_t)(batch->end - batch->bytes));
  batch->new_names.count = batch->count = 0;
  batch->end = batch->bytes;
}

static inline int32_t number_of(Batch *batch, Symbol symbol) {
  if (LIKELY(batch->numbers[symbol]) || symbol == NO_SYMBOL) return batch->numbers[symbol];
  vec_push(&batch->new_names, symbol);
  return batch->numbers[symbol] = ++batch->name_count;
}

static inline void add_item(Batch *batch, int32_t kind, Span span, int32_t detail) {
  if (batch->count >= BATCH_SIZE) write_batch(batch);
  uint8_t *end = wire_put_integer(batch->end, kind);
  end = wire_put_integer(end, (int32_t)(span.start - batch->position));
  end = wire_put_integer(end, (int32_t)(span.end - span.start));
  batch->end = wire_put_integer(end, detail);
  batch->position = span.start;
  batch->count += 4;
}

static inline void add_node(Batch *batch, const Node *node) {
  int32_t kind = number_of(batch, node->kind);
  int32_t detail = node_is_leaf(node) ? -number_of(batch, node->text) : (int32_t)node->count;
  add_item(batch, node->mark ? -kind : kind, node->span, detail);
  if (!node->mark) return;
  batch->end = wire_put_integer(batch->end, (int32_t)node->mark);
  batch->count++;
}

// A Walk would meet each node twice, and this loop is half of what lw-parse does.
static void add_tree(Batch *batch, Node *root) {
  Vec(WalkLevel) path = {0};
  vec_push(&path, (WalkLevel){root, 0});
  while (path.count) {
    WalkLevel *level = &vec_last(&path);
    if (level->next_child == level->node->count) {
      add_node(batch, vec_pop(&path).node);
      continue;
    }
    Node *child = level->node->children[level->next_child++];
    if (child->count)
      vec_push(&path, (WalkLevel){child, 0});
    else
      add_node(batch, child);
  }
  vec_free(&path);
}

static void write_payload(StreamWriter *writer, const Unit *unit, StreamKind kind) {
  Batch *batch = memory_zeroed(1, sizeof *batch);
  batch->writer = writer;
  batch->key = kind == STREAM_TOKENS ? "tokens" : "nodes";
  batch->numbers = memory_zeroed(symbol_count(), sizeof *batch->numbers);
  batch->end = batch->bytes;
  if (kind == STREAM_TREE)
    add_tree(batch, unit->tree);
  else
    vec_each (token, &unit->tokens) {
      int32_t token_kind = number_of(batch, token->kind);
      add_item(batch, token_kind, token->span, number_of(batch, token->value));
    }
  write_batch(batch);
  vec_free(&batch->new_names);
  free(batch->numbers);
  free(batch);
}

void stream_write_unit(const Unit *unit, StreamKind kind, FILE *file) {
  StreamWriter writer;
  stream_begin(&writer, unit, kind, file);
  if (unit_status(unit) == STATUS_OK) write_payload(&writer, unit, kind);
  stream_end(&writer, unit_status(unit));
}

int stream_finish_quietly(Unit *unit) {
  unit_print_messages(unit);
  Status status = unit_status(unit);
  unit_free(unit);
  language_free(unit->language);
  return cli_finish(status);
}

int stream_finish(Unit *unit, StreamKind kind) {
  unit_print_messages(unit);
  if (!isatty(STDOUT_FILENO)) {
    stream_write_unit(unit, kind, stdout);
  } else if (unit_status(unit) == STATUS_OK) {
    Viewer viewer = viewer_start(unit, NULL, STDOUT_FILENO);
    if (viewer.pipe) stream_write_unit(unit, kind, viewer.pipe);
    unit->report.status = viewer_finish(viewer);
  }
  return stream_finish_quietly(unit);
}
