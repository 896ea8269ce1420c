#!/usr/bin/env bats
# A lexicon on top of its parent's.

load ../helpers
load lexicons

@test "a child adds literals and patterns, and its rules win ties" {
  usual_lexicon
  lexicon child tiny <<'END'
keywords until
token integer also /0x(\w+)/ value group 1 radix 16
token constant /[A-Z]+/
END
  prints "'if' 'until' integer(7) integer(255) constant(PI) name(Pi)" tokens 'if until 7 0xff PI Pi'
}

@test "a child replaces classes and literals" {
  usual_lexicon
  lexicon child tiny <<<$'token name /[a-z]+/\nkeywords caseless if'
  prints "name(a) integer(1) 'if'" tokens 'a1 IF'
  refuses 'Abc' "unexpected 'Abc'"
}

@test "a child removes classes, literals, comments and patterns" {
  usual_lexicon
  lexicon child tiny <<<'remove float "do" <= "//" /\s+/
skip / /
symbols . ='
  prints "integer(1) '.' integer(5) name(do) '<' '=' '/' '/'" tokens '1.5 do <= // /* */'
  refuses $'a\n' "a line break (U+000A) is not allowed here"
  lexicon other tiny <<<'remove comment'
  prints "'/' '*' '*' '/'" tokens '/**/'
}
