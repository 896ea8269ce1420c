#!/usr/bin/env bats
load ../helpers

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  echo 'in: a, b out: r r := a + b' >sum.lw
}

@test "input comes from the values, else from --input, else from standard input" {
  echo '10 20' >numbers
  prints 'r: 3' lw run --input numbers sum.lw 1 2
  prints 'r: 30' lw run --input numbers sum.lw </dev/null
  prints 'r: 30' lw run sum.lw <numbers
}

@test "input as Windows saves it reads the same" {
  printf '\xEF\xBB\xBF1\r\n2' >marked
  printf '\xFF\xFE1\x00\r\x00\n\x002\x00\r\x00\n\x00' >wide
  prints 'r: 3' lw run sum.lw <marked
  prints 'r: 3' lw run sum.lw <wide
}

@test "missing, wrong and unused input is named" {
  fails 1 "sum.lw:1:8: error: there is no more input for 'b'" lw run sum.lw 1
  fails 1 "the input for 'b' must be a natural number, not '-2'" lw run sum.lw 1 -2
  fails 0 'read 2 of the 3 values' lw run sum.lw 1 2 3
  fails 2 'cannot read nowhere' lw run --input nowhere sum.lw
}

@test "--store lists the main program's variables" {
  prints $'r: 3\na = 1\nb = 2\nr = 3' lw run --store sum.lw 1 2
}
