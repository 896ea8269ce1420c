#include "lines.h"

#include <poll.h>
#include <unistd.h>

enum { CHUNK_SIZE = 4096, LONGEST_LINE = 64 << 20 };

// With its line end; 0 if it is not complete yet.
static size_t first_line_length(const Lines *lines) {
  const char *end = memchr(buffer_string(&lines->unread), '\n', lines->unread.count);
  return end ? (size_t)(end - lines->unread.items) + 1 : lines->has_ended ? lines->unread.count : 0;
}

bool lines_peek(Lines *lines, bool may_wait, Text *line) {
  for (bool is_complete = first_line_length(lines) > 0; !is_complete && !lines->has_ended;) {
    if (poll(&(struct pollfd){.fd = lines->descriptor, .events = POLLIN}, 1, may_wait ? -1 : 0) ==
        0)
      return false;
    char chunk[CHUNK_SIZE];
    ssize_t got = read(lines->descriptor, chunk, sizeof chunk);
    if (got > 0) buffer_add(&lines->unread, (Text){chunk, (size_t)got});
    is_complete = got > 0 && memchr(chunk, '\n', (size_t)got);
    lines->has_ended = got <= 0 || lines->unread.count > LONGEST_LINE;
  }
  *line = text_trim((Text){buffer_string(&lines->unread), first_line_length(lines)});
  return lines->unread.count > 0;
}

void lines_drop(Lines *lines) {
  size_t length = first_line_length(lines), rest = lines->unread.count - length;
  if (length) memmove(lines->unread.items, lines->unread.items + length, rest);
  buffer_truncate(&lines->unread, rest);
}
