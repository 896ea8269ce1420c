// Writes values as Show does. Terms may be deep or cyclic, so what is still to do is kept on a
// stack.
#include <ctype.h>
#include <math.h>

#include "builtins.h"
#include "print.h"

static bool is_keyword(Text text) {
  static const char keywords[] =
      " andthen at attr case catch choice class cond declare define dis div do else elsecase "
      "elseif elseof end export fail false feat finally for from fun functor if import in local "
      "lock meth mod not of or orelse prepare proc prop raise require self skip then thread true "
      "try unit ";
  char padded[16];
  return snprintf(padded, sizeof padded, " %.*s ", TEXT_ARGS(text)) < (int)sizeof padded &&
         strstr(keywords, padded);
}

void print_atom(Buffer *out, Text text) {
  bool is_plain = text.length && islower((uint8_t)text.chars[0]) && !is_keyword(text);
  for (size_t i = 0; i < text.length; i++)
    is_plain &= isalnum((uint8_t)text.chars[i]) || text.chars[i] == '_';
  if (!is_plain) buffer_add_byte(out, '\'');
  for (size_t i = 0; i < text.length; i++) {
    static const char specials[] = "\a\b\f\n\r\t\v\\'", letters[] = "abfnrtv\\'";
    const char *special = text.chars[i] ? strchr(specials, text.chars[i]) : NULL;
    if (special || (uint8_t)text.chars[i] < ' ')
      buffer_format(out, special ? "\\%c" : "\\%03o",
                    special ? letters[special - specials] : text.chars[i]);
    else
      buffer_add_byte(out, text.chars[i]);
  }
  if (!is_plain) buffer_add_byte(out, '\'');
}

static void print_float(Buffer *out, double number) {
  enum { ZEROS_AT_MOST = 21 };
  if (signbit(number) && !isnan(number)) buffer_add_byte(out, '-');
  if (!isfinite(number)) {
    buffer_add_string(out, isnan(number) ? "nan" : "inf");
    return;
  }
  Decimal decimal = float_shortest(number);
  size_t start = out->count;
  if (decimal.point > ZEROS_AT_MOST || decimal.point <= -6) {
    buffer_format(out, "%c.%se%d", decimal.digits[0], decimal.digits[1] ? decimal.digits + 1 : "0",
                  decimal.point - 1);
    return;
  }
  float_write(out, fabs(number));
  if (!strchr(out->items + start, '.')) buffer_add_string(out, ".0");
}

void print_number(Oz *oz, Buffer *out, Value number, char minus) {
  size_t start = out->count;
  if (is_float(number))
    print_float(out, as_float(number));
  else
    number_write(oz->runtime, out, number);
  for (char *sign = out->items + start; minus != '-' && (sign = strchr(sign, '-'));) *sign = minus;
}

static void print_opaque(Buffer *out, Value value) {
  const Object *object = as_object(value);
  if (object->type == &closure_type || object->type == &builtin_type) {
    const char *name = procedure_name(value);
    buffer_format(out, "<P/%u%s%s>", procedure_arity(value), name ? " " : "", name ? name : "");
  } else if (object->type == &array_type) {
    int64_t low = as_small(as_box(value)->first),
            count = (int64_t)((List *)as_object(as_box(value)->second))->count;
    buffer_format(out, "<Array %lld..%lld>", (long long)low, (long long)(low + count - 1));
  } else {
    const char *word = strchr(object->type->name, ' ') + 1;
    buffer_format(out, "<%c%s>", toupper((uint8_t)word[0]), word + 1);
  }
}

static void print_simple(Oz *oz, Buffer *out, Value value) {
  if (is_number(value))
    print_number(oz, out, value, '~');
  else if (is_symbol(value))
    print_atom(out, symbol_text(as_symbol(value)));
  else if (is_name(value))
    buffer_add_string(out, value == VALUE_TRUE    ? "true"
                           : value == VALUE_FALSE ? "false"
                           : value == VALUE_UNIT  ? "unit"
                                                  : "<N>");
  else if (value == VALUE_UNSET || is_variable(value))
    buffer_add_byte(out, '_');
  else
    print_opaque(out, value);
}

typedef struct {
  Oz *oz;
  Buffer *out;
  VariableNamer *namer;
  size_t limit;
} Printer;

static Value look_through(const Printer *printer, Value value) {
  while (is_variable(value) && as_variable(value)->value != VALUE_UNSET &&
         !(printer->namer && printer->namer(printer->oz, value)))
    value = as_variable(value)->value;
  return value;
}

// How many pairs there are, up to one that comes again or to more than can be shown; and what
// follows.
static size_t measure_list(const Printer *printer, Value list, Value *end) {
  size_t count = 0;
  for (Value landmark = VALUE_UNSET; is_cons(list) && list != landmark && count <= printer->limit;
       list = look_through(printer, as_cons(list)->tail))
    if (count++, (count & (count - 1)) == 0) landmark = list;
  *end = list;
  return count;
}

static void open_term(const Printer *printer, PrintJob job, const char *opener) {
  buffer_add_string(printer->out, opener);
  map_entry(&printer->oz->visited, job.whole);
  vec_push(&printer->oz->print_jobs, job);
}

static void begin(const Printer *printer, Value value, Place place) {
  Oz *oz = printer->oz;
  value = look_through(printer, value);
  const char *name = printer->namer ? printer->namer(oz, value) : NULL;
  RecordShape shape = record_shape(value);
  if (name || map_find(&oz->visited, value)) {
    buffer_add_string(printer->out, name ? name : "...");
  } else if (is_cons(value)) {
    PrintJob job = {value, value, .separator = "|"};
    job.count = measure_list(printer, value, &job.end);
    bool is_complete = job.end == atom("nil"), is_bracketed = !is_complete && place != PLACE_FREE;
    job.closer = is_complete ? "]" : is_bracketed ? ")" : "";
    job.place = is_complete ? PLACE_FREE : PLACE_BEFORE_BAR;
    if (is_complete) job.separator = " ", job.end = VALUE_UNSET;
    open_term(printer, job, is_complete ? "[" : is_bracketed ? "(" : "");
  } else if (shape.label == atom("#") && !shape.arity && shape.width > 1) {
    bool is_bracketed = place == PLACE_BESIDE_HASH;
    open_term(printer,
              (PrintJob){value, .count = shape.width, .separator = "#",
                         .closer = is_bracketed ? ")" : "", .place = PLACE_BESIDE_HASH},
              is_bracketed ? "(" : "");
  } else if (shape.width) {
    print_simple(oz, printer->out, shape.label);
    open_term(printer, (PrintJob){value, .count = shape.width, .separator = " ", .closer = ")"},
              "(");
  } else if (has_type(value, &failed_type)) {
    open_term(printer,
              (PrintJob){value, .end = as_box(value)->first, .separator = " ", .closer = ">"},
              "<Failed");
  } else {
    print_simple(oz, printer->out, value);
  }
}

static void go_on(const Printer *printer) {
  Oz *oz = printer->oz;
  PrintJob *job = &vec_last(&oz->print_jobs);
  if (job->done == job->count && job->end == VALUE_UNSET) {
    buffer_add_string(printer->out, job->closer);
    map_remove(&oz->visited, vec_pop(&oz->print_jobs).whole);
    return;
  }
  if (job->done > 0 || job->count == 0) buffer_add_string(printer->out, job->separator);
  Value next = job->end;
  if (job->done == job->count) {
    job->end = VALUE_UNSET;
    if (job->count && is_cons(next)) {
      buffer_add_string(printer->out, "...");
      return;
    }
  } else if (job->rest != VALUE_UNSET) {
    next = as_cons(job->rest)->head;
    job->rest = look_through(printer, as_cons(job->rest)->tail);
    job->done++;
  } else {
    RecordShape shape = record_shape(job->whole);
    if (shape.arity) print_simple(oz, printer->out, shape.arity->features[job->done]);
    if (shape.arity) buffer_add_byte(printer->out, ':');
    next = shape.fields[job->done++];
  }
  begin(printer, next, job->place);
}

void print_value(Oz *oz, Buffer *out, Value value, size_t limit, VariableNamer *namer) {
  Printer printer = {oz, out, namer, limit};
  size_t start = out->count;
  oz->print_jobs.count = 0;
  if (oz->visited.count) map_free(&oz->visited);
  for (begin(&printer, value, PLACE_FREE); oz->print_jobs.count && out->count - start < limit;) {
    // Terms that share their parts can be far longer as text than in memory.
    if (limit == SIZE_MAX) heap_require(oz->runtime, out->count);
    if (limit == SIZE_MAX) runtime_check_interrupt(oz->runtime);
    go_on(&printer);
  }
}
