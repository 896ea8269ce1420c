#!/usr/bin/env bats
# lw test --cases: a class's programs, some endless and some garbage.

load ../helpers
load grading

results() { lw test --format csv "$@" | cut -d , -f 1-4 | tail -n +2; }

@test "each submission gets a score, and a repeated failure is told once" {
  class
  run -1 lw test --cases cases class
  same "$(grep -v '^        ' <<<"$output" | sed 's/: error.*//')" 'pass  class/ada.pl0  3 of 3
FAIL  class/bob.pl0  1 of 3
      case 1: line 1 of the output differs
      case 10: line 1 of the output differs
FAIL  class/cy.pl0  0 of 3
      every case: cy.pl0:1:3
1 passed, 2 failed'
  prints $'pass  class/ada.pl0  3 of 3\n1 passed, 0 failed' lw test --cases cases/ class/ada.pl0
}

@test "no bad submission stops the rest" {
  file cases/1.out 1
  file s/chatty.pl0 'while 0 = 0 do ! 1000000000000000000000000000000.'
  head -c 3000 "$BUILD/bin/lw-test" >s/garbage.pl0
  file s/essay.pdf 'Dear teacher'
  file s/good.pl0 '! 1.'
  file s/greedy.pl0 'var x; begin x := 9; while 0 = 0 do x := x * x end.'
  mkfifo s/pipe.pl0
  mkdir nothing
  prints 's/chatty.pl0,limit,0,1
s/essay.pdf,broken,0,1
s/garbage.pl0,error,0,1
s/good.pl0,pass,1,1
s/greedy.pl0,limit,0,1
s/pipe.pl0,broken,0,1
missing.pl0,broken,0,1
nothing,broken,0,1' results --max-memory 2 --cases cases s missing.pl0 nothing
}

@test "a limit tells where the program was, and passes for no expected error" {
  file cases/1.err ''
  file endless.pl0 'var x;' 'while 0 = 0 do x := 1.'
  for limit in --timeout=0.05 --max-steps=100; do
    run -1 lw test "$limit" --cases cases endless.pl0
    contains "$output" 'case 1: endless.pl0:2:'
  done
}

# A language whose lexicon never arrives, so that lw-lex waits for ever.
stuck() {
  file stuck/manifest 'name stuck'
  mkfifo stuck/lexicon
  file a.txt 1 && file a.out 1
}

@test "a run that is stuck before it starts is ended with all its stages" {
  stuck
  run -1 lw test --timeout 0.01 -l "$PWD/stuck" a.txt
  contains "$output" 'the time limit was reached'
  run -1 pgrep -f "language=$PWD/stuck"
}

@test "ending lw test ends its runs" {
  stuck
  lw test -l "$PWD/stuck" a.txt 3>&- &
  until pgrep -f "lw-lex --language=$PWD/stuck"; do sleep 0.02; done
  kill $!
  wait $! || same $? 143
  for _ in {1..100}; do pgrep -f "language=$PWD/stuck" || return 0; sleep 0.02; done
  false
}

@test "the order of the verdicts is not that in which the runs end" {
  file cases/1.out 1
  file a.pl0 'while 0 = 0 do begin end.' && file b.pl0 '! 1.'
  prints $'a.pl0,limit,0,1\nb.pl0,pass,1,1' results -j 2 --timeout 0.5 --cases cases a.pl0 b.pl0
}

@test "a submission imports from its own folder only, unless --imports names another" {
  file cases/1.in 4 && file cases/1.out 'r: 5'
  file ada/next.lw 'def next in: a out: b' 'b := succ(a)' 'enddef'
  file ada/main.lw '#IMPORT next.lw' 'in: x' 'out: r' 'r := next(x)'
  mkdir bob && sed 's|next.lw|../ada/next.lw|' ada/main.lw >bob/main.lw
  prints $'ada/main.lw,pass,1,1\nbob/main.lw,error,0,1' results --cases cases {ada,bob}/main.lw
  prints 'bob/main.lw,pass,1,1' results --imports ada --cases cases bob/main.lw
}

@test "a file's name is never taken for an option or a value" {
  file cases/1.out 1
  file ./-l.calc 1 && file './a b;c.calc' 1
  lw test --cases cases -- -l.calc 'a b;c.calc'
}

@test "progress is shown on a terminal only" {
  class
  run -0 --separate-stderr lw test --cases cases class/ada.pl0
  same "${stderr-}" ''
  run -0 env TERM=xterm script -qec 'lw test -j 1 --cases cases class/ada.pl0' /dev/null
  contains "$output" $'2 of 3 run, 0 failed\r\e[K'
}

@test "a full disk is an error" {
  class
  fails 2 'cannot write the output' sh -c 'lw test --cases cases class >/dev/full'
}
