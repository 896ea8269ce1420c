#!/usr/bin/env bats
# What the fuzz targets found, each cut down to its cause.
load ../helpers

@test "a token whose pattern looks behind or ahead is printed back" {
  echo 'show (list [a] [b~ c])' >p.logo
  prints 'show (list [a] [b~ c])' lw show --format source p.logo
}

@test "a word that is a keyword in another state is printed back" {
  echo 'show [to the End]' >p.logo
  prints 'show [to the End]' lw show --format source p.logo
}

@test "a line that is continued at the very end of a file" {
  printf 'print 1 ~' >p.logo
  prints 1 lw run p.logo
  lw fmt --write p.logo
  prints 1 lw run p.logo
}

@test "a statement that begins beside its brace may go on for several lines" {
  printf 'def sum = { 1\n    + 2\n        + 3 }\nprint(sum.apply)\n' >p.grace
  lw fmt --write p.grace
  prints 6 lw run p.grace
}

@test "a trace's change in a frame that is not there is shown without it" {
  echo 'var x = 5;' >p.margs
  lw run --trace p.margs | lw-show --format json | jq '(.. | .frame? | numbers) = -1' >trace
  grep -q '"frame": -1' trace
  lw-show trace | grep -qx ' *x = 5'
}
