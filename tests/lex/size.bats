#!/usr/bin/env bats
# Long texts, for which patterns are compiled and tabulated, and long tokens.

load ../helpers
load lexicons

@test "a long text lexes as a short one does" {
  lexicon <<'END'
skip /\s*/
token name /[\p{L}_][\p{L}\d']*/
token integer /\d+/
token float /\d+\.\d+/
token sign /[-+]/
token operator /[!^]+/
token other /[^\w\s+-]+/
keywords if
END
  text=$'if iffy größe é1 x\' 12 1.5 +- ?☃! ^! _'
  expected="'if' name(iffy) name(größe) name(é1) name(x') integer(12) float(1.5)"
  expected+=" sign(+) sign(-) other(?☃!) operator(^!) name(_)"
  prints "$expected" tokens "$text"
  prints "$expected" tokens "$(repeated 20000 ' ')$text"
}

@test "a string or comment of 10 MB works, also with a naive pattern" {
  lexicon <<'END'
token string /"([^"\\]|\\.)*"/ value unquote unescape
comment /\{(.|\n)*?\}/
comment "/*" "*/" nested
END
  for ends in '" "' '{ }' '/* */'; do
    { printf %s "${ends% *}" && repeated 10000000 x && printf %s "${ends#* }"; } >program
    lex_file program >stream
    (($(wc -c <stream) > 10000000))
  done
}

@test "without a JIT, a possessive pattern still takes a long token" {
  lexicon <<<'token string /(*NO_JIT)"(?:[^"\\]|\\.)*+"/'
  { printf '"' && repeated 10000000 x && printf '"'; } >program
  lex_file program >stream
  (($(wc -c <stream) > 10000000))
}

@test "a pattern that backtracks without end is stopped, and is not taken for no match" {
  lexicon <<<$'token letter /a/\ntoken slow /(a+)+b/'
  repeated 60 a >program
  fails 3 "lexicon:2 backtracks" lex_file program
}

@test "a file that is no program ends after a hundred messages" {
  usual_lexicon
  yes '? ' | head -n 100000 >program
  run -1 --separate-stderr lex_file program
  # shellcheck disable=SC2154 # `run` sets it.
  same "$(grep -c ' error: ' <<<"$stderr")" 100
}
