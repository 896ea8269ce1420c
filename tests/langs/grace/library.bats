#!/usr/bin/env bats
load ../../helpers
load grace

@test "numbers" {
  gives '7 0.333333 0.3 0 100000000000000000000 1e+21 49999995000000 -infinity NaN' \
    '1 1 -4 4 1.5' '-2 3 -2 ff 3 3.14 true' <<'E'
print "{7.0} {1 / 3} {0.1 + 0.2} {1e-9} {1e20} {1e21} {49999995000000} {-1 / 0} {0 / 0}"
print "{-7 % 2} {7 % -2} {-7 ÷ 2} {-7 ÷ -2} {5.5 % 2}"
print "{(-2.5).rounded} {2.5.rounded} {(-2.7).truncated} {255.inBase 16} {2.5.asStringDecimals 0} {π.asStringDecimals 2} {(-3).isOdd}"
E
  refused 1 'a whole number, not 2.5' <<<'repeat 2.5 times { }'
}

@test "strings count characters" {
  gives '22 é 5 0 21 ço' 'ÉΩЖ Ab Cd list [a, , b] ba x-y abab' 'true 43 NaN "a\n" ae' <<'E'
def s = "un éléphant et un garçon".substringFrom 3
print "{s.size} {s.at 2} {s.indexOf "ph"} {s.indexOf "z"} {s.lastIndexOf "o"} {s.substringFrom 20 size 2}"
print "{"éωж".asUpper} {"ab cd".capitalized} {"a,,b".split ","} {"ab".reverse} {"x y".replace " " with "-"} {"ab" * 2}"
print "{"Z" < "a"} {" 42 ".asNumber + 1} {"x".asNumber} {"a\n".asDebugString} {"abe".filter { c -> c != "b" }}"
E
  refused 1 'the index 0 is not in 1..3' 'indexes start at 1' <<<'"abc".at 0'
}

@test "sequences, lists and ranges" {
  gives 'list [0, 9, 7, 1] 1 list [0, 7, 9]' 'list [b, d, aa, cc]' '[2, 4] 10 [3, 2, 1] [] true true' '1::a' <<'E'
def l = list [3, 1]
l.addFirst 0; l.at 2 put 9; l.insert 7 at 3
print "{l} {l.removeLast} {l.sorted}"
print(["aa", "b", "cc", "d"].sortedBy { a, b -> a.size - b.size })
def r = 1..4
print "{r.filter { n -> n.isEven }} {r.fold { a, b -> a + b } startingWith 0} {3.downTo 1} {5..1} {r == [1, 2, 3, 4]} {r.contains 4}"
for (r) and (["a"]) do { n, s -> print(n::s) }
E
  refused 1 'a sequence cannot change' <<<'[1].add 2'
  refused 2 ConcurrentModification <<<$'def l = list [1, 2]\nl.do { each -> l.add(each) }'
  refused 1 IteratorExhausted <<<'[].iterator.next'
}

@test "sets, dictionaries and points" {
  gives 'set [1, 2, 3] set [2] set [1] true' 'dictionary [299::89401, 300::90000] 0 here' '(4@6) 5' <<'E'
def s = set [1, 2, 1]
print "{s ++ set [3]} {s ** set [2, 3]} {s -- set [2]} {s == set [2, 1]}"
def d = dictionary.empty
for (1..300) do { n -> d.at(n) put(n * n) }
for (1..298) do { n -> d.removeKey(n) }
print "{d} {d.at 1 ifAbsent { 0 }} {dictionary [ [1, 2]::"here" ].at [1, 2]}"
print "{(3@4) + (1@2)} {(3@4).length}"
E
}

@test "a program gets only the library that it can reach" {
  echo 'print(1 + 2)' >small.grace
  lacks "$(lw-lex small.grace | lw-parse | lw-lower | lw-show --format source)" extend
  echo 'print(1@2)' >point.grace
  core=$(lw-lex point.grace | lw-parse | lw-lower | lw-show --format source)
  contains "$core" distanceTo
  lacks "$core" containsKey
}

@test "every name of the standard dialect loads" {
  sed -nE '/is (confidential|required)/d; s/^(once method|method|trait|type) ([^ (]+) [{=].*/{ \2 }/p' \
    "$ROOT"/langs/grace/library/*.grace >names.grace
  (($(wc -l <names.grace) > 50))
  echo 'print "loaded"' >>names.grace
  prints loaded lw run names.grace
}
