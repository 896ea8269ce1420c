#!/usr/bin/env bats
load ../../helpers
load oz

@test "literals" {
  gives "[31 15 5 ~16 97 32 10] [0.25 ~1.5 1.0e22 20.0] [97 65 66] ['a b' 'case' 'it\\'s' '']" \
    "{Show [0x1F 017 0b101 ~0x10 &a &  &\\n]} {Show [25.0e~2 ~1.5 1.0e22 20.]}
     {Show \"a\\x41\\102\"} {Show ['a b' 'case' 'it\\'s' '']}"
}

@test "terms print as in Mozart" {
  gives "1|2|3 (1#2)#3 (1|2)|3 (1|2)#3 a#b|c [1]#[2] t(1:a 2:b k:v) f '|'(a b c) r(3:_ a:1 true:2)" \
    "{ForAll [1|2|3 (1#2)#3 (1|2)|3 (1|2)#3 a#b|c [1]#[2] t(a k:v b) f() '|'(a b c) r(true:2 a:1 3:_)] Show}"
}

@test "integers are unbounded, div rounds toward zero, and floats never mix with them" {
  gives '1267650600228229401496703205376 ~3 ~1 2 false' \
    '{Show {Pow 2 100}} {Show ~7 div 2} {Show ~7 mod 2} {Show {FloatToInt 2.5}} {Show 1.0 == 1}'
  fails 1 'integers and floats do not mix' oz '{Show 1 + 0.5}'
  fails 1 "'div' divides integers" oz '{Show 4 / 2}'
}

@test "unification and equality end on cyclic terms" {
  gives 'true false 1|...' 'declare X = 1|X Y = 1|1|Y in X = Y {Show X == Y} {Show f(_ 1) == f(_ 2)} {Show X}'
}

@test "selections chain, and records can be made at run time" {
  gives 'b p(k:1) r(a:1 b:3)' \
    'declare L = [a b] P = p K = k {Show L.2.1} {Show P(K:1)} {Show {AdjoinAt r(a:1 b:2) b 3}}'
}

@test "virtual strings and conversions" {
  gives 'a-4 -1.5x ~12 [126 52]' '{System.showInfo a#~4#nil#" "#~1.5#x} {Show {StringToInt "-12"}} {Show {IntToString ~4}}'
}

@test "the list and record library" {
  gives '[1 2 3] [a b c] 6 [2]#[1 3] r(a:2) [[97] [98]] [4 6]' '
    {Show {Sort [3 1 2] Value.'"'<'"'}} {Show {Flatten [[a] [[b] c]]}} {Show {FoldL [1 2 3] Number.'"'+'"' 0}}
    local A B in {List.partition [1 2 3] IsEven A B} {Show A#B} end
    {Show {Record.map r(a:1) fun {$ X} X + 1 end}} {Show {String.tokens "a,b" &,}}
    {Show {List.zip [1 2] [3 4] fun {$ A B} A + B end}}'
}

@test "cells, arrays and dictionaries" {
  gives '1 2 7 [a b] none' 'declare C = {NewCell 1} A = {NewArray 1 2 0} D = {NewDictionary}
    {Show C := 2} {Show @C} A.2 := 7 {Show A.2} D.b := 1 {Dictionary.put D a 2}
    {Show {Dictionary.keys D}} {Show {Dictionary.condGet D c none}}'
}

@test "every procedure of the library loads" {
  # shellcheck disable=SC2016 # The backquotes are Oz's.
  names=$(sed -n 's/^%: \([^ ]*\).*/\1/p' "$ROOT"/langs/oz/library/*.oz | sed -E 's/^[^`].*/`&`/')
  prints "$(wc -l <<<"$names")" oz "declare Count = {NewCell 0}
    for P in [$names] do
      thread try {Procedure.apply P {MakeList {ProcedureArity P}}} catch _ then skip end end
      Count := @Count + 1
    end {Delay 1} {Show @Count}"
}

@test "the library's procedures that count as they go" {
  gives '[b] [a b] [c] true false r(a:1) digit' 'declare L = [a b c] fun {Early I _} I < 3 end
    {Show {List.filterInd L fun {$ I _} I == 2 end}} {Show {List.takeWhileInd L Early}}
    {Show {List.dropWhileInd L Early}} {Show {List.someInd L Early}} {Show {List.allInd L Early}}
    {Show {Record.takeWhile r(a:1 b:2 c:3) IsOdd}} {Show {Char.type &7}}'
}

@test "wide records are made in linear time" {
  skip_if_slow_build
  prints '20001 20000 z' oz "declare R = r($(seq -s ' ' 20000) last:z) {Show {Width R}} {Show R.20000} {Show R.last}"
}

@test "in a method, @ and := reach dictionaries too" {
  gives 2 'declare D = {NewDictionary} class A meth m D#k := 2 {Show @(D#k)} end end {New A m _}'
}
