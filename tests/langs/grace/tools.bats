#!/usr/bin/env bats
load ../../helpers
load grace

@test "the debugger steps into blocks, and evaluates inside an object" {
  cat >account.grace <<'E'
class account {
    var balance := 10
    def history = list [1, 2]
    method total {
        history.do { each ->
            balance := balance + each
        }
        balance
    }
}
print(account.total)
E
  session=$(printf '%s\n' 'break total' run step backtrace env 'print history.reversed' \
    'print balance := 100' continue | lw debug account.grace)
  contains "$session" $'#0  a block at account.grace:6\n#1  total at account.grace:5'
  contains "$session" $'each = 1\nself = an account {balance = 10, history = list [1, 2]}'
  contains "$session" 'history.reversed = list [2, 1]'
  contains "$session" $'\n103\n'
}

@test "the REPL keeps variables, methods, classes and types" {
  prints $'4\n12\na b {v = 4}\nfalse\n[1, "a"]' lw repl grace <<'E'
var x := 3
method next { x + 1 }
next
class a(n) {
    var v is public := n
    method twice { v * 2 }
}
class b { inherit a(next); method thrice { twice + v } }
type T = interface { thrice }
def o: T = b
o.thrice
o
true && { false }
[1, "a"]
E
}

@test "limits hold inside the library and past a catch" {
  echo 'try { (1..1e12).do { _ -> } } catch { _ -> print "caught" }' >endless.grace
  fails 3 'endless.grace:1:' lw run --max-steps 100 endless.grace
  printf 'def l = list.empty\nwhile { true } do { l.add(l.copy) }\n' >greedy.grace
  fails 3 'more than 8 MB' lw run --max-memory 8 greedy.grace
}

@test "naylang changes four things, and grace refuses each" {
  for program in 'if (true) { print 2; }' 'var i := 0; while { i < 2 } { i := i + 1; }; print(i);' \
    'print(1.+(1));' 'def o = object { var v := 2; }; print(o.v);'; do
    echo "$program" >program.grace
    prints 2 lw run -l naylang program.grace
    run -1 lw run program.grace
  done
}

@test "the manual's example of extending a language works" {
  mkdir lesson
  awk -F '`' '/^`lesson\// { file = $2; next } /^[^ ]/ { file = "" } file && /^    / { print substr($0, 5) >file }' \
    "$ROOT/share/doc/extending.md"
  echo 'say 6 * 7' >hello.grace
  prints 42 lw run -l ./lesson hello.grace
  echo 'try { } finally { }' >later.grace
  fails 1 'exceptions come in a later lesson' lw run -l ./lesson later.grace
}
