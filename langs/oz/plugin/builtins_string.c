// Strings, which are lists of characters' codes; virtual strings; and characters.
#include <ctype.h>

#include "builtins.h"

// Adds the text to `oz->runtime->text`, and says whether the value is a virtual string.
static bool try_virtual_string(Oz *oz, Value whole) {
  Buffer *out = &oz->runtime->text;
  Value nil = atom("nil"), hash = atom("#");
  oz->pairs.count = 0;
  vec_push(&oz->pairs, whole);
  while (oz->pairs.count) {
    heap_require(oz->runtime, out->count + oz->pairs.count * sizeof(Value));
    runtime_check_interrupt(oz->runtime);
    Value value = store_await(oz, vec_pop(&oz->pairs));
    RecordShape shape = record_shape(value);
    if (is_cons(value)) {
      Value code = store_await(oz, shape.fields[0]), rest = store_await(oz, shape.fields[1]);
      if (!is_small(code) || (uint64_t)as_small(code) >= UTF8_INVALID ||
          (!is_cons(rest) && rest != nil))
        return false;
      buffer_add_character(out, (uint32_t)as_small(code));
      vec_push(&oz->pairs, rest);
    } else if (shape.label == hash && !shape.arity) {
      for (size_t i = shape.width; i-- > 0;) vec_push(&oz->pairs, shape.fields[i]);
    } else if (is_number(value)) {
      print_number(oz, out, value, '-');
    } else if (!is_symbol(value)) {
      return false;
    } else if (value != nil) {
      buffer_add(out, symbol_text(as_symbol(value)));
    }
  }
  return true;
}

Text expect_virtual_string(Oz *oz, Value value) {
  buffer_truncate(&oz->runtime->text, 0);
  if (!try_virtual_string(oz, value)) error_type(oz, "a virtual string", value);
  return buffer_text(&oz->runtime->text);
}

static Text expect_string(Oz *oz, Value value) {
  if (!is_cons(value) && value != atom("nil")) error_type(oz, "a string", value);
  return expect_virtual_string(oz, value);
}

BUILTIN(is_virtual_string) {
  buffer_truncate(&oz->runtime->text, 0);
  return boolean_value(try_virtual_string(oz, arguments[0]));
}

BUILTIN(is_a_string) {
  return is_cons(arguments[0]) ? is_virtual_string(oz, arguments)
                               : boolean_value(arguments[0] == atom("nil"));
}
BUILTIN(virtual_to_string) {
  return string_of(oz->runtime, expect_virtual_string(oz, arguments[0]));
}
BUILTIN(virtual_to_atom) { return atom_at_run_time(oz, expect_virtual_string(oz, arguments[0])); }
BUILTIN(virtual_length) {
  return small_value((int64_t)utf8_count(expect_virtual_string(oz, arguments[0])));
}
BUILTIN(string_to_atom) { return atom_at_run_time(oz, expect_string(oz, arguments[0])); }
BUILTIN(atom_to_string) { return string_of(oz->runtime, symbol_text(as_symbol(arguments[0]))); }

BUILTIN(value_to_string) {
  buffer_truncate(&oz->runtime->text, 0);
  print_value(oz, &oz->runtime->text, arguments[0], SIZE_MAX, NULL);
  return string_of(oz->runtime, buffer_text(&oz->runtime->text));
}

static Value parse_number(Oz *oz, Value string) {
  Text text = expect_string(oz, string);
  vec_each (c, &oz->runtime->text)
    if (*c == '~') *c = '-';
  return number_parse(oz->runtime, text);
}

static _Noreturn void refuse_string(Oz *oz, const char *kind, const char *what, Value string) {
  const char *text = as_text(string_value(oz->runtime, expect_string(oz, string))).chars;
  error_raise(oz, error_value(oz, TUPLE(oz->runtime, "kernel", atom(kind), string)),
              "\"%.60s\" is not %s", text, what);
}

BUILTIN(spells_integer) { return boolean_value(is_integer(parse_number(oz, arguments[0]))); }
BUILTIN(spells_float) { return boolean_value(is_number(parse_number(oz, arguments[0]))); }

BUILTIN(string_to_integer) {
  Value number = parse_number(oz, arguments[0]);
  if (!is_integer(number)) refuse_string(oz, "stringNoInt", "an integer", arguments[0]);
  return number;
}

BUILTIN(string_to_float) {
  Value number = parse_number(oz, arguments[0]);
  if (!is_number(number)) refuse_string(oz, "stringNoFloat", "a float", arguments[0]);
  return float_value(oz->runtime, number_to_double(number));
}

static bool is_ascii(Value code) { return (uint64_t)as_small(code) < 128; }

#define CHARACTER_TEST(name)                                                                       \
  BUILTIN(char_##name) {                                                                           \
    return boolean_value(is_ascii(arguments[0]) && name((int)as_small(arguments[0])));             \
  }
CHARACTER_TEST(isalpha)
CHARACTER_TEST(isalnum)
CHARACTER_TEST(isdigit)
CHARACTER_TEST(isxdigit)
CHARACTER_TEST(islower)
CHARACTER_TEST(isupper)
CHARACTER_TEST(isspace)
CHARACTER_TEST(ispunct)
CHARACTER_TEST(isprint)
CHARACTER_TEST(isgraph)
CHARACTER_TEST(iscntrl)

BUILTIN(to_lower) {
  return is_ascii(arguments[0]) ? small_value(tolower((int)as_small(arguments[0]))) : arguments[0];
}
BUILTIN(to_upper) {
  return is_ascii(arguments[0]) ? small_value(toupper((int)as_small(arguments[0]))) : arguments[0];
}
BUILTIN(character_to_atom) {
  return atom_at_run_time(oz, expect_string(oz, list_of(oz->runtime, arguments, 1)));
}

const Builtin string_builtins[] = {
    {"IsVirtualString VirtualString.is", "d>", is_virtual_string},
    {"IsString String.is", "d>", is_a_string},
    {"VirtualString.toString", "d>", virtual_to_string},
    {"VirtualString.toAtom", "d>", virtual_to_atom},
    {"VirtualString.length", "d>", virtual_length},
    {"StringToAtom String.toAtom", "d>", string_to_atom},
    {"AtomToString Atom.toString", "a>", atom_to_string},
    {"IntToString Int.toString", "i>", value_to_string},
    {"FloatToString Float.toString", "f>", value_to_string},
    {"Value.toVirtualString", "_ss>", value_to_string},
    {"String.isInt", "d>", spells_integer},
    {"String.isFloat", "d>", spells_float},
    {"StringToInt String.toInt", "d>", string_to_integer},
    {"StringToFloat String.toFloat", "d>", string_to_float},
    {"Char.isAlpha", "s>", char_isalpha},
    {"Char.isAlNum", "s>", char_isalnum},
    {"Char.isDigit", "s>", char_isdigit},
    {"Char.isXDigit", "s>", char_isxdigit},
    {"Char.isLower", "s>", char_islower},
    {"Char.isUpper", "s>", char_isupper},
    {"Char.isSpace", "s>", char_isspace},
    {"Char.isPunct", "s>", char_ispunct},
    {"Char.isPrint", "s>", char_isprint},
    {"Char.isGraph", "s>", char_isgraph},
    {"Char.isCntrl", "s>", char_iscntrl},
    {"Char.toLower", "s>", to_lower},
    {"Char.toUpper", "s>", to_upper},
    {"Char.toAtom", "s>", character_to_atom},
    {0},
};
