#!/usr/bin/env bats
load ../../helpers
load grace

@test "an indented line continues a statement, and blocks follow their braces" {
  gives 6 3 1/2 no 1 1 2 2 caught twice <<'E'
def sum = 1 +
    2
    + 3
print(sum); print(" abc "
    .trim.size)
method pair(a)
        with(b) {
    "{a}/{b}"
}
print(pair 1
    with 2)
if (sum < 0)
    then { print "yes" }
    else {
        print "no"
    }
[1,
2
].do { x -> print(x)
    print(x) }
try { 1.foo } catch {
    e: NoSuchMethod ->
        print "caught"
        print "twice"
}
E
}

@test "indentation that disagrees with the braces is refused" {
  refused 2 'must be indented' 'the block opens here' <<<$'method m {\nprint 1\n}'
  refused 2 'a single space' <<<$'print 1\n print 2'
  refused 3 'indented less' <<<$'method m {\n    print 1\n  print 2\n}'
  refused 3 'not lined up' <<<$'method m {\n    print 1\n  }'
  refused 2 'a tab is not allowed' <<<$'method m {\n\tprint 1\n}'
  refused 2 "no method 'print(_)print(_)'" 'continues that request' <<<$'print 1\n    print 2'
  refused 2 "this 'else' starts a new statement" <<<$'if (true) then { }\nelse { }'
  refused 1 "'m' has no body" <<<$'method m\n{ 1 }'
}

@test "precedence, and arguments without parentheses" {
  gives 14 64 4 -4 7 true <<'E'
method twice(n) { n * 2 }
print(2 + 3 * 4); print(2 ^ 3 ^ 2); print(-2 ^ 2); print(- 16.sqrt); print(twice 3 + 1)
print((3 ≤ 4) && (3 ≠ 4))
E
  refused 1 "'%' and '==' have no precedence" <<<'print(9 % 3 == 0)'
  refused 1 "'+' and '<' have no precedence" <<<'print(1 + 2 < 4)'
  refused 1 "'..' and '+' have no precedence" <<<'print(1..2+1)'
}

@test "numerals and strings" {
  gives '255 31 5 1500' "é{\"}\\" 'a{b}\n' 'c' 'say in 2' <<'E'
print "{16xFF} {0x1f} {2x101} {1.5e3}"
print "\u00e9\{\"\}\\"
print ‹a{b}\n
c›
print "say {if (true) then { "in" } else { "out" }} {1 + 1}"
E
}

@test "the slips of a first week have their own messages" {
  refused 1 "'then' is missing before this block" <<<'if (true) { print 1 }'
  refused 1 "'do' is missing before this block" <<<'while { false } { print 1 }'
  refused 1 "the condition of 'while' must be a block" <<<'while (1 < 2) do { }'
  refused 2 'goes in braces' <<<$'def going = true\nwhile (going) do { }'
  refused 1 "the condition of 'elseif' must be a block" <<<'if (true) then { } elseif (1 < 2) then { }'
  refused 1 "Grace has no 'else if'" <<<'if (true) then { } else if (true) then { }'
  refused 1 "the condition of 'if' is no block" <<<'if { true } then { }'
  refused 1 "to compare, write '=='" <<<'if (1 = 2) then { }'
  refused 1 "a def is given its value with '='" <<<'def x := 1'
  refused 1 "a var is given its value with ':='" <<<'var x = 1'
  refused 1 'needs parentheses' <<<'print x'
  refused 1 'has no parentheses' <<<'f()'
  refused 1 "write '[ ['" <<<'print([[1], 2])'
  refused 1 "write '] ]'" <<<'print([1, [2]])'
  refused 1 "strings are joined with '++'" <<<'print("a" + 1)'
  refused 1 "there is no method 'do(_)until(_)'" <<<'do { } until { true }'
  refused 1 'double quotes' <<<"print 'a'"
  refused 1 "the keyword is 'inherit'" <<<'class b { inherits a }'
  refused 1 "did you mean 'add(_)'?" <<<'list.empty.ad 3'
}

@test "lw fmt keeps what a program means" {
  printf '%s\n' 'class c(n){' '      method m->Number{n+1}' '}' 'if (1<2)then{print (c 1 . m)}' >messy.grace
  prints $'class c(n) {\n    method m -> Number { n + 1 }\n}\nif (1 < 2) then { print(c 1.m) }' lw fmt messy.grace
}

@test "below code beside a brace, while begins a statement unless a do waits for it" {
  gives 2 3 <<'E'
method up { var i := 0
    while { i < 2 } do { i := i + 1 }
    print(i)
}
var n := 0
method again { do { n := n + 1 }
    while { n < 3 }
}
up; again; print(n)
E
}
