#!/usr/bin/env bats
# Large programs, and small ones that grow large.

load ../helpers
load toy

repeat() { yes "$2" | head -n "$1" | tr -d '\n'; }

language() {
  scopes <<'END'
role variable
Var(x)           declares x as variable
Block(_)         opens
Let(x, value, _) opens except value, declares x as variable
x:name()         uses x as variable
END
  rules <<'END'
Program(items)      => [items, print('a)]
Block(items)        => scope(items)
Var(x)              => var(x, 0)
Let(_, value, body) => [value, body]
Assign(x, n)        => set(x, add(x, n))
END
}

runs() { stream "$1" | lw-run; }

@test "a million statements" {
  skip_if_slow_build
  language
  prints 1000000 runs "var a $(repeat 1000000 'a := 1 ')"
}

@test "100,000 nested scopes" {
  skip_if_slow_build
  language
  prints 100000 runs "var a $(repeat 100000 '{var b a := 1 ') $(repeat 100000 '}')"
  prints 1 runs "var a $(repeat 100000 'let b = ') a := 1 $(repeat 100000 'in 0 ')"
}

@test "a rule may work through a long list by nesting" {
  rules <<<'Block([_, rest...]) => f(Block(rest))'
  accepts "{$(repeat 2000 'a ')}"
}

@test "an expansion that doubles forty times is refused by its size" {
  rules <<<'Block([x]) => twice(x, x)'
  fails 3 "the program grows too large when it is expanded" stream "$(repeat 40 '{')a$(repeat 40 '}')"
}
