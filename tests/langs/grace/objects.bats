#!/usr/bin/env bats
load ../../helpers
load grace

@test "fields are confidential unless they say otherwise" {
  gives '2 5' 'no a' 'no b:=' 'no hidden' <<'E'
def o = object {
    def a = 1
    var b is readable := 2
    var c is public := 3
    method hidden is confidential { }
}
o.c := 5
print "{o.b} {o.c}"
method refuses(what) in(code) { try { code.apply } catch { _: NoSuchMethod -> print "no {what}" } }
refuses "a" in { o.a }
refuses "b:=" in { o.b := 1 }
refuses "hidden" in { o.hidden }
E
  refused 1 'cannot be requested from outside' "'is public'" <<<'object { def a = 1 }.a'
  refused 1 "did you mean 'area'?" <<<'object { method area { } }.aera'
  refused 1 "it has 'at(_)'" <<<'"abc".at(1, 2)'
}

@test "a parent is initialised first, with the heir's overrides in place" {
  gives making 'base sees heir' 'heir sees 11' 'base sees base' <<'E'
class base(n) {
    var count is public := n
    method kind { "base" }
    print "base sees {kind}"
}
method made(n) { print "making"; base(n + 1) }
class heir {
    inherit made 0 alias stored = count
    method count { stored + 10 }
    method kind is override { "heir" }
    print "heir sees {count}"
}
heir
base 0
E
}

@test "local beats trait beats parent, with alias, exclude and required methods" {
  gives 'parent trait local+trait 2' <<'E'
class parent { method a { "parent" }; method b { "parent" }; method one { 1 } }
trait extra { method b { "trait" }; method c { "trait" }; method one is required; method two { one + 1 } }
trait rival { method b { "rival" } }
def o = object {
    inherit parent
    use extra alias old = c
    use rival exclude b
    method c { "local+{old}" }
}
print "{o.a} {o.b} {o.c} {o.two}"
E
}

@test "faulty reuse is refused before the run" {
  refused 2 'needs a new object' <<<$'def o = object { }\nobject { inherit o }'
  refused 3 "two traits give this object a method 'm'" \
    <<<$'trait a { method m { } }\ntrait b { method m { } }\nobject { use a; use b }'
  refused 1 'a trait can have only' <<<'trait t { print 1 }'
  refused 2 'only a trait can be used' <<<$'class c { var x }\nobject { use c }'
  refused 1 'its own ancestor' <<<'class c { inherit c }'
  refused 2 "the parent has no method 'n'" <<<$'class c { }\nobject { inherit c exclude n }'
  refused 1 'no parent has such a method' <<<'class c { method m is override { } }'
}

@test "default names, and equality from traits" {
  gives 'an object, an o, a cat(_), one' 'true false' 1 <<'E'
class cat(n) { use identityEquality }
class coin(c) {
    use equality
    def cents is public = c
    method ==(other) { cents == other.cents }
    method hash { cents }
}
def o = object { }
def tom = cat 1
print "{object { }}, {o}, {tom}, {object { inherit singleton "one" }}"
print "{tom == tom} {tom == cat 1}"
print(set [coin 5, coin 5].size)
E
  refused 1 "no method '==(_)'" 'use identityEquality' <<<'object { } == 1'
}

@test "once methods remember their results" {
  gives first 1 1 12586269025 <<'E'
def o = object { once method m { print "first"; 1 } }
print(o.m); print(o.m)
once method fib(n) { if (n < 2) then { n } else { fib(n - 1) + fib(n - 2) } }
print(fib 50)
E
}

@test "return leaves the method that wrote the block" {
  gives 4 cleaned early <<'E'
method firstEven(xs) { xs.do { x -> if (x.isEven) then { return x } }; 0 }
print(firstEven [1, 4, 6])
method m { try { return "early" } finally { print "cleaned" } }
print(m)
E
  refused 1 'already ended' <<<$'method m { { return 1 } }\nm.apply'
}

@test "cyclic garbage is collected, and recursion is deep but not endless" {
  skip_if_slow_build
  cat >cycles.grace <<'E'
class node { var next is public := self }
repeat 1000000 times { def a = node; a.next := { a } }
method depth(n) { if (n == 0) then { 0 } else { 1 + depth(n - 1) } }
print(depth 100000)
E
  prints 100000 lw run --max-memory 16 cycles.grace
  refused 1 'nested more than' 'called here 1999998 times' <<<$'method m { 1 + m }\nm'
}
