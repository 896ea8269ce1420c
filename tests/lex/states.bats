#!/usr/bin/env bats
# States, groups, transitions and the state stack.

load ../helpers
load lexicons

parameter_lexicon() {
  lexicon <<'END'
keywords function
on "function" go function
group argument integer float name

state any
skip /\s+/
token integer /\d+/
token float   /\d+\.\d+/
token name    /(?i)[a-z]+/

state function
symbols (
on "(" go parameter

state parameter
on argument go separator

state separator strict
skip /[ \t]+/
symbols , )
on "," go parameter
on ")" go default
END
}

interpolation_lexicon() {
  lexicon <<'END'
skip /\s+/
token name /\w+/
token string       /"(?:[^"{\\\n]|\\.)*+"/    value unquote unescape
token string_start /"(?:[^"{\\\n]|\\.)*+\{/   value unquote unescape  push embedded
symbols { }
on "{" push default
on "}" pop

state embedded like default unclosed "this string is not closed"
token string_middle /\}(?:[^"{\\\n]|\\.)*+\{/  value unquote unescape
token string_end    /\}(?:[^"{\\\n]|\\.)*+"/   value unquote unescape  pop
END
}

@test "states lead through a list of parameters" {
  parameter_lexicon
  prints "integer(10) float(3.14) float(12.5) name(functional)" tokens '10 3.14 12.5 functional'
  prints "'function' name(f) '(' name(a) ',' integer(2) ')' name(x)" tokens 'function f(a , 2) x'
  prints "'function' '(' name(function) ')'" tokens 'function(function)'
  prints "'function' '(' name(a)" tokens 'function(a'
}

@test "a state refuses the tokens of others, and a strict one those of any state" {
  parameter_lexicon
  refuses 'function(a b)' "1:12: error: unexpected character 'b'" "only ',' or ')' can stand here"
  refuses 'function()' "1:10: error: unexpected character ')'"
  refuses 'function(a,)' "1:12: error: unexpected character ')'"
  refuses '(a)' "1:1: error: unexpected character '('"
}

@test "a transition on a group comes before one on a kind" {
  lexicon <<'END'
symbols a
group letters "a"
on letters go first
on "a" go second
state first
token one /x/
state second
token two /x/
END
  prints "'a' one(x)" tokens ax
}

@test "the stack keeps track of expressions in strings" {
  interpolation_lexicon
  prints "string_start(a ) name(x) string_middle(, ) '{' string(}) '}' string_end({!)" \
    tokens '"a {x}, {{"}"}}\{!"'
  prints "string_start() string_start(in) name(y) string_end() string_end() '}' name(z)" \
    tokens '"{"in{y}"}" } z'
  refuses $'x "a {b\nc' "program:1:3: error: this string is not closed"
}

@test "skipped text can change the state" {
  lexicon <<'END'
token name /\w+/
state default note
skip /</ push note
state note unclosed "this note has no end"
skip />/ pop
skip /[^<>]+/
END
  prints "name(a) name(e)" tokens 'a<b<c>d>e'
  refuses 'a<b<c>' "1:2: error: this note has no end"
}
