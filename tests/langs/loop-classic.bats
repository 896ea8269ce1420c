#!/usr/bin/env bats
load ../helpers

# classic FILE PROGRAM [VALUE...]
classic() {
  printf '%s\n' "$2" >"$1"
  lw run "$1" "${@:3}" </dev/null
}

@test "values fill x1, x2 and so on, and the rest start at 0" {
  prints 'x0: 9' classic p.loop 'x0 := x1 + 0; LOOP x2 DO x0 := x0 + 1 END; LOOP x3 DO x0 := x0 + 5 END' 4 5
  prints 'x0: 30' classic p.loop 'x0 := x3 + 0' 10 20 30
  prints 'x0: 10' classic p.loop 'x0 := x10 - 0; x2 := x9' 1 2 3 4 5 6 7 8 9 10
}

@test "keywords in any case, both ends, and the not-equal sign" {
  prints 'x0: 6' classic p.while 'while x1 ≠ 0 Do x1 := x1 - 1; x0 := x0 + 2 enddo' 3
  prints 'x0: 1' classic P.WHILE 'IF x1 = 0 THEN x0 := x0 + 1 END; x1 := x1 - 5; IF x1 != 0 THEN x0 := 7 END'
}

@test "the result is Y where there is no x0" {
  prints 'Y: 5' classic p.loop 'Y := X1 + 1' 4
  prints 'x0: 2' classic p.loop 'Y := x1 + 1; x0 := 2' 4
  prints 'x0: 0' classic p.loop 'x1 := x1 + 1' 4
}

@test "a .loop file may not use WHILE" {
  fails 1 'p.loop:2:1: error: a .loop file cannot use WHILE' classic p.loop $'x1 := 0;\nWHILE x1 != 0 DO END'
}

@test "only constants are added, and only 0 is compared with" {
  fails 1 'only a constant can be added' classic p.loop 'x0 := x1 + x2'
  fails 1 'only be compared with 0' classic p.loop 'IF x1 = 1 THEN END'
}
