#!/usr/bin/env bats
load ../helpers
load core

@test "--max-steps stops at the same step every time, after the output so far" {
  printf 'var i = 0;\nwhile (true) {\n  i = i + 1;\n  OUTPUT i;\n}\n' >count.margs
  run -3 lw run --max-steps 8 count.margs
  contains "$output" $'1\n2\ncount.margs:3:3: error: the limit of 8 steps was reached'
}

@test "--timeout ends a loop, and one huge multiplication" {
  fails 3 'time limit' core 'while(true(), [])' --timeout 0.05
  skip_if_slow_build
  fails 3 'time limit' core 'pow(3, 1000000000)' --timeout 0.05
}

@test "--timeout ends the wait for input" {
  mkfifo never
  exec {held}<>never
  fails 3 'time limit' core 'read_line("x")' --timeout 0.05 --input never
  exec {held}>&-
}

@test "--max-memory covers lists, big integers and the stack" {
  fails 3 'more than 2 MB' core "[var('l, list()), while(true(), append('l, 1))]" --max-memory 2
  fails 3 'more than 2 MB' core "[var('n, 3), while(true(), set('n, mul('n, 'n)))]" --max-memory 2
  fails 3 'more than 2 MB' core "[function('f, [], add(1, call('f))), call('f)]" --max-memory 2
}

@test "garbage does not count against the limit" {
  prints ok core '[repeat(30000, list(1, 2, 3, 4, 5, 6, 7, 8, 9)), print("ok")]' --max-memory 1
}

@test "no program can catch a limit" {
  fails 3 'steps' core "try(while(step(true()), []), 'e, print(\"caught\"))" --max-steps 5
}

@test "a full disk is an error, and a closed pipe is quiet" {
  echo 'while (true) OUTPUT 1;' >endless.margs
  fails 2 'cannot write the output' sh -c 'lw run endless.margs >/dev/full'
  prints 1 sh -c 'lw run endless.margs 2>&1 | head -n 1'
}

@test "limits must be positive numbers" {
  fails 2 '--max-steps takes' lw-run --max-steps 0
  fails 2 '--timeout takes' lw-run --timeout soon
}

@test "100,000 nested parentheses, blocks and loops run" {
  skip_if_slow_build
  python3 -c 'n = 100000; print("OUTPUT " + "1+(" * n + "1" + ")" * n + ";")' >sum.margs
  prints 100001 lw run sum.margs
  python3 -c 'n = 100000; print("if (true) {" * n + "OUTPUT 1;" + "}" * n)' >blocks.margs
  prints 1 lw run blocks.margs
  python3 -c 'n = 100000; print("in: a out: r " + "loop a do " * n + "r := 7" + " enddo" * n)' >loops.lw
  prints 'r: 7' lw run loops.lw 1
  prints 100001 sh -c 'lw-lex sum.margs | lw-parse | lw-pl0 | lw-lex -l pl0 | lw-parse | lw-run'
}
