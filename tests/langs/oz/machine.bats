#!/usr/bin/env bats
load ../../helpers
load oz

@test "threads wait for their variables, and a busy one starves no other" {
  gives 'first 3' 'declare X Y thread Y = X + 1 end {Show first} X = 2 {Wait Y} {Show Y}'
  gives released 'declare F = {NewCell false} proc {Spin} if @F then skip else {Spin} end end
    thread F := true end {Spin} {Show released}'
}

@test "Browse shows values as they finally stand, in order" {
  gives 'now [1 2] second 3|_' 'declare X {Browse [1 X]} {Browse second} {Browse 3|_} {Show now} X = 2'
  run -3 oz 'declare fun {From N} N|{From N + 1} end proc {Go} {Go} end S {Browse 1|S} {Go}' --max-steps 50
}

@test "laziness, read-only views, failed values and ports" {
  gives 'false run 2 blocked oops [a b]' 'declare
    X = {ByNeed fun {$} {Show run} 1 end} {Show {IsNeeded X}} {Show X + 1}
    Y V = !!Y Done thread V = 1 Done = unit end {Delay 10} {Show if {IsDet Done} then bound else blocked end}
    try {Wait {FailedValue oops}} catch E then {Show E} end
    S P = {NewPort S} {Send P a} {Send P b} {Show {List.take S 2}}'
}

@test "Delay runs on a virtual clock, and locks exclude" {
  gives 'b a 3600' 'thread {Delay 3600000} {Show a} {Show {Time.time}} end thread {Delay 5} {Show b} end'
  gives '1 1 2 2' 'declare L = {NewLock}
    for I in 1..2 do thread lock L then {Show I} {Delay 9} lock L then {Show I} end end end end'
}

@test "a main thread that blocks says where and on what" {
  fails 0 'p.oz:2:7: warning: the main thread blocks for ever: it waits for Y' oz $'declare Y\n{Show Y + 1}'
}

@test "a seed gives other interleavings, each of them every time" {
  program='for I in 1..4 do thread {Show I} {Show I} end end'
  (($(for seed in 1 2 3 4 5; do oz "$program" --seed $seed; done | sort -u | wc -l) > 2))
  prints "$(oz "$program" --seed 3)" oz "$program" --seed 3
}

@test "--store has the variables of finished locals too" {
  prints 'X = 1 Y = [1] Z = _' oz 'local X in X = 1 local Y = [X] Z in skip end end' --store
}

@test "last calls take no space, and recursion goes deep" {
  skip_if_slow_build
  prints 'done' oz 'declare fun {Down N} case N of s(0) then done [] s(M) then {Down s(M - 1)} end end
    {Show {Down s(3000000)}}' --max-memory 8
  prints 500000 oz 'declare fun {Deep N} if N == 0 then 0 else 1 + {Deep N - 1} end end {Show {Deep 500000}}'
  fails 3 'memory' oz 'declare fun {Deep} 1 + {Deep} end {Show {Deep}}' --max-memory 8
}

@test "the trace is in the book's notation" {
  echo 'local P X in P = proc {$ A} A = X end local Y in thread {P Y} end X = 5 end end' >p.oz
  run -0 sh -c 'lw run --trace p.oz | lw-show'
  contains "$output" '[variable declaration]'
  contains "$output" '(X=5, {P→p, X→x, Y→y})'
  contains "$output" 'p = (proc {$ A} A=X end, {X→x})'
  contains "$output" $'Semantic stack of thread 2:\n           ({P Y}, {Y→y, P→p})'
  contains "$output" '{X→x})  (unreachable)'
}

@test "the debugger shows threads, and the REPL keeps variables and threads" {
  printf 'declare X\nthread\n{Show X + 1}\nend\n{Delay 1}\nX = 1\n' >p.oz
  run -0 lw debug p.oz <<<$'break 6\nrun\nthreads\nthread 2\nprint [X]'
  contains "$output" 'thread 2, blocked: #0  thread at p.oz:3'
  contains "$output" '[X] = [_]'
  prints $'3\n[2 2]' lw repl oz <<<$'declare X\nthread {Show X + 1} end\nX = 2\n{Map [1 1] fun {$ _} X end}'
}

@test "threads end, interrupt, suspend and resume one another" {
  local start='declare T thread T = {Thread.this}'
  gives terminated "$start {Delay 9} {Show late} end {Wait T} {Thread.terminate T} {Delay 1} {Show {Thread.state T}}"
  gives 'cleaned free' "$start try lock L then skip end finally {Show cleaned} end end L = {NewLock}
    lock L then {Delay 1} {Thread.terminate T} {Delay 1} end lock L then {Show free} end"
  gives 'done' "$start for _ in 1;true;1 do skip end end {Wait T} {Thread.terminate T} {Show done}"
  gives 'boo 2' "$start try {Delay 1000} catch E then {Show E} {Delay 2000} {Show {Time.time}} end end
    {Wait T} {Thread.injectException T boo}"
  gives 'a b' "$start {Thread.suspend T} {Show b} end {Wait T} {Show a} {Thread.resume T}"
  gives 'a b' "$start {Delay 1} {Show b} end {Wait T} {Thread.suspend T} {Delay 9} {Show a} {Thread.resume T}"
  gives a '{Show a} {Thread.terminate {Thread.this}} {Show b}'
}

@test "a loop with yield makes a lazy list" {
  gives '1 2 [1 4] 3' '{Show {List.take for I in (1; true; I + 1) yield:Y do {Show I} {Y I * I} end 2}}
    {Show {Length for X in [a b c] yield:Y do {Y X} end}}'
}

@test "a quiet wait forces nothing" {
  gives 'false 1' 'declare X = {ByNeed fun {$} 1 end} thread {Value.waitQuiet X} {Show X} end
    {Delay 1} {Show {IsNeeded X}} {Wait X}'
}

@test "a kernel program is its own translation" {
  echo 'local X in try raise X end catch E then skip end end' >p.oz
  same "$(lw show --to kernel --format source p.oz | xargs)" "$(cat p.oz)"
}
