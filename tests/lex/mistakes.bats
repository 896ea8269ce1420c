#!/usr/bin/env bats
# What a student is told about a program, and an author about a lexicon.

load ../helpers
load lexicons

@test "a stray character is shown in its line, with columns in characters" {
  usual_lexicon
  run -1 tokens 'x := "é" ? 1'
  same "$output" "program:1:10: error: unexpected character '?'
    1 | x := \"é\" ? 1
      |          ^"
}

@test "all mistakes are reported, each once" {
  usual_lexicon
  prints 5 error_count $'a ??? b\n"open ? \n“quoted ?” привет\n/* ?'
}

@test "unclosed strings and comments are reported at their opener" {
  usual_lexicon
  refuses $'a "b\\"\nc' "1:3: error: this string is not closed" 'end it with " on the same line'
  refuses $'a\n /* b\nc' "2:2: error: this comment is not closed" "end it with '*/'"
  lexicon <<<'comment "/*" "*/" nested'
  refuses '/* /* */' "1:1: error: this comment is not closed" "each comment inside it needs its own"
  lexicon <<<$'symbols ( *\ncomment /\\(\\*[\\s\\S]*?\\*\\)/'
  refuses '((* *' "1:2: error: this comment is not closed"
}

@test "typographic characters are named, with what to write instead" {
  usual_lexicon
  refuses '1 − 2' "'−' (U+2212), a typographic minus sign" "write '-' instead"
  refuses '1 – 2 — 3' "an en dash" "an em dash"
  refuses 'x := “a”' "1:6: error: unexpected character" "(U+201C), a typographic double quote" \
    "write '\"' instead"
  refuses $'a\xe2\x80\x8bb' "1:2: error: a zero-width space (U+200B) is not allowed here"
  refuses $'a\033' "a control character (U+001B)"
  refuses 'а ☃' "(U+0430), a Cyrillic letter" "unexpected character '☃' (U+2603)"
}

@test "a hint never suggests what the language lacks" {
  usual_lexicon
  run -1 tokens 'a ≠ b'
  contains "$output" "a not-equal sign"
  lacks "$output" hint
}

@test "non-breaking spaces are blanks" {
  usual_lexicon
  prints "name(a) name(b) name(c)" tokens $'a\xc2\xa0b\xe2\x80\xaf c'
}

@test "mistakes in a lexicon are all reported in place, with status 2" {
  lexicon <<'END'
tokn name /a/
token name /[a/
token word /a/ value group 1
token number /1/ value radix 40
on nmae go nowhere
on "x" pop
remove skip
comment
token big /b/ value lowr
END
  run -2 tokens a
  contains "$output" "lexicon:1:1: error: expected 'token', 'keywords'"
  contains "$output" "lexicon:2:15: error: in this pattern: missing terminating ]"
  contains "$output" "lexicon:3:28: error: the pattern has no group 1"
  contains "$output" "lexicon:4:30: error: expected a radix from 2 to 36"
  contains "$output" "lexicon:5:4: error: there is no class or group 'nmae'"
  contains "$output" "lexicon:5:12: error: there is no state 'nowhere'"
  contains "$output" "lexicon:6:4: error: there is no keyword or symbol 'x'"
  contains "$output" "lexicon:7:8: error: there is nothing like this to remove"
  contains "$output" "lexicon:8:8: error: expected an \"opener\" or a /pattern/"
  contains "$output" "did you mean 'lower'?"
}

@test "wrong usage has status 2" {
  usual_lexicon
  touch a.unknown
  fails 2 "cannot read missing: No such file" lex_file missing
  fails 2 "cannot tell the language of a.unknown" lw-lex a.unknown
  fails 2 "with -l LANG" lw-lex </dev/null
  fails 2 "unexpected 'b'" lw-lex a b
  rm tiny/lexicon
  fails 2 "has no file 'lexicon'" lex_file a.unknown
}
