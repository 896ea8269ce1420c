#!/usr/bin/env bats
load ../helpers

# goto PROGRAM VALUE...
goto() { echo "$1" >p.goto && lw run --max-steps 1000 p.goto "${@:2}" </dev/null; }

@test "jumps go forwards and backwards" {
  prints 'x0: 3' goto 'GOTO b; x0 := 9; a: x0 := x0 + 1; b: if x0 ≠ 3 then goto a; HALT; x0 := 8'
}

@test "a label and a variable may share a name" {
  prints 'x0: 0' goto 'a := 2; a: a := a - 3; IF a != 0 THEN GOTO a; x0 := a'
}

@test "inputs fill the variables by their numbers" {
  prints 'x0: 7' goto 'x0 := x3' 5 6 7
  prints 'x0: 0' goto 'x1 := x1; x0 := x3' 5 6
}

@test "labels are checked before the run" {
  fails 1 "the label 'M2' is not declared" goto 'M1: GOTO M2'
  fails 1 "'M1' is declared twice" goto 'M1: HALT; M1: HALT'
}
