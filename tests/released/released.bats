#!/usr/bin/env bats
# What an earlier release stored opens in every later one. A folder holds the files of one format
# version, as that release wrote them: add a folder for a new version, and never remake an old one.
# The streams are of the programs in tests/debug/programs/, which all print 15 last.
load ../helpers

STORED=$ROOT/tests/released

@test "stored tokens still parse and run" {
  for stream in "$STORED"/*/*.tokens; do
    lw-parse <"$stream" >tree
    contains "$(lw-run --input /dev/null <tree)" 15
  done
}

@test "stored trees still run, lowered or not" {
  for stream in "$STORED"/*/*.{tree,lowered}; do
    contains "$(lw-run --input /dev/null <"$stream")" 15
  done
}

@test "stored traces still show, to their end" {
  for stream in "$STORED"/*/*.trace; do
    lw-show "$stream" >text
    grep -q '^ *> .*15$' text
    same "$(tail -n 1 text)" finished
    lw-show --format html "$stream" >page.html
    contains "$(tail -n 1 page.html)" '"outcome":"finished"'
  done
}

@test "a stored drawing keeps each of its shapes" {
  for stream in "$STORED"/*/*.drawing; do
    picture=$(lw-show --format svg "$stream")
    for part in '#f5deb3' '#ff0000' 'A20' '>hello</text>'; do contains "$picture" "$part"; done
  done
}

@test "a stored language folder still passes its own tests" {
  for folder in "$STORED"/*/mine; do
    contains "$(LW_PATH=$folder lw test "$folder/examples")" '1 passed'
  done
}
