#!/usr/bin/env bats
load ../helpers

translate() { lw-lex "$1" | lw-parse | lw-pl0; }
through_pl0() { translate "$1" | lw-lex -l pl0 | lw-parse | lw-run "${@:2}"; }

@test "arguments travel through globals, and else becomes a second IF" {
  echo 'const k = 2; function test(a, b) { if (a < b) OUTPUT a; else OUTPUT b * (k + 1); }
    var x; INPUT x; test(x, -1);' >a.margs
  prints 'CONST k = 2;
VAR x, TEST0, TEST1;

PROCEDURE test;
VAR a, b;
BEGIN
  a := TEST0;
  b := TEST1;
  IF a < b THEN
    ! a;
  IF a >= b THEN
    ! b * (k + 1)
END;

BEGIN
  @ x;
  TEST0 := x;
  TEST1 := -1;
  CALL test
END.' translate a.margs
}

@test "a branch may change its own condition" {
  echo 'var x = 0; if (x == 0) x = 1; else OUTPUT 9; OUTPUT x;' >a.margs
  prints 1 through_pl0 a.margs
}

@test "recursion, shadowing and keywords as names" {
  echo 'var begin = 1, call = 5;
    function end(begin) { var odd = begin; if (begin > 0) { end(begin - 1); OUTPUT odd + call; } }
    end(2); OUTPUT begin;' >a.margs
  prints $'6\n7\n1' through_pl0 a.margs
}

@test "signs and decimals keep their meaning" {
  echo 'OUTPUT -7 / 2; OUTPUT (-7) / 2; OUTPUT 3 * -2; OUTPUT 1 - (2 - 3); OUTPUT 0.00000001 * 2.0;
    var nan = 0.0 / 0; if (nan < 1) OUTPUT 1; else OUTPUT 2;' >a.margs
  prints $'-3\n-4\n-6\n2\n2e-8\n2' through_pl0 a.margs
}

@test "LOOP programs translate, and print just the value" {
  prints 1024 through_pl0 "$ROOT/langs/loop/examples/power.lw" 2 10
  prints 42 through_pl0 "$ROOT/langs/loop-classic/examples/multiply.loop" 6 7
}

@test "what PL/0 cannot say is refused at its position" {
  printf '1\n' >a.calc
  fails 1 'a.calc:1:1: error: this cannot be translated' translate a.calc
}

@test "random programs give the same through PL/0" {
  python3 "$ROOT/tests/property/loop_programs.py" pl0
  python3 "$ROOT/tests/property/margs_programs.py"
}
