#!/usr/bin/env bats
load ../helpers

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  printf 'in: a, b\nout: c // größer\nc := a + b\n' >sum.lw
}

records() { /usr/bin/python3 "$ROOT/tests/stream/records.py" "$@"; }
through_jq() { lw-show --format json | jq "${1:-.}"; }

@test "Python's msgpack reads the stream of every stage" {
  lw-lex sum.lw >tokens
  lw-parse <tokens >tree
  lw-lower <tree >core
  prints $'lw=1 kind=tokens lang=loop\nsource=sum.lw text\nnames\ntokens\nend=True' records list <tokens
  prints $'lw=1 kind=tree lang=loop\nsource=sum.lw text\nnames\nnodes\nend=True' records list <tree
  prints $'lw=1 kind=tree lang=loop level=core\nsource=sum.lw text\nnames\nnodes\nend=True' records list <core
}

@test "JSON through jq works at every joint" {
  same "$(lw-lex sum.lw | through_jq | lw-parse | through_jq | lw-lower --to basic | through_jq |
    lw-lower | through_jq | through_jq | lw-run 5 7)" 'c: 12'
}

@test "JSON keys may come in any order" {
  same "$(lw-lex sum.lw | lw-parse | lw-show --format json | jq --sort-keys . | lw-run 5 7)" 'c: 12'
}

@test "a script may change a token's text, and leave positions out" {
  echo '1 + 2' >a.calc
  same "$(lw-lex a.calc | through_jq '.tokens[0].text = "40"' | lw-parse | lw-run)" 42
  same "$(lw-lex a.calc | through_jq 'del(.tokens[].at)' | lw-parse | lw-run)" 3
  same "$(lw-lex a.calc | lw-parse | through_jq 'del(.. | .at?)' | lw-run)" 3
}

@test "a big integer survives jq" {
  echo 'OUTPUT 123456789012345678901234567890;' >a.margs
  same "$(lw-lex a.margs | lw-parse | through_jq | lw-run)" 123456789012345678901234567890
}

@test "every prefix of a stream is refused, and nothing is run" {
  echo 1 >a.calc
  lw-lex a.calc | lw-parse >tree
  records prefixes lw-run <tree
  lw-lex a.calc | records prefixes lw-parse
  lw-show --format json tree | head -c -20 | fails 2 'the stream is damaged' lw-run
}

@test "a damaged stream never crashes a stage" {
  lw-lex sum.lw | records damage lw-parse
  lw-lex sum.lw | lw-parse >tree
  records damage lw-lower <tree
  records damage lw-show --format source <tree
}

@test "empty, foreign, later and misplaced streams are refused" {
  fails 2 'the input is empty' lw-parse </dev/null
  fails 2 'the input is not an lw stream' lw-parse <sum.lw
  fails 2 'the input is not an lw stream' lw-run <<<'{"name": "x"}'
  lw-lex sum.lw | through_jq '.lw = 2' | fails 2 'a later version' lw-parse
  lw-lex sum.lw | fails 2 'put lw-parse before it' lw-run
  lw-lex sum.lw | through_jq 'del(.end)' | fails 2 'cut off' lw-parse
}

@test "a length that no bytes back reserves nothing" {
  printf '\x81\xa2lw\xdd\xff\xff\xff\xff' | fails 2 'cut off' lw-parse
}

@test "a failure is said once and passed on, also through JSON" {
  echo 'in: $' >bad.lw
  run -1 bash -c 'lw-lex bad.lw | lw-parse | lw-show --format json | jq . | lw-lower | lw-run'
  same "$(grep -c error <<<"$output")" 1
}

@test "on a terminal a stream is shown, and none is waited for" {
  contains "$(script -qec 'lw-lex sum.lw' /dev/null </dev/null)" "1:1       'in:'"
  run -2 script -qec lw-parse /dev/null
  contains "$output" 'reads a stream from a pipe'
}
