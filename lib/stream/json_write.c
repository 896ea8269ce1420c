// Writes a stream as one JSON document, for people and for jq.
#include "../stream.h"

static void flush_if_full(Buffer *out, FILE *file) {
  enum { FLUSH_SIZE = 32 << 10 };
  if (out->count < FLUSH_SIZE) return;
  fwrite(out->items, 1, out->count, file);
  out->count = 0;
}

static void add_field(Buffer *out, const char *key, Text text) {
  buffer_format(out, ",\"%s\":", key);
  json_add_text(out, text);
}

static void open_item(Buffer *out, Symbol kind, Span span) {
  buffer_add_string(out, "{\"kind\":");
  json_add_text(out, symbol_text(kind));
  if (span_exists(span)) buffer_format(out, ",\"at\":[%u,%u]", span.start, span.end);
}

static void add_tokens(const Unit *unit, Buffer *out, FILE *file) {
  buffer_add_string(out, ",\n\"tokens\":[");
  vec_each (token, &unit->tokens) {
    buffer_add_string(out, token == unit->tokens.items ? "\n" : ",\n");
    open_item(out, token->kind, token->span);
    add_field(out, "text", token_text(&unit->report.sources, *token));
    buffer_add_byte(out, '}');
    flush_if_full(out, file);
  }
  buffer_add_byte(out, ']');
}

// A list is a plain array: jq reads only so many levels.
static void add_tree(const Unit *unit, Buffer *out, FILE *file) {
  buffer_add_string(out, ",\n\"tree\":");
  for (Walk walk = walk_start(unit->tree); walk_next(&walk); flush_if_full(out, file)) {
    const Node *node = walk.node;
    if (!walk.entering) {
      buffer_add_string(out, node_is_list(node) ? "]" : node_is_leaf(node) ? "}" : "]}");
      continue;
    }
    if (walk.index) buffer_add_string(out, node_is_list(walk.parent) ? ",\n" : ",");
    if (!node_is_list(node)) open_item(out, node->kind, node->span);
    if (node->mark) buffer_format(out, ",\"mark\":%u", node->mark);
    if (node_is_leaf(node))
      add_field(out, "text", symbol_text(node->text));
    else
      buffer_add_string(out, node_is_list(node) ? "[" : ",\"children\":[");
  }
}

static void add_records(StreamReader *reader, Buffer *out, FILE *file) {
  buffer_add_string(out, ",\n\"records\":[");
  const char *separator = "\n";
  for (const Record *record; !ferror(file) && (record = stream_next(reader)); separator = ",\n") {
    buffer_add_string(out, separator);
    json_add_record(out, record);
    flush_if_full(out, file);
  }
  buffer_add_byte(out, ']');
}

static void add_sources(const Unit *unit, Buffer *out) {
  buffer_add_string(out, ",\n\"sources\":[");
  vec_each (source, &unit->report.sources.files) {
    buffer_add_string(out,
                      source == unit->report.sources.files.items ? "{\"name\":" : ",\n{\"name\":");
    json_add_text(out, text_of((*source)->name));
    add_field(out, "text", (*source)->text);
    buffer_add_byte(out, '}');
  }
  buffer_add_byte(out, ']');
}

void stream_write_json(Unit *unit, StreamKind kind, StreamReader *reader, FILE *file) {
  const Language *language = unit->language;
  Buffer out = {0};
  buffer_format(&out, "{\"lw\":%d,\"kind\":\"%s\"", STREAM_VERSION, stream_kind_name(kind));
  add_field(&out, "lang", text_of(language ? language->name : ""));
  if (language && !language->found_by_name) add_field(&out, "folder", text_of(language->folder));
  if (unit->level) add_field(&out, "level", symbol_text(unit->level));
  if (unit_status(unit) == STATUS_OK) {
    add_sources(unit, &out);
    if (kind == STREAM_TOKENS) add_tokens(unit, &out, file);
    if (kind == STREAM_TREE) add_tree(unit, &out, file);
    if (kind & (STREAM_TRACE | STREAM_DRAWING)) add_records(reader, &out, file);
  }
  if (unit_status(unit) == STATUS_OK)
    buffer_add_string(&out, ",\n\"end\":true}\n");
  else
    buffer_format(&out, ",\n\"failed\":%d}\n", unit_status(unit));
  fwrite(out.items, 1, out.count, file);
  vec_free(&out);
}
