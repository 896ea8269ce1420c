// Conversions, which turn the text of a token into its value.
#pragma once

#include "escape.h"
#include "lib/map.h"
#include "regex.h"

typedef enum {
  CONVERT_LOWER,
  CONVERT_UPPER,
  CONVERT_UNQUOTE,
  CONVERT_UNESCAPE,
  CONVERT_GROUP,
  CONVERT_REPLACE,
  CONVERT_RADIX,
  CONVERT_CODE,
} ConversionKind;

typedef struct {
  ConversionKind kind;
  uint32_t number; // A group or a radix.
  Symbol text;     // What to replace, or what ends a radix that the number gives itself.
  Regex *pattern;  // What to replace, in the place of `text`.
  Symbol replacement;
} Conversion;

typedef Vec(Conversion) Conversions;

// Takes the conversions that follow the word `value` in the rule for `pattern`.
void conversions_read(Notation *in, const Regex *pattern, Conversions *conversions);

// Start with `(Converter){.escapes = ...}`, and use it for any number of tokens.
typedef struct {
  const Escapes *escapes;
  Text value;     // Holds until the next conversion.
  Buffer mistake; // Why the last conversion failed...
  Text culprit;   // ...and the part of the token that is to blame.
  Buffer current, next;
} Converter;

// Converts the `length` bytes at `offset` of `text`, which `pattern` matched.
bool converter_run(Converter *converter, const Conversions *conversions, Regex *pattern, Text text,
                   size_t offset, size_t length);
void converter_free(Converter *converter);

void convert_replace(Text text, Text old, Text replacement, Buffer *out);
// Adds `digits` in another radix; false if they are no number in theirs.
bool convert_radix(Text digits, int from, int to, Buffer *out);
