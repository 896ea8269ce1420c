#!/usr/bin/env bats
# lw test PATH: each program against the files beside it.

load ../helpers
load grading

# verdict EXPECTED PRINTED: what is said of a program that prints one text where the other is due.
verdict() {
  file text/manifest 'name text' 'extensions .text'
  file text/lexicon 'token string /[^|]+/'
  file text/grammar 'program = string* => Program'
  file text/rules 'Program([parts...]) => write(parts...)'
  printf '%s' "$1" >a.out
  printf '%s' "$2" >a.text
  lw test -l ./text a.text | sed '1d; $d; s/^      //'
}

@test "programs of any language are found in subfolders, in order, and given their input" {
  file t/a10.calc '1 + 2' && file t/a10.out 3
  file t/a9.pl0 'var x; begin ? x; ! x + 1 end.' && file t/a9.in 4 && file t/a9.out 5
  file t/sub/b.calc '2 * 2' && file t/sub/b.out 4
  file t/helper.calc 1 && file t/notes.md hello && file t/.hidden/c.out 1
  prints 'pass  t/a9.pl0
pass  t/a10.calc
pass  t/sub/b.calc
skip  t/helper.calc  has no .out or .err
3 passed, 0 failed, 1 skipped' lw test t
}

@test "a failure shows the first difference, and the exit status is 1" {
  file a.pl0 'begin ! 1; ! 125; ! 4 end.' && file a.out 1 135 3
  run -1 lw test .
  same "$output" 'FAIL  ./a.pl0
      line 2 of the output differs
        expected "135"
        printed  "125"
                   ^
0 passed, 1 failed'
}

@test "differences that are hard to see are named" {
  contains "$(verdict 'a b' 'a b ')" 'differs, but only in blanks'
  contains "$(verdict Yes yes)" 'differs, but only in upper and lower case'
  prints $'line 1 of the output differs\n  expected "\\té"\n  printed  "\\tè\\x1B"\n              ^' \
    verdict $'\té' $'\tè\e'
}

@test "too few and too many lines are counted" {
  prints $'nothing was printed; expected 2 lines\n  expected "a"' verdict $'a\nb\n' ''
  prints $'the output ends after line 1; expected another 1 line\n  expected "b"' verdict $'a\nb\n' a
  prints $'the output has 1 line too many, from line 2 on\n  printed  ""' verdict $'a\n' $'a\n\n'
}

@test "a long line is cut down to its difference" {
  long=$(printf '0123456789%.0s' {1..50})
  contains "$(verdict "${long}a$long" "${long}b$long")" "printed  \"...${long::30}b${long::33}...\""
}

@test "the last line end and the way that an editor saved the files do not matter" {
  file a.pl0 'var x; begin ? x; ! x; ! x end.'
  printf '\xef\xbb\xbf7\r\n' >a.in
  printf '7\r\n7' | iconv -t UTF-16 >a.out
  lw test a.pl0
}

@test "NAME.err asks for an error, in a line or with some words" {
  file a.pl0 'begin ! 1;' '! 1 / 0 end.'
  : >a.err && lw test a.pl0
  file a.err 2 'by zero' && lw test a.pl0
  file a.err 1 && run -1 lw test a.pl0
  contains "$output" $'expected an error in line 1\n        a.pl0:2:'
  file a.err overflow && run -1 lw test a.pl0
  contains "$output" 'expected an error that says: overflow'
  file a.err 2 && file a.out 5 && run -1 lw test a.pl0
  contains "$output" 'line 1 of the output differs'
}

@test "an error is a failure unless it is expected, and so is its absence" {
  file a.pl0 'begin ! 1; ! 1 / 0 end.' && file a.out 1
  file b.pl0 '! 1.' && file b.err ''
  run -1 lw test a.pl0 b.pl0
  contains "$output" $'FAIL  a.pl0\n      a.pl0:1:'
  contains "$output" $'FAIL  b.pl0\n      expected an error, but the program ran to its end'
}

@test "an expectation whose program is gone fails" {
  file t/a.out 1 && file t/a.clac 1
  run -1 lw test t
  contains "$output" $'FAIL  t/a.out\n      there is no program of this name'
}

@test "-l takes programs of any extension, and --store reaches the run" {
  file t/a.txt 'var x; x := 3.' && file t/a.out 'x = 3'
  file t/b.pl0 'var y; y := 4.' && file t/b.out 'y = 4' && file t/b.md 'About b'
  prints $'pass  t/a.txt\npass  t/b.pl0\n2 passed, 0 failed' lw test -l pl0 --store t
}

@test "the teacher's slips are refused before anything runs" {
  class
  mkdir empty
  fails 2 "name the programs" lw test
  fails 2 "nothing to test" lw test empty
  fails 2 "cannot read nowhere" lw test nowhere
  fails 2 "no NAME.out or NAME.err in empty" lw test --cases empty class
  fails 2 "--cases takes a folder" lw test --cases nowhere class
  fails 2 "there is no language 'pl1'" lw test -l pl1 --cases cases class
  fails 2 "--format takes" lw test --format pdf --cases cases class
  fails 2 "--jobs takes" lw test -j 0 --cases cases class
  fails 2 "--max-steps takes" lw test --max-steps many --cases cases class
  file cases/4.in 4
  fails 2 "cases/4.in has no 4.out" lw test --cases cases class
}

@test "a program runs in its own folder, and relative paths of languages still hold" {
  file t/lib/next.lw 'def next in: a out: b' 'b := succ(a)' 'enddef'
  file t/lib/all.lw '#IMPORT lib/next.lw'
  file t/a.lw '#IMPORT lib/all.lw' 'in: x' 'out: r' 'r := next(x)'
  file t/a.in 1 && file t/a.out 'r: 2'
  lw test t/a.lw
  lw new mine
  lw test -l mine mine/examples
  LW_PATH=nowhere:mine lw test mine/examples
}

@test "--trim forgives blanks at the ends, and no others" {
  file a.pl0 'begin ! 1; ! 2 end.'
  file a.out '1 ' $'2\t' ' ' ''
  run -1 lw test a.pl0
  lw test --trim a.pl0
  file a.out 1 ' 2' && run -1 lw test --trim a.pl0
  file a.out 1 '' 2 && run -1 lw test --trim a.pl0
}
