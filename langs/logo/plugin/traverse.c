// Writing and comparing, which go through data of any depth with an agenda of their own.
#include "logo.h"

static void postpone(Logo *logo, Value a, Value b) {
  logo_reserve(logo, &logo->agenda, 2);
  logo->agenda.items[logo->agenda.count++] = a;
  logo->agenda.items[logo->agenda.count++] = b;
}

// On the agenda stand an array or the rest of a list, and the index of its next item.
static void open_item(Logo *logo, Buffer *out, Value item) {
  if (is_word(item)) {
    buffer_add(out, TEXT_OF(item));
  } else {
    buffer_add_byte(out, is_array(item) ? '{' : '[');
    postpone(logo, item, small_value(0));
  }
}

static void close_item(Logo *logo, Buffer *out, Value whole) {
  logo->agenda.count -= 2;
  buffer_add_byte(out, is_array(whole) ? '}' : ']');
  if (is_array(whole) && as_array(whole)->origin != 1)
    buffer_format(out, "@%lld", (long long)as_array(whole)->origin);
}

static void show_next(Logo *logo, Buffer *out) {
  Value *place = &logo->agenda.items[logo->agenda.count - 2], whole = place[0];
  size_t index = (size_t)as_small(place[1]);
  if (is_array(whole) ? index == as_array(whole)->count : whole == VALUE_NIL) {
    close_item(logo, out, whole);
    return;
  }
  if (index > 0) buffer_add_byte(out, ' ');
  place[1] = small_value((int64_t)index + 1);
  if (is_pair(whole)) place[0] = rest_of(whole);
  open_item(logo, out, is_pair(whole) ? first_of(whole) : as_array(whole)->items[index]);
}

void data_show(Logo *logo, Buffer *out, Value value, size_t limit) {
  size_t start = out->count;
  logo->agenda.count = 0;
  open_item(logo, out, value);
  while (logo->agenda.count && out->count - start < limit) {
    // Shared parts, or an array inside itself, make the text much larger than the data.
    heap_require(logo->runtime, out->count);
    runtime_check_interrupt(logo->runtime);
    show_next(logo, out);
  }
}

void data_print(Logo *logo, Buffer *out, Value value) {
  if (!is_chain(value)) {
    data_show(logo, out, value, SIZE_MAX);
    return;
  }
  chain_each (cell, value) {
    heap_require(logo->runtime, out->count);
    if (cell != value) buffer_add_byte(out, ' ');
    data_show(logo, out, first_of(cell), SIZE_MAX);
  }
}

bool data_ignores_case(Logo *logo) { return !word_is(logo->ignores_case->value, "false"); }

static bool words_equal(Logo *logo, Value a, Value b) {
  double left = 0, right = 0;
  if (numeral_read(a, &left) && numeral_read(b, &right)) return left == right;
  return text_compare(TEXT_OF(a), TEXT_OF(b), data_ignores_case(logo)) == ORDER_EQUAL;
}

// An array is equal only to itself.
bool data_equal(Logo *logo, Value a, Value b) {
  logo->agenda.count = 0;
  for (;;) {
    while (a != b && is_pair(a) && is_pair(b)) {
      runtime_check_interrupt(logo->runtime);
      postpone(logo, rest_of(a), rest_of(b));
      a = first_of(a), b = first_of(b);
    }
    if (a != b && !(is_word(a) && is_word(b) && words_equal(logo, a, b))) return false;
    if (logo->agenda.count == 0) return true;
    b = vec_pop(&logo->agenda);
    a = vec_pop(&logo->agenda);
  }
}
