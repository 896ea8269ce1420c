#!/usr/bin/env bats
load ../helpers

@test "a language of data files draws" {
  mkdir walk
  printf '%s\n' 'name walk' 'extensions .walk' 'levels core' >walk/manifest
  printf '%s\n' 'skip /\s+/' 'token integer /\d+/' >walk/lexicon
  echo 'program = integer* => Walk' >walk/grammar
  printf '%s\n' 'level core' 'Walk([ns...]) => [Side(ns)...]' \
    'Side(n) => [turtle_forward(n), turtle_turn(90)]' >walk/rules
  echo 30 40 >a.walk
  lw run -l ./walk --draw a.svg a.walk
  contains "$(<a.svg)" 'd="M0 0L0 -30L40 -30"'
  contains "$(<a.svg)" 'viewBox="-11 -41 62 52"'
}

@test "a drawing is a stream, and the text goes to standard error" {
  lw run --draw - "$ROOT/langs/logo/examples/rosette.logo" 2>text | lw-show --format svg >a.svg
  same "$(grep -o L a.svg | wc -l)" 510
  [[ $(<text) == '[89.19'*' 344.'* ]]
}

@test "labels stay text, and clean takes away what was before" {
  echo 'repeat 99 [fd 9] clean setbg 1 label "<a&b> arc 90 10' >p.logo
  lw run --draw a.svg p.logo
  same "$(xmllint --xpath 'string(//*[local-name()="text"])' a.svg)" '<a&b>'
  contains "$(<a.svg)" 'fill="#0000ff"'
  contains "$(<a.svg)" 'd="M0 -901A10 10 0 0 1 10 -891"'
}

@test "PNG, and names that will not do" {
  echo 'fd 10' >p.logo
  lw run --draw a.png p.logo
  same "$(head -c 4 a.png | tail -c 3)" PNG
  fails 2 'ends in .svg or .png' lw run --draw a.gif p.logo
  fails 2 'cannot write no/a.svg' lw run --draw no/a.svg p.logo
}

@test "a trace has the turtle's moves" {
  echo 'fd 10 rt 90' >p.logo
  contains "$(lw run --trace p.logo | lw-show --format json | tr -d ' \n')" '"shape":"turtle"'
}
