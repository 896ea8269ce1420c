// Browse. Mozart's window updates a line when its variables get bound. Text cannot do that, so a
// line waits until its value is complete, and the lines after it wait for it.
#include "oz.h"

// Goes on where it last met an unbound variable, so that a growing stream is gone through once.
static bool first_is_complete(Oz *oz) {
  enum { TRUSTED_COUNT = 1000 };
  while (oz->unchecked.count) {
    Value value = deref(vec_last(&oz->unchecked));
    if (is_variable(value)) return false;
    oz->unchecked.count--;
    RecordShape shape = record_shape(value);
    if (shape.width && ++oz->checked_count > TRUSTED_COUNT &&
        map_entry(&oz->checked, value)->number++)
      continue;
    for (size_t i = shape.width; i-- > 0;) vec_push(&oz->unchecked, shape.fields[i]);
  }
  return true;
}

static void begin_checking(Oz *oz) {
  map_free(&oz->checked);
  oz->unchecked.count = oz->checked_count = 0;
  if (oz->browsed_count == oz->browsed.count)
    oz->browsed.count = oz->browsed_count = 0;
  else
    vec_push(&oz->unchecked, oz->browsed.items[oz->browsed_count]);
}

void browse_flush(Oz *oz, bool all) {
  while (oz->browsed_count < oz->browsed.count && (all || first_is_complete(oz))) {
    Value value = oz->browsed.items[oz->browsed_count];
    oz->browsed.items[oz->browsed_count++] = VALUE_UNSET;
    begin_checking(oz);
    Buffer *line = &oz->runtime->text;
    buffer_truncate(line, 0);
    print_value(oz, line, value, SIZE_MAX, NULL);
    buffer_add_byte(line, '\n');
    runtime_write(oz->runtime, buffer_text(line));
  }
}

void browse_add(Oz *oz, Value value) {
  heap_require(oz->runtime, oz->browsed.count * sizeof value);
  vec_push(&oz->browsed, value);
  if (oz->browsed.count == 1) begin_checking(oz);
  browse_flush(oz, false);
}
