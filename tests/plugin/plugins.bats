#!/usr/bin/env bats
# The example plugins, built outside the tree with nothing but the header.

load ../helpers

# compile NAME: builds NAME/NAME.so.
compile() {
  cc -Wall -Wextra -Werror -shared -fPIC -I"$BUILD/include" -o "$1/$1.so" "$1/$1.c"
}

setup_file() {
  cd "$BATS_FILE_TMPDIR" || return
  cp -r "$ROOT"/share/examples/{dice,rpn} .
  compile dice && compile rpn
}

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  cp -r "$BATS_FILE_TMPDIR"/{dice,rpn} .
  export LW_PATH=$PWD
}

@test "a token filter adds tokens" {
  echo 'd6 + 2d8;' >a.dice
  prints '1d6 + 2d8;' lw show --format source a.dice
}

@test "a tree pass reports at the student's code" {
  printf '1;\n2 + 3d1;\n' >a.dice
  fails 1 "a.dice:2:7: error: a die has at least 2 sides" lw check a.dice
}

@test "a primitive computes, by the seed" {
  echo '0d6 + 5; 1000d2;' >a.dice
  run -0 lw run --seed 7 a.dice
  same "${lines[0]}" 5
  ((lines[1] > 1400 && lines[1] < 1600))
  prints "$output" lw run --seed 7 a.dice
}

@test "a primitive fails at its place, and keeps to the time limit" {
  echo '1 + 99999999999999999999d6;' >a.dice
  fails 1 "a.dice:1:5: error: nobody has such dice" lw run a.dice
  echo '1000000000000000d6;' >a.dice
  fails 3 "a.dice:1:1: error:" lw run --timeout 0.05 a.dice
}

@test "a machine runs the last level, and shows its store" {
  echo '99999999999 dup * print 1 2 3 -' >a.rpn
  prints $'9999999999800000000001\nstack = [1 -1]' lw run --store a.rpn
  prints $'pass  rpn/examples/square.rpn\n1 passed, 0 failed' lw test rpn
}

@test "a machine's faults and limits have positions" {
  echo '1 2 + +' >a.rpn
  fails 1 "a.rpn:1:7: error: the stack is empty" lw run a.rpn
  fails 3 "a.rpn:1:5: error: the limit of 2 steps was reached" lw run --max-steps 2 a.rpn
  { echo 9 && printf 'dup * %.0s' {1..40}; } >a.rpn
  fails 3 "memory" lw run --max-memory 2 a.rpn
}

@test "a plugin of another version is refused" {
  sed -i 's/\.version = LW_PLUGIN_VERSION/.version = 99/' rpn/rpn.c
  compile rpn
  run -2 lw run rpn/examples/square.rpn
  contains "$output" "rpn.so was built for version 99 of the plugin interface, but this lw has version 1"
  contains "$output" "hint: build it again"
}

@test "a plugin that is missing, damaged or misnamed is refused" {
  cp dice/dice.so rpn/rpn.so
  fails 2 "does not define LW_PLUGIN(rpn)" lw run rpn/examples/square.rpn
  echo 'no library' >rpn/rpn.so
  fails 2 "cannot load the plugin" lw run rpn/examples/square.rpn
  rm rpn/rpn.so
  fails 2 "there is no rpn.so in" lw run rpn/examples/square.rpn
}

@test "a stream never makes a stage load code" {
  unset LW_PATH
  cat >>rpn/rpn.c <<'END'
__attribute__((constructor)) static void on_load(void) { fclose(fopen("loaded", "w")); }
END
  compile rpn
  lw-lex -l ./rpn rpn/examples/square.rpn | lw-parse -l ./rpn >tree
  rm loaded
  fails 2 "a stream cannot make a stage load a plugin" lw-run <tree
  [[ ! -e loaded ]]
  prints 49 lw-run -l ./rpn <tree
  [[ -e loaded ]]
}

@test "a machine has the debugger, the trace and the REPL" {
  printf '%s\n' '1 2' '3 +' print >a.rpn
  run -0 lw debug a.rpn <<<$'break 3\nrun\nprint dup *\nreverse-step\nenv'
  contains "$output" 'dup * = 25'
  contains "$output" 'stack = [1 2 3]'
  contains "$(lw run --trace a.rpn | lw-show)" $'4      a.rpn:2  +\n         stack = [1 5]'
  prints $'2\n3\nstack = [3]' lw repl rpn <<<$'1 2\n+\n:env'
}
