#!/usr/bin/env bats
load ../helpers

# repl LANGUAGE LINE...
repl() { printf '%s\n' "${@:2}" | lw repl "$1" 2>&1; }

@test "definitions persist, and expressions print their value" {
  prints $'7\n12' repl margs 'var x = 3;' 'x + 4' 'function f(n) { OUTPUT n * x; }' 'f(4);'
  prints 6 repl loop 'def twice in: a out: b b := a + a enddef' 'aux: x' 'x := 3' 'twice(x)'
  prints 4 repl loop-classic 'x1 := 2' 'LOOP x1 DO x2 := x2 + 2 END' x2
}

@test "an unfinished entry goes on in the next line" {
  prints 3 repl pl0 'var x;' 'begin' '  x := 1; { a comment' 'that goes on }' '  x := x + 2' 'end' x
  contains "$(repl pl0 begin)" "this 'begin' has no 'END' yet"
}

@test "a plugin may say that an entry goes on" {
  prints $'6\n(' repl logo 'print (sum 1' '2' '3)' 'print "\('
  contains "$(repl logo 'print (sum 1')" "')' not found"
}

@test "a redefinition is seen by what was defined before" {
  prints 2 repl margs 'function g() { OUTPUT 1; }' 'function f() { g(); }' 'function g() { OUTPUT 2; }' 'f();'
}

@test "an error loses nothing" {
  run repl margs 'var x = 1;' 'x = 1 / 0;' 'y' ') (' 'function f() { f(); } f();' x
  contains "$output" '<input>:1:5: error: division by zero'
  contains "$output" "'y' is not declared"
  same "${lines[-1]}" 1
}

@test "the commands" {
  printf 'var x = 2;\nx = x * 2;\n' >p.margs
  prints $'x = 4\ny = 5' repl margs ':load p.margs' 'var y = x + 1;' :env
  contains "$(repl margs :help)" ':load FILE'
  contains "$(repl margs ':load nowhere')" 'cannot read nowhere'
  contains "$(repl margs 'var z = 9;' ':debug p.margs' 'step 2' 'print x' quit z)" $'x = 2\n9'
}

@test "a language must be named" {
  fails 2 'name one language' lw repl
  fails 2 "there is no language 'nope'" lw repl nope
}
