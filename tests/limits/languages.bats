#!/usr/bin/env bats
# Takes every installed language through the limits, with the programs in programs/LANGUAGE.
# shellcheck disable=SC2317 # Each test's `check` is called by name.
load ../helpers

TABLES=$BATS_TEST_DIRNAME/programs

# each CHECK ROW...: calls CHECK for each language's program of each of these names, which it finds
# in the file p. Repeats are made $count times.
each() {
  local folder name checked=0
  for folder in "$ROOT"/langs/*/; do
    language=$(basename "$folder")
    for name in "${@:2}"; do
      grep -q "^$name " "$TABLES/$language" || continue
      echo "$language: $name"
      /usr/bin/python3 -S "$BATS_TEST_DIRNAME/programs.py" "$language" "$name" "${count:-1}" >p
      "$1"
      checked=$((checked + 1))
    done
  done
  ((checked > 0))
}

# stops MESSAGE OPTION...: with exit status 3 and a position, after the output so far.
stops() {
  run -3 --separate-stderr lw run -l "$language" "${@:2}" p
  same "$output" "$(grep -o 42 p)"
  # shellcheck disable=SC2154 # Set by run.
  [[ ${stderr_lines[0]} =~ ^p:[0-9]+:[0-9]+:\ error:.*$1 ]] || same "$stderr" "p:LINE:COL: $1"
}

@test "every language has a table of programs" {
  same "$(ls "$TABLES")" "$(ls "$ROOT/langs")"
}

@test "--max-steps stops every language, at the same place each time" {
  check() {
    stops 'the limit of 300 steps' --max-steps 300
    fails 3 "$stderr" lw run -l "$language" --max-steps 300 p
  }
  each check loop recursion threads
}

@test "--timeout stops every language, also within one multiplication" {
  skip_if_slow_build
  check() { stops 'time limit' --timeout 0.3; }
  each check loop squaring
}

@test "--max-memory stops every language" {
  check() { stops 'more than 2 MB' --max-memory 2; }
  each check recursion allocation doubling squaring threads printing
}

@test "endless recursion ends with a message, without any flag" {
  skip_if_slow_build
  check() {
    run --separate-stderr lw run -l "$language" p
    same "$output" 42
    [[ $status == [13] && ${stderr_lines[0]} == p:*error:* && ${#stderr_lines[@]} -lt 40 ]]
  }
  each check recursion
}

@test "a full disk is an error, and a closed pipe is quiet, for every command" {
  check() {
    local command
    for command in run 'run --trace' fmt show 'show --tokens' 'show -f '{source,json,dot,svg}; do
      fails 2 'cannot write' sh -c "lw $command -l $language p >/dev/full"
      prints '' sh -c "{ lw $command -l $language p | true; } 2>&1"
    done
  }
  each check statements
}

@test "nested parentheses take no room on the C stack" {
  check() {
    ulimit -s 256
    lw run -l "$language" p >/dev/null
    lw fmt -l "$language" p >/dev/null
    lw show -l "$language" --format source p >/dev/null
  }
  skip_if_slow_build
  count=5000 each check parentheses
}

@test "a source beyond the limit is refused unread" {
  truncate -s 257M p.lw
  fails 3 'p.lw is larger than the limit of 256 MB' lw run p.lw
}

@test "of many errors, a hundred at most are shown" {
  check() {
    run -1 lw check -l "$language" p
    (($(grep -c ' error: ' <<<"$output") <= 101))
  }
  count=300 each check errors unknowns
}
