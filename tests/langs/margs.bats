#!/usr/bin/env bats
load ../helpers

# margs PROGRAM [VALUE...]: its output on one line.
margs() {
  printf '%s\n' "$1" >p.margs
  local said
  said=$(lw run p.margs "${@:2}" </dev/null) || return
  echo "${said//$'\n'/ }"
}

@test "parameters and locals hide globals and constants, and survive recursion" {
  prints '2 1' margs 'var x = 1; function f(x) { OUTPUT x; } f(2); OUTPUT x;'
  prints '2' margs 'const c = 1; function f(c) { OUTPUT c; } f(2);'
  prints '1 2' margs 'f(2); function f(n) { var m = n - 1; if (n > 0) { f(m); OUTPUT n; } }'
}

@test "a var belongs to its function or the program, and a const to its block" {
  prints '3 4' margs 'if (true) { var a = 3; } OUTPUT a; var a; function f() { { var k = a + 1; } OUTPUT k; } f();'
  prints '2 1' margs 'const k = 1; if (true) { const k = 2; OUTPUT k; } else { const k = 3; } OUTPUT k;'
}

@test "else is decided once, and belongs to the nearest if" {
  prints '2 1' margs 'var x = 0; if (x == 0) x = 1; else OUTPUT 9; if (1 < 1) OUTPUT 1; else OUTPUT 2;
    if (true) if (false) OUTPUT 0; else OUTPUT 1;'
}

@test "a minus that opens an expression covers its first term" {
  prints '-3 -4 -4 -6 -2 5' margs 'OUTPUT -7/2; OUTPUT (-7)/2; OUTPUT 7/-2; OUTPUT 3*-2; OUTPUT (-2); OUTPUT 3 - -2;'
}

@test "decimals, truth values and input" {
  prints '3.5 0.30000000000000004 1 -12' margs 'OUTPUT 7 / 2.0; OUTPUT 0.1 + 0.2; OUTPUT true + false;
    var a; INPUT a; OUTPUT a;' -12
}

@test "a function and a variable may share a name" {
  prints '1' margs 'var f = 1; function f(a) { OUTPUT a; } f(f);'
}

@test "mistakes before the run" {
  fails 1 'lower-case letters only' margs 'var a1;'
  fails 1 "Margs has no '%'" margs 'OUTPUT 5 % 2;'
  fails 1 'p.margs:1:10: error: expected' margs 'OUTPUT 1 2;'
  fails 1 'a condition is a comparison' margs 'var x = 1; if (x) ;'
  fails 1 "'k' is a constant" margs 'const k = 1; k = 2;'
  fails 1 "'f' takes 1 argument, but is given 0" margs 'function f(a) {} f();'
}

@test "mistakes in the run show the calls that led there" {
  run -1 margs $'function f(n) {\n  OUTPUT 1 / n;\n}\nf(0);'
  contains "$output" 'p.margs:2:10: error: division by zero'
  contains "$output" "p.margs:4:1: note: in 'f', called here"
  fails 1 "'a' has no value yet" margs 'var a; OUTPUT a;'
}
