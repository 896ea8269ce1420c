#!/usr/bin/env bats
load ../helpers

# loop PROGRAM [VALUE...]
loop() {
  printf '%s\n' "$1" >p.lw
  lw run p.lw "${@:2}" </dev/null
}

basic() { lw show --to basic --format source "$1"; }

@test "each operator, on numbers of any size" {
  for row in '+ 10' '- 4' '* 21' 'div 2' 'mod 1' '% 1' '< 0' '<= 0' '== 0' '!= 1' '>= 1' '> 1'; do
    prints "r: ${row#* }" loop "in: a, b out: r r := a ${row% *} b" 7 3
  done
  prints 'r: 340282366920938463463374607431768211456' loop 'in: a out: r r := a * a' 18446744073709551616
}

@test "subtraction stops at zero, and dividing by zero gives zero" {
  prints 'r: 0' loop 'out: r aux: t r := 3 - 5; t := pred(r); r := r + t; t := 5 div 0; r := r + t;
    t := 5 mod t; r := r + t'
}

@test "a loop's count is read once, and 010 is ten" {
  prints 'r: 20' loop 'out: r r := 010; loop r do r := succ(r) enddo'
}

@test "semicolons after declarations, macros and the last statement are optional" {
  prints 'r: 1' loop 'def one out: y; y := 1; enddef; out: r; aux: t; r := one(); loop t do enddo;'
}

@test "macros take values, start afresh, come in any order and may share a variable's name" {
  prints 'r: 13' loop 'def f in: x out: y aux: g g := g(x); x := 0; y := y + g enddef
    def g in: x out: y y := x + 1 enddef
    out: r aux: f f := 5; r := f(f); f := f(r); r := r + f'
}

@test "imports nest, are found beside their file, and come in once" {
  mkdir lib
  echo 'def twice in: x out: y y := x + x enddef' >lib/twice.lw
  printf '#IMPORT twice.lw\ndef four in: x out: y y := twice(x); y := twice(y) enddef' >lib/four.lw
  prints 'r: 8' loop $'#IMPORT lib/four.lw\n#IMPORT lib/twice.lw\nout: r r := four(1); r := twice(r)'
  fails 1 'this file is a library' lw run lib/four.lw
}

@test "#LOOP forbids while, in unused and imported macros too" {
  echo 'def spin in: x out: y while x != 0 do enddo enddef' >spin.lw
  fails 1 "spin.lw:1:23: error: a #LOOP program cannot use 'while'" loop $'#LOOP\n#IMPORT spin.lw\nout: r'
}

@test "all mistakes in names come at once, before the run" {
  run -1 loop $'def f in: x out: y y := total enddef\nout: total aux: total\ntotal := f(1, 2);\ntotl := g()'
  contains "$output" "p.lw:1:25: error: the variable 'total' is not declared"
  contains "$output" "p.lw:2:17: error: 'total' is declared twice"
  contains "$output" "p.lw:3:10: error: 'f' takes 1 argument, but is given 2"
  contains "$output" "did you mean 'total'?"
  contains "$output" "p.lw:4:9: error: the macro 'g' is not declared"
}

@test "recursion is refused with its cycle" {
  fails 1 'f -> g -> f' loop 'def f out: y y := g() enddef def g out: y y := f() enddef out: r'
}

@test "the usual slips are told what is allowed" {
  fails 1 'p.lw:1:25: error: an assignment can have only one operator' loop 'in: a out: r r := a + a * 2'
  fails 1 "the only condition is 'x != 0'" loop 'in: a, b out: r if a == b then r := 1 endif'
  fails 1 "the only condition is 'x != 0'" loop 'in: a, b out: r while a != b do enddo'
  fails 1 "the only condition is 'x != 0'" loop 'in: a out: r if a % 2 == 1 then r := 1 endif'
  fails 1 "expected '!=', but found '1'" loop 'in: a out: r if a 1 then r := 1 endif'
  fails 1 "written with ':='" loop 'out: r r = 1'
  fails 1 'not by a number' loop 'out: r loop 3 do enddo'
  fails 1 "this 'loop' has no 'enddo' yet" loop 'out: r loop r do r := 1'
}

@test "the basic language has nothing but copies, increments and loops" {
  basic "$ROOT/langs/loop/examples/collatz.lw" >basic.lw
  prints 'steps: 8' lw run basic.lw 6
  run -1 grep -vE '^ *(#WHILE|(in|out|aux):.*|(\w+) := (0|[a-z]\w*|\3 \+ 1);?|loop \w+ do|while \w+ != 0 do|enddo;?|)$' basic.lw
}

@test "a large constant is built by doubling, and without while" {
  echo 'out: r r := 1000000000000000000000; r := r div 1' >p.lw
  basic p.lw >basic.lw
  (($(wc -l <basic.lw) < 400))
  lacks "$(cat basic.lw)" while
  echo 'out: r r := 1000000000000000000000' >p.lw
  basic p.lw >basic.lw
  prints 'r: 1000000000000000000000' lw run basic.lw
}

@test "forty macros that each call the last twice are compiled, but not expanded" {
  {
    echo 'def m0 in: x out: y y := succ(x) enddef'
    for i in {1..40}; do echo "def m$i in: x out: y y := m$((i - 1))(x); y := m$((i - 1))(y) enddef"; done
    echo 'in: go out: r if go != 0 then r := m40(r) endif; r := m3(r)'
  } >p.lw
  prints 'r: 8' lw run p.lw 0
  skip_if_slow_build
  fails 3 'grows too large' basic p.lw
}

@test "random programs give the same before and after --to basic" {
  python3 "$ROOT/tests/property/loop_programs.py" basic
}
