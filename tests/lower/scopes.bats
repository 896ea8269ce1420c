#!/usr/bin/env bats
# The checks of names.

load ../helpers
load toy

# usual_scopes [OPTIONS OF VARIABLES [OPTIONS OF FUNCTIONS]]
usual_scopes() {
  scopes <<END
role variable ${1-}
role constant
role function ${2-}
builtin function print
Var(x)           declares x as variable
Const(x)         declares x as constant
Fun(f, xs, _)    declares f as function takes xs, opens, declares xs as variable
Let(x, value, _) opens except value, declares x as constant
Block(_)         opens block
Assign(x, _)     uses x as variable
Call(f:'quote, xs) ignores [f, xs]
Call(f, xs)      uses f as function with xs
x:name()         uses x as variable | constant
END
}

@test "a name is visible in all of its scope, and not outside" {
  usual_scopes
  accepts 'a (f 1) var a fun f(x) {x a var a} (print 1 2)'
  prints "program:1:12: error: the variable 'x' is not declared" messages 'fun f(x) x x'
  prints "program:1:9: error: the variable 'b' is not declared" messages '{var b} b'
}

@test "a near name is suggested, and else the role's hint is given" {
  usual_scopes 'hint "declare it"'
  prints "program:1:11: error: the variable 'totl' is not declared
hint: did you mean 'total'?
program:1:16: error: the variable 'other' is not declared
hint: declare it" messages 'var total totl other'
}

@test "roles, arities and duplicates are checked" {
  usual_scopes
  fails 1 "1:9: error: 'k' is a constant, where a variable is needed" stream 'const k k := 1'
  fails 1 "1:8: error: 'v' is a variable, where a function is needed" stream 'var v (v)'
  fails 1 "1:13: error: 'f' takes 1 argument, but is given 2" stream 'fun f(x) x (f 1 2)'
  fails 1 "1:11: error: 'a' is declared twice" stream 'var a var a'
}

@test "the parts that a scope leaves out see the scope around it" {
  usual_scopes
  accepts 'var x let x = x := 1 in x'
  prints "program:1:9: error: the variable 'x' is not declared" messages 'let x = x in x'
  accepts 'let a = let b = 1 in b in let c = a in {a c}'
}

@test "what is ignored is not looked into" {
  usual_scopes
  prints "program:1:19: error: the variable 'd' is not declared" messages '(quote a {b (c)}) d'
}

@test "ordered, repeatable, unique and apart" {
  usual_scopes ordered
  prints "program:1:1: error: the variable 'a' is not declared" messages 'a var a a'
  usual_scopes repeatable
  accepts 'var a var a'
  fails 1 "1:13: error: 'a' is declared twice" stream 'var a const a'
  usual_scopes unique
  fails 1 "1:12: error: 'a' hides another of that name" stream 'var a {var a}'
  usual_scopes '' apart
  accepts 'var f fun f() f (f)'
  fails 1 "note: there is a variable of that name" stream 'var g (g)'
}

@test "a hoisted name passes through blocks, but not through functions or a namesake" {
  usual_scopes hoisted
  accepts '{{var a}} a {const k} {const k}'
  fails 1 "1:17: error: the variable 'a' is not declared" stream 'fun f() {var a} a'
  fails 1 "1:15: error: 'k' is declared twice" stream '{const k {var k}}'
}

@test "a cycle of calls is named" {
  usual_scopes '' nonrecursive
  accepts 'fun f() {(g) (h)} fun g() (h) fun h() 1'
  prints "program:1:24: error: a function cannot be recursive: f -> g -> f" \
    messages 'fun f() {(g)} fun g() (f)'
}

@test "mistakes of every sort come in the order of the source" {
  usual_scopes '' nonrecursive
  echo 'Program(_) forbids 0 "no zero" hint "count from 1"' >>toy/scopes
  prints "program:1:10: error: a function cannot be recursive: f -> f
program:1:13: error: the variable 'a' is not declared
program:1:15: error: no zero
hint: count from 1
program:1:17: error: the variable 'b' is not declared" messages 'fun f() (f) a 0 b'
}
