#!/usr/bin/env bats
# Conversions from a token's text to its value.

load ../helpers
load lexicons

@test "strings lose their quotes and escapes" {
  usual_lexicon
  prints $'string(a\tb"\\) string() string(ABé😀{)' \
    tokens '"a\tb\"\\" "" "\x41\102\u00e9\u{1F600}\{"'
  refuses 'x "ab\qc"' "program:1:6: error: there is no escape '\q'"
  refuses '"\u12"' "'\u' needs a character's code in hexadecimal"
}

@test "case, groups, replacements and a lexicon's own escapes" {
  lexicon <<'END'
skip /\s+/
token name /[A-Za-z]+/ value lower
token variable /:(\w+)/ value group 1 upper
token string /'(?:[^']|'')*+'/ value unquote replace "''" "'"
token string /‹[^›]*›/ value unquote unescape
token word /"(?:\\.|\S)*/ value replace /^"|\\(.)/ "$1"
escape _ "--"
END
  prints "name(abc) variable(XY) string(it's) string(é--) word(a n)" \
    tokens "AbC :xy 'it''s' ‹é\\_› \"a\\ \\n"
}

@test "numbers of any radix and size come out in decimal" {
  lexicon <<'END'
skip /\s+/
token integer /~?0x[\da-fA-F]+/ value replace "~" "-" replace "0x" "" radix 16
token integer /0(\d+)/ value group 1 radix 8
token integer /\d+r\w+/ value radix "r"
token integer /&(\\.|.)/ value group 1 unescape code
END
  prints "integer(-31) integer(18446744073709551616) integer(15) integer(5) integer(35)" \
    tokens '~0x1F 0x10000000000000000 017 2r101 36rZ'
  prints "integer(97) integer(32) integer(10) integer(233)" tokens '&a &  &\n &é'
  refuses '09 40r1' "1:1: error: '9' is no number in base 8" "the base of '40r1' must be from 2 to 36"
}
