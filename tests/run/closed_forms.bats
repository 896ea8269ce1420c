#!/usr/bin/env bats
load ../helpers

HUGE=1000000000000000000

@test "two nested counting loops on 10^18" {
  echo 'in: a, b out: r loop a do loop b do r := succ(r) enddo enddo' >times.lw
  prints "r: $HUGE${HUGE#1}" lw run --timeout 20 times.lw $HUGE $HUGE
}

@test "a power by three macros" {
  prints "power: $(python3 -c 'print(7 ** 1000)')" \
    lw run --timeout 20 "$ROOT/langs/loop/examples/power.lw" 7 1000
}

@test "subtraction by repeated pred stops at zero" {
  echo 'in: a, b out: r r := a; loop b do r := pred(r) enddo' >minus.lw
  prints 'r: 5' lw run --timeout 20 minus.lw "${HUGE%0}5" $HUGE
  prints 'r: 0' lw run --timeout 20 minus.lw 5 $HUGE
}

@test "the textbook's predecessor, which counts, is followed too" {
  cat >minus.lw <<'END'
def before in: n out: r aux: late loop n do r := late; late := succ(late) enddo enddef
in: a, b out: r
r := a; loop b do r := before(r) enddo
END
  prints 'r: 5' lw run --timeout 20 minus.lw "${HUGE%0}5" $HUGE
}

@test "variables that feed each other, under a condition that does not change" {
  echo 'in: n, on out: a aux: b, t b := 1;
    loop n do if on != 0 then t := a + b; a := b; b := t endif enddo' >fibonacci.lw
  prints 'a: 354224848179261915075' lw run fibonacci.lw 100 1
  prints 'a: 0' lw run --timeout 20 fibonacci.lw $HUGE 0
}

@test "doubling zero takes no memory" {
  echo 'in: n out: r loop n do r := r + r enddo' >zero.lw
  prints 'r: 0' lw run --timeout 20 zero.lw $HUGE
}

@test "the flag and --max-steps make the loop count" {
  echo 'in: n out: r loop n do r := succ(r) enddo' >count.lw
  fails 3 'time limit' lw run --no-closed-forms --timeout 0.05 count.lw $HUGE
  fails 3 'steps' lw run --max-steps 1000 count.lw $HUGE
}

@test "random programs give the same with closed forms on and off" {
  python3 "$ROOT/tests/property/loop_programs.py" closed-forms
}
