// A trace as one page that needs nothing else: the viewer, and then the trace as JSON.
#include "styles.h"
#include "view.h"

// Compiled from share/web/viewer/ by `make viewer`, and kept in the repository so that this program
// can be built without node.
__asm__(".pushsection .rodata\n"
        "viewer_page: .incbin \"share/web/generated/viewer.html\"\n"
        ".byte 0\n"
        ".popsection");
extern const char viewer_page[] __attribute__((visibility("hidden")));

// A browser could not open much more, and an endless program must not fill the disk.
enum { MOST_MEGABYTES = 100 };

static size_t flush(Buffer *out, FILE *file) {
  size_t size = fwrite(buffer_string(out), 1, out->count, file);
  out->count = 0;
  return size;
}

static void add_sources(Buffer *out, Unit *unit) {
  vec_each (source, &unit->report.sources.files) {
    buffer_add_string(out, source == unit->report.sources.files.items ? "{" : ",{");
    buffer_add_string(out, "\"name\":");
    json_add_text(out, text_of((*source)->name));
    buffer_add_string(out, ",\"text\":");
    json_add_text(out, (*source)->text);
    buffer_add_string(out, ",\"styles\":");
    styles_add_json(out, unit->language, *source);
    buffer_add_byte(out, '}');
  }
}

static void write_records(Buffer *out, Unit *unit, StreamReader *reader, FILE *file) {
  size_t size = 0;
  for (const Record *record; !ferror(file) && (record = stream_next(reader));) {
    if (size > (size_t)MOST_MEGABYTES << 20) {
      report_failure(&unit->report, STATUS_LIMIT, NO_SPAN,
                     "the page holds only the first %d MB of this trace", MOST_MEGABYTES);
      report_hint(&unit->report, "end the run sooner with --max-steps");
      return;
    }
    buffer_add_string(out, size ? ",\n" : "\n");
    json_add_record(out, record);
    size += flush(out, file);
  }
}

void view_trace_html(Unit *unit, StreamReader *reader, FILE *file) {
  Buffer out = {0};
  fputs(viewer_page, file);
  buffer_add_string(&out, "<script type=\"application/json\" id=\"trace\">{\"sources\":[");
  add_sources(&out, unit);
  buffer_add_string(&out, "],\n\"records\":[");
  write_records(&out, unit, reader, file);
  buffer_add_string(&out, "]}</script>\n");
  flush(&out, file);
  vec_free(&out);
}
