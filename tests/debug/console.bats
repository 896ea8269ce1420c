#!/usr/bin/env bats
load ../helpers

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  cat >p.margs <<'END'
function down(n) {
  if (n > 0) down(n - 1);
  total = total + n;
}
var total = 0, i = 0, limit;
INPUT limit;
while (i < limit) {
  i = i + 1;
  OUTPUT i;
}
down(2);
OUTPUT 6 / (total - 3);
END
}

debug() { printf '%s\n' "$@" | lw debug p.margs 3 2>&1; }

@test "a session, word for word" {
  prints 'Breakpoint 1 in down if n == 0
1
2
3
Breakpoint 1, step 18: down at p.margs:2
   2 |   if (n > 0) down(n - 1);
#0  down at p.margs:2
#1  down at p.margs:2
#2  down at p.margs:2
#3  the main program at p.margs:11
#2  down at p.margs:2
   2 |   if (n > 0) down(n - 1);
n * 10 = 20
n = 2
total = 0
i = 3
limit = 3' debug 'b down if n == 0' r bt 'f 2' 'p n * 10' env q
}

@test "breakpoints move to a statement, have conditions, and can be deleted" {
  contains "$(debug 'break p.margs:4')" 'Breakpoint 1 at p.margs:5'
  contains "$(debug 'break 9 if i > 1' run 'print i')" 'i = 2'
  contains "$(debug 'break 8' 'break 11' 'delete 1' run)" 'Breakpoint 2, step'
}

@test "next, skip and until stay in their frame" {
  contains "$(debug 'break 11' run skip | tail -n 1)" '12 |'
  contains "$(debug 'break 9' run delete until | tail -n 1)" '11 |'
}

@test "a watchpoint shows both values, forwards and backwards" {
  run debug 'watch total' run continue continue reverse-continue
  same "$(grep '^Watchpoint 1:' <<<"$output" | xargs)" \
    'Watchpoint 1: total = 0 Watchpoint 1: total = 1, was 0 Watchpoint 1: total = 3, was 1 Watchpoint 1: total = 1, was 0'
  contains "$(debug 'step 3' 'watch i * 10' continue)" 'i * 10 = 10, was 0'
}

@test "an error stops at its statement, and the run can be mended and go on" {
  run debug run 'print total' reverse-step 'set total = 5' continue
  contains "$output" 'p.margs:12:8: error: division by zero'
  contains "$output" $'total = 3\n'
  contains "$output" $'total = 5\n3\nThe program has ended'
}

@test "going back repeats neither output nor input, and keeps what was set" {
  run bash -c "printf '%s\n' 'break 7' run 2 'set i = 1' delete 'break 11' continue 'goto 1' continue \
    'print i' 'print limit' | lw debug p.margs"
  same "$(grep -x '[0-9]' <<<"$output" | xargs)" 2
  contains "$output" $'i = 2\nlimit = 2'
}

@test "mistakes in commands are told, and lose nothing" {
  run debug 'print i' contineu 'break 99' 'break dwon' 'break 9' run 'print j' 'print 1 +' 'set k = 1' 'print i'
  contains "$output" 'the program is not running'
  contains "$output" "did you mean 'continue'?"
  contains "$output" 'no statement at or after line 99'
  contains "$output" "did you mean 'down'?"
  contains "$output" "'j' is not declared"
  contains "$output" "no 'k' here that can be changed"
  same "${lines[-1]}" 'i = 1'
}

@test "list marks the current line" {
  contains "$(debug 'break 9' run list)" '>   9 |   OUTPUT i;'
}

@test "Ctrl-C pauses an endless program" {
  printf 'var i = 0;\nOUTPUT 1;\nINPUT i;\nwhile (true) i = i + 1;\n' >p.margs
  run python3 "$BATS_TEST_DIRNAME/interrupt.py" p.margs
  contains "$output" 'Paused, step'
  contains "$output" 'i > 0 = true'
}

@test "a program with a mistake is not debugged" {
  echo 'OUTPUT x;' >p.margs
  fails 1 'p.margs:1:8: error' lw debug p.margs </dev/null
}
