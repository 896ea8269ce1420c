#!/usr/bin/env bats
# Patterns, templates, guards and functions.
# shellcheck disable=SC2016 # A dollar sign belongs to the rules.

load ../helpers
load toy

@test "the first rule that matches applies, again to its result, and then to the children" {
  rules <<'END'
Call('double, [x]) => Call('add, [x, x])
Call('add, [x, x]) => twice(x)
Call(f, [a, b])    => apply(f, a, b)
END
  prints "Program([twice(apply(add, 1, 2))])" lowered '(double (add 1 2))'
}

@test "a list that replaces an item is spliced, but not one that replaces a child" {
  rules <<<'Block(items) => items'
  prints "Program([a, b, c, Assign(x, [1, 2])])" lowered '{a {b} {}} c x := {1 2}'
}

@test "dots match in the middle, go through lists side by side, and nest" {
  rules <<'END'
Call('ends, [first, middle..., last])      => ends(last, middle, first)
Call(f, [Assign(xs, values)...])           => f([pair(f, values, xs)...])
Block([Call(fs, [arguments...])...])       => all([one(fs, arguments)...]...)
END
  prints "Program([ends(4, [2, 3], 1)])" lowered '(ends 1 2 3 4)'
  prints "Program([f([pair(g, 1, a), pair(g, 2, b)])])" lowered '(g a := 1 b := 2)'
  prints "Program([all([one(f, 1), one(f, 2)], [], [one(h, 3)])])" lowered '{(f 1 2) (g) (h 3)}'
}

@test "alternatives, kinds of leaves and guards choose a rule" {
  rules <<'END'
Var(x) | Const(x)                                     => declare(x)
Assign(x, n:integer()) where 0 != n, [1, rest...] = @bits(n) => bits(x, rest...)
END
  prints "Program([declare(a), declare(b), bits(x, 1, 0), Assign(x, 0), Assign(x, y)])" \
    lowered 'var a const b x := 6 x := 0 x := y'
}

@test "a fresh name is one throughout an application, and a hidden one throughout the program" {
  rules <<<'Var(x) => f($t, $t, x, @hidden(x), @apart(x))'
  prints "Program([f(t#3, t#3, t, t#2, t#1), f(t#4, t#4, t, t#2, t#1)])" lowered 'var t var t'
  rules <<<'Block([xs...]) => f(@fresh(xs)...)'
  prints "Program([f(a#3, a#4)])" lowered '{a a}'
}

@test "functions on texts and lists" {
  rules <<'END'
Var(x)       => f(@name(x, "_", 1), @match(x, "([a-z]+)(\\d+)"), @match(x, "z"), @file(), @known())
Block(items) => f(@length(items), @sorted(@without(@find(items, name()), ['b])))
END
  prints "Program([f(ab12_1, [ab12, ab, 12], [], program, [])])" lowered 'var ab12'
  prints "Program([f(3, [x2, x10])])" lowered '{x10 (b x2) x10}'
}

@test "@nest and @chain put a list's items inside one another" {
  rules <<'END'
Block([items...]) => f(@nest([g(items)...], 0), @chain(0, [g(items)...]))
END
  prints "Program([f(g(a, g(b, 0)), g(g(0, a), b))])" lowered '{a b}'
}

@test "@keep lets a rule wrap what it matched" {
  rules <<<'x:name() => fetch(@keep(x))'
  prints "Program([fetch(a), Block([fetch(a)])])" lowered 'a {a}'
}

@test "a macro is expanded with its own names renamed, and the others kept" {
  scopes <<'END'
role variable
Fun(f, xs, _) declares f as variable, opens, declares xs as variable
Var(x)        declares x as variable
x:name()      uses x as variable
END
  rules <<'END'
Fun(_...) => []
Call(f, arguments) where Fun(_, xs, body) = @renamed(@definition(f)) => with(xs, arguments, body)
END
  prints "Program([Var(x), Var(y), with([x#3], [x], Block([x#3, y]))])" \
    lowered 'var x var y fun f(x) {x y} (f x)'
}

@test "rules report all their errors, with places and hints" {
  rules <<<'Assign(x, n:0) => error "$x gets $n" at n hint "give $x more"'
  prints $'program:1:6: error: a gets 0\nhint: give a more\nprogram:1:20: error: c gets 0\nhint: give c more' \
    messages 'a := 0 b := 1 c := 0'
  fails 1 "a gets 0" stream 'a := 0'
}

@test "new nodes have the position of what was matched, or that of @at and @end" {
  rules <<'END'
Var(_)       => Wrong
Assign(_, x) => @at(x, Wrong)
b:Block(_)   => @end(b, Wrong)
Wrong        => error "here"
END
  prints $'program:1:3: error: here\nprogram:1:14: error: here\nprogram:1:20: error: here' \
    messages 'a var b c := d { e }'
}
