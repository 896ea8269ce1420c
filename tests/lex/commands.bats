#!/usr/bin/env bats
# The driver with the real stages.

load ../helpers

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  echo 'in: a, b; out: r; r := a * b' >product.lw
  echo 'out: r; r := ?' >stray.lw
  echo 'out: r; r := nobody' >unknown.lw
}

@test "lw run takes input from values, a file or standard input" {
  prints "r: 35" lw run product.lw 5 7
  prints "r: 12" lw run product.lw <<<'3 4'
  echo '2 9' >input
  prints "r: 18" lw run product.lw --input input
  prints "r: 6" lw run -l loop - 2 3 <product.lw
}

@test "lw run has the status of the stage that failed, which alone speaks" {
  run -1 lw run stray.lw
  same "$(grep -c error <<<"$output")" 1
  run -2 lw run missing.lw
  same "$output" "lw-lex: error: cannot read missing.lw: No such file or directory"
  run -2 lw run -l nothing product.lw
  same "$(grep -c error <<<"$output")" 1
}

@test "lw check reports on every file, and runs none" {
  prints "" lw check product.lw
  run -1 lw check stray.lw unknown.lw product.lw
  contains "$output" "stray.lw:1:14: error:"
  contains "$output" "unknown.lw:1:14: error:"
  run -2 lw check missing.lw stray.lw
}

@test "help and version" {
  same "$(lw --version)" "$(lw-lex --version | sed 's/-lex//')"
  contains "$(lw --help)" "check FILE..."
  contains "$(lw run --help)" "--max-steps"
  contains "$(lw help show)" "--format"
}
