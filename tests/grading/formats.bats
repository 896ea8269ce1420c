#!/usr/bin/env bats
# TAP, JUnit XML and CSV, read by their own readers.

load ../helpers
load grading

@test "TAP has a line for each trial" {
  class
  run -1 lw test --format tap --cases cases class/{ada,bob}.pl0
  same "$(grep -v '^#' <<<"$output")" 'TAP version 13
1..6
ok 1 - class/ada.pl0: 1
ok 2 - class/ada.pl0: 2
ok 3 - class/ada.pl0: 10
not ok 4 - class/bob.pl0: 1
ok 5 - class/bob.pl0: 2
not ok 6 - class/bob.pl0: 10'
  contains "$output" $'# line 1 of the output differs\n#   expected "20"'
}

@test "a file's name forges no TAP" {
  file 't/a # TODO.calc' 1 && file 't/a # TODO.out' 2
  file $'t/b\nok 2.calc' 1 && file $'t/b\nok 2.out' 2
  file t/c.calc 1
  lw test -f tap t >results.tap || true
  run -1 prove --exec cat results.tap
  contains "$output" 'Tests: 3 Failed: 2'
  lacks "$output" 'Parse errors'
}

@test "JUnit XML counts failures and errors, and keeps text as text" {
  class
  file 'class/<&">.pl0' $'! ]]></failure>\x01.'
  lw test -f junit --cases cases class missing.pl0 >results.xml || true
  query() { xmllint --xpath "$1" results.xml; }
  prints 15 query 'count(//testcase)'
  prints '8 8' query 'concat(count(//failure), " ", sum(//@failures))'
  prints '3 3' query 'concat(count(//error), " ", sum(//@errors))'
  prints 'class/<&">.pl0' query 'string(//testsuite[1]/@name)'
  contains "$(query 'string(//failure[1])')" ']]></failure>'
  prints wrong query 'string(//testcase[@classname="class/bob.pl0"][@name="10"]/failure/@type)'
}

@test "CSV has a row for each program and a column for each case" {
  class
  run -1 lw test -f csv --cases cases class/{ada,bob}.pl0
  same "$output" 'program,result,passed,total,reason,1,2,10
class/ada.pl0,pass,3,3,,pass,pass,pass
class/bob.pl0,wrong,1,3,"line 1 of the output differs",wrong,pass,wrong'
}

@test "no cell starts a formula" {
  file cases/=1.out 1
  names=('=A1' '+1' '-1' '@x' ' =1' $'\t=1' 'a;=1' 'a,"b"')
  for name in "${names[@]}"; do file "./$name.calc" 1; done
  lw test -f csv --cases cases -- "${names[@]/%/.calc}" >results.csv
  prints "'=1|program|'=A1|'+1|'-1|'@x|' =1|\\t=1|a;'=1|a,\"b\"" /usr/bin/python3 -c '
import csv
rows = list(csv.reader(open("results.csv")))
print(rows[0][-1], *(row[0].removesuffix(".calc") for row in rows), sep="|")'
}

@test "every format lists a program without expectations as skipped" {
  file t/a.calc 1 && file t/a.out 1 && file t/b.calc 1
  contains "$(lw test -f tap t)" 'ok 2 - t/b.calc # SKIP'
  contains "$(lw test -f csv t)" 't/b.calc,skip,0,0,'
  lw test -f junit t | prints 1 xmllint --xpath 'count(//skipped)' -
}
