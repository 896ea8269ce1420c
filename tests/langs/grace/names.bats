#!/usr/bin/env bats
load ../../helpers
load grace

@test "arity is part of a name, and declarations cover their scope" {
  gives '0 9 12 3x4' <<'E'
print "{area} {area 3} {area(3, 4)} {area 3 by 4}"
method area { 0 }
method area(s) { s * s }
method area(w, h) { w * h }
method area(w) by(h) { "{w}x{h}" }
E
}

@test "an unknown name comes with what was probably meant" {
  refused 2 "'totl' is not declared" "did you mean 'total'?" <<<$'def total = 1\nprint(totl)'
  refused 2 "no method 'add(_)'" "there is 'add(_,_)'" <<<$'method add(a, b) { }\nadd 1'
  refused 2 'f.apply(...)' <<<$'def f = { x -> x }\nf(1)'
  refused 1 "Grace calls it 'self'" <<<'print(this)'
  refused 1 "did you mean 'public'?" <<<'def x is pubic = 1'
  refused 1 "'primitive' is not declared" <<<'primitive.list'
  refused 1 "no method 'listOf(_)'" <<<'listOf [1]'
}

@test "declarations are checked before the run" {
  refused 2 "'x' is a def" <<<$'def x = 1\nx := 2'
  refused 1 "'n' is a parameter" <<<'method m(n) { n := 2 }'
  refused 2 "'x' is declared twice" <<<$'var x\nmethod x { }'
  refused 2 "'x:=(_)' is declared twice" <<<$'var x\nmethod x:=(v) { }'
  refused 1 'inside a method' <<<'method m { method n { } }'
  refused 1 'a def needs a value' <<<'def x'
  refused 1 "'return' can only be used in a method" <<<'return 1'
  refused 1 'in this interface twice' <<<'type T = interface { m(a); m(b) }'
}

@test "members may hide names, but parameters and locals may not" {
  refused 2 "'x' would hide" <<<$'def x = 1\nmethod m(x) { }'
  refused 1 "'i' would hide" <<<'for (1..2) do { i -> def f = { i -> i } }'
  refused 1 "'x' would hide" <<<'class c(x) { def x = 1 }'
  gives '2 1' <<'E'
def size = 1
print(object { def size = 2; method asString { "{size} {outer.size}" } })
E
}

@test "implicit requests are lexical, and those on self dynamic" {
  gives 'module heir' 'room house module' <<'E'
method word { "module" }
class base { method both { "{word} {self.word}" } }
class heir { inherit base; method word { "heir" } }
print(heir.both)
class house {
    method word { "house" }
    class room {
        method word { "room" }
        method all { "{word} {outer.word} {outer.outer.word}" }
    }
}
print(house.room.all)
E
  refused 3 "'m' is ambiguous" <<<$'method m { }\nclass a { method m { } }\nclass b { inherit a; m }'
}

@test "control structures and operators can be overridden" {
  gives mine 1 'my and' false 'my range' <<'E'
method while(_) do(_) { print "mine" }
while { true } do { }
outer.for (1..1) do { n -> print(n) }
def o = object {
    method &&(_) { "my and" }
    method ..(_) { ["my range"] }
}
print(o && { 1 })
print(true && { false })
for (o..2) do { each -> print(each) }
E
}

@test "scopes nest at most 1000 deep, but other blocks as deep as they like" {
  skip_if_slow_build
  python3 -c "print(''.join('{ a%d -> ' % i for i in range(1001)) + ' }' * 1001)" >deep.grace
  fails 3 'nested more than 1000 deep' lw run deep.grace
  python3 -c "print('if (true) then { ' * 20000 + 'print 1' + ' }' * 20000)" | gives 1
}
