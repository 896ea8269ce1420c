#!/usr/bin/env bats
# What a grammar accepts, and the trees that it builds.

load ../helpers
load grammars

@test "precedence, associativity and %like settle operators" {
  usual_grammar
  prints '[Assign(x, Sub(Sub(1, 2), Mul(3, 4)))]' tree 'x := 1 - 2 - 3 * 4;'
  prints '[Assign(x, Mul(Negate(Power(1, Power(2, 3))), 4))]' tree 'x := - 1 ^ 2 ^ 3 * 4;'
  fails 1 "1:12: error: expected" parse 'x := 1 < 2 < 3;'
}

@test "a greedy else belongs to the innermost if" {
  usual_grammar
  prints '[If(a, If(b, Assign(x, 1), Assign(x, 2)))]' tree 'if a then if b then x := 1; else x := 2;'
}

@test "options and lists give lists, also empty ones" {
  grammar <<<'call = name? "(" {integer ","}* ")" name* ";"? => Call'
  prints 'Call([], [], [])' tree '()'
  prints 'Call([f], [1, 2], [a, b])' tree 'f(1, 2) a b;'
  fails 1 "expected an integer, but found ')'" parse 'f(1,)'
}

@test "templates reorder and splice, and without one the tree is sensible" {
  grammar <<'END'
all  = item+
item = "do" name integer+ => Do(Last($2...), $1, "text") | "if" name sign name | "(" item ")"
sign = "+" | "-"
END
  prints '[Do(Last(1, 2), a, text), item(a, -, b)]' tree 'do a 1 2 (if a - b)'
}

@test "a grammar that is LALR(1) but not SLR(1) has no conflict" {
  grammar <<'END'
start = place "=" value => Set | value
place = "*" value => At | name
value = place
END
  prints 'Set(At(p), q)' tree '* p = q'
}

@test "groups that are written alike do not conflict" {
  grammar <<<'all = (name /)+ "end" => Ended | (name /)+ "do" => Begun'
  prints 'Begun([a, b])' tree 'a b do'
}

@test "a child language adds alternatives and replaces rules" {
  grammar <<<$'all = item+\nitem = "do" atom => Do\natom = name'
  mkdir child
  printf 'name child\nextends tiny\n' >child/manifest
  printf 'item | "if" atom => If\natom = integer\n' >child/grammar
  export LANGUAGE_FOLDER=./child LW_PATH=$PWD
  prints '[Do(1), If(2)]' tree 'do 1 if 2'
  fails 1 "expected an integer, but found 'a'" parse 'do a'
}

@test "mistakes in a grammar are refused with status 2" {
  grammar <<<'all = name "until"'
  fails 2 'grammar:1:12: error: the lexicon has no keyword or symbol "until"' parse a
  grammar <<<$'all = itme\nitem = name'
  fails 2 "did you mean 'item'?" parse a
  grammar <<<'sum = sum "+" sum | name'
  fails 2 "the grammar has a conflict: before '+'" parse a
  grammar <<<$'a = b | name\nb = a'
  fails 2 'can consist of just itself' parse a
}

@test "deep nesting and long lists take no recursion" {
  usual_grammar
  /usr/bin/python3 -c 'print("x :=", "(" * 100000, 1, ")" * 100000, ";")' >deep
  parse_file deep >stream
  prints '[Assign(x, 1)]' /usr/bin/python3 "$ROOT/tests/parse/term.py" <stream
  yes 'x := 1;' | head -100000 >long
  same "$(parse_file long | /usr/bin/python3 "$ROOT/tests/parse/term.py" | grep -o Assign | wc -l)" 100000
}
